import type { Axis, View } from './types.js';

export const style = (element: Element): CSSStyleDeclaration =>
  (element.ownerDocument.defaultView as View).getComputedStyle(element);

/** A computed length in pixels, or 0 if it is a keyword. */
export const length = (element: Element, property: string): number =>
  parseFloat(style(element).getPropertyValue(property)) || 0;

/** A box with its margins. */
export const outerSize = (element: Element, axis: Axis): number =>
  axis === 'Height'
    ? element.getBoundingClientRect().height +
      length(element, 'margin-top') +
      length(element, 'margin-bottom')
    : element.getBoundingClientRect().width +
      length(element, 'margin-left') +
      length(element, 'margin-right');

/** The element and those that it is laid out in, through slots and shadow roots. */
export function ancestry(element: Element): Element[] {
  const boxes = [element];
  for (const box of boxes) {
    const outer = box.assignedSlot ?? box.parentElement ?? (box.parentNode as ShadowRoot | null)?.host;
    if (outer) boxes.push(outer);
  }
  return boxes;
}

/** It has a box: it is in the page, and not hidden by `display`. */
export const isRendered = (element?: Element): boolean => !!element?.getClientRects().length;

export const isFixed = (element: Element): boolean => style(element).position === 'fixed';

/** The reader can scroll it up and down, if it has more than it shows. */
export const scrollsVertically = (element: Element): boolean =>
  ['auto', 'scroll'].includes(style(element).overflowY);

/** The boxes around an element that can scroll it, short of the page itself. */
export const panesAround = (element: Element): Element[] =>
  ancestry(element)
    .slice(1)
    .filter(
      (box) =>
        !box.contains(element.ownerDocument.body) &&
        ['auto', 'scroll', 'hidden'].includes(style(box).overflowY),
    );

/** The box whose `overflow` is the viewport's. */
export const overflowOwner = ({ body, documentElement: root }: Document): Element =>
  style(root).overflowY === 'visible' ? body : root;

function isContained(box: Element): boolean {
  const { contain, containerType } = style(box);
  return contain !== 'none' || /size/.test(containerType);
}

/** The same, minding that containment of the root or the body leaves the body its `overflow`. */
export const viewportOwner = (doc: Document): Element =>
  [doc.documentElement, doc.body].some(isContained) ? doc.documentElement : overflowOwner(doc);

/** Scrolls at once, whatever the page's `scroll-behavior`, and whatever has replaced the element's own method. */
export function jumpTo(box: Element, top: number, left?: number): void {
  const scrollTo: (options: ScrollToOptions) => void = Element.prototype.scrollTo;
  scrollTo.call(box, { top, left, behavior: 'instant' });
}
