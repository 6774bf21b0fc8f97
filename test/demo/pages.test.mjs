import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pages } from '../../demo/site/pages.js';
import { assertAccessible, useDemo } from './site.mjs';

describe('the demo', () => {
  const demo = useDemo();

  for (const file of ['index.html', 'search.html?q=frame', ...pages.map((page) => page.file)]) {
    it(`has ${file}: accessible, self-contained, and no wider than a phone`, async () => {
      const page = await demo.visit(file);
      const missing = await page.$$eval('demo-example > p.live', (notes) =>
        notes.map((note) => note.textContent),
      );
      assert.deepEqual(missing, []);
      await page.waitForFunction(() => !document.querySelector('frame-embed:state(loading)'));
      await assertAccessible(page);

      await page.setViewport({ width: 375, height: 700 });
      await page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth);
      assert.deepEqual(page.thrown, []);
      assert.deepEqual(page.outside, []);
    });
  }

  it('lets the keyboard skip the navigation, and reach the framed page', async () => {
    const page = await demo.visit('basics.html');
    await page.waitForSelector('frame-embed:state(loaded)');
    const embed = await page.$('frame-embed');
    await page.waitForFunction((embed) => embed.status === 'loaded' && embed.offsetHeight !== 400, {}, embed);
    const height = await embed.evaluate((node) => node.offsetHeight);
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    const frame = await page.waitForFrame((frame) => frame.url().endsWith('questions.html'));
    await frame.waitForSelector('summary:focus');
    await page.keyboard.press('Enter');
    await page.waitForFunction((embed, height) => embed.offsetHeight < height, {}, embed, height);
  });
});
