import type { CompanionContext } from '../loading/context.js';
import type { Permission } from './permission.js';
import { tellPage } from './host-window.js';

/** A new page's child script has so many milliseconds after its `load` to speak. */
const GREETING_TIME = 300;
/** For so long after its `load`, a page that the reader went to may say where it starts. */
const ARRIVAL_TIME = 1000;
/** In WebKit a page's `bye` comes after the next page's `load`, on a busy machine by up to so much. */
const LATE_BYE = 3000;

export interface LaterPageListener {
  onGone(): void;
  showTop(): void;
  /** The page that has loaded is not one that we measure. */
  onUnmeasured(): void;
}

/**
 * Starts each page that the reader goes to at its top or its fragment, and gives one that reports no size the
 * `height` attribute again. Returns the function that tells whether a page is arriving.
 */
export function watchLaterPages(
  load: CompanionContext,
  permission: Permission,
  listener: LaterPageListener,
): () => boolean {
  /** The reader's action led to the page that is loading. */
  let led = false;
  let arrivingUntil = 0;
  /** The size in force is of a page that we measured, and so is known to have gone with it. */
  let ours = false;
  let reportedSinceGone = false;
  let gone = false;
  /** The child script of a page that has yet to load has greeted. */
  let greeted = false;
  let loadedAt = -Infinity;
  /** Set when a page has loaded, and the link is still that of the one before. */
  let byeIsDueUntil = 0;
  let timer: number | undefined;

  function onGone(): void {
    if (gone) return;
    gone = true;
    clearTimeout(timer);
    reportedSinceGone = false;
    led = permission.claimArrival();
    listener.onGone();
  }

  function onBye(): void {
    const late = performance.now() < byeIsDueUntil;
    onGone();
    if (late) onLoaded();
  }

  function askWhereItStarts(): void {
    if (!led) return;
    arrivingUntil = performance.now() + ARRIVAL_TIME;
    tellPage(load, { type: 'arrive' });
  }

  function afterGreetingTime(): void {
    const measured = load.child || load.frame!.contentDocument;
    if (led && !measured && load.contributed.fit!().height) listener.showTop();
    if (!measured) listener.onUnmeasured();
    if (ours && !measured && !reportedSinceGone) load.forgetSize();
    led = false;
  }

  function onLoaded(): void {
    byeIsDueUntil = load.documents > 1 && load.child && !greeted ? performance.now() + LATE_BYE : 0;
    greeted = false;
    loadedAt = performance.now();
    gone = false;
    // A same-origin page is being given its agent just now.
    queueMicrotask(askWhereItStarts);
    clearTimeout(timer);
    timer = setTimeout(afterGreetingTime, GREETING_TIME);
  }

  load.on('child', ({ type }) => {
    if (type === 'bye') onBye();
    if (type !== 'hello') return;
    // A page's greeting can also come just after its own `load`.
    greeted = gone || performance.now() - loadedAt > ARRIVAL_TIME;
    byeIsDueUntil = 0;
    queueMicrotask(askWhereItStarts);
    gone = false;
  });
  load.on('size', ({ size, origin }) => {
    if (size.height === undefined) return;
    reportedSinceGone = true;
    ours = !!load.child || !origin;
  });
  // With no child script, nothing may have said that the last page went.
  load.on('document', () => load.documents > 1 && !load.child && onGone());
  load.on('loaded', onLoaded);
  load.onEnd(() => clearTimeout(timer));
  return () => performance.now() < arrivingUntil;
}
