// What needs the browser driven from outside: print media, Back, and chunks that fail to load.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useChromium } from '../../support/node.mjs';
import { box, page } from '../../page/measure/cases.js';

const CHILD = '<script src="/dist/child.js"></script>';
const withScript = (html, script) => html.replace('<!--child-->', script);
const height = (tab, pixels) =>
  tab.waitForFunction((wanted) => document.querySelector('frame-embed').offsetHeight === wanted, {}, pixels);

describe('sizing', () => {
  const world = useChromium();

  for (const [way, origin, script] of [
    ['with the child script', 'CROSS', CHILD],
    ['on the same origin', 'HOST', ''],
  ]) {
    it(`returns to its height after print media, twice, ${way}`, async () => {
      const html = page('body{min-height:100vh}@media print{#a{padding-top:500px}}', box(300));
      const tab = await world.open(
        `<frame-embed src="${world.serve(withScript(html, script), world[origin])}">`,
      );
      await height(tab, 300);
      const frame = tab.frames()[1];
      for (const media of ['print', 'screen', 'print', 'screen']) {
        await frame.client.send('Emulation.setEmulatedMedia', { media });
        await height(tab, media === 'print' ? 800 : 300);
      }
    });
  }

  it("keeps the browser's own sizing off while the host is left, and has it again after Back", async () => {
    const tab = await world.open(`<frame-embed src="${world.serve('<p>Page')}"></frame-embed>`);
    await tab.waitForFunction(() => document.querySelector('frame-embed').status === 'loaded');
    await tab.evaluate(() => {
      const { style } = document.querySelector('frame-embed').shadowRoot.querySelector('iframe');
      window.seen = [];
      for (const type of ['pagehide', 'pageshow'])
        addEventListener(type, () => window.seen.push(style.frameSizing));
    });
    await tab.goto(world.serve('<p>Elsewhere', world.HOST));
    await tab.goBack();
    await tab.waitForFunction(() => window.seen.at(-1));
    assert.deepEqual(await tab.evaluate(() => window.seen.slice(-2)), ['', 'content-height']);
  });

  const post = (height) => `parent.postMessage({ type: 'resize', height: ${height} }, '*');`;
  for (const [chunk, origin, script, attributes, shown] of [
    ['resize-scripts', 'CROSS', CHILD, `resize-options='{"maxHeight":100}'`, 300],
    ['resize-scripts', 'CROSS', `<script>${post(200)}</script>`, '', 400],
    ['same-origin', 'HOST', '', '', 400],
  ]) {
    it(`leaves a working frame and a warning when the ${chunk} chunk fails, at ${shown} px`, async () => {
      const tab = await world.newPage();
      const session = await tab.createCDPSession();
      await session.send('Network.enable');
      await session.send('Network.setBlockedURLs', { urls: [`*/frame-embed-${chunk}-*`] });
      const warned = new Promise((resolve) =>
        tab.on('console', (line) => /part of frame-embed/.test(line.text()) && resolve()),
      );
      const src = world.serve(withScript(page('', box(300)), script), world[origin]);
      await tab.goto(world.hostPage(`<frame-embed src="${src}" ${attributes}>`));
      await warned;
      await tab.waitForSelector('frame-embed:state(loaded)');
      await height(tab, shown);
      assert.equal(await tab.frames()[1].$eval('#a', (shown) => shown.offsetHeight), 300);
    });
  }
});
