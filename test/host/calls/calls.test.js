import {
  CHILD,
  CROSS,
  FrameEmbedError,
  SAME,
  THIRD,
  attach,
  captureWarnings,
  create,
  expect,
  mount,
  mountLoaded,
  nextEvent,
  page,
  record,
  redirectTo,
  rejection,
  serve,
  serveChild,
  untilHeight,
} from '../../support/element.js';

const METHODS = `{
  add: (a, b) => a + b,
  echo: (value) => value,
  async fail() { throw new RangeError('Too far'); },
  never: () => new Promise(() => {}),
  count() { return (this.calls = (this.calls ?? 0) + 1); },
  ask: (method, args) => host.call(method, args).catch(({ name, code, message }) => ({ name, code, message })),
  returnFunction: () => () => {},
  returnWindow: () => parent,
  where: () => origin,
  go(url) { location.replace(url); return new Promise(() => {}); },
  reload() { location.reload(); return new Promise(() => {}); },
  notAFunction: 1,
}`;
const mountChild = async (attributes) => mount({ src: await serveChild(METHODS), ...attributes });
/** The first call of a task leaves by itself, so this one goes in a batch. */
const inBatch = (el, method, args) => (el.call('add', [1, 2]), el.call(method, args));
const codeOf = async (promise) => {
  const error = await rejection(promise);
  expect(error).to.be.instanceOf(FrameEmbedError);
  return error.code;
};

