// Tells a pane that is meant to scroll, as in a chat or an editor, from one that only stands in for the viewport.
import { overflowOwner, style } from './box.js';
import { innerSize, scrollerOf } from './scroller.js';

/** Margins or a header can push a shell so many pixels out of its viewport. A page that is longer is no shell. */
const OVERHANG = 120;
const MOST_BOXES = 300;
/** A box with more children is a list, and no part of a shell. */
const MOST_CHILDREN = 100;
/** No virtual list draws more elements. */
const MOST_DRAWN = 5000;
/** So tall a blank, in pixels, is room for rows that have yet to be drawn. */
const TALLEST_BLANK = 20_000;
/** The widest gap between two rows, in pixels. */
const ROW_GAP = 50;
const FIELDS = 'textarea,input,[contenteditable]:not([contenteditable=false])';
const PICTURES = 'img,svg,canvas,video,iframe,object,embed';

/** A pane as it was before measuring. */
export interface Pane {
  box: Element;
  height: number;
  /** How much of the frame is not the pane. */
  rest: number;
}

/** How far a box can be scrolled by the reader. */
function scrollRange(box: Element): number {
  const range = box.scrollHeight - box.clientHeight;
  return range > 1 && ['auto', 'scroll'].includes(style(box).overflowY) ? range : 0;
}

/** The boxes that lay a page out, down to its scrolling panes, at any depth. */
function shellBoxes(doc: Document, frame: number): Element[] {
  const boxes: Element[] = [doc.body];
  for (const box of boxes) {
    const isSmall = box.clientHeight > 0 && box.clientHeight < frame / 8;
    if (box !== doc.body && (isSmall || scrollRange(box))) continue;
    for (const parent of [box, box.shadowRoot]) {
      if (parent && parent.children.length < MOST_CHILDREN && boxes.length < MOST_BOXES)
        boxes.push(...parent.children);
    }
  }
  return boxes;
}

/** The `overflow` of the body may be the viewport's. */
const isPane = (box: Element): boolean => scrollRange(box) > 0 && box !== overflowOwner(box.ownerDocument);

/** A header or a sidebar lies next to the pane. A composer may also lie over it. */
function hasNeighbour(pane: Element, boxes: Element[], frame: number): boolean {
  const own = pane.getBoundingClientRect();
  const { clientWidth } = pane.ownerDocument.documentElement;
  return boxes.some((box) => {
    const { top, right, bottom, left, width, height } = box.getBoundingClientRect();
    const shows = width > 1 && height > 1 && bottom > 0 && top < frame && right > 0 && left < clientWidth;
    if (!shows || pane.contains(box) || box.contains(pane)) return false;
    const isApart = Math.max(own.top - bottom, top - own.bottom, own.left - right, left - own.right) > -2;
    return isApart || (top > frame / 2 && (box.matches(FIELDS) || !!box.querySelector(FIELDS)));
  });
}

const isEditor = (pane: Element): boolean =>
  pane.matches(FIELDS) ||
  [...pane.querySelectorAll(FIELDS)].some((field) => field.clientHeight > pane.scrollHeight / 2);

const hasOwnContent = (box: Element): boolean =>
  box.matches(PICTURES) ||
  !!box.shadowRoot ||
  [...box.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim());

/** A virtual list fills what is in view with rows, and leaves most of its length blank. */
function isVirtual(pane: Element, tallest: number): boolean {
  const { scrollHeight, scrollTop, clientHeight } = pane;
  const inside = pane.querySelectorAll('*');
  if (scrollHeight < 3 * tallest || inside.length > MOST_DRAWN) return false;
  const origin = pane.getBoundingClientRect().top - scrollTop;
  // What is taller than a window and holds nothing itself is a wrapper or a spacer.
  const drawn = [pane, ...inside]
    .map((box) => ({ box, rect: box.getBoundingClientRect() }))
    .filter(({ box, rect }) => hasOwnContent(box) || (box !== pane && rect.height < tallest));
  const isDrawn = (from: number, to: number): boolean =>
    drawn.some(
      ({ box, rect }) =>
        box === pane || (rect.height && rect.bottom - origin > from && rect.top - origin < to),
    );
  const quarter = scrollHeight / 4;
  const hasBlank = [0, 1, 2, 3].some((index) => !isDrawn(index * quarter, (index + 1) * quarter));
  const foot = scrollTop + clientHeight;
  return hasBlank && (scrollHeight > TALLEST_BLANK || isDrawn(foot - ROW_GAP, foot));
}

const fitsFrame = (doc: Document): boolean =>
  scrollerOf(doc).scrollHeight <= innerSize(doc, 'Height') + OVERHANG;

/** The panes that scroll just now, and should go on doing so in a frame of up to `tallest` pixels. */
export function findPanes(doc: Document, tallest: number): Pane[] {
  if (!fitsFrame(doc)) return [];
  const frame = innerSize(doc, 'Height');
  const boxes = shellBoxes(doc, frame);
  return boxes
    .filter(
      (box) => isPane(box) && (hasNeighbour(box, boxes, frame) || isEditor(box) || isVirtual(box, tallest)),
    )
    .map((box) => ({ box, height: box.clientHeight, rest: frame - box.clientHeight }));
}

/** The pane has the same place in its shell as before, and would scroll in a frame of `tallest` pixels. */
export function outgrows({ box, rest }: Pane, tallest: number): boolean {
  const doc = box.ownerDocument;
  const inPlace = Math.abs(innerSize(doc, 'Height') - box.clientHeight - rest) <= 1;
  return inPlace && isPane(box) && rest + box.scrollHeight >= tallest && fitsFrame(doc);
}
