import { innerSize } from '../measure/scroller.js';

/** Pixels below the top of the reader's window at which a line may be. The first may be a gap between two. */
const PROBES = [1, 20, 40, 80];

/** A browser keeps the reader's line in place only in a page that scrolls. This does so in a frame as tall as its page. */
export class Anchor {
  readonly #doc: Document;
  #box?: Element;
  #top = 0;

  constructor(doc: Document) {
    this.#doc = doc;
  }

  /** So many pixels of the page are above the reader's window. */
  choose(above: number): void {
    const x = innerSize(this.#doc, 'Width') / 2;
    const boxes = above ? PROBES.map((y) => this.#doc.elementFromPoint(x, above + y)) : [];
    this.#box = boxes.reduce((inner, box) => (inner?.contains(box) ? box : inner), boxes[0]) ?? undefined;
    this.#top = this.#box?.getBoundingClientRect().top ?? 0;
  }

  /** How far that line has moved since the last time. */
  shift(): number {
    const before = this.#top;
    this.#top = this.#box?.getClientRects()[0]?.top ?? before;
    return Math.round(this.#top - before);
  }
}
