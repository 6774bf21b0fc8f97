// Helpers for tests that run in the browser. They do not load the element.
import chai from '@esm-bundle/chai';

export { HEIGHT_HINT } from './height-hint.js';
export const { expect } = chai;

// The runner hangs when it tries to send a failure that holds a DOM node. The message says enough.
chai.util.overwriteMethod(
  chai.Assertion.prototype,
  'assert',
  (assert) =>
    function (...args) {
      try {
        assert.apply(this, args);
      } catch (error) {
        const describe = (_, value) => (value?.nodeType ? `<${value.nodeName}>` : value);
        for (const side of ['actual', 'expected']) {
          try {
            error[side] = JSON.parse(JSON.stringify(error[side], describe));
          } catch {
            delete error[side];
          }
        }
        throw error;
      }
    },
);

/** Unlike a timer, this is not slowed in a background tab. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

async function control(action, body) {
  const answer = await (await fetch(`/t/${action}`, { method: 'POST', body: JSON.stringify(body) })).json();
  // If a test went on in a microtask after a ResizeObserver's callback, its changes would raise the "loop" error.
  await nextTask();
  return answer;
}

/** The test page's own origin. */
export const SAME = location.origin;
/** HOST is another origin on this site, CROSS and THIRD are two on another; nothing listens on REFUSED. */
export const { HOST, CROSS, THIRD, REFUSED } = await control('origins');

const agent = navigator.userAgent;
export const engine = agent.includes('Firefox')
  ? 'firefox'
  : agent.includes('Chrome')
    ? 'chromium'
    : 'webkit';

/** `it`, skipped in the engines that `limits` names: `itExcept({ webkit: 'has no moveBefore()' })(…)`. */
export const itExcept = (limits) => (title, test) =>
  limits[engine] ? it.skip(`${title} (${engine} ${limits[engine]})`, test) : it(title, test);

const runsWholeMatrices = engine === 'chromium' || (await control('whole-matrices'));

/**
 * An `it` for the rows of a large matrix. Chromium runs them all. The other engines each run every nth, starting from
 * different rows, and count the rest as skipped, unless `--whole` is given. Choose an `n` that shares no factor with the
 * length of an inner loop, or the same column is picked each time. `shift` picks other rows, for a second pass over
 * the same cases. Not for trust, consent, lost input or an engine's quirk.
 */
export function sampleEvery(n, shift = 0) {
  let row = shift + (engine === 'webkit' ? Math.ceil(n / 2) : 0);
  return (title, test) =>
    row++ % n === 0 || runsWholeMatrices ? it(title, test) : it.skip(`${title} (not in the sample)`, test);
}

/** Serves HTML, or a response as `register` in server.mjs describes it, and resolves with its URL. */
export async function serve(spec, origin = CROSS) {
  return origin + (await control('register', typeof spec === 'string' ? { body: spec } : spec));
}
export const requestsTo = (url) => control('requests', url);
export const release = (url) => control('release', url);

const cleanups = [];
/** Runs after the current test, pass or fail. */
export const afterTest = (cleanup) => void cleanups.push(cleanup);
afterEach(async () => {
  while (cleanups.length) await cleanups.pop()();
});

// A browser ends a site's process with its last frame. Starting one for each test would double the suite's time.
const keeper = document.head.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
// Chromium has another for a site's sandboxed frames.
const idlePages = [{ src: await serve('') }, { src: await serve('', SAME), sandbox: '' }];
await Promise.all(idlePages.map((page) => nextEvent(keeper.appendChild(create('iframe', page)), 'load')));

/** Adds a node to the page until the test ends. */
export function attach(node, parent = document.body) {
  parent.append(node);
  afterTest(() => node.remove());
  return node;
}

export function create(tag, attributes = {}) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function nextEvent(target, type, accept = () => true) {
  return new Promise((resolve) => {
    target.addEventListener(type, function listener(event) {
      if (!accept(event)) return;
      target.removeEventListener(type, listener);
      resolve(event);
    });
  });
}

/** Collects events of these types into the array that it returns. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Less than the test's own timeout, so that the better message wins. */
let patience = 15_000;
beforeEach(function () {
  patience = this.currentTest.timeout() * 0.75;
});

/** For state that has no event. `describe` says what was seen instead, if it never comes. */
export async function until(condition, describe = () => `${condition}`, pause = nextFrame) {
  const deadline = performance.now() + patience;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Never happened: ${describe()}`);
    await pause();
  }
}

/** The error that a promise rejects with. */
export const rejection = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, got ${value}`)),
    (error) => error,
  );

/** Collects console warnings, as text, until the test ends. It keeps every one but those that hold `except`. */
export function captureWarnings(target = console, { except } = {}) {
  const warnings = [];
  const { warn } = target;
  target.warn = (...parts) => {
    const line = parts.filter((part) => typeof part === 'string').join(' ');
    if (!except || !line.includes(except)) warnings.push(line);
  };
  afterTest(() => (target.warn = warn));
  return warnings;
}
