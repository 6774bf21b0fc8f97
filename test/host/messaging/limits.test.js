import { Waiters } from '../../../src/host/messaging/waiters.ts';
import { nest } from '../../shared/rpc/values.js';
import {
  attach,
  captureWarnings,
  create,
  expect,
  itExcept,
  mount,
  mountLoaded,
  nextEvent,
  record,
  rejection,
  release,
  serve,
  serveChild,
  serveScript,
} from '../../support/element.js';

const ECHO = 'onmessage = ({ data }) => parent.postMessage(data, "*");';
const never = () => false;

describe('request(), waitFor() and call()', () => {
  const ask = (el) => [
    el.request(1, { timeout: 0 }),
    el.waitFor(never, { timeout: 0 }),
    el.call('any', [], { timeout: 0 }),
  ];
  const expectDisconnected = async (el) => {
    const errors = await Promise.all(ask(el).map(rejection));
    expect(errors.map(({ code }) => code)).to.deep.equal(Array(3).fill('disconnected'));
  };

  it('wait for an element that has not been inserted, and reject while it is removed', async () => {
    const el = create('frame-embed', { src: await serveScript(ECHO) });
    const early = [el.waitFor((data) => data === 'early'), el.request('early')];
    attach(el);
    expect(await Promise.all(early)).to.deep.equal(['early', 'early']);
    el.remove();
    await expectDisconnected(el);
    expect(await attach(el).request('back')).to.equal('back');
  });

  for (const [reason, attributes] of [
    ['invalid-url', async () => ({ src: 'ftp://example.com' })],
    ['timeout', async () => ({ src: await serve({ held: true }), timeout: '20' })],
  ]) {
    it(`reject after the failure ${reason}, until there is another source`, async () => {
      captureWarnings();
      const next = await serveScript(ECHO);
      const el = mount(await attributes());
      expect((await nextEvent(el, 'error')).reason).to.equal(reason);
      await expectDisconnected(el);
      Object.assign(el, { src: next, timeout: 0 });
      expect(await Promise.all([el.waitFor(Boolean), el.request('next')])).to.deep.equal(['next', 'next']);
    });
  }

  it('wait for a slow page whose error was cancelled', async () => {
    const el = mount({ src: await serve({ body: `<script>${ECHO}</script>`, held: true }), timeout: '20' });
    el.addEventListener('error', (event) => event.preventDefault());
    await nextEvent(el, 'error');
    const reply = el.request('slow');
    release(el.src);
    expect(await reply).to.equal('slow');
  });
});

describe('a message that is too deep', () => {
  it('fails alone and at once, queued or not', async () => {
    const el = mount({ src: await serveScript(ECHO) });
    for (const levels of [3000, 1001]) {
      expect(() => el.postMessage(nest(levels))).to.throw(/1000 levels/);
      const requests = [
        el.request(1),
        el.request(nest(levels)),
        el.request(nest(levels), { retry: 50 }),
        el.request(4),
      ];
      const found = (await Promise.allSettled(requests)).map(({ value, reason }) => value ?? reason.code);
      expect(found).to.deep.equal([1, 'too-large', 'too-large', 4]);
    }
    expect(await el.request(nest(1000))).to.be.an('array');
  });

  it('is not sent by respond(), whose error is left unhandled', async () => {
    const script = `onmessage = async () => {
      const { FrameEmbed } = await import('/dist/frame-embed.js');
      const el = document.body.appendChild(new FrameEmbed());
      onunhandledrejection = ({ reason }) => parent.postMessage(reason.code, '*');
      onmessage = null;
      el.respond(Boolean, () => (${nest})(3000));
      el.srcdoc = '<script>parent.postMessage("ask", "*")</' + 'script>';
    }`;
    expect(await mount({ src: await serveScript(script) }).request('start')).to.equal('too-large');
  });

  it("makes the child's postMessage throw", async () => {
    const el = mount({ src: await serveChild(`{ send: () => host.postMessage((${nest})(3000)) }`) });
    expect((await rejection(el.call('send'))).message).to.contain('1000 levels');
  });
});

describe('a reply that the host cannot take', () => {
  for (const [title, value] of [
    ['1,001 levels deep', `(${nest})(1001)`],
    ['3,000 levels deep', `(${nest})(3000)`],
    ['bound to its own site', 'new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]))'],
  ]) {
    const test = value.includes('WebAssembly') ? itExcept({ webkit: 'reads a module from any site' }) : it;
    test(`is a violation, and fails its own request: ${title}`, async () => {
      const warnings = captureWarnings();
      const script = `onmessage = ({ data }) => parent.postMessage(data === 'bad' ? ${value} : data, '*')`;
      const el = await mountLoaded({ src: await serveScript(script) });
      const events = record(el, 'message', 'violation');
      const replies = await Promise.allSettled([1, 'bad', null, 4].map((data) => el.request(data)));
      expect(replies.map(({ value }) => value)).to.deep.equal([1, undefined, null, 4]);
      expect(events.map((event) => event.reason ?? event.data)).to.deep.equal([1, 'size', null, 4]);
      expect(warnings.join()).to.contain('nested');
    });
  }
});

describe('many at once', () => {
  it('30,000 replies in order each look at one request', () => {
    const waiters = new Waiters();
    let looks = 0;
    const watched = (request) => new Proxy(request, { get: (target, key) => (looks++, target[key]) });
    const removals = Array.from({ length: 30_000 }, (_, id) =>
      waiters.addRequest(watched({ match: (data) => data === id })),
    );
    let answered = 0;
    removals.forEach((remove, id) => {
      answered += waiters.answeredBy(id, true).length;
      remove();
    });
    expect([answered, looks]).to.deep.equal([30_000, 30_000]);
  });

  it('10,000 waitFor() may be pending, and one more is refused', async () => {
    const el = await mountLoaded({ src: await serveScript(ECHO) });
    const waits = Array.from({ length: 10_000 }, () => el.waitFor(Boolean));
    expect((await rejection(el.waitFor(Boolean))).code).to.equal('too-large');
    el.postMessage('all');
    expect([...new Set(await Promise.all(waits))]).to.deep.equal(['all']);
    el.postMessage('again');
    expect(await el.waitFor(Boolean)).to.equal('again');
  });
});
