import { setTimeout as delay } from 'node:timers/promises';
import { gestures } from '../../host/scrolling/gestures.mjs';
import { page as markup } from '../../page/measure/cases.js';
import { countersOf, untilHeight } from '../lab.mjs';
import { pluck, printSamples } from '../report.mjs';
import { OURS, bareObserver, resizers } from '../resizers.mjs';

const ROW = 20;
const BAR = '<div style="position:fixed;top:0;width:100%;height:40px;background:#ccd"></div>';
const rows = (count, before = '') =>
  markup(
    `p{margin:0;height:${ROW}px}`,
    before + Array.from({ length: count }, (_, row) => `<p>Row ${row}</p>`).join(''),
  );

const windowTall = {
  child: () => '',
  host: (src) =>
    `<iframe id="embed" src="${src}" style="display:block;width:100%;height:800px;border:0"></iframe>`,
};
const CONTESTANTS = { [OURS]: resizers[OURS], 'window-tall iframe': windowTall };

/** Draws only the rows in its viewport, as a window virtualiser does. */
const VIRTUAL_LIST = markup(
  `p{position:absolute;margin:0;height:${ROW}px}`,
  `<div id="list" style="height:${50_000 * ROW}px"></div><script>
    var most = 0;
    function draw() {
      const first = Math.floor(scrollY / ${ROW});
      const count = Math.min(Math.ceil(innerHeight / ${ROW}) + 2, 50000);
      most = Math.max(most, count);
      list.innerHTML = Array.from({ length: count }, (_, row) => '<p style="top:' + (first + row) * ${ROW} + 'px">Row').join('');
    }
    draw();
    onscroll = onresize = draw;
  </script>`,
);

function runLongTasks() {
  setInterval(() => {
    for (const end = performance.now() + 200; performance.now() < end;);
  }, 210);
}

/** Puts the reader 2,000 px into the page. */
async function scrollIn(contestant, page, frame, height) {
  if (contestant !== windowTall) await untilHeight(page, height);
  await delay(1000);
  await (contestant === windowTall ? frame : page).evaluate(() => scrollTo(0, 2000));
  await page.mouse.move(500, 700);
  await delay(1000);
}

/** How many of the pictures that the compositor drew during `act` differ from the one before. */
async function movingFrames(page, act) {
  const session = await page.createCDPSession();
  const pictures = [];
  session.on('Page.screencastFrame', ({ data, sessionId }) => {
    if (data !== pictures.at(-1)) pictures.push(data);
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await session.send('Page.startScreencast', { format: 'jpeg', quality: 30, maxWidth: 320, maxHeight: 200 });
  await delay(300);
  const before = pictures.length;
  await act();
  return pictures.length - before;
}

export default async function scrolling(lab) {
  const plain = await lab.interleave({ ...resizers, 'bare ResizeObserver': bareObserver }, (resizer) =>
    lab.withEmbed(resizer, rows(10_000), async (page, frame) => {
      await scrollIn(resizer, page, frame, 10_000 * ROW);
      const counters = await countersOf(frame);
      const before = await counters();
      await gestures.wheel(page, 500, 600, 1500);
      const after = await counters();
      if ((await page.evaluate(() => scrollY)) < 3000) throw new Error('The wheel was trapped.');
      return after.LayoutCount + after.RecalcStyleCount - before.LayoutCount - before.RecalcStyleCount;
    }),
  );
  printSamples('Scrolling past a plain page: its layouts and style recalculations', plain);

  for (const [gesture, distance] of Object.entries({ wheel: 2400, touch: 640 })) {
    for (const busy of ['page', 'host']) {
      const samples = await lab.interleave(CONTESTANTS, (contestant) =>
        lab.withEmbed(contestant, rows(500, BAR), async (page, frame) => {
          await scrollIn(contestant, page, frame, 500 * ROW);
          return movingFrames(page, async () => {
            await (busy === 'page' ? frame : page).evaluate(runLongTasks);
            await gestures[gesture](page, 500, 700, distance);
          });
        }),
      );
      printSamples(
        `A ${gesture} gesture while the ${busy} runs 200 ms tasks: painted frames that move`,
        samples,
      );
    }
  }

  const lists = await lab.interleave(CONTESTANTS, (contestant) =>
    lab.withEmbed(contestant, VIRTUAL_LIST, async (page, frame) => {
      await scrollIn(contestant, page, frame, 50_000 * ROW);
      await gestures.wheel(page, 500, 600, 1200);
      return frame.evaluate(() => ({ most: self.most }));
    }),
  );
  printSamples(
    'A virtual list of 50,000 rows: the most rows drawn',
    pluck(lists, ({ most }) => most),
  );
}
