// What a trusted page may know of the host's scroll position.
import type { Viewport } from '../../shared/protocol.js';
import type { LoadFacts } from '../loading/context.js';
import { scaleOf } from './geometry.js';

/** Calls `listener` now and whenever the frame may have moved in the window. Returns a function that stops it. */
export function watchPosition(load: LoadFacts, listener: (visible: Viewport) => void): () => void {
  const frame = load.frame!;
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };

  // Only an observer knows how scrollers and outer frames clip the box, and it reports once each time it is started.
  const intersections = new IntersectionObserver((entries) => {
    const { boundingClientRect: whole, intersectionRect: seen, isIntersecting } = entries.at(-1)!;
    const scale = scaleOf(frame) || 1;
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

/** Answers the child script's `onViewport()`. */
export function serveViewport(load: LoadFacts): void {
  let stop: (() => void) | undefined;
  load.on('child', ({ type }) => {
    if (['watch', 'unwatch', 'bye', 'shut'].includes(type)) stop?.();
    if (type !== 'watch') return;
    let last = '';
    stop = watchPosition(load, (view) => {
      const latest = JSON.stringify(view);
      if (latest !== last && load.child?.open) load.child.send({ type: 'viewport', view });
      last = latest;
    });
  });
}
