import type { LoadFacts } from '../../loading/context.js';
import { onWindow } from '../../window-events.js';
import { innerSize } from '../../../page/measure/scroller.js';

/** The foot of a frame is far when it is so many windows below the reader's. */
const FAR = 5;
/** A page that has not grown for so many milliseconds has paused. */
const PAUSE = 120;

/**
 * Chromium paints all of a cross-site page again each time that its frame is resized. So while a long page keeps
 * growing far below the reader, the box follows it and the frame inside waits for a pause, or for the reader.
 */
export class DeferredGrowth {
  readonly #load: LoadFacts;
  #height = Infinity;
  #hold?: Animation;
  #timer?: number;

  constructor(load: LoadFacts) {
    this.#load = load;
    load.onEnd(onWindow('scroll', () => this.#hold && !this.#isFar && this.catchUp()));
    load.onEnd(onWindow('beforeprint', () => this.catchUp()));
    load.onEnd(() => this.catchUp());
  }

  /** Call it before the box takes a new height. */
  expect(height: number): void {
    const { styledFrame, contributed } = this.#load;
    const grows = height > this.#height;
    this.#height = height;
    // Any other frame would show a scrollbar meanwhile.
    if (!grows || contributed.fit?.().whole !== 'both' || !this.#isFar) return this.catchUp();
    if (!this.#hold) {
      const held = `${styledFrame!.offsetHeight}px`;
      this.#hold = styledFrame!.animate({ height: [held, held] }, { fill: 'both' });
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.catchUp(), PAUSE);
  }

  /** Lets the frame fill its box again. */
  catchUp(): void {
    clearTimeout(this.#timer);
    this.#hold?.cancel();
    this.#hold = undefined;
  }

  get #isFar(): boolean {
    return (
      (this.#load.frame?.getBoundingClientRect().bottom ?? 0) > (1 + FAR) * innerSize(document, 'Height')
    );
  }
}
