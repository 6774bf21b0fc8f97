import { Delay } from '../../shared/delay.js';
import type { View } from '../measure/types.js';

/** A dialog has finished opening within so many milliseconds. */
const OPENING = 2000;

/**
 * A frame changes its height for a dialog just as that opens, which no window does. A lightbox often listens for
 * `resize` only once it has slid or faded in, so the event is sent again then.
 */
export function echoResizes(view: View, isOverlay: (box: EventTarget) => boolean): void {
  let resizedAt = -Infinity;
  const echo = new Delay(() => view.dispatchEvent(new Event('resize')), 0);
  view.addEventListener('resize', ({ isTrusted, timeStamp }) => {
    if (isTrusted) resizedAt = timeStamp;
  });
  for (const type of ['transitionend', 'animationend']) {
    const onEnd = (event: Event): void => {
      if (event.timeStamp - resizedAt < OPENING && event.composedPath().some(isOverlay)) echo.start();
    };
    view.addEventListener(type, onEnd, true);
  }
}