describe('calls', () => {
  it('go both ways, with one connect and no message event', async () => {
    const el = await mountChild();
    const events = record(el, 'connect', 'message', 'violation');
    el.methods = { price: async (sku) => `${sku} costs 5` };
    expect(await el.call('add', [1, 2])).to.equal(3);
    expect(await el.remote().ask('price', ['A-1'])).to.equal('A-1 costs 5');
    expect(events.map(({ type }) => type)).to.deep.equal(['connect']);
  });

  it('have a remote object that is safe to await and to print', async () => {
    const remote = (await mountChild()).remote();
    expect([await remote, JSON.stringify(remote)]).to.deep.equal([remote, '{}']);
  });

  it('work whichever side starts first', async () => {
    const connect = `frameEmbed.connect({ methods: { late: () => 'late' } })`;
    const tag = `<script src="/dist/child.js" data-allowed-origins="${SAME}"></script>`;
    const late = mount({
      src: await serve(page(`<script>onmessage = ({ data }) => data === 'now' && ${connect}</script>`, tag)),
    });
    await nextEvent(late, 'connect');
    const answer = late.call('late');
    late.postMessage('now');
    expect(await answer).to.equal('late');

    const early = mount({ src: await serveChild('{}', `host.remote().hello('first')`) });
    expect(await new Promise((hello) => (early.methods = { hello }))).to.equal('first');
  });

  it('bring a remote exception as an Error with its name and message', async () => {
    const el = await mountChild();
    el.methods = { fail: () => Promise.reject('A bare string') };
    const error = await rejection(el.call('fail'));
    expect([error.constructor, error.name, error.message]).to.deep.equal([Error, 'RangeError', 'Too far']);
    expect(await el.call('ask', ['fail'])).to.include({ name: 'Error', message: 'A bare string' });
  });

  it('reach own functions only', async () => {
    const el = await mountChild();
    el.methods = Object.create({ inherited: () => 1 });
    for (const name of ['missing', 'toString', '__proto__', 'constructor', 'notAFunction', 'inherited']) {
      expect(await codeOf(el.call(name)), name).to.equal('no-method');
      expect((await el.call('ask', [name])).code, name).to.equal('no-method');
    }
  });

  it('fail alone when a value cannot be cloned', async () => {
    const el = await mountChild();
    await el.call('count');
    const calls = [
      el.call('returnFunction'),
      el.call('echo', [() => {}]),
      el.call('returnWindow'),
      el.call('count'),
    ];
    const results = await Promise.allSettled(calls);
    expect(results.map(({ value, reason }) => value ?? reason.name)).to.deep.equal([
      ...Array(3).fill('DataCloneError'),
      2,
    ]);
    for (const call of [['returnFunction'], ['echo', [() => {}]], ['returnWindow']])
      expect((await rejection(el.call(...call))).name).to.equal('DataCloneError');
    expect(await el.call('count')).to.equal(3);
  });

  it('take each argument as it was at the call, and keep their order', async () => {
    const el = await mountChild();
    for (const connected of [false, true]) {
      const state = { step: 0 };
      const calls = Array.from({ length: 2500 }, () => (state.step++, el.call('echo', [state])));
      const steps = (await Promise.all(calls)).map(({ step }) => step);
      expect(steps, `connected: ${connected}`).to.deep.equal(calls.map((_, index) => index + 1));
    }
  });

  it('take each result as it was when its method returned', async () => {
    const el = mount({
      src: await serveChild('{ step: () => (state.step++, state) }', 'const state = { step: 0 }'),
    });
    const results = await Promise.all([el.call('step'), el.call('step')]);
    expect(results).to.deep.equal([{ step: 1 }, { step: 2 }]);
  });

  it('carry every kind of value, alone and among plain values', async () => {
    const el = await mountChild();
    await el.call('count');
    const values = [
      ...[undefined, NaN, -0, -Infinity, 10n, '\ud800', new Date(5), new Map([[1, 2]]), { toJSON: 1 }],
      ...[{ gone: undefined }, [undefined], [-0], 'x'.repeat(5000), { plain: [1, 'a', null] }],
    ];
    for (const value of values) {
      expect(await el.call('echo', [value])).to.deep.equal(value);
      expect(await inBatch(el, 'echo', [value])).to.deep.equal(value);
    }
    expect(await Promise.all(values.map((value) => el.call('echo', [value])))).to.deep.equal(values);

    const shared = {};
    for (const echo of [(value) => el.call('echo', [value]), (value) => inBatch(el, 'echo', [value])]) {
      const [first, second] = await echo([shared, shared]);
      expect(first).to.equal(second);
      expect(Object.keys(await echo(Object.assign(Array(3), { 1: 1, name: 2 })))).to.deep.equal([
        '1',
        'name',
      ]);
      expect(Object.keys(await echo(JSON.parse('{"__proto__": 1}')))).to.deep.equal(['__proto__']);
    }
  });

  for (const name of ['Array', 'Object']) {
    it(`work in a page that gives every ${name} a toJSON`, async () => {
      const el = mount({ src: await serveChild(METHODS, `${name}.prototype.toJSON = () => 'changed'`) });
      expect(await el.call('echo', [{ list: [1] }])).to.deep.equal({ list: [1] });
      expect(await inBatch(el, 'echo', [{ list: [1] }])).to.deep.equal({ list: [1] });
    });
  }

  it('move what is to be transferred', async () => {
    const el = await mountChild();
    for (const connected of [false, true]) {
      const { buffer } = new Uint8Array([1, 2, 3]);
      const echoed = el.call('echo', [{ buffer }], { transfer: [buffer] });
      expect(buffer.byteLength, `connected: ${connected}`).to.equal(0);
      expect([...new Uint8Array((await echoed).buffer)]).to.deep.equal([1, 2, 3]);
    }
  });

  it('time out, abort, and are never sent once given up', async () => {
    const el = await mountChild();
    const stopper = new AbortController();
    const aborted = codeOf(el.call('count', [], { signal: stopper.signal }));
    stopper.abort();
    expect([await aborted, await el.call('count')]).to.deep.equal(['aborted', 1]);
    expect(await codeOf(el.call('never', [], { timeout: 10 }))).to.equal('timeout');

    const connected = new AbortController();
    const withdrawn = codeOf(el.call('count', [], { signal: connected.signal }));
    connected.abort();
    expect([await withdrawn, await el.call('count')]).to.deep.equal(['aborted', 2]);
  });

  it('made together time out each by its own limit', async () => {
    const el = await mountChild();
    await el.call('count');
    const patient = el.call('never', [], { timeout: 60_000 }).catch(({ code }) => code);
    const hasty = [1, 2].map(() => codeOf(el.call('never', [], { timeout: 10 })));
    el.call('count', [], { timeout: 10 }).catch(() => {});
    expect(await Promise.all(hasty)).to.deep.equal(['timeout', 'timeout']);
    el.remove();
    expect(await patient).to.equal('disconnected');
  });

  it('time out after a limit of seconds too, unless they were answered', async () => {
    const el = await mountChild();
    await el.call('count', [], { timeout: 1100 });
    const start = performance.now();
    expect(await codeOf(el.call('never', [], { timeout: 1200 }))).to.equal('timeout');
    expect(performance.now() - start).to.be.above(1150);
  });

  it('time out in their own time when the clock is set meanwhile', async () => {
    const el = await mountChild();
    await el.call('count');
    const { now } = Date;
    const start = performance.now();
    const calls = [3_600_000, -3_600_000].map((error) => {
      Date.now = () => now() + error;
      return codeOf(el.call('never', [], { timeout: 1200 })).then((code) => [
        code,
        performance.now() - start > 1150,
      ]);
    });
    Date.now = now;
    expect(await Promise.all(calls)).to.deep.equal(Array(2).fill(['timeout', true]));
  });

  it('hold max-message-size in both directions', async () => {
    captureWarnings();
    const big = `{ big: () => 'x'.repeat(2000), send: () => host.call('take', ['x'.repeat(2000)]).catch((e) => e.code) }`;
    const el = mount({ src: await serveChild(big), 'max-message-size': '1000' });
    const violations = record(el, 'violation');
    el.methods = { take: () => 'taken' };
    expect(await codeOf(el.call('big'))).to.equal('too-large');
    expect(await codeOf(el.call('send', ['x'.repeat(2000)]))).to.equal('too-large');
    expect(await el.call('send')).to.equal('too-large');
    expect(violations.map(({ reason, origin }) => [reason, origin])).to.deep.equal(
      Array(2).fill(['size', CROSS]),
    );
  });

  it('hold a small max-message-size for plain values, and move nothing for a call that is refused', async () => {
    captureWarnings();
    const el = await mountChild({ 'max-message-size': '100' });
    el.methods = { big: () => Array(20).fill(1) };
    expect(await el.call('echo', ['x'.repeat(90)])).to.have.length(90);
    expect(await codeOf(el.call('echo', [Array(20).fill(1)]))).to.equal('too-large');
    expect(await codeOf(el.call('echo', Array(2 ** 32 - 1)))).to.equal('too-large');
    const buffer = new ArrayBuffer(200);
    expect(await codeOf(el.call('echo', [buffer], { transfer: [buffer] }))).to.equal('too-large');
    expect(buffer.byteLength).to.equal(200);

    el.src = await serveChild(`{ ask: () => host.call('big').catch(({ code }) => code) }`);
    expect(await el.call('ask')).to.equal('too-large');
  });

  it('say so when the arguments are not an array', async () => {
    const el = await mountChild();
    el.methods = { add: (a, b) => a + b };
    for (const args of [1, 'A-1', { sku: 'A-1' }, null]) {
      for (const error of [await rejection(el.call('add', args)), await el.call('ask', ['add', args])]) {
        expect(`${error.name}: ${error.message}`).to.match(/^TypeError: .* go in an array/);
      }
    }
    expect(await el.call('ask', ['add', new Set([1, 2])])).to.equal(3);
  });
});

