import type { CompanionContext } from '../loading/context.js';
import { onWindow } from '../window-events.js';
import { isFullScreen } from './full-screen.js';
import { measureOptions } from './next-size.js';

/**
 * An explicit height turns the browser's own `frame-sizing` off, and `auto` is 150px for a page that has not opted
 * in. So this is the natural height, unless that is 150px or nothing, and then all of the box.
 */
const NATURAL_OR_FULL = 'calc-size(auto,size + (100% - size)*(1 - abs(sign(size)*sign(size - 150px))))';

/** Reports the height that the browser gives a page with `<meta name="responsive-embedded-sizing">`. */
export function watchNativeSize(load: CompanionContext, frame: HTMLIFrameElement): void {
  const { style } = frame;
  const box = load.viewport;
  if (!('frameSizing' in style) || load.contributed.scaleSize) return;
  // Chromium 156 can crash if it lays out such a frame while the host is left or closed.
  load.onEnd(onWindow('pagehide', () => (style.frameSizing = '')));
  load.onEnd(onWindow('pageshow', () => (style.frameSizing = 'content-height')));
  // The browser measures as the page loads, so this cannot wait.
  style.frameSizing = 'content-height';
  style.height = NATURAL_OR_FULL;

  let scripted = false;
  load.on('size', ({ origin }) => {
    if (origin) scripted = true;
  });
  const follow = (): void => {
    if (load.contributed.scaleSize || isFullScreen(load) || box.dataset.pin) return;
    // A script in the page knows better, since the browser measures only when it is asked to.
    const { whole, capped } = load.contributed.fit?.() ?? {};
    const native = !load.child && !scripted && !whole && !capped && measureOptions(load).height;
    style.height = native ? NATURAL_OR_FULL : '';
    style.maxHeight = '';
    if (!native) return;
    const height = frame.offsetHeight;
    if (height !== box.offsetHeight) load.reportSize({ height });
    // Past a limit, the page scrolls.
    if (height > box.offsetHeight) style.maxHeight = '100%';
  };
  // Resizing the box inside the callback would be reported as a loop.
  const observer = new ResizeObserver(() => setTimeout(follow));
  observer.observe(frame);
  observer.observe(box);
  load.onEnd(() => observer.disconnect());
}
