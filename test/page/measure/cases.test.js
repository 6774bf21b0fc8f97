import cases, { outOfSight, reported } from './cases.js';
import {
  WAYS,
  container,
  create,
  embed,
  nextEvent,
  sampleEvery,
  servePage,
  takeSteps,
} from '../../support/sizing.js';

for (const [pass, [way, setup]] of Object.entries(WAYS).entries()) {
  describe(`hard pages ${way}`, () => {
    // Layout differs by engine, so each engine measures every page. Both ways run the same code, so one of them will do,
    // but for a page out of sight: engines throttle it by its origin.
    const itOneWay = sampleEvery(2, pass);
    for (const hardPage of cases) {
      const { name, html, host, foreignCss, steps } = hardPage;
      const test = outOfSight.includes(hardPage) ? it : itOneWay;
      test(name, async () => {
        await takeSteps(await embed(html, {}, { ...setup, foreignCss, host: container(host) }), steps);
      });
    }
  });
}

describe('hard pages in a wrapped iframe', () => {
  // The same code measures them, so the two ways take turns.
  const itSampled = sampleEvery(3);
  const ways = Object.values(WAYS);
  for (const [index, { name, html, host, foreignCss, steps }] of cases.entries()) {
    itSampled(name, async () => {
      const setup = { ...ways[index % ways.length], foreignCss, host: container(host), wraps: true };
      await takeSteps(await embed(html, {}, setup), steps);
    });
  }
});

describe('hard pages as srcdoc', () => {
  // It is measured by the child script, so a sample is enough.
  const itSampled = sampleEvery(2);
  for (const { name, html, host, steps } of reported.filter((_, index) => index % 4 === 0)) {
    itSampled(name, async () => {
      const srcdoc = await (await fetch(await servePage(html, WAYS['on the same origin']))).text();
      const element = create('frame-embed', { srcdoc });
      container(host).append(element);
      await nextEvent(element, 'load');
      await takeSteps(element, steps);
    });
  }
});
