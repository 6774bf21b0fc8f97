// What a load does about an adopted frame, which the browser starts when it likes and not when we do.
import type { AdoptedFrame } from '../frame/adopted-frame.js';
import { isSurelyLoading } from '../frame/progress.js';
import type { LoadFacts } from '../loading/context.js';
import type { Load } from '../loading/load.js';
import { measureOptions } from '../sizing/next-size.js';

/** Milliseconds that a page in doubt gets to fire `load`, before it is taken to have done so already. */
const DOUBT_TIME = 2000;
/** Milliseconds that a page gets to report its size unasked, and for which it is then narrower. */
const REPORT_TIME = 300;
const NUDGE_TIME = 150;

export function catchUp(load: Load, frame: AdoptedFrame): void {
  if (frame.hasHeadStart) askForSize(load, frame.element);
  if (frame.element.loading !== 'lazy') return settleDoubt(load, frame);
  // The browser keeps to itself when it starts a lazy frame, but has by the time that it is on screen.
  load.wait();
  whenOnScreen(load, () => {
    if (load.status === 'waiting') load.begin();
    settleDoubt(load, frame);
  });
}

function whenOnScreen(load: LoadFacts, act: () => void): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.at(-1)!.isIntersecting) return;
    observer.disconnect();
    act();
  });
  observer.observe(load.frame!);
  load.onEnd(() => observer.disconnect());
}

function after(load: LoadFacts, ms: number, act: () => void): void {
  const timer = setTimeout(act, ms);
  load.onEnd(() => clearTimeout(timer));
}

/** A child script says whether its page has loaded. For any other page, it is the host's own `load` or the clock. */
function settleDoubt(load: LoadFacts, frame: AdoptedFrame): void {
  if (!frame.isInDoubt) return;
  const patience = Math.min(DOUBT_TIME, load.host.timeout / 2 || Infinity);
  if (!isSurelyLoading(frame.element)) after(load, patience, () => frame.presumeLoaded());
  addEventListener('load', () => frame.presumeLoaded(), { signal: load.signal });
}

/**
 * Other resize scripts report once, as their page loads, and most do again when its window changes size. So the page
 * loses a pixel of width for a moment, inside a frame that stays as it is. Chromium tells a page only while it is on screen.
 */
function askForSize(load: LoadFacts, frame: HTMLIFrameElement): void {
  let hasSize = false;
  load.on('size', ({ size }) => void (hasSize ||= size.height !== undefined));
  function nudge(): void {
    if (hasSize || load.child || !measureOptions(load).height || load.reader!.hasFocus) return;
    const { offsetWidth, offsetHeight } = frame;
    const inPlace = {
      boxSizing: 'border-box',
      width: `${offsetWidth}px`,
      height: `${offsetHeight}px`,
      paddingRight: `calc(${getComputedStyle(frame).paddingRight} + 1px)`,
    };
    // In our box the iframe's own styles are overruled, and it fills its slot.
    const isInBox = load.viewport.offsetWidth > 0;
    const narrower = isInBox ? { maxWidth: `${offsetWidth - 1}px` } : inPlace;
    (isInBox ? load.styledFrame! : frame).animate([narrower, narrower], NUDGE_TIME);
  }
  load.on('loaded', () => load.documents === 1 && after(load, REPORT_TIME, () => whenOnScreen(load, nudge)));
}
