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
import { recallHeight, saveHeightOnLeaving } from './remembered-height.js';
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
    const { loading, consent } = load.host;
    if (loading === 'lazy' && consent === null) queueMicrotask(() => recallHeight(load));
  }
}

function giveReaderWindow(load: CompanionContext): Contribution {
  const permission = new Permission(load);
  const hostWindow = new HostWindow(load, permission);
  const backdrop = createBackdrop(load);
  const move = (how: Move): void => void (load.signal.aborted || moveHost(load, how, hostWindow.reader));
  /** Counts the page's own scrolls that the host has followed. One overrules a place that has yet to be shown. */
  let followed = 0;
  const show = (place: Reveal, asked = followed): void => {
    const run = (): void => {
      if (asked === followed || place.least !== undefined) move({ to: 'place', place });
    };
    // A size that came just ahead of this may be waiting for the next frame, and a pin for the one after.
    requestAnimationFrame(place.least === undefined ? run : () => requestAnimationFrame(run));
  };
  const isArriving = watchLaterPages(load, permission, {
    showTop: () => show({ top: 0 }),
    onUnmeasured: () => hostWindow.serve(),
    onGone() {
      if (load.contributed.fit!().ours) hostWindow.awaitPage();
      backdrop.reset();
    },
  });

  let height = 0;
  let growth = 0;
  load.on('size', ({ size }) => {
    if (!Number.isFinite(size.height)) return;
    growth = size.height! - height;
    height = size.height!;
  });

  function whenAllowed(isAllowed: () => boolean, act?: () => void, refuse?: () => void): void {
    if (isAllowed()) return act?.();
    setTimeout(() => load.signal.aborted || (isAllowed() ? act : refuse)?.(), GESTURE_DELAY);
  }

  function reveal(request: Reveal): void {
    const { turn, top, by, scripted, anchoring } = request;
    if (anchoring) {
      // The reader sees nothing move, if the page has really changed its height by as much.
      if (permission.trusted && Math.abs(by!) <= Math.abs(growth) + 1) move({ to: 'place', place: { by } });
      growth = 0;
    } else if (typeof turn !== 'number') {
      const isAllowed = (): boolean => permission.trusted && (permission.allows(request) || isArriving());
      const asked = followed;
      whenAllowed(isAllowed, () => show(request, asked));
    } else {
      // The host sees nothing of a wheel or a finger on the frame. While that fills the window, only the page moves.
      const isAllowed = (): boolean =>
        scripted ? permission.allows() : hostWindow.spans || permission.allowsFollowing();
      const follows = Number.isFinite(top) && permission.trusted && isAllowed();
      if (follows) followed++;
      hostWindow.followPage(turn, follows ? top : undefined);
    }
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
      hostWindow.serve(message.window === true, message.scrolls === true);
      backdrop.follow(message.clear === true);
    }
  });
  serveViewport(load);
  saveHeightOnLeaving(load);
  if (recallHeight(load)) hostWindow.awaitPage();
  return { readerSizes: () => hostWindow.sizes, pageScrolls: () => hostWindow.pageScrolls, scrollToOffset };
}
