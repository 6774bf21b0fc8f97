import type { Reveal } from '../../shared/protocol.js';
import { ACTIVATION_TIME, type Reader } from '../frame/reader.js';
import type { LoadFacts } from '../loading/context.js';
import { isTrusted } from '../messaging/trust.js';
import { windowHeight } from './geometry.js';

/** A slow server may take so many milliseconds to send the page that an action leads to. */
const NAVIGATION_TIME = 30_000;

/** Decides when a page may move the host. A page can claim anything, so only what the host sees for itself counts. */
export class Permission {
  readonly #load: LoadFacts;
  readonly #reader: Reader;
  /** The page has moved the host long after the reader's last action in it. */
  #movedLate = false;

  constructor(load: LoadFacts) {
    this.#load = load;
    this.#reader = load.reader!;
  }

  /** Whether a document that comes now is where the reader's action leads. */
  claimArrival(): boolean {
    return this.#reader.sinceAction < NAVIGATION_TIME && this.#load.host.viewport === 'reader';
  }

  /** A reader who scrolls away from such a move is not pulled back by the next. */
  noteHostScroll(): void {
    if (this.#movedLate) this.#reader.forgetAction();
    this.#movedLate = false;
  }

  /** The page has the reader's window, and is at a trusted origin. */
  get trusted(): boolean {
    const { child, frame, host } = this.#load;
    return (
      host.viewport === 'reader' && (child ? isTrusted(this.#load, child.origin) : !!frame!.contentDocument)
    );
  }

  allows({ hash }: Reveal = {}): boolean {
    const load = this.#load;
    const { isActive } = navigator.userActivation;
    // The host's own script, on the reader's action, has set this fragment or is working the page.
    if (hash !== undefined) return isActive && hash === load.request.url?.hash;
    const wasAddressed = performance.now() - load.addressedAt < ACTIVATION_TIME;
    if (isActive && load.status === 'loaded' && (wasAddressed || load.frame!.contentDocument)) return true;
    const { sinceAction } = this.#reader;
    const isWithPage = sinceAction < Infinity && this.#isOnScreen;
    this.#movedLate = isWithPage && sinceAction > ACTIVATION_TIME;
    return isWithPage;
  }

  /** Find in page scrolls a pinned page while the focus is in the browser's own controls. */
  allowsFollowing(): boolean {
    return this.allows() || (this.#load.status === 'loaded' && this.#isOnScreen && !document.hasFocus());
  }

  get #isOnScreen(): boolean {
    const { top, bottom } = this.#load.viewport.getBoundingClientRect();
    return bottom > 0 && top < windowHeight();
  }
}
