import { holdsScrolling } from './floating.js';
import { Overrides } from '../measure/overrides.js';

/** Chromium keeps the `overscroll-behavior` that it last painted, until a layout changes the viewport's scrollbars. */
function refreshViewport(root: Element): void {
  const nudge = new Overrides();
  nudge.set(root, { scrollbarGutter: 'stable both-edges' });
  root.getBoundingClientRect();
  nudge.restore();
}

/** Lets the wheel and the finger reach the host through a page that contains its overscroll. */
export class ScrollChaining {
  readonly #doc: Document;
  readonly #overrides = new Overrides();
  #freed = 0;

  constructor(doc: Document) {
    this.#doc = doc;
  }

  review(hostScrolls: boolean): void {
    this.#overrides.restore();
    const boxes = hostScrolls ? holdsScrolling(this.#doc) : [];
    for (const box of boxes) this.#overrides.set(box, { overscrollBehaviorY: 'auto' });
    if (boxes.length !== this.#freed) refreshViewport(this.#doc.documentElement);
    this.#freed = boxes.length;
  }
}
