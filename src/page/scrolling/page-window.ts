// All that only a page which leans on its viewport needs.
import type { ReaderActions } from './actions.js';
import { isFixed } from '../measure/box.js';
import { innerSize, scrollerOf } from '../measure/scroller.js';
import type { Size } from '../../shared/size.js';
import type { Bound, View } from '../measure/types.js';
import type { Findings, Windowed } from '../measure/watch-size.js';
import type { Reveal, ToHost, WindowMessage } from '../../shared/protocol.js';
import { suitsDarkHost } from './backdrop.js';
import { Floats } from './floats.js';
import { Follower, type Verdict } from './follower.js';
import { hasOpener } from './openers.js';
import { echoResizes } from './resize-echo.js';
import { ScrollChaining } from './scroll-chaining.js';
import { scrollTopFor } from './scroll-top.js';
import { findSections } from './sections.js';

export interface WindowContext {
  send(message: ToHost): void;
  /** The window's own method, which does not pass the call on. */
  scrollBy: View['scrollBy'];
  /** Asks the host to show a place, if the reader has just acted. */
  reveal(request: Reveal): void;
  /** The host does the scrolling. */
  passesOn(): boolean;
  /** Any opt-out ends our placing of the page's boxes. */
  optsOut(): string | undefined;
  /** A script of the page follows its scroll position. */
  readsPosition(): boolean | undefined;
  actions: ReaderActions;
  /** The browser's scrolling is not the reader's doing just now. */
  isSettling(): boolean;
  /** The host may be told where the page has scrolled to. */
  mayTellPlace(): boolean;
  mayBeOnDark(): boolean;
  /** The page had been seen whole before this was called for. */
  settled: boolean;
}

/** The page's half of the reader's window. */
export class PageWindow implements Windowed {
  readonly #doc: Document;
  readonly #context: WindowContext;
  readonly #follower: Follower;
  readonly #floats: Floats;
  readonly #bodyWasFixed: boolean;
  readonly #chaining: ScrollChaining;
  /** Some box is designed in `vh`. */
  #hasSections = false;
  #leans = false;
  #clear = false;
  #told = JSON.stringify([false, false, false]);

  constructor(doc: Document, context: WindowContext) {
    this.#doc = doc;
    this.#context = context;
    this.#bodyWasFixed = isFixed(doc.body);
    this.#chaining = new ScrollChaining(doc);
    this.#follower = new Follower(doc, context.scrollBy, (top, turn) => this.#offerMove(top, turn));
    this.#floats = new Floats(doc, context.settled, {
      pinned: () => this.pinned,
      pointedAt: () => context.actions.target,
      onOverlay: (least) => context.reveal({ least }),
    });
    echoResizes(doc.defaultView as View, (box) => this.#floats.isOverlay(box));
  }

  get pinned(): boolean {
    return this.#follower.pinned;
  }

  sections(bound: Bound[], vh?: number): Bound[] {
    const sections = vh ? findSections(this.#doc, bound, vh) : [];
    this.#hasSections = sections.length > 0;
    return sections;
  }

  /** Returns whether the page has been pinned or let go. */
  follow(message: WindowMessage): boolean {
    const wasPinned = this.pinned;
    this.#follower.follow(message);
    this.#floats.place(message.above, message.below);
    return wasPinned !== this.pinned;
  }

  /**
   * A script that has scrolled may measure in its next line, so a pinned page moves ahead of the host. Returns what
   * to ask of the host then: a place, since the host follows the move and would add a distance to it again.
   */
  anticipate(request: Reveal): Reveal | undefined {
    if (!this.pinned || request.smooth) return undefined;
    const scroller = scrollerOf(this.#doc);
    const place =
      request.by && this.#context.mayTellPlace() ? { top: scroller.scrollTop + request.by } : request;
    const top = scrollTopFor(place, scroller);
    if (top === undefined) return undefined;
    this.#follower.jumpTo(top);
    this.#follower.noticeMove();
    return place;
  }

  beforeMeasuring(): boolean {
    // Fixing the body is a way to lock a page behind a dialog.
    const locked = this.pinned && !this.#bodyWasFixed && isFixed(this.#doc.body);
    if (!locked) this.#follower.noticeMove();
    return !locked;
  }

  scrollHeight(last: number): number | undefined {
    const scroller = this.#doc.scrollingElement;
    const frame = innerSize(this.#doc, 'Height');
    if (!this.pinned || !scroller || scroller.scrollHeight <= frame) return undefined;
    const scrollbar = frame - scroller.clientHeight;
    const height = scroller.scrollHeight + scrollbar;
    // A scroll height is rounded to the nearest pixel, and a thorough reading upward.
    return Math.abs(height - last) > 1 ? height : last;
  }

  /** Returns the size with room for the page's dialogs and menus, up to the height of the reader's window. */
  afterMeasuring(size: Size, { candidates, thorough, stylesFloats }: Findings, reader: number): Size {
    const doc = this.#doc;
    if (thorough || candidates.includes(doc.documentElement)) this.#follower.lock();
    if (thorough) this.#chaining.review(this.#context.passesOn());
    this.#follower.keepUp();

    const placesBoxes = !this.#context.optsOut();
    this.#floats.consider(candidates);
    const room = Math.min(reader, Math.ceil(this.#floats.review(placesBoxes)));
    const willLean = (): boolean =>
      !this.#floats.menuOpen &&
      (this.#context.readsPosition() || (thorough && !!stylesFloats && hasOpener(doc)));
    // A page keeps its window once it has one, since each change moves all of it.
    this.#leans = placesBoxes && (this.#leans || this.#hasSections || this.#floats.lean || willLean());
    if (thorough && doc.readyState === 'complete')
      this.#clear = (this.#clear || this.#context.mayBeOnDark()) && suitsDarkHost(doc);

    const needs = JSON.stringify([this.#leans, this.#hasSections, this.#clear]);
    if (needs !== this.#told) this.#context.send({ type: 'needs', window: this.#leans, clear: this.#clear });
    this.#told = needs;
    return room > (size.height ?? 0) ? { ...size, height: room } : size;
  }

  #offerMove(top: number, turn: number): Verdict {
    if (this.#context.isSettling()) return 'undone';
    if (!this.#context.mayTellPlace()) return 'kept';
    this.#context.send({ type: 'reveal', top, turn });
    return 'told';
  }
}
