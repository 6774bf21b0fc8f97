import { CROSS, THIRD, attach, create, expect, nextFrame, serve, until } from '../support/browser.js';

/** Lets a test run script in the page from any origin. It answers with the result. */
const REMOTE = `<script>addEventListener('message', async ({ data, ports }) => {
  if (data?.run) ports[0].postMessage(await Promise.resolve((0, eval)(data.run)).then(JSON.stringify).catch(() => {}));
})</script>`;

export const CHILD = `<script src="${CROSS}/dist/child.js"></script>`;

/** Serves a page written as in cases.js, with `script` in the child script's place. */
export async function servePage({ html, foreignCss }, origin, script = '') {
  let body = html.replace('<!--child-->', () => REMOTE + script);
  if (body.includes('/foreign.css')) {
    body = body.replace('/foreign.css', await serve({ name: 'a.css', body: foreignCss }, THIRD));
  }
  return serve(body, origin);
}

export const slowImage = () =>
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

/** Waits until the size is in range and has stayed the same for some frames. */
export async function settles(frame, range, side = 'height') {
  const [least, most] = typeof range === 'number' ? [range, range + 1] : range;
  const size = () => frame.getBoundingClientRect()[side];
  let last;
  let steady = 0;
  await until(
    () => {
      steady = size() === last ? steady + 1 : 0;
      last = size();
      return steady > 12 && last >= least && last <= most;
    },
    () => `a ${side} of ${least} to ${most}; it is ${size()}`,
  );
  await nextFrame();
  expect(size()).to.equal(last);
}

export async function takeSteps(frame, host, steps) {
  for (const step of steps) {
    host.style.cssText += step.host ?? '';
    if (step.run?.includes('/slow.svg')) await run(frame, step.run.replace('/slow.svg', await slowImage()));
    else if (step.run) await run(frame, step.run);
    if (step.height) await settles(frame, step.height);
  }
}
