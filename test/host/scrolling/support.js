import { clickAt } from '../../support/mouse.js';
import { afterTest, container, embed, nextFrame, run, settles, until } from '../../support/sizing.js';

export * from '../../support/sizing.js';

/** The host has a header this tall, and a long footer. */
export const HEADER = 120;
export const windowHeight = () => innerHeight;
export const near = (a, b, slack = 2) => Math.abs(a - b) <= slack;

export function host(css = '') {
  afterTest(() => scrollTo(0, 0));
  return container(`top:${HEADER}px;padding-bottom:2000px;${css}`);
}

export function styleHost(styles) {
  Object.assign(document.documentElement.style, styles);
  afterTest(() => document.documentElement.removeAttribute('style'));
}

/** Shows a page, and resolves with the element once it has this height. */
export async function shown(html, height, setup = {}, attributes = {}) {
  const element = await embed(html, attributes, { ...setup, host: setup.host ?? host() });
  await settles(element, height);
  return element;
}

export const frameOf = (element) =>
  element.shadowRoot.querySelector('iframe') ?? element.querySelector('iframe');

/** Where a box of the page is in the reader's window. */
export async function onScreen(element, id) {
  const box = await run(element, `document.getElementById('${id}').getBoundingClientRect()`);
  const frame = frameOf(element);
  const { top, left, width } = frame.getBoundingClientRect();
  const scale = width / frame.offsetWidth;
  return {
    top: top + box.top * scale,
    bottom: top + box.bottom * scale,
    x: left + (box.left + box.width / 2) * scale,
    y: top + (box.top + box.height / 2) * scale,
  };
}

/** Waits until a box is where `accept` wants it, and has stayed there for some frames. */
export async function comesTo(element, id, accept) {
  let box;
  let steady = 0;
  await until(
    async () => {
      box = await onScreen(element, id);
      steady = accept(box) ? steady + 1 : 0;
      return steady > 3;
    },
    () => `#${id} at ${accept}; it is at ${JSON.stringify(box)}, the host at ${scrollY}`,
  );
  return box;
}

export const atTop = ({ top }) => near(top, 0);
export const inView = ({ top, bottom }) => bottom > top && top > -1 && bottom < innerHeight + 1;

/** Clicks with the mouse, where the box comes to rest. */
export async function press(element, id) {
  let last;
  const { x, y } = await comesTo(element, id, (box) => {
    const still = box.y === last;
    last = box.y;
    return still && inView(box);
  });
  await clickAt(x, y);
}

/** Scrolls the host so that this many pixels down the page is at the top of the window. */
export async function scrollPageTo(y) {
  scrollTo(0, HEADER + y);
  await nextFrame();
}

export const untilPinned = (element) =>
  until(async () => {
    const { offsetHeight } = frameOf(element);
    return offsetHeight < element.offsetHeight && (await run(element, 'innerHeight')) === offsetHeight;
  });

export const BAR = '<div id="bar" style="position:fixed;top:0;right:0;width:50px;height:50px"></div>';

export const link = (href) =>
  `<a id="go" href="${href}" style="display:block;width:200px;height:40px">Go</a>`;

export const button = (action, id = 'go') =>
  `<button id="${id}" style="display:block;width:200px;height:40px" onclick="${action}">Go</button>`;
