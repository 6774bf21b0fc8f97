/** Past this, text could not be read, and the page scrolls sideways. */
const LEAST_SCALE = 0.1;
/** A breakpoint can make one widening seem useless, but hardly so many in a row. */
const USELESS_STEPS = 2;

interface Step {
  /** The width before it, and how far the page hung out of that. */
  width: number;
  excess: number;
}

/** Finds the width to lay a page out at for `zoom="shrink"`. */
export class Shrinker {
  #width = 0;
  /** The widenings since the page last hung out less than before. */
  #steps: Step[] = [];
  /** A page that reaches no farther than this would hang out of any frame, as with `width: 100%` and padding. */
  #hopeless = 0;

  /** It is 0 while the page has fitted its box. */
  get width(): number {
    return this.#width;
  }

  /** Takes the page's report: `reach` is the width that it needs, if that is more than it has. */
  take(reach: unknown, box: number): void {
    if (typeof reach !== 'number') {
      this.#steps = [];
      return;
    }
    const width = Math.max(this.#width, box);
    const excess = reach - width;
    // A report from before the last widening has no excess.
    if (!(excess >= 1) || reach <= this.#hopeless) return;
    if (excess < (this.#steps.at(-1)?.excess ?? 0) - 1) this.#steps = [];
    this.#steps.push({ width: this.#width, excess });
    if (this.#steps.length > USELESS_STEPS) {
      this.#hopeless = reach;
      this.#width = this.#steps.splice(0)[0]!.width;
    } else this.#width = Math.min(reach, box / LEAST_SCALE);
  }
}
