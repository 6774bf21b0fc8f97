// Where the reader's window is, in the host's client pixels.
import { length, scrollsVertically, viewportOwner } from '../../page/measure/box.js';
import { innerSize } from '../../page/measure/scroller.js';

export interface Span {
  top: number;
  bottom: number;
}

export interface ReaderWindow {
  /** The pane or window that is least tall, which the page takes for its own. */
  own: Span;
  /** Scrolls `own`, if anything does. */
  scroller?: Element | Window;
  /** How far `own` starts below that scroller's edge. */
  padding: number;
  /** What the panes and the window leave of each other. */
  seen: Span;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export const windowHeight = (): number => innerSize(document, 'Height');

/** Client pixels for each of the element's own, which a transform or `zoom` makes differ. */
export function scaleOf(element: HTMLElement): number {
  const scale = element.getBoundingClientRect().width / element.offsetWidth;
  // An offset width is rounded.
  return Math.abs(scale - 1) * element.offsetWidth > 1 ? scale : 1;
}

function padded(element: Element, top: number, height: number): Pick<ReaderWindow, 'own' | 'padding'> {
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(element);
  const [padding, end] = [scrollPaddingTop, scrollPaddingBottom].map(
    (value) => (parseFloat(value) || 0) * (value.endsWith('%') ? height / 100 : 1),
  ) as [number, number];
  return { own: { top: top + padding, bottom: top + height - end }, padding };
}

/** Without a doctype, the body's client height is the window's. */
const paneHeight = (pane: HTMLElement): number =>
  pane === document.body
    ? pane.offsetHeight - pane.clientTop - length(pane, 'border-bottom-width')
    : pane.clientHeight;

function isPane(element: Element): element is HTMLElement {
  if (element === document.documentElement || element === viewportOwner(document)) return false;
  return scrollsVertically(element) && element.scrollHeight > paneHeight(element as HTMLElement) + 1;
}

/** What scrolls a box. */
export interface Scrollers {
  panes: HTMLElement[];
  /** It is in a dialog or a popover, which nothing farther out moves or clips. */
  onTop: boolean;
}

export function scrollersAmong(ancestors: Element[]): Scrollers {
  const top = ancestors.findIndex((box) => box.matches(':modal,[popover]'));
  const inner = top < 0 ? ancestors : ancestors.slice(0, top + 1);
  return { panes: inner.filter(isPane), onTop: top >= 0 };
}

/** `tallest` is the window's height with a phone's toolbars out of the way, so that their moving resizes nothing. */
export function readerWindow({ panes, onTop }: Scrollers, tallest: number): ReaderWindow {
  const root = document.documentElement;
  const candidates = [
    ...panes.map((pane) => {
      const scale = scaleOf(pane);
      const top = pane.getBoundingClientRect().top + pane.clientTop * scale;
      return { scroller: pane, ...padded(pane, top, paneHeight(pane) * scale) };
    }),
    onTop
      ? { own: { top: 0, bottom: tallest }, padding: 0 }
      : { scroller: window, ...padded(root, 0, tallest) },
  ];
  const heightOf = ({ own }: { own: Span }): number => own.bottom - own.top;
  const seen = {
    top: Math.max(...candidates.map(({ own }) => own.top)),
    bottom: Math.min(windowHeight(), ...candidates.map(({ own }) => own.bottom)),
  };
  return { ...candidates.reduce((least, next) => (heightOf(next) < heightOf(least) ? next : least)), seen };
}

/** A CSS length in the pixels of `parent`, or 0 if it makes no sense there. */
export function toPixels(length: string, parent: Element): number {
  const probe = parent.appendChild(document.createElement('div'));
  Object.assign(probe.style, { position: 'absolute', height: '0', bottom: 'auto' });
  probe.style.height = length;
  const { offsetHeight } = probe;
  probe.remove();
  return offsetHeight;
}
