import { CHILD, CROSS, SAME, THIRD, attach, create, nextEvent, serve, until } from './element.js';

export * from './element.js';
export { box, page, setHeight } from '../page/measure/cases.js';

/** Lets a test run script in the page from any origin. It answers with the result. */
const REMOTE = `<script>addEventListener('message', async ({ data, ports }) => {
  if (data?.run) ports[0].postMessage(await Promise.resolve((0, eval)(data.run)).then(JSON.stringify).catch(() => {}));
})</script>`;

export const TRUSTING_CHILD = `<script src="/dist/child.js" data-allowed-origins="${SAME}"></script>`;

/** The two ways in which we measure a page ourselves. */
export const WAYS = {
  'with the child script': { origin: CROSS, script: CHILD },
  'on the same origin': { origin: SAME, script: '' },
};

/** Serves a page written as in cases.js, with `script` in the child script's place. */
export async function servePage(html, { origin = CROSS, script = CHILD, foreignCss } = {}) {
  let body = html.replace('<!--child-->', () => REMOTE + script);
  if (body.includes('/foreign.css')) {
    body = body.replace('/foreign.css', await serve({ name: 'a.css', body: foreignCss }, THIRD));
  }
  return serve(body, origin);
}

const slowImage = () =>
  serve({
    name: 'slow.svg',
    delay: 400,
    body: '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="500"/>',
  });

/** Runs script in the page of an `iframe` or a `frame-embed`, and resolves with its JSON result. */
export function run(frame, script) {
  const { port1, port2 } = new MessageChannel();
  frame.contentWindow.postMessage({ run: script }, '*', [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data && JSON.parse(data))));
}

export function container(css = '') {
  const host = attach(create('div'));
  host.style.cssText = `position:absolute;left:0;top:0;width:1000px;${css}`;
  return host;
}

/** Shows the page in an element with these attributes, and resolves with the element once it has loaded. With `wraps`, the page is in a child iframe. */
export async function embed(html, attributes = {}, { host = container(), wraps, ...way } = {}) {
  const src = await servePage(html, way);
  const element = create('frame-embed', wraps ? attributes : { src, ...attributes });
  if (wraps) element.append(create('iframe', { src, width: '100%', height: 400, frameborder: 0 }));
  host.append(element);
  await nextEvent(element, 'load');
  return element;
}

/** Waits until the size is in range and has stayed the same for some frames. */
export async function settles(frame, range, side = 'height') {
  const [least, most] = typeof range === 'number' ? [range, range + 1] : range;
  // An element that wraps an iframe has no box of its own until it needs one.
  const outer = () =>
    (getComputedStyle(frame).display === 'inline' && frame.querySelector('iframe')) || frame;
  const size = () => outer().getBoundingClientRect()[side];
  let last;
  let steady = 0;
  await until(
    () => {
      steady = size() === last ? steady + 1 : 0;
      last = size();
      return steady > 3 && last >= least && last <= most;
    },
    () => `a ${side} of ${least} to ${most}; it is ${size()}`,
  );
}

export async function takeSteps(frame, steps) {
  for (const step of steps) {
    frame.parentNode.style.cssText += step.host ?? '';
    if (step.run?.includes('/slow.svg')) await run(frame, step.run.replace('/slow.svg', await slowImage()));
    else if (step.run) await run(frame, step.run);
    if (step.height) await settles(frame, step.height);
  }
}
