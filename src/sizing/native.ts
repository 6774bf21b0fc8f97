import type { Load } from '../lifecycle/load.js';

/**
 * An explicit height turns the browser's own `frame-sizing` off, and `auto` is 150px for a page that has not opted
 * in. So this is the natural height, unless that is 150px, and then all of the box.
 */
const NATURAL_OR_FULL = 'calc-size(auto,size + (100% - 150px)*(1 - abs(sign(size - 150px))))';

/** Reports the height that the browser gives a page with `<meta name="responsive-embedded-sizing">`. */
export function watchNativeSize(load: Load, frame: HTMLIFrameElement): void {
  const { style } = frame;
  if (!('frameSizing' in style) || load.scaleSize) return;
  const box = load.owner.viewport;
  const follow = () => {
    if (load.scaleSize) return;
    Object.assign(style, { frameSizing: 'content-height', height: NATURAL_OR_FULL, maxHeight: '' });
    const height = frame.offsetHeight;
    // A script in the page knows better, since the browser measures only when it is asked to.
    if (load.child || load.sizing.spokenBy !== undefined) style.height = '';
    else if (height !== box.offsetHeight) load.emit('size', { height });
    // Past a limit, the page scrolls.
    if (height > box.offsetHeight) style.maxHeight = '100%';
  };
  // Resizing the box inside the callback would be reported as a loop.
  const observer = new ResizeObserver(() => setTimeout(follow));
  observer.observe(frame);
  observer.observe(box);
  load.onEnd(() => observer.disconnect());
}
