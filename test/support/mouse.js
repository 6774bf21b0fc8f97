import { executeServerCommand, sendMouse as send } from '@web/test-runner-commands';
import { afterTest, nextFrame, until } from './browser.js';
import { repeatIfStray } from './stray-clicks.js';

let moved = false;

/** The pointer outlives a test, and even its file. Left where it was, it would hover over the pages of later ones. */
export async function park() {
  if (!moved) return;
  moved = false;
  await send({ type: 'move', position: [0, 0] });
}

/** The runner's command, with the pointer put away when the test ends. */
export function sendMouse(action) {
  if (!moved) afterTest(park);
  moved = true;
  return send(action);
}

let total;

/** Turns the wheel once, over a point of the window. */
export function wheelAt(x, y, deltaY) {
  if (total === undefined) afterTest(() => ((total = undefined), executeServerCommand('restWheel')));
  total = (total ?? 0) + deltaY;
  return executeServerCommand('wheel', { x, y, deltaY, total });
}

let testTitle;
beforeEach(function () {
  testTitle = this.currentTest.fullTitle();
});

/** Adds a line to the run's output. */
const report = (text) => executeServerCommand('note', `${testTitle}: ${text}`);

/** A real click at a point of the window. A framed page that is there gets it once. */
export const clickAt = (x, y) =>
  repeatIfStray({
    click: () => sendMouse({ type: 'click', position: [Math.round(x), Math.round(y)] }),
    inHost: (script) => script(),
    report,
  });

/** How long a click has to take effect before it is given up for lost. */
const CLICK_TIME = 1000;

/** For a click that the browser may ignore, as it does while a window leaves full screen. A repeat is reported. */
export async function clickUntil(x, y, hasWorked) {
  let clicks = 0;
  await until(
    async () => {
      clicks++;
      await clickAt(x, y);
      const deadline = performance.now() + CLICK_TIME;
      while (!hasWorked() && performance.now() < deadline) await nextFrame();
      return hasWorked();
    },
    () => `${hasWorked}, after ${clicks} clicks`,
  );
  if (clicks > 1) await report(`clicked ${clicks} times, as nothing came of it`);
}
