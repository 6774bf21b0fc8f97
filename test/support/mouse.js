import { sendMouse as send } from '@web/test-runner-commands';
import { afterTest } from './browser.js';
import { repeatIfStray } from './stray-clicks.js';

let moved = false;

/** The pointer outlives a test, and even its file. Left where it was, it would hover over the pages of later ones. */
async function park() {
  moved = false;
  await send({ type: 'move', position: [0, 0] });
}

/** The runner's command, with the pointer put away when the test ends. */
export function sendMouse(action) {
  if (!moved) afterTest(park);
  moved = true;
  return send(action);
}

/** A real click at a point of the window. A framed page that is there gets it once. */
export const clickAt = (x, y) =>
  repeatIfStray(
    (script) => script(),
    () => sendMouse({ type: 'click', position: [Math.round(x), Math.round(y)] }),
  );
