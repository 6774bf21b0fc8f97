import { length, panesAround, style } from '../measure/box.js';
import { Overrides } from '../measure/overrides.js';
import { innerSize } from '../measure/scroller.js';
import { isCentredByScript, isShown, needsOf, roleOf, type Role } from './float-facts.js';

/** A table can have thousands of sticky cells. */
const MOST_FLOATS = 100;
/** Less of the frame than this is on its way out of sight, and takes its boxes along. */
const LEAST_SLICE = 80;

/** Whether an element is fixed or sticky, or can go to the top layer. */
const mayFloat = (box: Element): boolean =>
  ['fixed', 'sticky'].includes(style(box).position) || box.matches('dialog,[popover]');

/** A box while it shows. */
interface Showing {
  role: Role;
  /** The height of frame that it has needed so far. */
  room: number;
  /** A script centred it, and it was last centred in a frame of this height, pinned or not. */
  centredIn?: string;
  /** Its styles for a frame that is out of sight by so many pixels above and below. */
  shifted?(above: number, below: number): Keyframe;
}

export interface FloatContext {
  pinned(): boolean;
  pointedAt(): Element | undefined;
  /** A dialog has opened or grown, and needs so many pixels of the frame in view. */
  onOverlay(height: number): void;
}

/** The boxes that lean on the viewport. Makes room for them, and keeps them in the part of the frame that shows. */
export class Floats {
  readonly #doc: Document;
  readonly #context: FloatContext;
  readonly #boxes = new Map<HTMLElement, Showing | undefined>();
  readonly #shifts = new Overrides();
  #above = 0;
  #below = 0;
  /** The page has been seen whole, so a box that shows from now on has been opened. */
  #settled = false;

  constructor(doc: Document, context: FloatContext) {
    this.#doc = doc;
    this.#context = context;
  }

  /** A menu that was placed by its button is right as it is. Any other box needs a window, also while it is hidden. */
  get lean(): boolean {
    return [...this.#boxes.values()].some((showing) => showing?.role !== 'menu');
  }

  /** A menu is placed for the frame as it is, and would be lost if that changed. */
  get menuOpen(): boolean {
    return [...this.#boxes.values()].some((showing) => showing?.role === 'menu');
  }

  isOverlay(box: EventTarget): boolean {
    return this.#boxes.get(box as HTMLElement)?.role === 'overlay';
  }

  consider(candidates: Element[]): void {
    for (const box of candidates as HTMLElement[]) {
      if (this.#boxes.has(box) || this.#boxes.size >= MOST_FLOATS || box.contains(box.ownerDocument.body))
        continue;
      if (mayFloat(box) || (this.#settled && isCentredByScript(box))) this.#boxes.set(box, undefined);
    }
  }

  /** Looks at each box afresh, or lets go of them all. Returns the height of frame that they need. */
  review(wanted: boolean): number {
    this.#shifts.restore();
    let room = 0;
    for (const [box, before] of this.#boxes) {
      const showing = wanted && isShown(box) ? this.#look(box, before) : undefined;
      if (box.isConnected) this.#boxes.set(box, showing);
      else this.#boxes.delete(box);
      room = Math.max(room, showing?.room ?? 0);
    }
    this.#settled = this.#doc.readyState === 'complete';
    this.place(this.#above, this.#below);
    return room;
  }

  /** So many pixels of the frame are out of the reader's sight. */
  place(above: number, below: number): void {
    this.#above = above;
    this.#below = below;
    this.#shifts.restore();
    if (!(above + below) || innerSize(this.#doc, 'Height') - above - below < LEAST_SLICE) return;
    for (const [box, showing] of this.#boxes)
      if (showing?.shifted) this.#shifts.set(box, showing.shifted(above, below));
  }

  #look(box: HTMLElement, before?: Showing): Showing {
    const frame = innerSize(this.#doc, 'Height');
    const role = before?.role ?? roleOf(box, this.#settled, this.#context.pointedAt());
    const setting = `${frame} ${this.#context.pinned()}`;
    if (before?.centredIn && before.centredIn !== setting) centre(box, frame);
    const centred = before ? before.centredIn : isCentredByScript(box);
    const needs = needsOf(box, role, frame);
    const room = Math.max(before?.room ?? 0, needs.room);
    if (role === 'overlay' && room !== before?.room) this.#context.onOverlay(needs.content);
    return { role, room, centredIn: centred ? setting : undefined, shifted: this.#shiftOf(box, role, frame) };
  }

  #shiftOf(box: HTMLElement, role: Role, frame: number): Showing['shifted'] {
    const pinned = this.#context.pinned();
    const { position, top: inset } = style(box);
    if (position === 'sticky') {
      return pinned || panesAround(box).length || inset === 'auto'
        ? undefined
        : (above) => ({ top: `calc(${inset} + ${above}px)` });
    }
    // A transform on a box around it takes the place of the viewport.
    if (position !== 'fixed' || role === 'menu' || box.offsetParent?.matches('body *')) return undefined;

    // Margins move a box whichever edge it hangs from, and unlike a transform leave the fixed boxes in it alone.
    const start = length(box, 'margin-top');
    const end = length(box, 'margin-bottom');
    const margins = (top: number, bottom: number): Keyframe => ({
      marginTop: `${start + top}px`,
      marginBottom: `${end + bottom}px`,
    });
    const { top, bottom, height } = box.getBoundingClientRect();
    const lean = top - (frame - bottom);
    const covers = height >= frame - 1;
    // A pinned page's own bar leaves with the page's end. Moving it there would make it shake.
    if (role === 'furniture' && (covers || (pinned && lean < 0))) return undefined;
    if (covers)
      return (above, below) => ({
        ...margins(above, below),
        minHeight: 0,
        maxHeight: `${frame - above - below}px`,
      });
    return (above, below) => {
      const toEdge = lean < 0 ? above : -below;
      const shift = Math.abs(lean) < frame / 10 ? Math.max((above - below) / 2, above - top) : toEdge;
      return margins(shift, -shift);
    };
  }
}

/** Does again what the page's script did for a frame of another height. */
function centre(box: HTMLElement, frame: number): void {
  const { top, height } = box.getBoundingClientRect();
  box.style.top = `${length(box, 'top') + Math.max(0, frame - height) / 2 - top}px`;
}
