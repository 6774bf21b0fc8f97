import { jumpPageTo, scrollerOf } from '../page/measure/scroller.js';
import { createRestyler } from '../page/restyler.js';
import type { Viewport } from '../shared/protocol.js';
import type { Link } from './link.js';
import type { Sizing } from './sizing.js';

/** What a page can do about the host's scroll position, once each trusts the other. */
export interface ViewportAccess {
  /** Scrolls the host so that this many pixels down the page is at the top of the reader's window. */
  scrollTo(y: number): void;
  /** Tells which part of the page the reader can see, now and whenever it changes. Returns a function that stops it. */
  onViewport(listener: (viewport: Viewport) => void): () => void;
}

/** A modal dialog is centred between its `top` and the foot of the frame, unless it hangs from its `top` alone. */
const HANG_DIALOGS = ':where(dialog[style*=top]){bottom:auto}';

// The page may come to have its own `scrollBy` and `scrollY`.
const { scrollBy } = globalThis;
const scrollTop = (): number => scrollerOf(document).scrollTop;

let watchers = 0;

export function accessViewport(link: Link | undefined, sizing?: Sizing): ViewportAccess {
  return {
    scrollTo(y) {
      // Past the frame's greatest height, the page does some of the scrolling.
      if (!sizing?.passesOn()) jumpPageTo(document, y, scrollBy);
      link?.sendOnceOpen({ type: 'scroll', y: y - scrollTop() });
    },
    onViewport(listener) {
      let listening = true;
      watchers++;
      if (link) createRestyler(window)({ css: HANG_DIALOGS, target: '' });
      sizing?.optOut('boxes');
      link?.on('viewport', ({ view }) => listening && listener({ ...view, top: view.top + scrollTop() }));
      link?.sendOnceOpen({ type: 'watch' });
      return () => {
        if (listening && !--watchers) link?.sendOnceOpen({ type: 'unwatch' });
        listening = false;
      };
    },
  };
}
