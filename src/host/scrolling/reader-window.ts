import type { CompanionContext, Contribution } from '../loading/context.js';
import type { Reveal } from '../../shared/protocol.js';
import { watchLaterPages } from './later-pages.js';
import { Permission } from './permission.js';
import { followPage, reveal } from './reveal.js';
import { HostWindow } from './window.js';

/** In Chromium a page's message can overtake the news of the click that caused it, by up to so many milliseconds. */
const GESTURE_DELAY = 150;

function nowOrShortly(load: CompanionContext, attempt: () => boolean): void {
  if (!attempt()) setTimeout(() => load.signal.aborted || attempt(), GESTURE_DELAY);
}

/** Makes a sized page behave as it does in a window of its own. */
export default function giveReaderWindow(load: CompanionContext): Contribution {
  const hostWindow = new HostWindow(load);
  const permission = new Permission(load);
  const backdrop = createBackdrop(load);
  const show = (request: Reveal): void => {
    // A size that came just ahead of this may be waiting for the next frame, and a pin for the one after.
    const run = (): void => void (load.signal.aborted || reveal(load, hostWindow.reader, request));
    requestAnimationFrame(request.least === undefined ? run : () => requestAnimationFrame(run));
  };
  const isArriving = watchLaterPages(load, permission, {
    showTop: () => show({ top: 0 }),
    onGone() {
      hostWindow.reset();
      backdrop.reset();
    },
  });

  load.on('child', (message) => {
    if (message.type === 'acts') nowOrShortly(load, () => permission.noteAction());
    if (message.type === 'needs') {
      hostWindow.serve(message.window === true);
      backdrop.follow(message.clear === true);
    }
    if (message.type !== 'reveal') return;
    if (typeof message.turn === 'number') {
      hostWindow.noteTurn(message.turn);
      if (hostWindow.pinned && permission.trusted && permission.allowsFollowing())
        followPage(load, hostWindow.reader, message.top);
      return;
    }
    nowOrShortly(load, () => {
      const allowed = permission.trusted && (permission.allows(message) || isArriving());
      if (allowed) show(message);
      return allowed;
    });
  });
  return { readerSizes: () => hostWindow.sizes };
}

/** A browser paints a frame opaque when its colour scheme is not its page's. Taking the page's lets the host show through. */
function createBackdrop({ frame, viewport }: CompanionContext): {
  follow(clear: boolean): void;
  reset(): void;
} {
  const { style } = frame!;
  /** A page that restyles itself for the light scheme would go to and fro. */
  let tried = false;
  const hostMayBeDark = (): boolean =>
    getComputedStyle(viewport).colorScheme.includes('dark') ||
    !!document.querySelector('meta[name=color-scheme][content*=dark]');
  return {
    follow(clear) {
      if (!clear) style.colorScheme = '';
      else if (!tried && hostMayBeDark()) style.colorScheme = 'light';
      tried ||= !!style.colorScheme;
    },
    reset() {
      style.colorScheme = '';
      tried = false;
    },
  };
}
