import type { LoadFacts } from '../loading/context.js';
import { readerActsIn } from '../messaging/reader.js';
import { isTrusted } from '../messaging/trust.js';
import type { Reveal } from '../../shared/protocol.js';
import { windowHeight } from './geometry.js';

/** For so many milliseconds after an action in the frame, the page may answer it. */
const ANSWER_TIME = 5000;
/** A slow server may take so long to send the page that an action leads to. */
const NAVIGATION_TIME = 30_000;

/** Decides when a page may move the host. A page can claim anything, so only what the host sees for itself counts. */
export class Permission {
  readonly #load: LoadFacts;
  #actedAt = -Infinity;

  constructor(load: LoadFacts) {
    this.#load = load;
    // Whatever the reader does in the host ends what they began in the frame.
    for (const type of ['pointerdown', 'keydown']) {
      addEventListener(type, () => (this.#actedAt = -Infinity), { capture: true, signal: load.signal });
    }
  }

  /** The page says that the reader is acting in it. Returns whether that is so. */
  noteAction(): boolean {
    const acts = readerActsIn(this.#load);
    if (acts) this.#actedAt = performance.now();
    return acts;
  }

  /** A document that comes now is where the reader's action leads. It gets the time to answer that the action had. */
  claimArrival(): boolean {
    const led = performance.now() - this.#actedAt < NAVIGATION_TIME || readerActsIn(this.#load);
    this.#actedAt = -Infinity;
    return led && this.#load.host.viewport === 'reader';
  }

  get trusted(): boolean {
    const { child, frame, host } = this.#load;
    const origin = child?.origin ?? (frame!.contentDocument ? self.origin : undefined);
    return host.viewport === 'reader' && !!origin && (!child || isTrusted(this.#load, origin));
  }

  allows({ hash }: Reveal): boolean {
    const load = this.#load;
    const active = navigator.userActivation?.isActive;
    // The host's own script, on the reader's action, has set this fragment or is scripting the page.
    if (hash !== undefined) return !!active && hash === load.request.url?.hash;
    if (active && load.frame!.contentDocument && load.status === 'loaded') return true;
    return readerActsIn(load) || performance.now() - this.#actedAt < ANSWER_TIME;
  }

  /** Find in page, Tab and dragging a selection scroll a pinned page with no gesture that a host can see. */
  allowsFollowing(): boolean {
    const { frame, status } = this.#load;
    const { top, bottom } = frame!.getBoundingClientRect();
    const focused = (frame!.getRootNode() as ShadowRoot).activeElement === frame;
    const readerMayBeThere = focused || !document.hasFocus() || navigator.userActivation?.isActive;
    return status === 'loaded' && bottom > 0 && top < windowHeight() && !!readerMayBeThere;
  }
}
