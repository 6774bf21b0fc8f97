import {
  captureWarnings,
  expect,
  itExcept,
  mount,
  nextEvent,
  record,
  rejection,
  serveChild,
} from '../../support/element.js';
import { nest } from '../../shared/rpc/values.js';

/** It can be cloned, but another site cannot read it. */
const wasm = () => new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]));

const outcomes = async (calls) =>
  (await Promise.allSettled(calls)).map(
    ({ value, reason }) => value ?? (reason.name === 'FrameEmbedError' ? reason.code : reason.name),
  );

const METHODS = `{
  echo: (value) => value,
  never: () => new Promise(() => {}),
  take: () => 'taken',
  nest,
  wasm,
  fourCalls: (maker, levels) =>
    outcomes([1, 2, { nest, wasm }[maker](levels), 4].map((value) => host.call('echo', [value]))),
  fourResults: (maker, levels) =>
    outcomes([host.call('echo', [1]), host.call('echo', [2]), host.call(maker, [levels]), host.call('echo', [4])]),
}`;

async function mountChild() {
  const script = `function nest(levels) { return (${nest})(levels) }
    function wasm() { return (${wasm})() }
    const outcomes = ${outcomes}`;
  const el = mount({ src: await serveChild(METHODS, script) });
  el.methods = { echo: (value) => value, nest, wasm };
  await nextEvent(el, 'connect');
  return el;
}

describe('of four calls in one task', () => {
  const cases = [
    ['is nested 1,001 deep', 'nest', 1001, 'too-large'],
    ['is nested 3,000 deep', 'nest', 3000, 'too-large'],
    ['is nested 100,000 deep', 'nest', 100_000, 'too-large'],
    ['the other site cannot read', 'wasm', 0, 'DataCloneError'],
  ];
  for (const [title, maker, levels, failure] of cases) {
    const test = maker === 'wasm' ? itExcept({ webkit: 'reads a module from any site' }) : it;
    test(`one with an argument or a result that ${title} fails alone, both ways`, async () => {
      const el = await mountChild();
      const echo = (value) => el.call('echo', [value]);
      const found = [
        await outcomes([1, 2, { nest, wasm }[maker](levels), 4].map(echo)),
        await outcomes([echo(1), echo(2), el.call(maker, [levels]), echo(4)]),
        await el.call('fourCalls', [maker, levels]),
        await el.call('fourResults', [maker, levels]),
      ];
      expect(found).to.deep.equal(Array(4).fill([1, 2, failure, 4]));
    });
  }
});

describe('a call', () => {
  it('carries a value that is 1,000 levels deep, and names the limit past it', async () => {
    const warnings = captureWarnings();
    const el = await mountChild();
    for (const wrap of [undefined, (inner) => ({ inner }), (inner) => new Map([[1, inner]])]) {
      const echoes = [1, 2].map(() => el.call('echo', [nest(1000, wrap)]));
      expect((await Promise.all(echoes)).map((value) => typeof value)).to.deep.equal(['object', 'object']);
    }
    expect((await rejection(el.call('take', [nest(1001)]))).message).to.contain('1000 levels');
    expect(warnings).to.deep.equal([]);
  });

  it('that goes in a message of its own keeps its place, and what it transfers', async () => {
    const el = await mountChild();
    const violations = record(el, 'violation');
    const { port1 } = new MessageChannel();
    const { buffer } = new Uint8Array([7]);
    const order = [];
    const calls = [
      el.call('echo', [1]),
      el.call('take', [buffer], { transfer: [buffer] }),
      el.call('take', [port1], { transfer: [port1] }),
      el.call('echo', [new DOMPoint(3)]).then(({ x }) => x),
    ];
    calls.forEach((call, index) => call.then(() => order.push(index)));
    expect(await Promise.all(calls)).to.deep.equal([1, 'taken', 'taken', 3]);
    expect([order, violations]).to.deep.equal([[0, 1, 2, 3], []]);
  });
});

describe('20,000 calls that share a signal', () => {
  function countListeners(signal) {
    const counts = { added: 0, removed: 0 };
    const { addEventListener, removeEventListener } = signal;
    signal.addEventListener = (...args) => (counts.added++, addEventListener.apply(signal, args));
    signal.removeEventListener = (...args) => (counts.removed++, removeEventListener.apply(signal, args));
    return counts;
  }

  it('put one listener on it, which goes with the last answer, and all abort', async () => {
    const el = await mountChild();
    const stopper = new AbortController();
    const { signal } = stopper;
    const counts = countListeners(signal);
    const burst = (method) => Array.from({ length: 20_000 }, () => el.call(method, [1], { signal }));

    expect([...new Set(await outcomes(burst('echo')))]).to.deep.equal([1]);
    expect(counts).to.deep.equal({ added: 1, removed: 1 });

    const aborted = outcomes(burst('never'));
    stopper.abort();
    expect([...new Set(await aborted)]).to.deep.equal(['aborted']);
    expect(counts).to.deep.equal({ added: 2, removed: 2 });
  });
});
