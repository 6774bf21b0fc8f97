// A page in a frame of its own height has nowhere to scroll, so its calls are passed to the host. A pinned one makes its own.
import { ancestry, isFixed, isRendered, length, panesAround, style } from '../measure/box.js';
import { innerSize, pageBox, scrollerOf } from '../measure/scroller.js';
import type { View } from '../measure/types.js';
import type { Reveal } from '../../shared/protocol.js';
import type { ReaderActions } from './actions.js';

export interface ScrollContext {
  /** The host does the scrolling. Otherwise every call is the browser's own. */
  passesOn(): boolean;
  pinned(): boolean | undefined;
  actions: ReaderActions;
  reveal(request: Reveal): void;
  /** A script of the page has scrolled it. */
  onScroll(): void;
  /** One has read its scroll position, or set it. */
  onInterest(): void;
}

type Method = (this: HTMLElement, ...parts: never[]) => unknown;

/** A page's `var scroll` or `function scrollTo` takes the place of the browser's, and means something else. */
const isBuiltIn = (method: unknown, name: string): boolean =>
  typeof method === 'function' &&
  method.name === name &&
  Function.prototype.toString.call(method).includes('[native code]');

/** Replaces a method for as long as the host does the scrolling. */
function replace<M extends Method>(
  context: ScrollContext,
  owner: object,
  name: string,
  replacement: (box: HTMLElement, native: M, ...parts: Parameters<M>) => unknown,
): void {
  const methods = owner as Record<string, Method>;
  const native = methods[name] as M;
  methods[name] = function (...parts) {
    return context.passesOn()
      ? replacement(this, native, ...(parts as Parameters<M>))
      : native.apply(this, parts);
  };
}

const isSmooth = (doc: Document, behavior: ScrollBehavior = 'auto'): boolean =>
  (behavior === 'auto' ? style(doc.documentElement).scrollBehavior : behavior) === 'smooth';

/** Where an element is in its page, with the room that the page wants around it. */
export function placeOf(box: Element, { block = 'start', behavior }: ScrollIntoViewOptions = {}): Reveal {
  const doc = box.ownerDocument;
  const room = (side: string): number =>
    length(box, `scroll-margin-${side}`) + length(doc.documentElement, `scroll-padding-${side}`);
  const { top, bottom } = box.getBoundingClientRect();
  const { scrollTop } = scrollerOf(doc);
  return {
    top: scrollTop + top - room('top'),
    bottom: scrollTop + bottom + room('bottom'),
    block,
    smooth: isSmooth(doc, behavior),
  };
}

/** Where a window of its own would scroll to, for a request that names a place. */
export function scrollTopFor(
  { top, bottom, block }: Reveal,
  { scrollTop, clientHeight }: Pick<Element, 'scrollTop' | 'clientHeight'>,
): number | undefined {
  if (top === undefined || bottom === undefined || block === 'start') return top;
  const atEnd = bottom - clientHeight;
  if (block === 'end') return atEnd;
  if (block === 'center') return (top + atEnd) / 2;
  return Math.max(Math.min(top, atEnd), Math.min(Math.max(top, atEnd), scrollTop));
}

