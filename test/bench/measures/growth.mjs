import { box, page as markup } from '../../page/measure/cases.js';
import { untilHeight } from '../lab.mjs';
import { median, pluck, printSamples, quantile } from '../report.mjs';
import { bareObserver, resizers } from '../resizers.mjs';

/** Each runs in the frame, and calls `grown` after every change that it makes. */
const WORK = {
  '10 px every 70 ms': async (grown) => {
    for (let step = 1; step <= 30; step++) {
      await new Promise((resolve) => setTimeout(resolve, 70));
      document.getElementById('a').style.height = `${200 + 10 * step}px`;
      grown();
    }
  },
  'streamed text': async (grown) => {
    let paragraph;
    for (let word = 0; word < 100; word++) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      if (word % 23 === 0) paragraph = document.body.appendChild(document.createElement('p'));
      paragraph.append('Words arrive a few at a time. '.repeat(1 + (word % 3)));
      grown();
    }
  },
  'a 600 ms accordion': async (grown) => {
    const panel = document.getElementById('a');
    Object.assign(panel.style, { transition: 'height 600ms', height: '700px' });
    do {
      await new Promise(requestAnimationFrame);
      grown();
    } while (panel.offsetHeight < 700);
  },
};

/** In the host: notes when its layout has each height. */
function noteHeights() {
  window.heights = [];
  const embed = document.getElementById('embed');
  new ResizeObserver(() =>
    window.heights.push({ height: embed.offsetHeight, at: performance.timeOrigin + performance.now() }),
  ).observe(embed);
}

/** In the frame: does the work, and notes each new height and each frame that has a scrollbar. */
async function grow(work) {
  const root = document.documentElement;
  const changes = [];
  let barred = 0;
  let watching = true;
  const look = () => {
    if (innerWidth > root.clientWidth) barred++;
    if (watching) requestAnimationFrame(look);
  };
  look();
  await work(() => {
    const at = performance.timeOrigin + performance.now();
    const height = root.offsetHeight;
    if (height > (changes.at(-1)?.height ?? 200)) changes.push({ height, at });
  });
  await new Promise((resolve) => setTimeout(resolve, 400));
  watching = false;
  return { changes, barred };
}

export default async function growth(lab) {
  // A styled scrollbar takes up room, also where the browser hides its own.
  const framed = markup('::-webkit-scrollbar{width:15px}', box(200));
  for (const [title, work] of Object.entries(WORK)) {
    const samples = await lab.interleave(
      { ...resizers, 'bare ResizeObserver': bareObserver },
      (resizer, name) =>
        lab.withEmbed(resizer, framed, async (page, frame) => {
          await untilHeight(page, 200);
          await page.evaluate(noteHeights);
          const { changes, barred } = await frame.evaluate(`(${grow})(${work})`);
          const heights = await page.evaluate(() => window.heights);
          const delays = changes.map(
            ({ height, at }) => heights.find((seen) => seen.height >= height - 1)?.at - at,
          );
          if (delays.some(Number.isNaN)) throw new Error(`${name} missed a height.`);
          return { usual: median(delays), slow: quantile(delays, 0.95), barred };
        }),
    );
    printSamples(
      `Growth, ${title}: change to new height (ms)`,
      pluck(samples, ({ usual }) => usual),
    );
    printSamples(
      'The same, 95th percentile (ms)',
      pluck(samples, ({ slow }) => slow),
    );
    printSamples(
      'Frames with a scrollbar',
      pluck(samples, ({ barred }) => barred),
    );
  }
}
