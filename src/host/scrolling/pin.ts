/**
 * From best to last resort. A parent with `overflow: hidden` defeats `sticky`, and one with a transform `fixed`.
 * Those two move with the compositor; `moved` trails it by a frame.
 */
const WAYS = ['sticky', 'fixed', 'moved'] as const;

/** Lengths are in the box's own pixels, but for `top`. */
export interface Placement {
  /** How far down the box the frame belongs, and the farthest that it can. */
  offset: number;
  farthest: number;
  height: number;
  /** Where the reader's window starts, in client pixels, and how far that is from its scroller's edge. */
  top: number;
  padding: number;
  /** A fixed box passes the wheel to the window, not to a pane. */
  inPane: boolean;
  /** Client pixels for each of the box's. */
  scale: number;
  /** The box's pixels for each of the page's. */
  zoom: number;
}

/** Holds a window-tall frame in the reader's window while its box scrolls by. */
export class Pin {
  readonly #box: HTMLElement;
  readonly #frame: HTMLElement;
  #way = 0;

  constructor(box: HTMLElement, frame: HTMLElement) {
    this.#box = box;
    this.#frame = frame;
  }

  /** No list of the parents that defeat a way would be complete, so each is tried and checked. */
  place(placement: Placement): void {
    for (; ; this.#way++) {
      this.#apply(placement);
      const offset = this.#frame.getBoundingClientRect().top - this.#box.getBoundingClientRect().top;
      if (Math.abs(offset - placement.offset * placement.scale) < 2 || this.#way === WAYS.length - 1) return;
    }
  }

  /** For a page that is shorter than the window. Should it grow, it never has a taller viewport, even for a moment. */
  cap(height: number): void {
    this.#set('capped', { height: `${height}px` });
  }

  release(): void {
    delete this.#box.dataset.pin;
    this.#way = 0;
  }

  #apply({ offset, farthest, height, top, padding, inPane, scale, zoom }: Placement): void {
    const way = WAYS[this.#way];
    const size = { height: `${height / zoom}px` };
    if (way === 'sticky') {
      // The frame is laid out at the page's size, and only drawn at the box's.
      this.#set(way, { ...size, top: `${padding / scale}px`, slack: `${height - height / zoom}px` });
    } else if (way === 'fixed' && !inPane && offset > 0 && offset < farthest) {
      const left = `${this.#box.getBoundingClientRect().left / scale}px`;
      this.#set(way, { ...size, top: `${top / scale}px`, left, width: `${this.#box.clientWidth / zoom}px` });
    } else {
      this.#set('moved', { ...size, top: `${offset}px` });
    }
  }

  #set(way: string, lengths: Record<string, string>): void {
    if (this.#box.dataset.pin !== way) this.#box.dataset.pin = way;
    for (const [name, value] of Object.entries(lengths))
      this.#frame.style.setProperty(`--pin-${name}`, value);
  }
}
