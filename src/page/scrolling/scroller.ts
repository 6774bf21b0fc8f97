import type { Reveal, ToHost, WindowMessage } from '../../shared/protocol.js';
import { scrollerOf } from '../measure/scroller.js';
import type { View } from '../measure/types.js';
import { ReaderActions } from './actions.js';
import { Anchor } from './anchor.js';
import { Follower } from './follower.js';
import { Fragments } from './fragments.js';
import { handOverGestures } from './gestures.js';
import { passOnElementScrolls, passOnPageScrolls, placeOf, scrollTopFor } from './scroll-requests.js';

/** For so many milliseconds after a script has scrolled, a move is taken for its doing. */
const GLIDE_TIME = 1000;

export interface ScrollerHost {
  send(message: ToHost): void;
  trusted(): boolean;
  /** The frame shows all of the page. Otherwise its scrolling is the browser's own. */
  passesOn(): boolean;
  beforeReveal(): void;
  /** The page has shown that it minds its scroll position. */
  wantWindow(): void;
  /** It has shown nothing of the kind so far. */
  isPlain(): boolean;
}

/** Decides which of a page's moves the host is told of, and asks it for those that the page cannot make. */
export class Scroller {
  readonly actions: ReaderActions;
  readonly follower: Follower;
  readonly #doc: Document;
  readonly #host: ScrollerHost;
  readonly #fragments: Fragments;
  readonly #anchor: Anchor;
  #forgetRead?: () => void;
  #scriptedAt = 0;
  #arrived = false;

  constructor(doc: Document, host: ScrollerHost) {
    const view = doc.defaultView as View;
    this.#doc = doc;
    this.#host = host;
    let isFirst = true;
    this.actions = new ReaderActions(view, (leads) => {
      // The count and the rhythm of other clicks and keys can give away a password.
      if (host.passesOn() && (isFirst || leads || host.trusted())) host.send({ type: 'acts' });
      isFirst = false;
    });
    this.#fragments = new Fragments(view, this.actions, {
      onLink: (hash, target) => {
        // The host counts from where it has put the page, which the browser has just scrolled.
        this.follower.noticeMove();
        if (host.trusted()) host.send({ type: 'anchor', hash, y: target?.getBoundingClientRect().top });
      },
      onFollowed: (target) => this.reveal(target ? placeOf(target) : { top: 0 }),
      onSet: (target) =>
        target && this.reveal({ ...placeOf(target), hash: doc.location.hash }, host.trusted()),
    });
    this.#anchor = new Anchor(doc);
    this.follower = new Follower(doc, {
      isRestoring: () => this.#fragments.isRestoring,
      offer: (top, turn) => this.#offerMove(top, turn),
    });
    handOverGestures(
      view,
      this.follower,
      (request) => host.passesOn() && host.send({ type: 'reveal', ...request }),
    );
  }

  /** From here on the page's scripts are heard. */
  start(): void {
    if (this.#forgetRead) return;
    const view = this.#doc.defaultView as View;
    const context = {
      ...this.#host,
      pinned: () => this.follower.pinned,
      actions: this.actions,
      reveal: (request: Reveal) => this.reveal(request),
      onScroll: () => (this.#scriptedAt = Date.now()),
      // Whether a script stirs may depend on a fragment that the host has set.
      onInterest: () => this.#mayTellPlace() && this.#host.wantWindow(),
    };
    passOnElementScrolls(view, context);
    this.#forgetRead = passOnPageScrolls(view, context);
  }

  follow(message: WindowMessage): void {
    this.follower.follow(message);
    this.#anchor.choose(this.follower.pinned ? 0 : message.above);
    this.#forgetRead?.();
    // A frame as tall as its page never scrolls, so only this shows whether a script listens.
    if (this.#host.isPlain()) this.#doc.dispatchEvent(new Event('scroll', { bubbles: true }));
  }

  afterMeasuring(rootChanged: boolean, mayScroll: boolean): void {
    if (rootChanged) this.follower.restyle({ passesOn: this.#host.passesOn(), mayScroll });
    this.follower.keepUp();
    const by = this.#anchor.shift();
    // This follows the size that makes room for it.
    if (by) queueMicrotask(() => this.#host.send({ type: 'reveal', by, anchoring: true }));
    this.#forgetRead?.();
  }

  reveal(request: Reveal, allowed = this.actions.hasActed): void {
    // Finding the place took a reading of our own.
    this.#forgetRead?.();
    if (!this.#host.passesOn() || !allowed || this.#hidesTyping) return;
    // The page may have grown in this very task, and the host must have the room first.
    if (request.top) this.#host.beforeReveal();
    // A script that has scrolled may measure in its next line, so a pinned page moves ahead of the host.
    const top = this.follower.pinned && !request.smooth && scrollTopFor(request, scrollerOf(this.#doc));
    if (typeof top === 'number') {
      this.#scriptedAt = Date.now();
      this.follower.jumpTo(top);
      this.follower.noticeMove();
    }
    this.#host.send({ type: 'reveal', ...request });
  }

  /** The reader's action led to this document. */
  arrive(): void {
    if (this.#fragments.isRevisit) return;
    const target = this.#mayTellPlace() && this.#fragments.target;
    // The host asks again once the page has loaded, when the reader may be on their way down it.
    if (target || !this.#arrived)
      this.reveal(target ? placeOf(target, { behavior: 'instant' }) : { top: 0 }, true);
    this.#arrived = true;
  }

  /** Each move that typing brings would tell of a key press. */
  get #hidesTyping(): boolean {
    return this.actions.typing && !this.#host.trusted();
  }

  #mayTellPlace(): boolean {
    return this.#host.trusted() || !(this.#fragments.foreign || this.#hidesTyping);
  }

  #offerMove(top: number, turn: number): 'told' | 'kept' | 'undone' {
    const { scrolling, hasActed } = this.actions;
    const { isRestoring, isSettling } = this.#fragments;
    const scripted = !scrolling && !isRestoring && Date.now() - this.#scriptedAt < GLIDE_TIME;
    if (isSettling || (scripted && !hasActed)) return 'undone';
    if (this.#hidesTyping || !(scrolling || isRestoring || this.#mayTellPlace())) return 'kept';
    this.#host.send({ type: 'reveal', top, turn, scripted });
    return 'told';
  }
}
