import { jumpTo, length } from './box.js';
import type { Axis } from './types.js';

export type Scroller = Pick<Element, 'scrollTop' | 'scrollLeft' | `${'scroll' | 'client'}${Axis}`>;

/** The box that scripts scroll the page by: the root, or without a doctype the body. */
export const pageBox = (doc: Document): Element => doc.scrollingElement ?? doc.body;

/**
 * How the page's viewport is scrolled just now. Without a doctype, no element tells of that while the root and the
 * body both have `overflow`. The figures are then put together, and miss boxes that hang out of an unpositioned root.
 */
export function scrollerOf({ scrollingElement, documentElement: root, defaultView }: Document): Scroller {
  if (scrollingElement) return scrollingElement;
  const { width, height, pageLeft, pageTop } = defaultView!.visualViewport!;
  return {
    scrollTop: pageTop,
    scrollLeft: pageLeft,
    clientWidth: width,
    clientHeight: height,
    scrollWidth: root.scrollWidth + length(root, 'inset-inline-start'),
    scrollHeight: root.scrollHeight + length(root, 'top'),
  };
}

/** Scrolls the page at once. `scrollBy` is the window's own, since old pages often have a function named `scrollTo`. */
export function jumpPageTo(doc: Document, top: number, scrollBy: (options: ScrollToOptions) => void): void {
  if (doc.scrollingElement) jumpTo(doc.scrollingElement, top);
  else scrollBy.call(doc.defaultView, { top: top - scrollerOf(doc).scrollTop, behavior: 'instant' });
}

/** The size of a page's window. The page's own `var innerHeight` replaces that, and leaves it less any scrollbar. */
export const innerSize = (doc: Document, axis: Axis): number =>
  Object.getOwnPropertyDescriptor(doc.defaultView, `inner${axis}`)?.get?.call(doc.defaultView) ??
  scrollerOf(doc)[`client${axis}`];
