import { setTimeout as delay } from 'node:timers/promises';
import { box, page as markup } from '../../page/measure/cases.js';
import { untilHeight } from '../lab.mjs';
import { resizers } from '../resizers.mjs';

const WORK = ['TimerFire', 'FireAnimationFrame', 'FireIdleCallback', 'FunctionCall', 'Layout'];

export default async function idle(lab) {
  const counts = {};
  for (const [name, resizer] of Object.entries(resizers)) {
    counts[name] = await lab.withEmbed(resizer, markup('', box(500)), async (page) => {
      await untilHeight(page, 500);
      await delay(2000);
      await page.tracing.start({ categories: ['devtools.timeline'] });
      await delay(20_000);
      const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
      return Object.fromEntries(
        WORK.map((kind) => [kind, traceEvents.filter((event) => event.name === kind).length]),
      );
    });
  }
  console.log('\nIdle embed: trace events in 20 s, host and frame together');
  console.table(counts);
}
