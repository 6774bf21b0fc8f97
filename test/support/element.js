// Helpers for tests of the element, which they load as a page does: from the built file.
import { CROSS, SAME, attach, create, nextEvent, serve, until } from './browser.js';

export * from './browser.js';
export const { FrameEmbed, FrameEmbedError, consent } = await import(`${SAME}/dist/frame-embed.js`);

export const CHILD = '<script src="/dist/child.js"></script>';

/** A page's markup, with no margin. */
export const page = (body, head = '') =>
  `<!doctype html><meta charset="utf-8"><style>body{margin:0}</style>${head}<body>${body}`;

/** Adds an element to the page until the test ends. Listeners added in the same task miss nothing. */
export function mount(attributes = {}, ...children) {
  const element = create('frame-embed', attributes);
  element.append(...children);
  return attach(element);
}

/** Mounts an element and resolves with it once it has loaded. */
export async function mountLoaded(attributes, ...children) {
  const element = mount(attributes, ...children);
  await nextEvent(element, 'load');
  return element;
}

/** Serves a page that runs this script. */
export const serveScript = (script, origin = CROSS) => serve(page(`<script>${script}</script>`), origin);

/** Serves a page whose child script trusts the test page. In `methods` and `script`, `host` is the connection. */
export const serveChild = (methods = '{}', script = '', origin = CROSS) =>
  serve(
    page(
      `<script>const host = frameEmbed.connect({ allowedOrigins: ['${SAME}'], methods: ${methods} }); ${script}</script>`,
      CHILD,
    ),
    origin,
  );

export const redirectTo = (location, origin = CROSS) => serve({ status: 302, headers: { location } }, origin);

/** The part of that name, if it is on show. */
export function part(element, name) {
  const found = element.shadowRoot.querySelector(`[part~="${name}"]`);
  return found?.getClientRects().length ? found : null;
}

export const framesOf = (element) => [...element.shadowRoot.querySelectorAll('iframe')];
export const heightOf = (element) => element.getBoundingClientRect().height;

export const untilHeight = (element, height) =>
  until(
    () => Math.abs(heightOf(element) - height) <= 1,
    () => `a height of ${height}; it is ${heightOf(element)}`,
  );
