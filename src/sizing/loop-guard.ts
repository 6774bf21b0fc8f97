import type { Load } from '../lifecycle/load.js';

/** So many quick steps in one direction may be the page chasing its frame. It doubles while a run goes on. */
const SUSPICIOUS_STEPS = 6;
/** A page that takes longer than this, in milliseconds, is not answering the frame. */
const ECHO_TIME = 500;
const NUDGE = 4;

/**
 * Stands between one side's reports and the frame, to end feedback loops. Steps alone cannot tell a loop from a
 * page that keeps growing, so after a run of them the frame waits, and then moves back a little as a trial. Real
 * growth goes on or ends. Only a page that follows its frame moves back too.
 *
 * The frame then returns to where the run began. From there it follows the changes in the page's reports, not
 * their value, until the page fits.
 */
export function guardLoop(load: Load, onLoop: () => void, apply: (length: number, trial?: boolean) => void) {
  let reported = -1;
  let applied = 0;
  let appliedAt = 0;
  let start = 0;
  let direction = 0;
  let steps = 0;
  let limit = 0;
  let onTrial: boolean | undefined;
  let looping: boolean | undefined;
  let echoDue: boolean | undefined;
  let timer: number | undefined;

  const move = (length: number, trial?: boolean) => {
    appliedAt = Date.now();
    apply((applied = Math.max(length, 0)), (onTrial = trial));
  };
  load.onEnd(() => clearTimeout(timer));
  // A new page starts with a clean record.
  load.on('document', () => looping && (move(reported), (looping = false)));

  return (length?: number): void => {
    if (length === undefined || length === reported) return;
    const change = length - reported;
    const delay = Date.now() - appliedAt;
    const onward = change * direction > 0;
    reported = length;
    clearTimeout(timer);

    if (onTrial && !onward && Math.abs(change) <= 3 * NUDGE) {
      looping = echoDue = true;
      onLoop();
      return move(start);
    }
    if ((looping &&= (length - applied) * direction > 0)) {
      echoDue = !echoDue || delay > ECHO_TIME;
      if (echoDue) move(applied + change);
      return;
    }
    if (!onward || delay > ECHO_TIME) {
      start = length;
      direction = Math.sign(change);
      steps = 0;
      limit = SUSPICIOUS_STEPS;
    }
    if (++steps < limit) return move(length);

    limit *= 2;
    const patience = 2 * delay + 100;
    timer = setTimeout(() => {
      move(applied - direction * NUDGE, true);
      timer = setTimeout(move, patience, length);
    }, patience);
  };
}
