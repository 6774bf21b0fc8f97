// A child written by hand from docs/protocol.md. The first tests pin version 1 of the wire; the rest abuse it.
import {
  THIRD,
  captureWarnings,
  engine,
  expect,
  framesOf,
  heightOf,
  mount,
  nextEvent,
  nextFrame,
  record,
  redirectTo,
  serveScript,
  until,
  untilHeight,
} from '../support/element.js';

const handMade = (onOpen, version = 1) => `
  const { port1: port, port2 } = new MessageChannel();
  const calls = (...batch) => port.postMessage({ type: 'calls', batch });
  port.onmessage = ({ data }) => data.type === 'calls' && parent.postMessage(data, '*');
  onmessage = ({ data }) => {
    if (data.type !== 'welcome') return calls(data);
    parent.postMessage({ welcomed: data }, '*');
    port.postMessage({ type: 'open' });
    ${onOpen}
  };
  parent.postMessage({ frameEmbed: ${version}, type: 'hello' }, '*', [port2]);
  port.postMessage({ type: 'knock' });`;

const nextBatch = async (el) => (await el.waitFor((data) => data.batch)).batch;

describe('version 1 of the wire', () => {
  it('greets, sizes, calls and answers in this form', async () => {
    const el = mount({ src: await serveScript(handMade(`port.postMessage({ type: 'size', height: 123 })`)) });
    el.methods = { double: (n) => n * 2, fail: () => Promise.reject(new TypeError('No')) };
    expect((await el.waitFor((data) => data.welcomed)).welcomed).to.deep.equal({
      frameEmbed: 1,
      type: 'welcome',
      saysReady: true,
    });
    await untilHeight(el, 123);

    const sum = el.call('add', [1, 2]);
    expect(await nextBatch(el)).to.deep.equal([['call', 1, [1, 2], 'add']]);
    el.postMessage(['return', 1, 3]);
    expect(await sum).to.equal(3);

    for (const [method, reply] of [
      ['double', ['return', 7, 8]],
      ['fail', ['throw', 7, 'No', 'TypeError']],
      ['gone', ['refuse', 7, 'No method "gone".', 'no-method']],
    ]) {
      el.postMessage(['call', 7, [4], method]);
      expect(await nextBatch(el)).to.deep.equal([reply]);
    }
  });

  it('sends the calls of one task as one batch', async () => {
    const el = mount({ src: await serveScript(handMade('')) });
    el.call('first').catch(() => {});
    await nextBatch(el);
    for (const name of 'abc') el.call(name).catch(() => {});
    expect((await nextBatch(el)).map((entry) => entry[3])).to.deep.equal([...'abc']);
  });

  it('connects to a later version, and ignores what it adds', async () => {
    const news = `port.postMessage({ type: 'hologram' }); port.postMessage({ type: 'size', height: 50, depth: 3 })`;
    const el = mount({ src: await serveScript(handMade(news, 9)) });
    await nextEvent(el, 'connect');
    await untilHeight(el, 50);
  });
});

