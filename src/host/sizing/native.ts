import type { CompanionContext } from '../loading/context.js';
import { onWindow } from '../window-events.js';
import { isFullScreen } from './full-screen.js';
import { measureOptions } from './next-size.js';

/**
 * An explicit height turns the browser's own `frame-sizing` off, and `auto` is 150px for a page that has not opted
 * in. So this is the natural height, unless that is 150px or nothing, and then all of the box.
 */
const NATURAL_OR_FULL = 'calc-size(auto,size + (100% - size)*(1 - abs(sign(size)*sign(size - 150px))))';

/**
 * Chromium 156 can crash if it lays out a frame with `frame-sizing` while the host is left or closed, and a window that a
 * script closes gets no `pagehide` in time. So the property is off then, and also for a page that we measure ourselves.
 */
function askWhileOfUse(load: CompanionContext, frame: HTMLIFrameElement): void {
  const state = { isLeft: false, isMeasured: false };
  const update = (change?: Partial<typeof state>): void => {
    const { isLeft, isMeasured } = Object.assign(state, change);
    frame.style.setProperty('frame-sizing', isLeft || isMeasured || window.closed ? '' : 'content-height');
  };
  load.onEnd(onWindow('pagehide', () => update({ isLeft: true })));
  load.onEnd(onWindow('pageshow', () => update({ isLeft: false })));
  load.on('document', () => update({ isMeasured: !!(load.child ?? frame.contentDocument) }));
  load.on('child', ({ type }) => {
    if (type === 'hello' || type === 'bye') update({ isMeasured: type === 'hello' });
  });
  // The browser measures as the page loads, so this cannot wait.
  update();
}

/** Reports the height that the browser gives a page with `<meta name="responsive-embedded-sizing">`. */
export function watchNativeSize(load: CompanionContext, frame: HTMLIFrameElement): void {
  const { style } = frame;
  const box = load.viewport;
  if (!('frameSizing' in style) || load.contributed.scaleSize) return;
  askWhileOfUse(load, frame);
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
