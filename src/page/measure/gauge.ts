import { ancestry, isFixed, jumpTo, length, outerSize, style, viewportOwner } from './box.js';
import { byMethod } from './methods.js';
import { Overrides } from './overrides.js';
import { findPanes, outgrows, type Pane } from './panes.js';
import { innerSize, pageBox, scrollerOf } from './scroller.js';
import { outerBoxes } from './survey.js';
import type { Axis, Bound } from './types.js';

export interface Question {
  axis: Axis;
  /** The lengths that follow the viewport. */
  bound: Bound[];
  /** The pane that was scrolled last, whose place must survive. */
  scrolled?: Element;
  /** One of iframe-resizer's, or the page's own function. */
  method?: string | (() => number);
  /** Of those lengths, the ones that keep their design, each with the value to hold. */
  sections?: Bound[];
  /** The page scrolls in a frame of the window's height. */
  pinned?: boolean;
  /** The most that a shell may take whose pane is meant to scroll. Without it, each pane gets room for its content. */
  tallest?: number;
}

export interface Reading {
  /** Undefined while the page has no size to speak of. */
  size?: number;
  /** Some box takes its size from the frame. */
  following?: boolean;
  /** The page would outgrow any frame. */
  loop?: boolean;
  /** The page is a shell that is held to `tallest`, and its pane scrolls. */
  limited?: boolean;
}

/** A box as it was before measuring. `height` is 0 for the root and the body. */
interface Before {
  box: Element;
  height: number;
  left: number;
  top: number;
}

function restoreScroll({ box, left, top }: Before): void {
  if (box.scrollTop !== top || box.scrollLeft !== left) jumpTo(box, top, left);
}

/**
 * Measures the size that a page would have if it did not follow its frame. For the moment of measuring, every
 * viewport-bound length is released and the root is pushed past the viewport, since a scroll size
 * includes all that overflows but is never less than the viewport.
 */
export class Gauge {
  readonly #doc: Document;
  /** These make the page independent of its frame. */
  readonly #releases = new Overrides();
  /** These give its sections their heights, whatever the frame's. */
  readonly #design = new Overrides();
  /** These only serve the reading. */
  readonly #scaffold = new Overrides();
  readonly #firstHeights = new WeakMap<Element, number>();
  /** The frame's height before the page had a say in it. */
  #firstFrame = 0;
  #hadHeight = false;
  /** The panes that are meant to scroll, and were last seen to take their height from the frame. */
  #panes: Pane[] = [];

  constructor(doc: Document) {
    this.#doc = doc;
  }

  /** Takes back all that the last reading left in force. */
  restore(): void {
    this.#releases.restore();
    this.#design.restore();
  }