describe('a hostile page', () => {
  it('gains nothing from malformed frames', async () => {
    captureWarnings();
    // WebKit visits every hole when it sends an array.
    const length = engine === 'webkit' ? 2e5 : 2 ** 32 - 1;
    const junk = `
      const hostile = JSON.parse('{"__proto__": {"polluted": true}, "toString": 1, "valueOf": 1}');
      const sparse = Object.assign([], { length: ${length} });
      const values = [null, undefined, 1, -1, NaN, Infinity, '9px', 10n, [], sparse, hostile];
      for (const value of values) {
        port.postMessage(value);
        port.postMessage({ type: value });
        parent.postMessage({ frameEmbed: 1, type: 'hello', value }, '*');
        for (const type of ['calls', 'hello', 'shut', 'open', 'knock', 'navigate', 'scroll', '__proto__']) {
          port.postMessage({ type, batch: value, url: value });
        }
        if (value !== 1) port.postMessage({ type: 'size', height: value, width: value });
        calls(value, ...['call', 'return', 'throw', 'refuse'].flatMap((kind) =>
          [[kind, value, value, value], [kind, 99, value, value], [kind, 99, value, 'constructor']]));
      }
      calls(['call', 1, sparse, 'take'], ['call', 2, [hostile], 'take']);`;
    const el = mount({ src: await serveScript(handMade(junk)), resize: 'both', 'max-message-size': 1e5 });
    const events = record(el, 'connect', 'resize', 'error');
    const taken = await new Promise((take) => (el.methods = { take }));
    expect([Object.keys(taken), taken.polluted, {}.polluted]).to.deep.equal([
      ['__proto__', 'toString', 'valueOf'],
      undefined,
      undefined,
    ]);
    expect([events.map(({ type }) => type), heightOf(el)]).to.deep.equal([['connect'], 400]);
  });

  it('has sizes that are no numbers ignored under `resize-options` too', async () => {
    const junk = `
      for (const value of [10n, { toString: 1, valueOf: 1 }]) port.postMessage({ type: 'size', height: value, width: value });
      port.postMessage({ type: 'size', height: 60 });`;
    const el = mount({ src: await serveScript(handMade(junk)), 'resize-options': '{"tolerance":2}' });
    await untilHeight(el, 60);
    expect(heightOf(el)).to.equal(60);
  });

  it('cannot call from an origin that is not trusted by claiming to be open', async () => {
    captureWarnings();
    const forged = `${handMade('')}
      port.postMessage({ type: 'open' });
      calls(['call', 1, [], 'secret']);
      port.postMessage({ type: 'size', height: 60 });`;
    const el = mount({ src: await redirectTo(await serveScript(forged, THIRD)) });
    const events = record(el, 'connect');
    el.methods = { secret: () => events.push('called') };
    await untilHeight(el, 60);
    expect(events).to.deep.equal([]);
  });

  it('gets one layout per frame for 100,000 size reports, and at most 1,000,000 px', async function () {
    this.timeout(120_000);
    const flood = `for (let n = 0; n < 100000; n++) port.postMessage({ type: 'size', height: 100 + (n % 500) });
      port.postMessage({ type: 'size', height: 1e15 });`;
    const el = mount({ src: await serveScript(handMade(flood)) });
    const resizes = record(el, 'resize');
    let frames = 0;
    while (resizes.at(-1)?.height !== 1_000_000) await nextFrame().then(() => frames++);
    expect(resizes.length).to.be.at.most(frames + 1);
  });

  it('has 100,000 messages delivered, and the host still answers', async function () {
    this.timeout(120_000);
    const flood = `for (let n = 1; n <= 100000; n++) parent.postMessage(n, '*');`;
    const el = mount({ src: await serveScript(handMade(flood)), timeout: '0' });
    let count = 0;
    el.addEventListener('message', ({ data }) => typeof data === 'number' && count++);
    await el.waitFor((data) => data === 100_000, { timeout: 0 });
    el.methods = { count: () => count };
    el.postMessage(['call', 1, [], 'count']);
    expect(await nextBatch(el)).to.deep.equal([['return', 1, 100_000]]);
  });
});

describe('a page that fits its frame', () => {
  it('is told once how to measure, since each telling costs it a thorough reading', async () => {
    const el = mount({
      src: await serveScript(`
        const heard = [];
        ${handMade(`port.postMessage({ type: 'size', height: 123, whole: 'both' })`)}
        port.onmessage = ({ data }) => heard.push(data.type) && data.batch && calls(['return', 1, heard]);`),
    });
    await untilHeight(el, 123);
    await until(() => framesOf(el)[0].scrolling === 'no');
    expect(await el.call('heard')).to.deep.equal(['measure', 'window', 'ready', 'calls']);
  });
});
