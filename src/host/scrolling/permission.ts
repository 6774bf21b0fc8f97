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

  constructor(load: LoadFacts) {
    this.#load = load;
    this.#reader = load.reader!;
  }

  /** Whether a document that comes now is where the reader's action leads. */
  claimArrival(): boolean {
    const led = this.#reader.sinceAction < NAVIGATION_TIME;
    this.#reader.forgetAction();
    return led && this.#load.host.viewport === 'reader';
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
    return this.#reader.sinceAction < ACTIVATION_TIME && this.#isOnScreen;
  }

  /** Find in page, Tab and dragging a selection scroll a pinned page with no gesture that a host can see. */
  allowsFollowing(): boolean {
    const isWithPage = this.#reader.hasFocus && this.#reader.sinceAction < Infinity;
    const mayBeFinding = !document.hasFocus();
    return (
      this.#load.status === 'loaded' && this.#isOnScreen && (isWithPage || mayBeFinding || this.allows())
    );
  }

  get #isOnScreen(): boolean {
    const { top, bottom } = this.#load.viewport.getBoundingClientRect();
    return bottom > 0 && top < windowHeight();
  }
}