/** Passes on `scrollIntoView()` and `focus()`, and keeps `showModal()` from scrolling. */
export function passOnElementScrolls(view: View, context: ScrollContext): void {
  const { scrollIntoView } = view.Element.prototype;

  function show(box: HTMLElement, options: ScrollIntoViewOptions): void {
    const hasPane = panesAround(box).some(
      (pane) => pane.scrollHeight > pane.clientHeight || pane.scrollWidth > pane.clientWidth,
    );
    const floats = ancestry(box).some(isFixed);
    // The browser scrolls panes, and sideways. Where it knows `container`, it stops there.
    if (hasPane || box.getBoundingClientRect().right > innerSize(view.document, 'Width')) {
      const container = floats || !context.actions.hasActed ? 'nearest' : 'all';
      scrollIntoView.call(box, { ...options, container } as ScrollIntoViewOptions);
    }
    if (!floats && isRendered(box)) context.reveal(placeOf(box, options));
  }

  if (isBuiltIn(scrollIntoView, 'scrollIntoView'))
    replace<Element['scrollIntoView']>(
      context,
      view.Element.prototype,
      'scrollIntoView',
      (box, _, how = true) =>
        show(box, typeof how === 'object' ? { ...how } : { block: how ? 'start' : 'end' }),
    );
  replace<HTMLElement['focus']>(context, view.HTMLElement.prototype, 'focus', (box, focus, options) => {
    focus.call(box, { ...options, preventScroll: true });
    if (!options?.preventScroll && box.matches(':focus-within')) show(box, { block: 'nearest' });
  });
  // The browser would scroll the host to a dialog's first control, which may still be in the middle of the whole page.
  replace<HTMLDialogElement['showModal']>(
    context,
    view.HTMLDialogElement.prototype,
    'showModal',
    (box, open) => {
      const { inert } = box;
      box.inert = true;
      try {
        open.call(box);
      } finally {
        box.inert = inert;
      }
      focusFirstControl(box);
    },
  );
}

/** What opening a dialog does to the focus, without the scrolling. */
function focusFirstControl(dialog: HTMLElement): void {
  const root = dialog.getRootNode() as Document;
  const inside = [...dialog.querySelectorAll<HTMLElement>('*')];
  const preferred = [dialog, ...inside].filter((box) => box.autofocus);
  const controls = inside.filter((box) => box.tabIndex >= 0 || box.shadowRoot?.delegatesFocus);
  for (const box of [...preferred, ...controls, dialog]) {
    box.focus({ preventScroll: true });
    if (root.activeElement === box) return;
  }
}

/** Passes on `scrollTo()`, `scrollBy()` and `scrollTop`. Returns the function to call after our own reading of them. */
export function passOnPageScrolls(view: View, context: ScrollContext): () => void {
  const doc = view.document;
  const scroller = pageBox(doc);
  /** A script that reads the position and writes it back means to stay, though it has read 0. */
  let justRead = false;
  const forgetRead = (): void => {
    justRead = false;
  };
  const noteRead = (): void => {
    if (justRead) context.onInterest();
    justRead = false;
  };

  /** After the browser's own method has done what it can. */
  function passOn({ top, behavior }: ScrollToOptions, relative?: boolean): void {
    context.onScroll();
    const stays =
      !Number.isFinite(Number(top)) || (relative ? !top : justRead && top === scrollerOf(doc).scrollTop);
    if (stays || context.pinned()) return;
    context.onInterest();
    context.reveal({ [relative ? 'by' : 'top']: Number(top), smooth: isSmooth(doc, behavior) });
  }

  type Scroll = (first?: ScrollToOptions | number | null, second?: number) => unknown;
  for (const owner of [view, scroller ?? {}]) {
    for (const name of ['scroll', 'scrollTo', 'scrollBy']) {
      if (!isBuiltIn(Reflect.get(owner, name), name)) continue;
      replace<Scroll>(context, owner, name, (_, native, ...parts) => {
        const result = native.apply(owner, parts);
        passOn(
          parts.length > 1 ? { top: parts[1] } : ((parts[0] as ScrollToOptions) ?? {}),
          name === 'scrollBy',
        );
        return result;
      });
    }
  }

  function watchReads(owner: object, name: string, native?: PropertyDescriptor, set = native?.set): void {
    const read = native?.get;
    if (!owner || !read || !native.configurable) return;
    const get = (): number => {
      if (!justRead) queueMicrotask(noteRead);
      justRead = true;
      return read.call(owner);
    };
    Object.defineProperty(owner, name, { configurable: true, get, set });
  }
  for (const name of ['scrollY', 'pageYOffset'])
    watchReads(view, name, Object.getOwnPropertyDescriptor(view, name));
  const scrollTop = Object.getOwnPropertyDescriptor(view.Element.prototype, 'scrollTop')!;
  watchReads(scroller, 'scrollTop', scrollTop, (top) => {
    scrollTop.set!.call(scroller, top);
    if (context.passesOn()) passOn({ top });
  });
  return forgetRead;
}
