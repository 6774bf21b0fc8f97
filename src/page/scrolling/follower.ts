import { viewportOwner } from '../measure/box.js';
import { Overrides } from '../measure/overrides.js';
import { jumpPageTo, scrollerOf } from '../measure/scroller.js';
import type { View } from '../measure/types.js';
import type { WindowMessage } from '../../shared/protocol.js';

/** The host was told of a move, or it stays for now as the page's own, or it is to be undone. */
export type Verdict = 'told' | 'kept' | 'undone';

/** Keeps a pinned page's scroll position in step with the host's. */
export class Follower {
  readonly #doc: Document;
  readonly #scrollBy: View['scrollBy'];
  readonly #offer: (top: number, turn: number) => Verdict;
  readonly #lock = new Overrides();
  /** Where the page should be. Undefined while its frame is not pinned. */
  #wanted?: number;
  /** Where it was put, which is less while the page or the frame has yet to take its size. */
  #placed = 0;
  /** Counts the moves that began here, so that what the host said before it heard of one is dropped. */
  #turn = 0;

  /** `offer` is given each move that the browser makes, such as to a match of find in page. */
  constructor(doc: Document, scrollBy: View['scrollBy'], offer: (top: number, turn: number) => Verdict) {
    this.#doc = doc;
    this.#scrollBy = scrollBy;
    this.#offer = offer;
    const view = doc.defaultView as View;
    view.addEventListener('scroll', () => this.noticeMove());
    view.addEventListener('resize', () => this.keepUp());
  }

  get pinned(): boolean {
    return this.#wanted !== undefined;
  }

  follow({ y, turn }: WindowMessage): void {
    this.noticeMove();
    if (y !== undefined && this.pinned && turn !== this.#turn) return;
    const wasPinned = this.pinned;
    this.#wanted = y;
    if (wasPinned !== this.pinned) this.lock();
    this.keepUp();
  }

  /** Leaves the wheel, touch and keys to the host. The page's own styles decide which box that takes. */
  lock(): void {
    this.#lock.restore();
    if (!this.pinned) return;
    this.#lock.set(viewportOwner(this.#doc), { overflowY: 'hidden', overflowAnchor: 'none' });
    // A page that snapped would leave the host's position, and skip what lies between its stops.
    this.#lock.set(this.#doc.documentElement, { scrollSnapType: 'none' });
  }

  keepUp(): void {
    if (!this.pinned) return;
    // Scrolling to where it is already would end a smooth scroll of the browser's.
    if (Math.abs(this.#placed - this.#wanted!) >= 1 || this.#hasMoved()) this.jumpTo(this.#wanted!);
    this.#placed = scrollerOf(this.#doc).scrollTop;
  }

  jumpTo(top: number): void {
    jumpPageTo(this.#doc, top, this.#scrollBy);
  }

  noticeMove(): void {
    if (!this.pinned || !this.#hasMoved()) return;
    const { scrollTop } = scrollerOf(this.#doc);
    const verdict = this.#offer(scrollTop, this.#turn + 1);
    if (verdict === 'undone') this.keepUp();
    if (verdict !== 'told') return;
    this.#turn++;
    this.#wanted = this.#placed = scrollTop;
  }

  #hasMoved(): boolean {
    const { scrollTop, scrollHeight, clientHeight } = scrollerOf(this.#doc);
    // Only a scrolling element knows for sure where the page ends.
    const end = this.#doc.scrollingElement ? scrollHeight - clientHeight : Infinity;
    return Math.abs(scrollTop - Math.min(this.#placed, end)) > 1;
  }
}
