// The browser, the two sites, and the way in which contestants take turns.
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/lib/browsers.mjs';
import { register, startOrigins } from '../support/server.mjs';

export async function openLab(rounds) {
  const origins = await startOrigins();
  const browser = await puppeteer.launch({ ...chromiumOptions(), ignoreDefaultArgs: ['--hide-scrollbars'] });
  const serve = (origin, spec) => origin + register(typeof spec === 'string' ? { body: spec } : spec);

  return {
    ...origins,
    browser,
    rounds,
    serve,

    /** Opens a host page in a fresh context, and closes it when `use` is done. */
    async withPage(html, use) {
      const context = await browser.createBrowserContext();
      try {
        const page = await context.newPage();
        await page.setViewport({ width: 1280, height: 800 });
        await page.goto(serve(origins.HOST, `<!doctype html><link rel="icon" href="data:,"><body>${html}`));
        return await use(page);
      } finally {
        await context.close();
      }
    },

    /** The same, with `framed` on another site and the contestant's own way to embed it. */
    withEmbed(contestant, framed, use, containerStyle = '') {
      const src = serve(origins.CROSS, framed.replace('<!--child-->', contestant.child(origins)));
      const container = `<div id="container" style="position:absolute;width:1000px;${containerStyle}">`;
      return this.withPage(`${container}${contestant.host(src)}</div>`, async (page) =>
        use(page, await page.waitForFrame(src)),
      );
    },

    /** One warm-up and then the rounds, each with every contestant, in an order that rotates. */
    async interleave(contestants, measure, count = rounds) {
      const entries = Object.entries(contestants);
      const samples = Object.fromEntries(entries.map(([name]) => [name, []]));
      for (let round = 0; round <= count; round++) {
        for (const [name, contestant] of entries) {
          const sample = await measure(contestant, name);
          if (round) samples[name].push(sample);
        }
        entries.push(entries.shift());
      }
      return samples;
    },

    async close() {
      await browser.close();
      origins.close();
    },
  };
}

/** Chromium's counters for a frame's process. Durations are the main thread's CPU time, in seconds. */
export async function countersOf(frame) {
  // Puppeteer has turned them on for a main frame, with another clock.
  await frame.client.send('Performance.disable');
  await frame.client.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await frame.client.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
}

/** Rejects unless the embed, whose id is `embed`, reaches this height. */
export const untilHeight = (page, height) =>
  page.waitForFunction(
    (wanted) => Math.abs(document.getElementById('embed').offsetHeight - wanted) <= 1,
    { polling: 50 },
    height,
  );
