// What a trusted page may do with the host's scroll position, and know about it.
import type { LoadFacts } from '../loading/context.js';
import { findAnchor } from '../../page/measure/anchors.js';
import type { Viewport } from '../../shared/protocol.js';

/** Host pixels for each of the page's, which `zoom` makes differ. */
const scaleOf = (frame: HTMLElement) => frame.getBoundingClientRect().width / frame.offsetWidth || 1;

/** Brings the point `y` pixels down the frame to the top of the window, through any scrollers between them. */
export function scrollToOffset({ frame, viewport }: LoadFacts, y: unknown): void {
  if (!frame || !Number.isFinite(y)) return;
  const box = viewport.getBoundingClientRect();
  const top = frame.getBoundingClientRect().top + (y as number) * scaleOf(frame) - box.top;
  const marker = document.createElement('div');
  Object.assign(marker.style, { top: `${Math.max(0, Math.min(top, box.height))}px`, height: '0' });
  viewport.append(marker);
  marker.scrollIntoView();
  marker.remove();
}

/** Scrolls to the host page's own anchor of that name, if it has one. */
export function scrollToAnchor(hash: unknown): void {
  if (typeof hash === 'string') findAnchor(document, hash)?.scrollIntoView();
}

/** Calls `listener` now and whenever the frame may have moved in the window. Returns a function that stops it. */
export function watchPosition(load: LoadFacts, listener: (visible: Viewport) => void): () => void {
  const frame = load.frame!;
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };

  // Only an observer knows how scrollers and outer frames clip the box, and it reports once each time it is started.
  const intersections = new IntersectionObserver((entries) => {
    const { boundingClientRect: whole, intersectionRect: seen, isIntersecting } = entries.at(-1)!;
    const scale = scaleOf(frame);
    listener({
      top: isIntersecting ? (seen.top - whole.top) / scale : 0,
      left: isIntersecting ? (seen.left - whole.left) / scale : 0,
      width: seen.width / scale,
      height: seen.height / scale,
    });
  });
  const look = () => {
    intersections.unobserve(frame);
    intersections.observe(frame);
  };
  const sizes = new ResizeObserver(look);
  sizes.observe(frame);
  sizes.observe(document.documentElement);
  addEventListener('resize', look, options);
  // Scroll events do not leave a shadow root.
  for (let node: Element | undefined = load.host; node; node = (node.getRootNode() as ShadowRoot).host) {
    node.getRootNode().addEventListener('scroll', look, options);
  }

  const stop = () => {
    listening.abort();
    intersections.disconnect();
    sizes.disconnect();
  };
  load.signal.addEventListener('abort', stop, options);
  return stop;
}
