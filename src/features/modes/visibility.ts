// A dialog whose element is hidden shows nothing, yet keeps the page from being clicked or scrolled.
import { ancestry, isRendered } from '../../page/measure/box.js';

/** Milliseconds between looks. No event tells that an element of no size is shown. */
const INTERVAL = 250;

/** It is out of the page, or `display: none` applies to it. */
export const isHidden = (element: Element): boolean =>
  !element.isConnected || ancestry(element).some((box) => getComputedStyle(box).display === 'none');

export function onShown(element: Element, listener: () => void, signal: AbortSignal): void {
  const timer = setInterval(() => isHidden(element) || listener(), INTERVAL);
  signal.addEventListener('abort', () => clearInterval(timer));
}

export function onHidden(layer: Element, listener: () => void, signal: AbortSignal): void {
  // Changing the page inside the observer's callback would be reported as a loop.
  const look = (): unknown => setTimeout(() => signal.aborted || isRendered(layer) || listener());
  const observer = new ResizeObserver(look);
  observer.observe(layer);
  // An observer need not report a box that is gone before its first frame.
  requestAnimationFrame(look);
  signal.addEventListener('abort', () => observer.disconnect());
}