  read({ axis, bound, scrolled, method, sections = [], pinned, tallest = 0 }: Question): Reading {
    if (typeof method === 'function') return { size: method() };
    const { body, documentElement: root } = this.#doc;
    const vertical = axis === 'Height';
    const frame = this.#frame(axis);
    if (vertical) this.#firstFrame ||= frame;
    const limit = { size: tallest, following: true, limited: true };
    const isOutgrown = (): boolean => tallest > 0 && this.#panes.some((pane) => outgrows(pane, tallest));
    for (const section of sections) this.#design.hold(section, section.value!);
    // Releasing a pane would end any scrolling that is under way in it.
    if (isOutgrown()) return limit;

    const natural = scrollerOf(this.#doc).scrollHeight;
    const rootSize = outerSize(root, axis);
    const bodyHeight = body.offsetHeight;
    const panes = tallest ? findPanes(this.#doc, tallest) : [];
    const paneBoxes = panes.map(({ box }) => box);
    // Fixed in place, the root or the body would add nothing to the page.
    if (isFixed(root)) this.#releases.set(root, { position: 'relative' });
    if (isFixed(body)) this.#releases.set(body, { position: 'absolute' });
    // What is in a dialog adds nothing to the page's size, unless the page is nothing else.
    const floats = (box: Element): boolean => (bodyHeight ? ancestry(box) : [box]).some(isFixed);
    const lengths = bound.filter(
      (one) =>
        one.property.includes('width') !== vertical &&
        !floats(one.box) &&
        !sections.some(({ box }) => box === one.box),
    );
    const boundBoxes = lengths.map(({ box }) => box);
    const before = this.#note([root, ...outerBoxes(body), ...boundBoxes, ...paneBoxes, scrolled ?? root]);

    this.#release(axis, lengths);
    const following = lengths.length > 0 || outerSize(root, axis) !== rootSize;
    this.#pushPastViewport(axis);
    // An absolute body that was stretched over the frame has collapsed with the root.
    if (body.offsetHeight < bodyHeight) this.#releases.set(body, { height: 'max-content' });
    if (vertical) {
      this.#unfixShell(before, paneBoxes);
      this.#panes = panes.filter(({ box, height }) => box.clientHeight !== height);
      this.#giveRoom(before, boundBoxes, following);
    }
    const content = this.#contentSize(axis);
    const size = this.#frameFor(content, axis, method);
    const sizeless = this.#isSizeless(content, axis, before);

    // A page that outgrows every frame stays released while the frame fits it, so that all of it shows.
    const endless = vertical && following && natural > frame && !method && size === frame;
    // So does a shell in a frame that is not meant to fit it, so that the page scrolls as far as it is tall.
    const differs = (pinned || sections.length > 0) && Math.abs(natural - size) > 1;
    this.#scaffold.restore();
    const hasPane = vertical && this.#panes.length > 0;
    if (hasPane || (!endless && !differs)) this.#releases.restore();
    before.forEach(restoreScroll);
    if (hasPane && (size > tallest || isOutgrown())) return limit;
    // Without a doctype, the body's margins alone can overflow a short frame, and that is no loop.
    const loop = endless && !sections.length && (pageBox(this.#doc) !== body || lengths.length > 0);
    // A page that goes back to only filling its frame gives back the height that it took.
    if (sizeless) return { size: vertical && this.#hadHeight ? this.#firstFrame : undefined, following };
    this.#hadHeight ||= vertical;
    return { size, following, loop: loop || undefined };
  }

  #frame(axis: Axis): number {
    return innerSize(this.#doc, axis);
  }

  #note(boxes: Element[]): Before[] {
    const { body, documentElement: root } = this.#doc;
    return boxes.map((box) => ({
      box,
      height: box === root || box === body ? 0 : box.clientHeight,
      left: box.scrollLeft,
      top: box.scrollTop,
    }));
  }

  #release(axis: Axis, lengths: Bound[]): void {
    const root = this.#doc.documentElement;
    const side = axis.toLowerCase();
    const ofRoot = [
      { box: root, property: side },
      { box: root, property: `min-${side}` },
      { box: pageBox(this.#doc), property: side },
    ];
    this.#releases.release([...lengths, ...ofRoot], this.#frame(axis));
  }

  #pushPastViewport(axis: Axis): void {
    const root = this.#doc.documentElement;
    // A scrollbar that the right height would not need must not wrap the text.
    const owner = viewportOwner(this.#doc);
    if (style(owner).overflowY !== 'scroll') this.#scaffold.set(owner, { overflowY: 'hidden' });
    const offset = axis === 'Height' ? 'top' : 'insetInlineStart';
    this.#scaffold.set(root, { position: 'relative', [offset]: `${this.#frame(axis)}px` });
  }

  /** A fixed box that covers an empty page is that page. */
  #unfixShell(before: Before[], panes: Element[]): void {
    if (this.#doc.body.offsetHeight) return;
    for (const { box, height } of before) {
      if (!height || height !== this.#frame('Height') || !isFixed(box)) continue;
      this.#releases.set(box, { position: 'absolute' });
      if (panes.some((pane) => box.contains(pane))) this.#releases.set(box, { height: 'auto' });
    }
  }

  /** Looks after the boxes that had their height from the frame, and have lost it with the release. */
  #giveRoom(before: Before[], boundBoxes: Element[], following: boolean): void {
    for (const { box, height } of before) {
      if (!height) continue;
      const { overflowY, position } = style(box);
      // Such a pane will need no scrollbar. Saying so also makes WebKit forget the size it had as a flex item.
      if (following && overflowY === 'auto') this.#scaffold.set(box, { overflowY: 'hidden' });
      if (box.clientHeight >= height) continue;

      // A pane gets room for its content. A map or a picture has none, and keeps the height it was first seen with.
      const hollow =
        overflowY === 'visible'
          ? !box.scrollHeight && position !== 'absolute' && boundBoxes.includes(box)
          : !box.clientHeight && box.children.length > 0;
      if (!this.#firstHeights.has(box)) this.#firstHeights.set(box, this.#inFirstFrame(height));
      const room = ['auto', 'scroll'].includes(overflowY)
        ? box.scrollHeight
        : hollow && this.#firstHeights.get(box);
      if (room) this.#releases.set(box, { minHeight: `${room}px`, boxSizing: 'border-box' });
    }
  }

  /** A box that all but fills the frame must not inherit the height of a view that came before it. */
  #inFirstFrame(height: number): number {
    const rest = this.#frame('Height') - height;
    return rest >= 0 && rest < this.#firstFrame / 2 ? this.#firstFrame - rest : height;
  }

  #contentSize(axis: Axis): number {
    const root = this.#doc.documentElement;
    // Right to left, WebKit counts all the room beside the root as its end margin.
    const flow =
      axis === 'Height'
        ? outerSize(root, axis)
        : root.getBoundingClientRect().width + 2 * length(root, 'margin-inline-start');
    const reach = scrollerOf(this.#doc)[`scroll${axis}`] - this.#frame(axis);
    return reach > flow + 1 ? reach : flow;
  }

  /** With room for a scrollbar across the other axis. */
  #frameFor(content: number, axis: Axis, method?: string): number {
    const scroller = scrollerOf(this.#doc);
    const frame = this.#frame(axis);
    const origin = frame - (axis === 'Height' ? scroller.scrollTop : scroller.scrollLeft);
    const scrollbar = frame - scroller[`client${axis}`];
    return Math.ceil((method ? byMethod(this.#doc, axis, method, content, origin) : content) + scrollbar);
  }

  /** Nothing has arrived yet, or all that shows fills or floats in whatever frame it is given. */
  #isSizeless(content: number, axis: Axis, before: Before[]): boolean {
    const { body, readyState } = this.#doc;
    if (body.offsetHeight || content > outerSize(body, axis)) return false;
    return readyState !== 'complete' || before.some(({ height }) => height);
  }
}
