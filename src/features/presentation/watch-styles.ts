// No event tells that a computed value has changed, so this listens for what can change one.
import { ancestry } from '../../page/measure/box.js';

/** A query on the window's size changes with `resize`. */
const MEDIA_QUERIES = [
  '(prefers-color-scheme: dark)',
  '(prefers-contrast: more)',
  '(prefers-contrast: less)',
  '(prefers-reduced-motion)',
  '(prefers-reduced-transparency)',
  '(forced-colors)',
  '(hover)',
  '(pointer: coarse)',
];

/** A style sheet arrives, a switch is checked, or a colour has finished fading. */
const EVENTS = ['load', 'change', 'transitionend', 'animationend'];

/** The document and each shadow root that an element inherits through. */
const rootsAbove = (element: Element): Set<Node> =>
  new Set(ancestry(element).map((box) => box.getRootNode()));

/** Calls `listener` when the element's styles may have changed: at most once a frame, when they are computed anyway. */
export function watchStyles(element: Element, listener: () => void, signal: AbortSignal): void {
  let frame = 0;
  function schedule(): void {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      listener();
    });
  }

  const observer = new MutationObserver(schedule);
  for (const root of rootsAbove(element)) {
    observer.observe(root, { attributes: true, childList: true, characterData: true, subtree: true });
    for (const type of EVENTS) root.addEventListener(type, schedule, { capture: true, signal });
  }
  for (const query of MEDIA_QUERIES) matchMedia(query).addEventListener('change', schedule, { signal });
  addEventListener('resize', schedule, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
}
