import { ECHO_TIME } from '../next-size.js';

/** So many quick reports may be the page chasing its frame. It doubles while a run goes on. */
const SUSPICIOUS_REPORTS = 6;
/** A run this long gets the trial that no loop escapes, though it holds one step back. */
const LONG_RUN = 500;
/** A report that turns back is more often a reader opening and closing something. */
const TURN_WEIGHT = 1 / 4;
const STEPS_FOR_TRIAL = 3;
const NUDGE = 4;

type State = 'trusting' | 'stretched' | 'trial' | 'looping';

export interface Side {
  apply(length: number, trial: boolean): void;
  canStretch(): boolean;
  /** Makes the frame so much longer than its box, which the reader does not see. */
  stretch(pixels: number): void;
  onLoop(): void;
}

/** Whether a step is what a loop would take after `earlier` ones, in a frame that has been stretched. All are positive. */
function echoesNudge(step: number, [last = 0, beforeLast = last]: number[]): boolean {
  const gain = Math.max(1, last / beforeLast);
  // With two reports under way, each answers the one before the last.
  return Math.abs(step - gain * (last + NUDGE)) < 1 + gain || Math.abs(step - beforeLast - NUDGE) < 2;
}

/**
 * Steps alone cannot tell a loop from a page that keeps growing. So after a run of them the frame is stretched a
 * little while the box goes on following. If the next step is longer by as much, the frame moves back as a trial,
 * and only a page that follows its frame moves back too. Where the frame cannot be stretched, it waits and then moves back.
 *
 * After a loop the frame returns to where the run began. From there it follows the changes in the page's reports,
 * not their value, until the page fits.
 */
export class SideGuard {
  readonly #side: Side;
  #state: State = 'trusting';
  #reported = -1;
  #applied = 0;
  #appliedAt = 0;
  /** Where the run began, which way it goes, and the lengths of its steps, the latest first. */
  #start = 0;
  #direction = 0;
  #steps: number[] = [];
  /** The quick reports in any direction, and how many call for a test. */
  #reports = 0;
  #limit = 0;
  #echoDue = false;
  #timer?: number;
  #stretchTimer?: number;

  constructor(side: Side) {
    this.#side = side;
  }

  /** `accepted` is a report that the frame has taken already. */
  take(length?: number, accepted = false): void {
    if (length === undefined || length === this.#reported) return;
    const change = length - this.#reported;
    const delay = Date.now() - this.#appliedAt;
    const patience = 2 * delay + 100;
    const onward = change * this.#direction > 0;
    // A leap before the steady steps was content arriving.
    if (this.#state === 'trusting' && onward && this.#steps[0]! > 2 * Math.abs(change))
      this.#start = this.#reported;
    this.#reported = length;
    clearTimeout(this.#timer);

    if (this.#state === 'trial' && !onward && Math.abs(change) <= 3 * NUDGE) return this.#breakLoop();
    if (this.#state === 'looping' && (length - this.#applied) * this.#direction > 0)
      return this.#followChange(change, delay);
    if (this.#state === 'stretched' && onward && echoesNudge(Math.abs(change), this.#steps)) {
      this.#unstretch();
      return this.#tryOut(this.#applied, patience);
    }
    this.#count(change, onward, delay);
    if (this.#reports < this.#limit || accepted)
      return this.#move(length, this.#state === 'stretched' ? 'stretched' : 'trusting', accepted);
    this.#limit = 2 * this.#reports;
    const straight = this.#steps.length >= STEPS_FOR_TRIAL;
    if (straight && this.#reports < LONG_RUN && this.#side.canStretch()) this.#stretch(length, patience);
    else this.#waitAndTry(patience);
  }

  /** A new page starts with a clean record. */
  forgive(): void {
    if (this.#state === 'looping') this.#move(this.#reported, 'trusting');
  }

  forget(): void {
    this.stop();
    this.#reported = -1;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#unstretch();
  }

  #move(length: number, state: State, done = false): void {
    this.#state = state;
    this.#applied = Math.max(length, 0);
    this.#appliedAt = Date.now();
    if (!done) this.#side.apply(this.#applied, state === 'trial');
  }

  #count(change: number, onward: boolean, delay: number): void {
    if (!onward || delay > ECHO_TIME) {
      this.#start = this.#reported;
      this.#direction = Math.sign(change);
      this.#steps = [];
    }
    if (delay > ECHO_TIME) {
      this.#reports = 0;
      this.#limit = SUSPICIOUS_REPORTS;
    }
    this.#steps = [Math.abs(change), ...this.#steps.slice(0, STEPS_FOR_TRIAL)];
    this.#reports += onward || !this.#reports ? 1 : TURN_WEIGHT;
  }

  #stretch(length: number, patience: number): void {
    this.#unstretch();
    this.#side.stretch(this.#direction * NUDGE);
    this.#move(length, 'stretched');
    this.#stretchTimer = setTimeout(() => this.#unstretch(), patience);
  }

  #unstretch(): void {
    clearTimeout(this.#stretchTimer);
    this.#side.stretch(0);
    if (this.#state === 'stretched') this.#state = 'trusting';
  }

  #waitAndTry(patience: number): void {
    this.#timer = setTimeout(() => {
      // Two reports under way at once make a zigzag. Waiting has dropped one, so a loop now goes straight.
      if (this.#steps.length < STEPS_FOR_TRIAL) this.#move(this.#reported, 'trusting');
      else this.#tryOut(this.#applied - this.#direction * NUDGE, patience);
    }, patience);
  }

  #tryOut(length: number, patience: number): void {
    this.#move(length, 'trial');
    this.#timer = setTimeout(() => this.#move(this.#reported, 'trusting'), patience);
  }

  #breakLoop(): void {
    this.#echoDue = true;
    this.#side.onLoop();
    this.#move(this.#start, 'looping');
  }

  /** Every other report is the echo of the frame's own move. */
  #followChange(change: number, delay: number): void {
    this.#echoDue = !this.#echoDue || delay > ECHO_TIME;
    if (this.#echoDue) this.#move(this.#applied + change, 'looping');
  }
}
