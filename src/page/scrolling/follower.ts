import type { WindowMessage } from '../../shared/protocol.js';
import { isFixed, style, viewportOwner } from '../measure/box.js';
import { Overrides } from '../measure/overrides.js';
import { jumpPageTo, scrollerOf } from '../measure/scroller.js';
import type { View } from '../measure/types.js';

export interface FollowerContext {
  /** The browser is putting the page back where the reader left it, which the host cannot know. */
  isRestoring(): boolean;
  /** Takes each move of the page's own. The host is told of it, or it stays untold, or it is to be undone. */
  offer(top: number, turn: number): 'told' | 'kept' | 'undone';
}

/** Keeps a pinned page's scroll position in step with the host's, whichever of them moves. */
export class Follower {
  readonly #doc: Document;
  readonly #context: FollowerContext;
  /** The window's method, from before we replaced it. */
  readonly #scrollBy: (options: ScrollToOptions) => void;
  readonly #styles = new Overrides();
  #setting = { passesOn: false, mayScroll: false };
  #freed = 0;
  #hasBeenFree = false;
  /** The page has stopped its own scrolling, as behind a dialog. */
  isLocked = false;
  onLockChange?: () => void;
  /** The frame fills the reader's window, so the page scrolls itself and the host follows. */
  spans = false;
  /** How much of the frame is out of sight. */
  hidden = { above: 0, below: 0 };
  /** Where the page should be. Undefined while its frame is not pinned. */
  #wanted?: number;
  /** Where it was put, which is less while the page or the frame has yet to take its size. */
  #placed = 0;
  /** Counts the moves that began here, so that what the host said before it heard of one is dropped. */
  turn = 0;

  constructor(doc: Document, context: FollowerContext) {
    const view = doc.defaultView as View;
    this.#doc = doc;
    this.#context = context;
    this.#scrollBy = view.scrollBy;
    view.addEventListener('scroll', () => this.noticeMove());
    view.addEventListener('resize', () => this.#context.isRestoring() || this.#catchUp());
  }

  get pinned(): boolean {
    return this.#wanted !== undefined;
  }

  /** Whether the browser would scroll the page itself, downward for a positive `direction`. */
  canScroll(direction: number): boolean {
    const { scrollTop, scrollHeight, clientHeight } = scrollerOf(this.#doc);
    return this.spans && (direction > 0 ? scrollHeight - clientHeight - scrollTop : scrollTop) >= 1;
  }

  follow({ y, turn, above, below, spans = false }: WindowMessage): void {
    this.noticeMove();
    const changes = this.pinned !== (y !== undefined) || this.spans !== spans;
    const isStale = y !== undefined && this.pinned && turn !== this.turn;
    this.hidden = { above, below };
    this.spans = spans;
    if (!isStale) this.#wanted = y;
    if (changes) this.restyle();
    if (!this.#context.isRestoring()) return this.#catchUp();
    this.#placed = this.#wanted ?? 0;
    this.noticeMove();
  }

  /** Lays our styles over the root's and the body's own, which may have changed. */
  restyle(setting = this.#setting): void {
    const { body, documentElement: root } = this.#doc;
    const owner = viewportOwner(this.#doc);
    this.#setting = setting;
    this.#styles.restore();
    const isFree = !isFixed(body) && !['hidden', 'clip'].includes(style(owner).overflowY);
    this.#hasBeenFree ||= isFree;
    this.isLocked = this.pinned && this.#hasBeenFree && !isFree;
    this.onLockChange?.();

    // At its ends, a page must let the wheel and the finger through to the host.
    const holding = [root, body].filter(
      (box) => setting.passesOn && style(box).overscrollBehaviorY !== 'auto',
    );
    for (const box of holding) this.#styles.set(box, { overscrollBehaviorY: 'auto' });
    if (holding.length !== this.#freed) refreshViewport(root);
    this.#freed = holding.length;
    if (setting.passesOn && setting.mayScroll) this.#styles.set(root, { scrollbarWidth: 'none' });
    // A page that snapped would leave the host's position, and skip what lies between its stops.
    if (this.pinned) this.#styles.set(root, { scrollSnapType: 'none' });
    if (this.pinned && !this.spans) this.#styles.set(viewportOwner(this.#doc), { overflowY: 'hidden' });
  }

  /** Returns false while the page's layout says nothing of its height. */
  beforeMeasuring(): boolean {
    // Fixing the body is a way to lock a page behind a dialog.
    const isPutAside = this.pinned && this.#hasBeenFree && isFixed(this.#doc.body);
    if (isPutAside) this.restyle();
    else this.noticeMove();
    return !isPutAside;
  }

  /** Puts the page back where it should be. */
  keepUp(): void {
    if (this.pinned && this.#hasMoved()) this.#place();
    else if (!this.#context.isRestoring()) this.#catchUp();
  }

  jumpTo(top: number): void {
    jumpPageTo(this.#doc, top, this.#scrollBy);
  }

  noticeMove(): void {
    if (!this.pinned || !this.#hasMoved()) return;
    const { scrollTop } = scrollerOf(this.#doc);
    const verdict = this.#context.offer(scrollTop, this.turn + 1);
    if (verdict === 'undone') return this.#place();
    if (verdict === 'told') this.turn++;
    this.#wanted = this.#placed = scrollTop;
  }

  /** Scrolling to where it is already would end a smooth scroll, or a fling. */
  #catchUp(): void {
    if (this.pinned && Math.abs(this.#placed - this.#wanted!) >= 1) this.#place();
  }

  #place(): void {
    this.jumpTo(this.#wanted!);
    this.#placed = scrollerOf(this.#doc).scrollTop;
  }

  #hasMoved(): boolean {
    const { scrollTop, scrollHeight, clientHeight } = scrollerOf(this.#doc);
    // Only a scrolling element knows for sure where the page ends.
    const end = this.#doc.scrollingElement ? scrollHeight - clientHeight : Infinity;
    return Math.abs(scrollTop - Math.min(this.#placed, end)) >= 1;
  }
}

/** Chromium keeps the `overscroll-behavior` that it last painted, until a layout changes the viewport's scrollbars. */
function refreshViewport(root: Element): void {
  const nudge = new Overrides();
  nudge.set(root, { scrollbarGutter: 'stable both-edges' });
  root.getBoundingClientRect();
  nudge.restore();
}
