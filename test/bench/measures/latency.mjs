import { box, page as markup } from '../../sizing/cases.js';
import { untilHeight } from '../lab.mjs';
import { median, printSamples, printTarget } from '../report.mjs';
import { OURS, resizers } from '../resizers.mjs';

const CHANGES = 20;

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

export default async function latency(lab) {
  const samples = await lab.interleave(resizers, (resizer, name) =>
    lab.withEmbed(resizer, markup('', box(200)), async (page, frame) => {
      await untilHeight(page, 200);
      await page.evaluate(noteHeights);
      const changes = await frame.evaluate(changeHeights, CHANGES);
      await untilHeight(page, changes.at(-1)[0]);
      const reachedAt = await page.evaluate(() => window.reachedAt);
      const delays = changes.map(([height, time]) => reachedAt[height] - time);
      if (delays.some(Number.isNaN)) throw new Error(`${name} missed a height.`);
      return median(delays);
    }),
  );
  const ms = printSamples('Content change to new frame height (ms)', samples);
  printTarget('at most 0.5× iframe-resizer 5', ms[OURS] <= 0.5 * ms['iframe-resizer 5']);
  printTarget('ahead of open-iframe-resizer', ms[OURS] < ms['open-iframe-resizer']);
}
