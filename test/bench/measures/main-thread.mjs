import { setTimeout as delay } from 'node:timers/promises';
import { box, page as markup } from '../../page/measure/cases.js';
import { countersOf, untilHeight } from '../lab.mjs';
import { printSamples } from '../report.mjs';
import { bareObserver, resizers } from '../resizers.mjs';

const [ELEMENTS, APPENDS, ROW] = [10_000, 60, 20];

async function fill(elements, appends) {
  const list = document.getElementById('list');
  const row = (index) => Object.assign(document.createElement('p'), { textContent: `Row ${index}` });
  list.append(...Array.from({ length: elements }, (_, index) => row(index)));
  for (let index = 0; index < appends; index++) {
    await new Promise((resolve) => setTimeout(resolve, 30));
    list.append(row(index));
  }
}

export default async function mainThread(lab) {
  const framed = markup(`p{margin:0;height:${ROW}px}`, `${box(100)}<div id="list"></div>`);
  const samples = await lab.interleave({ ...resizers, 'bare ResizeObserver': bareObserver }, (resizer) =>
    lab.withEmbed(resizer, framed, async (page, frame) => {
      await untilHeight(page, 100);
      const counters = await countersOf(frame);
      const before = await counters();
      await frame.evaluate(fill, ELEMENTS, APPENDS);
      await untilHeight(page, 100 + (ELEMENTS + APPENDS) * ROW);
      // Work that a resizer puts off until things are quiet counts too.
      await delay(600);
      return ((await counters()).TaskDuration - before.TaskDuration) * 1000;
    }),
  );
  printSamples("Framed page's main thread: 10,000 elements, then 60 appends (ms)", samples);
}
