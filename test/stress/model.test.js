// Random sequences of everything that a host can do to a live element, checked against a model of what must hold.
import fc from 'fast-check';
import {
  CHILD,
  CROSS,
  FrameEmbedError,
  HOST,
  SAME,
  THIRD,
  attach,
  captureWarnings,
  create,
  expect,
  framesOf,
  nextFrame,
  page,
  requestsTo,
  serve,
  until,
} from '../support/element.js';

/** Pages tell the server of any message that was not meant for them, which outlasts their removal. */
async function buildWorld() {
  const misdelivered = await serve('');
  const markup = (name) =>
    page(
      `<script>
        const check = (meantFor) => [undefined, '${name}'].includes(meantFor) && '${name}' !== 'stranger'
          || navigator.sendBeacon('${misdelivered}?${name}-got-' + meantFor);
        frameEmbed.connect({ allowedOrigins: '*', methods: { name: (meantFor) => (check(meantFor), '${name}') } });
        onmessage = ({ data }) => {
          if (data.frameEmbed) return;
          check(data.meantFor);
          if (data.go) location.replace(data.go === 'reload' ? location.href + '?' : data.go);
          else parent.postMessage({ from: '${name}' }, '*');
        };
      </script>`,
      CHILD,
    );
  const urls = {
    a: await serve(markup('a'), CROSS),
    b: await serve({ body: markup('b'), delay: 30 }, THIRD),
    same: await serve(markup('same'), SAME),
    refusing: await serve({ headers: { 'x-frame-options': 'DENY' } }, SAME),
    invalid: 'ftp://example.com',
  };
  return { misdelivered, urls, stranger: await serve(markup('stranger'), HOST) };
}

const pick = fc.constantFrom;
const step = (name, argument = fc.constant(), weight = 1) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), argument),
});
const steps = fc.oneof(
  step('source', pick('a', 'a', 'b', 'same', 'refusing', 'invalid', undefined), 3),
  step(
    'set',
    pick(
      { loading: 'lazy' },
      { loading: 'click' },
      { loading: 'eager' },
      { allow: 'camera' },
      { allow: null },
      { title: 'New' },
      { height: 90 },
      { verify: true },
      { params: 'a=1' },
      { resize: 'none' },
    ),
    2,
  ),
  step('method', pick('reload', 'activate', 'remove')),
  step('place', pick('append', 'moveBefore'), 2),
  step('navigate', pick('reload', 'stranger'), 2),
  step('talk', pick('call', 'postMessage', 'request', 'waitFor'), 5),
  step('wait', pick('microtask', 'frame', 'rest', 'rest'), 5),
);

/** `status` and the shadow tree tell the same story. */
function expectConsistent(el) {
  const frames = framesOf(el).length;
  const allowed = { idle: [0], waiting: [0], loading: [0, 1], loaded: [1], error: [0] }[el.status];
  expect(allowed, `${frames} frames while ${el.status}`).to.include(frames);
  expect([el.matches(`:state(${el.status})`), !!el.error]).to.deep.equal([true, el.status === 'error']);
  expect(!!el.contentWindow).to.equal(frames === 1);
}

async function play(sequence, { urls, stranger }) {
  const el = attach(create('frame-embed', { src: urls.a, timeout: '0' }));
  const outcomes = [];
  let meantFor = 'a';
  const rest = () => el.isConnected && el.updateComplete.then(() => until(() => el.status !== 'loading'));
  const actions = {
    source: (name) => (el.src = urls[(meantFor = name)]),
    set: (properties) => Object.assign(el, properties),
    method: (name) => el[name](),
    place(how) {
      const parent = attach(create('div'));
      if (how === 'moveBefore' && parent.moveBefore && el.isConnected) parent.moveBefore(el, null);
      else parent.append(el);
    },
    navigate: (to) => el.postMessage({ meantFor, go: to === 'stranger' ? stranger : to }),
    talk(how) {
      const expected = meantFor;
      const forEver = { timeout: 0 };
      const result = {
        call: () =>
          el.call('name', [meantFor], forEver).then((name) => expected && expect(name).to.equal(expected)),
        postMessage: () => el.postMessage({ meantFor }),
        request: () => el.request({ meantFor }, forEver),
        waitFor: () =>
          el.waitFor((data) => data.from, forEver).then(({ from }) => expect(from).to.not.equal('stranger')),
      }[how]();
      outcomes.push(
        Promise.resolve(result).then(
          () => {},
          (error) => (error instanceof FrameEmbedError ? undefined : error),
        ),
      );
    },
    wait: (how) => ({ microtask: () => {}, frame: nextFrame, rest })[how](),
  };

  for (const [name, argument] of sequence) {
    // Only `wait` gives up the task, so that changes pile up within one.
    if (name === 'wait') await actions.wait(argument);
    else actions[name](argument);
    expectConsistent(el);
  }
  actions.place('moveBefore');
  await rest();
  expectConsistent(el);
  expect(el.status === 'idle').to.equal(!meantFor);

  el.remove();
  expect((await Promise.all(outcomes)).filter(Boolean)).to.deep.equal([]);
  await nextFrame();
  expect([el.status, framesOf(el).length]).to.deep.equal(['idle', 0]);
}

describe('a live element', () => {
  it('stays consistent, settles every promise and misdelivers nothing', async function () {
    this.timeout(300_000);
    captureWarnings();
    const world = await buildWorld();
    const sequences = fc.array(steps, { minLength: 10, maxLength: 30, size: 'max' });
    await fc.assert(
      fc.asyncProperty(sequences, (sequence) => play(sequence, world)),
      { seed: 8, numRuns: 40, endOnFailure: true, includeErrorInReport: true },
    );
    expect((await requestsTo(world.misdelivered)).map(({ url }) => url)).to.deep.equal([]);
  });
});
