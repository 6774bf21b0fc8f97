// The short forms of calls, against a host and a child that are written by hand from docs/protocol.md.
import {
  attach,
  captureWarnings,
  create,
  expect,
  mount,
  nextEvent,
  record,
  serveChild,
  serveScript,
} from '../../support/element.js';

/** Passes what the host sends for calls to the test, and what the test sends to the host. */
const RELAY = `
  const { port1: port, port2 } = new MessageChannel();
  port.onmessage = ({ data }) => data.type === 'measure' || parent.postMessage({ heard: data }, '*');
  onmessage = ({ data }) => port.postMessage(data.type === 'welcome' ? { type: 'open' } : data);
  parent.postMessage({ frameEmbed: 1, type: 'hello' }, '*', [port2]);
  port.postMessage({ type: 'knock' });`;

const calls = (...batch) => ({ type: 'calls', batch, json: true });
const nextHeard = async (el) => (await el.waitFor((data) => data.heard)).heard;
const exchange = (el, message) => (el.postMessage(message), nextHeard(el));

async function mountRelay(attributes) {
  const el = mount({ src: await serveScript(RELAY), ...attributes });
  el.methods = { echo: (value) => value };
  await nextEvent(el, 'connect');
  return el;
}

describe('the host', () => {
  it('sends JSON only to a page that reads it, and only where it changes nothing', async () => {
    const el = await mountRelay();
    const call = ['call', 1, [{ a: 1 }], 'echo'];
    expect(await exchange(el, { type: 'calls', batch: [call] })).to.deep.equal(
      calls(['return', 1, { a: 1 }]),
    );
    expect(await exchange(el, calls(call))).to.equal('[["return",1,{"a":1}]]');
    expect(await exchange(el, JSON.stringify([call]))).to.equal('[["return",1,{"a":1}]]');
    expect(await exchange(el, '[["call",2,[],"echo"]]')).to.equal('[["return",2]]');
    expect(await exchange(el, calls(call, ['call', 3, [-0], 'echo']))).to.deep.equal(
      calls(['return', 1, { a: 1 }], ['return', 3, -0]),
    );
  });

  it('sends a lone call at once, and those that follow it as one batch, as JSON to a page with methods', async () => {
    const el = mount({ src: await serveScript(RELAY.replace(`'knock'`, `'knock', methods: true`)) });
    await nextEvent(el, 'connect');
    const first = el.call('first');
    expect(await nextHeard(el)).to.deep.equal(['call', 1, [], 'first']);
    el.postMessage(['return', 1]);
    expect(await first).to.equal(undefined);

    const heard = record(el, 'message');
    for (const name of ['a', 'b', 'c']) el.call(name).catch(() => {});
    await nextEvent(el, 'message', () => heard.length === 2);
    expect(heard.map(({ data }) => data.heard)).to.deep.equal([
      ['call', 2, [], 'a'],
      '[["call",3,[],"b"],["call",4,[],"c"]]',
    ]);
  });

  it('sends no lone entry to a page that does not read them, and answers one in kind', async () => {
    const el = await mountRelay();
    el.call('first').catch(() => {});
    expect(await nextHeard(el)).to.deep.equal(calls(['call', 1, [], 'first']));
    expect(await exchange(el, ['call', 1, [-0], 'echo'])).to.deep.equal(['return', 1, -0]);
  });

  it('ignores a lone entry that is junk, and holds max-message-size wherever one hides its weight', async () => {
    captureWarnings();
    const el = await mountRelay({ 'max-message-size': '1000' });
    const violations = record(el, 'violation');
    const junk = [[], [[]], ['call', '1', [], 'echo'], ['call', 1, 1, 'echo'], ['return', 9], Array(1e5)];
    for (const entry of junk) el.postMessage(entry);
    const big = 'x'.repeat(1001);
    const heavy = [[big], Object.assign([], { big }), [Object.assign(Array(1), { big })], [new Set([big])]];
    for (const [id, args] of heavy.entries()) {
      const [[kind, answered, , code]] = (await exchange(el, ['call', id, args, 'echo'])).batch;
      expect([kind, answered, code]).to.deep.equal(['refuse', id, 'too-large']);
    }
    expect(violations).to.have.length(heavy.length);
  });

  it('forgets what a page reads when another page comes', async () => {
    const el = await mountRelay();
    expect(await exchange(el, calls(['call', 1, [1], 'echo']))).to.be.a('string');
    el.src = await serveScript(RELAY);
    await nextEvent(el, 'connect');
    el.call('next').catch(() => {});
    expect(await nextHeard(el)).to.deep.equal(calls(['call', 1, [], 'next']));
  });

  it('ignores junk text, and holds max-message-size for what the JSON holds', async () => {
    captureWarnings();
    const el = await mountRelay({ 'max-message-size': '1000' });
    const violations = record(el, 'violation');
    const junk = [
      '',
      '[',
      'null',
      '7',
      '"a"',
      '{"length":1e9}',
      '[null,[],["call","1",[],"echo"],["call",1,1,"echo"]]',
    ];
    for (const text of [...junk, '['.repeat(1e5)]) el.postMessage(text);
    const short = JSON.stringify([['call', 2, [Array(200).fill(0)], 'echo']]);
    const [[kind, id, , code], ...others] = JSON.parse(await exchange(el, short));
    expect([kind, id, code, others, violations.length]).to.deep.equal(['refuse', 2, 'too-large', [], 1]);
  });
});

describe('the child script', () => {
  it('says that it has methods, and sends JSON only to a host that reads it', async () => {
    const frame = attach(create('iframe', { src: await serveChild('{ echo: (value) => value }') }));
    const [port] = (await nextEvent(window, 'message', ({ source }) => source === frame.contentWindow)).ports;
    const next = (match) =>
      new Promise((resolve) => (port.onmessage = ({ data }) => match(data) && resolve(data)));
    const isBatch = (data) => !data.type || data.type === 'calls';
    const answerTo = (message) => (port.postMessage(message), next(isBatch));

    expect((await next(({ type }) => type === 'knock')).methods).to.equal(true);
    frame.contentWindow.postMessage({ frameEmbed: 1, type: 'welcome' }, '*');
    await next(({ type }) => type === 'open');
    const call = ['call', 1, ['a'], 'echo'];
    expect(await answerTo({ type: 'calls', batch: [call] })).to.deep.equal(calls(['return', 1, 'a']));
    expect(await answerTo(calls(call))).to.equal('[["return",1,"a"]]');
    expect(await answerTo(JSON.stringify([call]))).to.equal('[["return",1,"a"]]');
    expect(await answerTo(call)).to.deep.equal(['return', 1, 'a']);
    port.close();
  });
});
