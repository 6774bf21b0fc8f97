// Tells the host when inline HTML can be read, and when it can take the place of the last.
import type { Link } from '../link.js';

/** Milliseconds that pictures get to arrive and give the page its height. */
const PICTURE_TIME = 500;
/** A frame that is out of sight is never painted. */
const PAINT_TIME = 100;

const nextFrame = () => new Promise(requestAnimationFrame);
const after = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const heard = (type: string) => new Promise((resolve) => addEventListener(type, resolve, { once: true }));

/** `settle` measures the page, and does what else must come before the user sees it. */
export function announceArrival(link: Link, settle: () => Promise<void>, hasContent?: Promise<void>): void {
  // By then the host has said how to measure.
  const opened = new Promise((resolve) => link.on('open', resolve));
  const loaded = heard('load');
  const shown = Promise.race([heard('DOMContentLoaded'), hasContent ?? loaded]);

  void Promise.all([opened, shown]).then(async () => {
    link.send({ type: 'shown' });
    await Promise.race([hasContent ?? loaded, loaded, after(PICTURE_TIME)]);
    await Promise.race([nextFrame().then(nextFrame), after(PAINT_TIME)]);
    await settle();
    link.send({ type: 'painted' });
  });
}