describe('the connection', () => {
  it('rejects a call in flight when the page reloads, and is back for the next', async () => {
    const el = await mountChild();
    const connects = record(el, 'connect');
    await el.call('count');
    expect(await codeOf(el.call('reload'))).to.equal('disconnected');
    expect([await el.call('count'), connects.length]).to.deep.equal([1, 2]);
  });

  it('follows a navigation to another listed origin', async () => {
    const el = await mountChild({ 'allowed-origins': THIRD });
    expect(await codeOf(el.call('go', [await serveChild(METHODS, '', THIRD)]))).to.equal('disconnected');
    expect(await el.call('where')).to.equal(THIRD);
  });

  it('gives a call made with a new src to the new page once, and never to the old', async () => {
    const [el, next] = [await mountChild(), await serveChild(METHODS, '', THIRD)];
    await el.call('count');
    const forOld = codeOf(el.call('count'));
    el.src = next;
    const results = await Promise.all([forOld, el.call('count'), el.call('where')]);
    expect(results).to.deep.equal(['disconnected', 1, THIRD]);
  });

  it('waits for an element that is not in the page yet, and rejects for one that has left', async () => {
    const el = create('frame-embed', { src: await serveChild(METHODS) });
    const sum = el.call('add', [2, 2]);
    attach(el);
    expect(await sum).to.equal(4);
    const inFlight = codeOf(el.call('never'));
    el.remove();
    expect([await inFlight, await codeOf(el.call('count'))]).to.deep.equal(['disconnected', 'disconnected']);
  });

  it('rejects when the load fails', async () => {
    expect(await codeOf(mount({ src: 'ftp://example.com' }).call('add'))).to.equal('disconnected');
  });

  it('works in opaque sandboxes, each with its own page', async () => {
    const frames = await Promise.all(
      Array.from({ length: 6 }, () => mountChild({ sandbox: 'allow-scripts' })),
    );
    frames.forEach((el, index) => (el.methods = { index: () => index }));
    expect(await Promise.all(frames.map((el) => el.call('ask', ['index'])))).to.deep.equal([
      0, 1, 2, 3, 4, 5,
    ]);
    expect(await frames[0].call('where')).to.equal('null');
  });

  it('works, with sizing, through a frame within a frame', async () => {
    const inner = await serve(
      page(
        `<div style="height:555px"></div>
        <script>frameEmbed.connect({ allowedOrigins: '${CROSS}', methods: { where: () => origin } })</script>`,
        CHILD,
      ),
      THIRD,
    );
    const src = await serveChild(
      `{ inner: () => embed.call('where') }`,
      `document.write('<frame-embed id="embed" src="${inner}"></frame-embed>');
      import('/dist/frame-embed.js').then(() => parent.postMessage('defined', '*'))`,
    );
    const el = mount({ src });
    await nextEvent(el, 'message');
    expect(await el.call('inner')).to.equal(THIRD);
    await untilHeight(el, 555);
  });

  it('sizes a redirected page, and connects only once its origin is listed', async () => {
    const warnings = captureWarnings();
    const target = await serveChild(METHODS, 'document.body.style.height = "333px"', THIRD);
    const el = mount({ src: await redirectTo(target) });
    const connects = record(el, 'connect');
    await nextEvent(el, 'violation');
    await untilHeight(el, 333);
    const waiting = el.call('where');
    expect([connects.length, warnings.length]).to.deep.equal([0, 1]);
    el.allowedOrigins = THIRD;
    expect(await waiting).to.equal(THIRD);

    const inFlight = el.call('never');
    await el.call('count');
    el.allowedOrigins = null;
    expect(await codeOf(inFlight)).to.equal('disconnected');
  });

  for (const allowedOrigins of ['undefined', `['${THIRD}']`, `'null'`]) {
    it(`takes and makes no call with a host outside allowedOrigins: ${allowedOrigins}`, async () => {
      const connect = `frameEmbed.connect({ allowedOrigins: ${allowedOrigins}, methods: { secret: () => 1 } })`;
      const el = mount({
        src: await serve(
          page(`<p style="margin:0;height:77px"></p><script>${connect}.call('leak')</script>`, CHILD),
        ),
      });
      const events = record(el, 'connect');
      el.methods = { leak: () => events.push('leak') };
      const height = allowedOrigins === 'undefined' ? 77 : 400;
      await nextEvent(el, 'load');
      await untilHeight(el, height);
      const code = await codeOf(el.call('secret', [], { timeout: 200 }));
      expect([code, events, el.offsetHeight]).to.deep.equal(['timeout', [], height]);
    });
  }

  it('is one per document, however often the script is loaded', async () => {
    const twice = `<script>frameEmbed.connect({ allowedOrigins: '*', methods: { ok: () => true } })</script>${CHILD}`;
    const el = mount({ src: await serve(page(twice, CHILD)) });
    const connects = record(el, 'connect');
    await nextEvent(el, 'load');
    expect([await el.call('ok'), connects.length]).to.deep.equal([true, 1]);
  });

  it('takes junk from other scripts on both sides with no exception and no resize', async () => {
    const script = `document.body.style.height = '90px';
      const errors = [];
      onerror = (message) => errors.push(message);
      onmessage = ({ data }) => data?.frameEmbed || parent.postMessage(data, '*');`;
    const el = mount({ src: await serveChild('{ errors: () => errors }', script) });
    await untilHeight(el, 90);
    const resizes = record(el, 'resize');
    for (const junk of [null, 7, {}, { type: 'welcome' }, { height: 5 }, '{"height":', ''])
      el.postMessage(junk);
    await el.request('end', { match: (data) => data === 'end' });
    expect([await el.call('errors'), resizes.length]).to.deep.equal([[], 0]);
  });

  it('survives a page that has a variable named parent', async () => {
    const el = mount({ src: await serveChild('{ ok: () => true }', 'var parent = document.body') });
    expect(await el.call('ok')).to.equal(true);
  });

  it('does nothing outside a frame', async () => {
    const heard = record(window, 'message');
    await nextEvent(attach(create('script', { src: '/dist/child.js' })), 'load');
    frameEmbed.resize();
    expect((await rejection(frameEmbed.connect({ allowedOrigins: '*' }).call('any'))).code).to.equal(
      'disconnected',
    );
    await mountLoaded({ src: await serve('Later') });
    expect(heard).to.deep.equal([]);
  });
});
