import { innerSize } from '../../page/measure/scroller.js';
import { addRule } from './host-page.js';
import { isHidden } from './visibility.js';

/** Smooth-scrolling libraries hear these on the window, cancel them, and scroll the host by script. */
const GESTURES = ['wheel', 'touchmove'];

function hideScrollbar(signal: AbortSignal): void {
  const root = document.documentElement;
  const { overflow, paddingRight, scrollbarGutter } = getComputedStyle(root);
  // The window takes the body's overflow unless the root has its own. Changing which would lose the scroll position.
  const scroller = overflow === 'visible' ? 'body' : ':root';
  const scrollbar = scrollbarGutter?.includes('stable') ? 0 : innerSize(document, 'Width') - root.clientWidth;
  const room = scrollbar ? `:root { padding-right: calc(${paddingRight} + ${scrollbar}px) !important }` : '';
  addRule(document, `${scroller} { overflow: hidden !important } ${room}`, signal);
}

/** The browser then moves the window to show a field, or the user does to see the rest. */
const isZoomedOrTyping = (): boolean =>
  visualViewport!.scale > 1.01 || visualViewport!.height < innerSize(document, 'Height') - 100;

/**
 * Keeps the host still behind `layer`. Neither a script nor iOS heeds `overflow`, so what they move is put back.
 * Without `isSettled`, the host may yet be taken to its fragment or its old place, until the user acts.
 */
export function lockScrolling(layer: HTMLElement, isSettled: boolean, signal: AbortSignal): void {
  let place: ScrollToOptions | undefined;
  const settle = (): unknown => (place ??= { left: scrollX, top: scrollY, behavior: 'instant' });
  const putBack = (): void => {
    // A router that has hidden the layer is showing another page.
    if (place && !isHidden(layer) && !isZoomedOrTyping()) scrollTo(place);
  };
  if (isSettled) settle();
  hideScrollbar(signal);
  for (const type of GESTURES)
    layer.addEventListener(type, (event) => event.stopPropagation(), { passive: true, signal });
  for (const type of [...GESTURES, 'keydown', 'blur'])
    addEventListener(type, settle, { capture: true, passive: true, signal });
  addEventListener('scroll', putBack, { signal });
}
