// A frame changes its height for a menu or a dialog just as that opens, which no window does.
import { Delay } from '../../shared/delay.js';
import { innerSize } from '../measure/scroller.js';
import type { View } from '../measure/types.js';
import type { Floats } from './floats.js';

/** A dialog has finished opening within so many milliseconds. */
const OPENING = 2000;

/** `onHidden` hears of each `resize` that the page's listeners, and so ours, are not given. */
export function watchResizes(view: View, floats: Floats, onHidden: () => void): void {
  let resizedAt = -Infinity;
  let width = innerSize(view.document, 'Width');
  const onResize = (event: Event): void => {
    if (!event.isTrusted) return;
    resizedAt = event.timeStamp;
    const before = width;
    width = innerSize(view.document, 'Width');
    // Many a menu closes on `resize`.
    if (width !== before || !floats.menuOpen) return;
    event.stopImmediatePropagation();
    onHidden();
  };
  view.addEventListener('resize', onResize, true);

  // A lightbox often listens for `resize` only once it has slid or faded in, so the event is sent again then.
  const echo = new Delay(() => view.dispatchEvent(new Event('resize')), 0);
  const onEnd = (event: Event): void => {
    if (event.timeStamp - resizedAt < OPENING && event.composedPath().some((box) => floats.isOverlay(box)))
      echo.start();
  };
  for (const type of ['transitionend', 'animationend']) view.addEventListener(type, onEnd, true);
}
