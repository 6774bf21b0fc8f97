// What the browser does for a page in a window of its own, and leaves undone where the host has a part in the scrolling.
import type { Reveal } from '../../shared/protocol.js';
import { afterPageListeners } from '../links.js';
import { scrollsVertically } from '../measure/box.js';
import { innerSize, scrollerOf } from '../measure/scroller.js';
import type { View } from '../measure/types.js';
import type { Follower } from './follower.js';

/** Wheel events that come within so many milliseconds of each other are one gesture. */
const GESTURE_GAP = 150;
/** The share of the window that Space scrolls by. */
const PAGE_STEP = 0.875;

/** A selection scrolls the page from so many pixels before the edge. */
const EDGE = 20;
/** It then does so by as much, every so many milliseconds. */
const SELECTION_STEP = 30;

type Ask = (request: Reveal) => void;

/** Whether a box within the page takes a scroll in this direction. With 0, either will do. */
const meetsPane = (event: Event, direction: number): boolean =>
  (event.composedPath() as Element[]).some((box) => {
    if (!box.ownerDocument || !box.matches?.('body *') || !scrollsVertically(box)) return false;
    const below = box.scrollHeight - box.clientHeight - box.scrollTop;
    return (direction >= 0 && below >= 1) || (direction <= 0 && box.scrollTop > 0);
  });

const sightOf = (doc: Document, { hidden }: Follower): { top: number; bottom: number } => ({
  top: hidden.above,
  bottom: innerSize(doc, 'Height') - hidden.below,
});

/** A smooth-scrolling script on the window takes every turn of the wheel, also those that are the host's. */
function leaveWheelToHost(root: Element, follower: Follower): void {
  let hostsUntil = 0;
  const onWheel = (event: Event): void => {
    const { deltaX, deltaY, timeStamp } = event as WheelEvent;
    if (!follower.pinned || Math.abs(deltaY) <= Math.abs(deltaX)) return;
    if (timeStamp > hostsUntil && follower.canScroll(deltaY)) return;
    hostsUntil = timeStamp + GESTURE_GAP;
    event.stopPropagation();
  };
  root.addEventListener('wheel', onWheel, { passive: true });
}

/** Behind its own dialog a page cannot scroll, so the browser would scroll the host. */
function holdStillWhileLocked(root: Element, follower: Follower): void {
  const hold = (event: Event): void => {
    const { deltaY = 0, ctrlKey } = event as WheelEvent;
    if (!ctrlKey && !meetsPane(event, deltaY)) event.preventDefault();
  };
  follower.onLockChange = () => {
    // A listener that may cancel makes every gesture wait for the page's scripts.
    for (const type of ['wheel', 'touchmove']) {
      if (follower.isLocked) root.addEventListener(type, hold, { passive: false });
      else root.removeEventListener(type, hold);
    }
  };
}

/** Browsers pass the other keys to the host when the page cannot scroll, but only Firefox does Space. */
function passOnSpace(view: View, follower: Follower, ask: Ask): void {
  const passOn = (event: KeyboardEvent): void => {
    const direction = event.shiftKey ? -1 : 1;
    const isTaken = view.document.activeElement?.matches(':not(body,a,[tabindex]),:read-write');
    if (event.defaultPrevented || isTaken || meetsPane(event, direction)) return;
    if (follower.isLocked || follower.canScroll(direction)) return;
    const { top, bottom } = sightOf(view.document, follower);
    ask({ by: direction * PAGE_STEP * (bottom - top) });
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.isTrusted && event.key === ' ') afterPageListeners(event, passOn);
  };
  if (!view.navigator.userAgent.includes('Firefox/')) view.addEventListener('keydown', onKey, true);
}

/** The browser scrolls for a selection only if the page could scroll when the drag began. */
function followSelection(view: View, follower: Follower, ask: Ask): void {
  const doc = view.document;
  let isOurs = false;
  let timer: number | undefined;
  let pointer = { x: 0, direction: 0 };
  const step = (): void => {
    const { top, bottom } = sightOf(doc, follower);
    const range = doc.caretRangeFromPoint?.(pointer.x, pointer.direction > 0 ? bottom - EDGE : top + EDGE);
    if (range) doc.getSelection()!.extend(range.startContainer, range.startOffset);
    ask({ by: pointer.direction * EDGE });
  };
  const onMouse = ({ type, buttons, clientX, clientY, isTrusted }: MouseEvent): void => {
    if (type === 'mousedown') isOurs = isTrusted && !follower.spans;
    const selects = isOurs && buttons === 1 && doc.getSelection()?.isCollapsed === false;
    const { top, bottom } = selects ? sightOf(doc, follower) : { top: -Infinity, bottom: Infinity };
    pointer = { x: clientX, direction: Number(clientY > bottom - EDGE) - Number(clientY < top + EDGE) };
    if (pointer.direction) timer ??= setInterval(step, SELECTION_STEP);
    if (pointer.direction) return;
    clearInterval(timer);
    timer = undefined;
  };
  for (const type of ['mousedown', 'mousemove', 'mouseup'] as const)
    view.addEventListener(type, onMouse, true);
}

/** An editor keeps its caret within the frame, whose edge may be out of sight. */
function followCaret(view: View, follower: Follower, ask: Ask): void {
  const doc = view.document;
  let line = 0;
  view.addEventListener('keyup', ({ isTrusted }) => {
    const selection = doc.getSelection();
    const node = selection?.focusNode;
    const box = (node?.nodeType === Node.ELEMENT_NODE ? node : node?.parentElement) as HTMLElement | null;
    if (!isTrusted || !box?.isContentEditable) return;
    const { top, bottom } = selection!.getRangeAt(0).getClientRects()[0] ?? box.getBoundingClientRect();
    const { scrollTop } = scrollerOf(doc);
    const sight = sightOf(doc, follower);
    // Once for each line, which tells the host no more than the page's height does.
    if (scrollTop + top !== line && (top < sight.top || bottom > sight.bottom))
      ask({ top: scrollTop + top, bottom: scrollTop + bottom, block: 'nearest' });
    line = scrollTop + top;
  });
}

export function handOverGestures(view: View, follower: Follower, ask: Ask): void {
  leaveWheelToHost(view.document.documentElement, follower);
  holdStillWhileLocked(view.document.documentElement, follower);
  passOnSpace(view, follower, ask);
  followSelection(view, follower, ask);
  followCaret(view, follower, ask);
}
