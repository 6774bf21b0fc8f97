// Helpers for tests of inline HTML.
import { executeServerCommand } from '@web/test-runner-commands';
import { afterTest, heightOf, itExcept, mount, nextEvent, requestsTo, until } from './element.js';

export const block = (height, style = '') => `<div style="height:${height}px;${style}"></div>`;

/** Lets `run` evaluate code in the page. */
export const RUNNER = `<script>frameEmbed.connect({ methods: { run: (code) => (0, eval)(code) } })</script>`;
export const run = (element, code) => element.call('run', [code]);

/** An element at the top left of the window, where a click can be aimed at it. */
export const mountInCorner = (attributes) =>
  mount({ style: 'position:fixed;left:0;top:0;width:300px', ...attributes });

export async function loaded(element) {
  await nextEvent(element, 'load');
  return element;
}

/** Collects each height that the element is drawn at, until the test ends. */
export function recordHeights(element) {
  const heights = [];
  const observer = new ResizeObserver(() => {
    if (heights.at(-1) !== heightOf(element)) heights.push(heightOf(element));
  });
  heights.push(heightOf(element));
  observer.observe(element);
  afterTest(() => observer.disconnect());
  return heights;
}

/** A tab in the background gets no animation frames. */
export const roundTrip = () => fetch('/t/origins');

/** The names of the files that were asked for in a registered URL's folder. */
export async function filesAskedFor(url) {
  const names = (await requestsTo(url)).map((request) => request.url.split('?')[0].split('/').at(-1));
  return [...new Set(names)].sort();
}

export const itLooks = itExcept({ webkit: 'gives its driver no screenshot' });

/** The colour on screen at this point of the window. */
export async function colourAt(x, y) {
  const picture = new Image();
  picture.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await picture.decode();
  const canvas = document.createElement('canvas').getContext('2d');
  canvas.drawImage(picture, -x * devicePixelRatio, -y * devicePixelRatio);
  return canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
}

export function untilColour(x, y, accept) {
  let seen;
  return until(
    async () => accept((seen = await colourAt(x, y))),
    () => `${accept} at ${x}, ${y}; it is ${seen}`,
  );
}
