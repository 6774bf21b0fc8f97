import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useChromium } from '../support/node.mjs';

describe("sync-url and the browser's buttons", () => {
  const world = useChromium();

  for (const origin of ['HOST', 'CROSS']) {
    async function open() {
      const child = `<script src="/dist/child.js" data-allowed-origins="${world.HOST}"></script>`;
      const links = '<a id="b" href="b.html">B</a> <a id="c" href="c.html">C</a>';
      const src = world.serve(
        { name: 'a.html', body: `<!doctype html>${origin === 'CROSS' ? child : ''}${links}` },
        world[origin],
      );
      const page = await world.newPage();
      await page.goto(`${world.hostPage(`<frame-embed src="${src}" sync-url="page"></frame-embed>`)}?keep=1`);

      /** Waits until the frame and the address agree on this page. */
      async function expectPage(name) {
        const path = new URL(`${name}.html`, src).pathname;
        const frame = await page.waitForFrame((candidate) => candidate.url() === world[origin] + path, {
          timeout: 5000,
        });
        const search = name === 'a' ? '?keep=1' : `?keep=1&page=${path}`;
        await page.waitForFunction((wanted) => location.search === wanted, { timeout: 5000 }, search);
        await page.waitForSelector('frame-embed:state(loaded)');
        return frame;
      }
      const follow = async (from, to) => (await expectPage(from)).locator(`#${to}`).click();
      const go = (steps) => page.evaluate((delta) => history.go(delta), steps);
      await follow('a', 'b');
      await follow('b', 'c');
      await expectPage('c');
      return { page, expectPage, go };
    }

    it(`goes back and forward one page at a time (${origin})`, async () => {
      const { page, expectPage, go } = await open();
      await page.evaluate(() => history.replaceState({ mine: 1 }, ''));
      for (const [steps, name] of [
        [-1, 'b'],
        [-1, 'a'],
        [2, 'c'],
      ]) {
        await go(steps);
        await expectPage(name);
      }
      assert.deepEqual(await page.evaluate(() => history.state), { mine: 1 });
    });

    it(`shows the inner page after Back from another site, and after a reload (${origin})`, async () => {
      const { page, expectPage } = await open();
      await page.goto(world.serve('<p>Elsewhere', world.THIRD));
      await page.goBack();
      await page.waitForFunction(() => document.querySelector('frame-embed')?.status === 'loaded');
      assert.match(await page.evaluate(() => location.search), /c\.html$/);
      await page.reload();
      await expectPage('c');
    });
  }
});
