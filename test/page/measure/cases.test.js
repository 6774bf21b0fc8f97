import cases, { reported } from './cases.js';
import { WAYS, container, create, embed, nextEvent, servePage, takeSteps } from '../../support/sizing.js';

for (const [way, setup] of Object.entries(WAYS)) {
  describe(`hard pages ${way}`, () => {
    for (const { name, html, host, foreignCss, steps } of cases) {
      it(name, async () => {
        await takeSteps(await embed(html, {}, { ...setup, foreignCss, host: container(host) }), steps);
      });
    }
  });
}

describe('hard pages as srcdoc', () => {
  // It is measured by the child script, so a sample is enough.
  for (const { name, html, host, steps } of reported.filter((_, index) => index % 4 === 0)) {
    it(name, async () => {
      const srcdoc = await (await fetch(await servePage(html, WAYS['on the same origin']))).text();
      const element = create('frame-embed', { srcdoc });
      container(host).append(element);
      await nextEvent(element, 'load');
      await takeSteps(element, steps);
    });
  }
});
