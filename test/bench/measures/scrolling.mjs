import { setTimeout as delay } from 'node:timers/promises';
import { gestures } from '../../host/scrolling/gestures.mjs';
import { page as markup } from '../../page/measure/cases.js';
import { countersOf, untilHeight } from '../lab.mjs';
import { pluck, printSamples, quantile } from '../report.mjs';
import { OURS, bareObserver, resizers } from '../resizers.mjs';

const [ROWS, ROW] = [10_000, 20];
const BAR = '<div id="bar" style="position:fixed;top:0;width:100%;height:40px;background:#ccd"></div>';
const rows = (before) => markup(`p{margin:0;height:${ROW}px}`, before + '<p>Row</p>'.repeat(ROWS));

/** In either page: notes the scroll position, and where `box` is, in each frame that it draws. */
function noteFrames(selector) {
  const element = document.querySelector(selector);
  const box = element?.shadowRoot?.querySelector('iframe') ?? element;
  window.drawn = [];
  const note = () => {
    window.drawn.push({
      y: scrollY,
      top: box?.getBoundingClientRect().top,
      at: performance.timeOrigin + performance.now(),
    });
    requestAnimationFrame(note);
  };
  requestAnimationFrame(note);
}

/** In the frame: counts the queries that walk the whole DOM. */
function countWalks() {
  window.walks = 0;
  const { querySelectorAll } = Document.prototype;
  Document.prototype.querySelectorAll = function (selector) {
    if (selector === '*') window.walks++;
    return querySelectorAll.call(this, selector);
  };
}

async function scroll(page, frame, gesture, watch) {
  await untilHeight(page, ROWS * ROW);
  await page.evaluate(() => scrollTo(0, 2000));
  await page.mouse.move(500, 600);
  await delay(1000);
  await frame.evaluate(countWalks);
  await watch?.();
  const counters = await countersOf(frame);
  const before = await counters();
  for (let stroke = 0; stroke < 3; stroke++) await gestures[gesture](page, 500, 600, 500);
  const after = await counters();
  if ((await page.evaluate(() => scrollY)) < 3000) throw new Error(`The ${gesture} was trapped.`);
  return {
    work: after.LayoutCount + after.RecalcStyleCount - before.LayoutCount - before.RecalcStyleCount,
    walks: await frame.evaluate(() => window.walks),
  };
}

/** For each frame of the page, how many of the host's had been drawn since the one that it shows. */
function framesBehind(hostFrames, pageFrames, boxTop) {
  return pageFrames.map(({ y, at }) => {
    const earlier = hostFrames.filter((frame) => frame.at <= at);
    const shown = earlier.findLastIndex((frame) => Math.abs(frame.y - boxTop - y) <= 1);
    return shown < 0 ? 0 : earlier.length - 1 - shown;
  });
}

const spread = (frames) =>
  Math.max(...frames.map(({ top }) => top)) - Math.min(...frames.map(({ top }) => top));

export default async function scrolling(lab) {
  const plain = await lab.interleave({ ...resizers, 'bare ResizeObserver': bareObserver }, (resizer) =>
    lab.withEmbed(resizer, rows(''), (page, frame) => scroll(page, frame, 'wheel')),
  );
  printSamples(
    'Scrolling past a plain page: its layouts and style recalculations',
    pluck(plain, ({ work }) => work),
  );

  const pinned = await lab.interleave({ wheel: 'wheel', touch: 'touch' }, (source) =>
    lab.withEmbed(resizers[OURS], rows(BAR), async (page, frame) => {
      const watch = () =>
        Promise.all([page.evaluate(noteFrames, '#embed'), frame.evaluate(noteFrames, '#bar')]);
      const { walks } = await scroll(page, frame, source, watch);
      const [hostFrames, pageFrames] = await Promise.all(
        [page, frame].map((side) => side.evaluate(() => window.drawn)),
      );
      const boxTop = await page.$eval('#embed', (embed) => embed.getBoundingClientRect().top + scrollY);
      const behind = framesBehind(hostFrames, pageFrames, boxTop);
      return { walks, shake: spread(hostFrames) + spread(pageFrames), behind: quantile(behind, 0.95) };
    }),
  );
  printSamples(
    'Scrolling 10,000 elements with a fixed bar: how far the bar moves (px)',
    pluck(pinned, ({ shake }) => shake),
  );
  printSamples(
    'Frames that the content is behind, 95th percentile',
    pluck(pinned, ({ behind }) => behind),
  );
  printSamples(
    'Walks of the DOM',
    pluck(pinned, ({ walks }) => walks),
  );
}
