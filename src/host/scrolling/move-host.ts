// All scrolling of the host for a page. The page chooses every value, so each is checked. Who may ask is not decided here.
import type { LoadFacts } from '../loading/context.js';
import type { Reveal } from '../../shared/protocol.js';
import { findAnchor } from '../../page/anchors.js';
import { ancestry } from '../../page/measure/box.js';
import { clamp, readerWindow, scaleOf, scrollersAmong, windowHeight, type ReaderWindow } from './geometry.js';

export type Move =
  /** A place in the page. */
  | { to: 'place'; place: Reveal }
  /** Toward where a pinned page has scrolled to by itself, by so many of its pixels at most. */
  | { to: 'scroll-position'; top: number; most: number }
  /** The point `y` pixels down the frame goes to the top of the window. */
  | { to: 'offset'; y: unknown }
  /** As little as brings the element into view. */
  | { to: 'element' }
  // These two lead outside the frame, which only the author can allow.
  | { to: 'host-anchor'; hash: unknown }
  | { to: 'host-position'; left: number; top: number; relative?: boolean };

const BLOCKS: unknown[] = ['start', 'center', 'end', 'nearest'];

const isNumber = (value: unknown): value is number => Number.isFinite(value);

const behaviorOf = ({ smooth }: Reveal): ScrollBehavior =>
  smooth === true && !matchMedia('(prefers-reduced-motion: reduce)').matches ? 'smooth' : 'instant';

/** The browser does the scrolling, so every pane, frame and `scroll-padding` on the way counts. */
function showSpan(box: HTMLElement, top: number, bottom: number, options: ScrollIntoViewOptions): void {
  const marker = document.createElement('div');
  const start = clamp(top, 0, box.offsetHeight);
  const height = clamp(bottom, start, box.offsetHeight) - start;
  Object.assign(marker.style, { top: `${start}px`, height: `${height}px` });
  box.append(marker);
  marker.scrollIntoView(options);
  marker.remove();
}

/** In client pixels: how far the reader is into the box, which is negative above it, and the farthest that is of use. */
function progress({ viewport }: LoadFacts, { own }: ReaderWindow): { offset: number; farthest: number } {
  const box = viewport.getBoundingClientRect();
  return { offset: own.top - box.top, farthest: Math.max(0, box.height - (own.bottom - own.top)) };
}

/** Scrolls only the pane or window that the page takes for its own, by as much as the page has scrolled. */
function followPage(load: LoadFacts, reader: ReaderWindow, top: number, most: number): void {
  const { offset, farthest } = progress(load, reader);
  const scale = scaleOf(load.frame!);
  const wanted = clamp(top * scale, 0, farthest);
  if (Math.abs(wanted - clamp(offset, 0, farthest)) < 0.5) return;
  const by = { top: clamp(wanted - offset, -most * scale, most * scale), behavior: 'instant' } as const;
  // If the host is a framed page itself, its child script would take a call of the window's method for a script's whim.
  const box =
    reader.scroller === window ? document.scrollingElement : (reader.scroller as Element | undefined);
  const scrollBy: (options: ScrollToOptions) => void = Element.prototype.scrollBy;
  if (box) scrollBy.call(box, by);
  else reader.scroller?.scrollBy(by);
}

function reveal(load: LoadFacts, reader: ReaderWindow, request: Reveal): void {
  const { viewport } = load;
  const frame = load.frame!;
  const { top, bottom, block, by, least } = request;
  const behavior = behaviorOf(request);
  const scale = scaleOf(viewport);
  const pageScale = scaleOf(frame);
  const zoom = pageScale / scale;
  const { offset, farthest } = progress(load, reader);

  if (isNumber(least)) {
    // A dialog that the visible part of the frame cannot hold.
    const own = frame.getBoundingClientRect();
    const seen = Math.min(own.bottom, reader.seen.bottom) - Math.max(own.top, reader.seen.top);
    const start = (own.top - viewport.getBoundingClientRect().top) / scale;
    if (seen < least * pageScale)
      showSpan(viewport, start, start + own.height / scale, { block: 'nearest', behavior });
  } else if (isNumber(by)) {
    const wanted = clamp(offset + by * pageScale, Math.min(0, offset), Math.max(farthest, offset));
    reader.scroller?.scrollBy({ top: wanted - offset, behavior });
  } else if (isNumber(top) && isNumber(bottom) && BLOCKS.includes(block)) {
    // A pinned page stops at its end as a window does, or its bars would leave with it.
    const pinned = frame.offsetHeight * zoom < viewport.offsetHeight - 1;
    const start = pinned && block === 'start' ? Math.min(top * zoom, farthest / scale) : top * zoom;
    showSpan(viewport, start, bottom * zoom, { block, behavior });
  } else if (isNumber(top)) {
    const wanted = clamp(top * pageScale, 0, farthest) / scale;
    // The top of a page needs no moving while it is in view.
    showSpan(viewport, wanted, wanted, { block: wanted ? 'start' : 'nearest', behavior });
  }
}

function showOffset({ frame, viewport }: LoadFacts, y: unknown): void {
  if (!isNumber(y)) return;
  const fromBox =
    frame!.getBoundingClientRect().top + y * scaleOf(frame!) - viewport.getBoundingClientRect().top;
  const top = fromBox / scaleOf(viewport);
  showSpan(viewport, top, top, { block: 'start' });
}

export function moveHost(load: LoadFacts, move: Move, known?: ReaderWindow): void {
  const reader = (): ReaderWindow =>
    known ?? readerWindow(scrollersAmong(ancestry(load.viewport)), windowHeight());
  switch (move.to) {
    case 'place':
      return reveal(load, reader(), move.place);
    case 'scroll-position':
      return followPage(load, reader(), move.top, move.most);
    case 'offset':
      return showOffset(load, move.y);
    case 'element':
      return load.host.scrollIntoView({ block: 'nearest' });
    case 'host-anchor':
      return typeof move.hash === 'string' ? findAnchor(document, move.hash)?.scrollIntoView() : undefined;
    case 'host-position':
      return (move.relative ? scrollBy : scrollTo)(move.left, move.top);
  }
}
