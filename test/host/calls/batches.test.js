// Batches of calls, against a host and a child that are written by hand from docs/protocol.md.
import {
  attach,
  captureWarnings,
  create,
  expect,
  mount,
  nextEvent,
  record,
  rejection,
  serveChild,
  serveScript,
} from '../../support/element.js';
import { nest } from '../../shared/rpc/values.js';

/** Passes what the host sends for calls to the test, and what the test sends to the host. */
const RELAY = `
  const { port1: port, port2 } = new MessageChannel();
  port.onmessage = ({ data }) => data.type === 'calls' && parent.postMessage({ heard: data }, '*');
  onmessage = ({ data }) => port.postMessage(data.type === 'welcome' ? { type: 'open' } : data);
  parent.postMessage({ frameEmbed: 1, type: 'hello' }, '*', [port2]);
  port.postMessage({ type: 'knock' });`;

const calls = (...batch) => ({ type: 'calls', batch });
const nextHeard = async (el) => (await el.waitFor((data) => data.heard)).heard;
const exchange = (el, message) => (el.postMessage(message), nextHeard(el));

async function mountRelay(attributes, script = '') {
  const el = mount({ src: await serveScript(RELAY + script), ...attributes });
  el.methods = { echo: (value) => value };
  await nextEvent(el, 'connect');
  return el;
}

describe('the host', () => {
  it('sends a lone call at once, and those that follow it as one batch', async () => {
    const el = await mountRelay();
    const heard = record(el, 'message');
    for (const name of ['a', 'b', 'c']) el.call(name, [new Date(5)]).catch(() => {});
    await nextEvent(el, 'message', () => heard.length === 2);
    expect(heard.map(({ data }) => data.heard)).to.deep.equal([
      calls(['call', 1, [new Date(5)], 'a']),
      calls(['call', 2, [new Date(5)], 'b'], ['call', 3, [new Date(5)], 'c']),
    ]);
  });

  it('answers a batch with a batch, whatever else the page offers to read', async () => {
    const el = await mountRelay();
    const batch = calls(['call', 1, [-0], 'echo'], ['call', 2, [], 'echo']);
    expect(await exchange(el, { ...batch, json: true })).to.deep.equal(
      calls(['return', 1, -0], ['return', 2]),
    );
  });

  it('ignores junk, and holds max-message-size wherever an entry hides its weight', async () => {
    captureWarnings();
    const el = await mountRelay({ 'max-message-size': '1000' });
    const violations = record(el, 'violation');
    const junk = ['', [], [[]], ['call', '1', [], 'echo'], ['call', 1, 1, 'echo'], ['return', 9], Array(1e5)];
    for (const entry of junk) for (const message of [entry, calls(entry)]) el.postMessage(message);
    const big = 'x'.repeat(1001);
    const heavy = [[big], Object.assign([], { big }), [Object.assign(Array(1), { big })], [new Set([big])]];
    const entries = [...heavy.map((args, id) => ['call', id, args, 'echo']), ['call', 9, [], big]];
    for (const entry of entries) {
      const [[kind, id, , code]] = (await exchange(el, calls(entry))).batch;
      expect([kind, id, code]).to.deep.equal(['refuse', entry[1], 'too-large']);
    }
    expect(violations).to.have.length(entries.length);
  });

  it('refuses a call and a result that arrive too deep, and takes the rest of their batch', async () => {
    const warnings = captureWarnings();
    const script = `const deep = (${nest})(1001);
      port.addEventListener('message', ({ data }) => data.batch?.[0][3] === 'deep' && port.postMessage({
        type: 'calls', batch: [['return', 1, deep], ['call', 1, [deep], 'echo'], ['call', 2, [5], 'echo']],
      }));`;
    const el = await mountRelay({}, script);
    const answers = el.waitFor((data) => data.heard.batch.length === 2);
    expect((await rejection(el.call('deep'))).code).to.equal('too-large');
    const [[kind, id, , code], other] = (await answers).heard.batch;
    expect([kind, id, code, other]).to.deep.equal(['refuse', 1, 'too-large', ['return', 2, 5]]);
    expect(warnings.join()).to.contain('1000 levels');
  });

  it('reports a message that is too deep for a browser to read', async () => {
    const warnings = captureWarnings();
    const script = `port.addEventListener('message', ({ data }) => data.batch &&
      port.postMessage({ type: 'message', data: (${nest})(3000) }));`;
    const el = await mountRelay({}, script);
    el.call('send').catch(() => {});
    expect((await nextEvent(el, 'violation')).reason).to.equal('size');
    expect(warnings.join()).to.contain('nested');
  });
});

describe('the child script', () => {
  it('answers in batches, and offers no other form', async () => {
    const frame = attach(create('iframe', { src: await serveChild('{ echo: (value) => value }') }));
    const [port] = (await nextEvent(window, 'message', ({ source }) => source === frame.contentWindow)).ports;
    const next = (match) =>
      new Promise((resolve) => (port.onmessage = ({ data }) => match(data) && resolve(data)));
    const answerTo = (message) => (port.postMessage(message), next(({ type }) => type === 'calls'));

    expect(await next(({ type }) => type === 'knock')).to.deep.equal({ type: 'knock' });
    frame.contentWindow.postMessage({ frameEmbed: 1, type: 'welcome' }, '*');
    await next(({ type }) => type === 'open');
    const call = ['call', 1, ['a'], 'echo'];
    expect(await answerTo({ ...calls(call), json: true })).to.deep.equal(calls(['return', 1, 'a']));
    port.close();
  });
});
