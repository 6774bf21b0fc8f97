import type { Reveal } from '../../shared/protocol.js';
import type { CompanionContext, Contribution } from '../loading/context.js';
import type { LifecycleController, LoadClient } from '../loading/controller.js';
import type { Load } from '../loading/load.js';
import { warnOnce } from '../warn.js';
import { createBackdrop } from './backdrop.js';
import { HostWindow } from './host-window.js';
import { watchLaterPages } from './later-pages.js';
import { moveHost, type Move } from './move-host.js';
import { Permission } from './permission.js';
import { serveViewport } from './watch-position.js';

/** In Chromium a page's message can overtake the news of the click that caused it, by up to so many milliseconds. */
const GESTURE_DELAY = 150;

/** Makes a sized page behave as it does in a window of its own. */
export class ScrollingController implements LoadClient {
  constructor(lifecycle: LifecycleController) {
    lifecycle.addClient(this);
  }

  attach(load: Load): void {
    load.on('frame', () => load.addContribution(giveReaderWindow(load)));
  }
}

function giveReaderWindow(load: CompanionContext): Contribution {
  const hostWindow = new HostWindow(load);
  const permission = new Permission(load);
  const backdrop = createBackdrop(load);
  const move = (how: Move): void => void (load.signal.aborted || moveHost(load, how, hostWindow.reader));
  const show = (place: Reveal): void => {
    // A size that came just ahead of this may be waiting for the next frame, and a pin for the one after.
    const run = (): void => move({ to: 'place', place });
    requestAnimationFrame(place.least === undefined ? run : () => requestAnimationFrame(run));
  };
  const isArriving = watchLaterPages(load, permission, {
    showTop: () => show({ top: 0 }),
    onGone() {
      hostWindow.reset();
      backdrop.reset();
    },
  });

  function whenAllowed(isAllowed: () => boolean, act?: () => void, refuse?: () => void): void {
    if (isAllowed()) return act?.();
    setTimeout(() => load.signal.aborted || (isAllowed() ? act : refuse)?.(), GESTURE_DELAY);
  }

  function reveal(request: Reveal): void {
    if (typeof request.turn !== 'number') {
      const isAllowed = (): boolean => permission.trusted && (permission.allows(request) || isArriving());
      return whenAllowed(isAllowed, () => show(request));
    }
    hostWindow.noteTurn(request.turn);
    if (hostWindow.pinned && permission.trusted && permission.allowsFollowing())
      move({ to: 'scroll-position', top: request.top });
  }

  function scrollToOffset(y: unknown): void {
    const refusal =
      'The page was not let to scroll the host. It may do so only just after a click or a key press in it, while it is on screen.';
    whenAllowed(
      () => permission.allows() || isArriving(),
      () => move({ to: 'offset', y }),
      () => warnOnce(load.host, refusal),
    );
  }

  load.on('child', (message) => {
    if (message.type === 'acts') whenAllowed(() => load.reader!.noteAction());
    if (message.type === 'reveal') reveal(message);
    if (message.type === 'scroll') scrollToOffset(message.y);
    if (message.type === 'needs') {
      hostWindow.serve(message.window === true);
      backdrop.follow(message.clear === true);
    }
  });
  serveViewport(load);
  return { readerSizes: () => hostWindow.sizes, scrollToOffset };
}
