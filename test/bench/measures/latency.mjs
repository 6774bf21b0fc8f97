import { box, page as markup } from '../../page/measure/cases.js';
import { untilHeight } from '../lab.mjs';
import { median, printSamples } from '../report.mjs';
import { bareObserver, resizers } from '../resizers.mjs';

const CHANGES = 17;

/** In the host: notes when its layout first has each height. */
function noteHeights() {
  window.reachedAt = {};
  const embed = document.getElementById('embed');
  new ResizeObserver(
    () => (window.reachedAt[embed.offsetHeight] ??= performance.timeOrigin + performance.now()),
  ).observe(embed);
}

/** In the frame: grows and shrinks in turn, out of step with the display's frames. */
async function changeHeights(count) {
  const changedAt = [];
  for (let change = 0; change < count; change++) {
    await new Promise((resolve) => setTimeout(resolve, 200 + ((change * 7) % 17)));
    const height = (change % 2 ? 300 : 600) + change * 5;
    changedAt.push([height, performance.timeOrigin + performance.now()]);
    document.getElementById('a').style.height = `${height}px`;
  }
  return changedAt;
}

/** Chromium draws at once in a page that has been at rest, and otherwise waits for the display's next frame. */
function keepDrawing() {
  const draw = () => requestAnimationFrame(draw);
  draw();
}

async function medianDelay(page, frame, name, drawing) {
  await untilHeight(page, 200);
  await page.evaluate(noteHeights);
  if (drawing) for (const side of [page, frame]) await side.evaluate(keepDrawing);
  const changes = await frame.evaluate(changeHeights, CHANGES);
  await page.waitForFunction((height) => window.reachedAt[height], { polling: 50 }, changes.at(-1)[0]);
  const reachedAt = await page.evaluate(() => window.reachedAt);
  const delays = changes.map(([height, time]) => reachedAt[height] - time);
  if (delays.some(Number.isNaN)) throw new Error(`${name} missed a height.`);
  return median(delays);
}

export default async function latency(lab) {
  for (const drawing of [true, false]) {
    const samples = await lab.interleave(
      { ...resizers, 'bare ResizeObserver': bareObserver },
      (resizer, name) =>
        lab.withEmbed(resizer, markup('', box(200)), (page, frame) =>
          medianDelay(page, frame, name, drawing),
        ),
    );
    printSamples(
      `Content change to new frame height, ${drawing ? 'while drawing' : 'from rest'} (ms)`,
      samples,
    );
  }
}
