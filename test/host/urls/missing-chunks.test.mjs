import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { requestsTo, useChromium } from '../../support/node.mjs';

describe('when a chunk for links, prompts, URLs or presentation fails to load', () => {
  const world = useChromium();

  for (const [chunk, attributes, outcome] of [
    // Without these the frame would show the wrong page, or load without being asked to.
    ['prompt', 'consent', 'error'],
    ['prompt', 'loading="click"', 'error'],
    ['links', 'provider="mastodon"', 'error'],
    ['urls', 'params="a=1"', 'error'],
    ['presentation', 'hide="p" zoom="2"', 'loaded'],
  ]) {
    it(`${chunk} (${attributes}) leaves ${outcome === 'error' ? 'a link, and no request' : 'a working frame'}`, async () => {
      const src = world.serve('<p>Hello');
      const page = await world.newPage();
      await page.setRequestInterception(true);
      page.on('request', (request) =>
        request.url().includes(`/frame-embed-${chunk}-`) ? request.abort() : request.continue(),
      );
      await page.goto(world.hostPage(`<frame-embed src="${src}" ${attributes}></frame-embed>`));
      await page.waitForSelector(`frame-embed:state(${outcome})`);
      const shown = await page.$(`frame-embed >>> [part=${outcome === 'error' ? 'link' : 'frame'}]`);
      assert.deepEqual(
        await shown.evaluate((node) => [
          node.href ?? node.src,
          node.checkVisibility({ opacityProperty: true }),
        ]),
        [src, true],
      );
      assert.equal(requestsTo(src).length, outcome === 'error' ? 0 : 1);
      if (outcome === 'loaded') assert.match(page.logged.join(), /failed to load/);
    });
  }
});
