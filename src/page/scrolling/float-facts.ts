// What can be told of a fixed, sticky or top-layer box from its geometry.
import { isFixed, scrollsVertically, style } from '../measure/box.js';
import { innerSize } from '../measure/scroller.js';
import { outerBoxes } from '../measure/survey.js';

/** `furniture` came with the page. A `menu` opened beside what the reader pointed at, and an `overlay` elsewhere. */
export type Role = 'furniture' | 'menu' | 'overlay';

const DIALOG = 'dialog,[role*=dialog],[aria-modal]';
const MENU = '[role=menu],[role=listbox]';
/** The gap around a dialog that the frame grows for, and the greatest between a menu and its button. */
const GAP = 24;

const isMoving = (box: Element): boolean =>
  box.getAnimations().some(({ playState }) => playState === 'running');

/** A box that is sliding or fading in counts. One that waits beyond an edge does not. */
export function isShown(box: Element): boolean {
  const doc = box.ownerDocument;
  const { top, right, bottom, left, height } = box.getBoundingClientRect();
  const { visibility, opacity, position } = style(box);
  if (!height || (visibility !== 'visible' && !isMoving(box))) return false;
  const inside = bottom > 0 && (top < innerSize(doc, 'Height') || box.matches(DIALOG));
  return (
    isMoving(box) ||
    (opacity !== '0' && right > 0 && left < innerSize(doc, 'Width') && (inside || position !== 'fixed'))
  );
}

function isCentred(box: Element): boolean {
  const { top, bottom } = box.getBoundingClientRect();
  return Math.abs(top + bottom - innerSize(box.ownerDocument, 'Height')) < 4;
}

export function isCentredByScript(box: HTMLElement): boolean {
  if (!box.style?.top.endsWith('px') || !isCentred(box)) return false;
  const { left, right } = box.getBoundingClientRect();
  return left > 0 && Math.abs(left + right - innerSize(box.ownerDocument, 'Width')) < GAP;
}

export function roleOf(box: Element, opened: boolean, pointedAt?: Element): Role {
  if (!opened || style(box).position === 'sticky') return box.matches(DIALOG) ? 'overlay' : 'furniture';
  // A list of options may lie over its button.
  if (!box.matches(DIALOG) && (box.matches(MENU) || box.querySelector(`:scope>:is(${MENU})`))) return 'menu';
  const own = box.getBoundingClientRect();
  const button = pointedAt?.getBoundingClientRect?.();
  if (!button || isCentred(box)) return 'overlay';
  const gap = Math.max(
    own.top - button.bottom,
    button.top - own.bottom,
    own.left - button.right,
    button.left - own.right,
  );
  return Math.abs(gap) < GAP && gap > -button.height / 2 ? 'menu' : 'overlay';
}

export interface Needs {
  /** A taller frame that would show more of it, or 0. */
  room: number;
  /** The height of what there is to read in it. */
  content: number;
}

export function needsOf(box: Element, role: Role, frame: number): Needs {
  const { height, bottom } = box.getBoundingClientRect();
  const foot = isMoving(box) || !isFixed(box) ? 0 : bottom;
  if (role !== 'overlay') {
    const reach = role === 'menu' ? foot : isFixed(box) ? height : 0;
    return { room: reach > frame + 1 ? reach + GAP : 0, content: height };
  }
  let content = 0;
  let hidden = 0;
  for (const part of outerBoxes(box) as HTMLElement[]) {
    // A backdrop, and the boxes that centre a dialog in it, are as tall as any frame.
    if (Math.abs(part.offsetHeight - frame) > 1) content = Math.max(content, part.offsetHeight || 0);
    if (scrollsVertically(part)) hidden = Math.max(hidden, part.scrollHeight - part.clientHeight);
    // A lightbox shrinks its picture to fit, so it takes all that it can get.
    if (height >= frame && part.matches('img,video,iframe') && part.offsetHeight > frame / 2) hidden = frame;
  }
  const reach = Math.max(content, frame + hidden, foot);
  return { room: reach > frame + 1 ? reach + 2 * GAP : 0, content };
}
