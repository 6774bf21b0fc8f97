import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/project.mjs';
import { useChromium } from '../../support/node.mjs';

const ROUTERS = { 'Vue Router': 'vue', 'React Router': 'react', 'a stand-in for Next.js': 'next' };

describe('sync-url in an app with a router', () => {
  const world = useChromium();

  for (const [router, file] of Object.entries(ROUTERS)) {
    describe(router, () => {
      let script;
      before(async () => {
        const entryPoints = [join(root, `test/features/sync-url/routers/${file}.js`)];
        const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false });
        script = world.serve({ name: 'app.js', body: outputFiles[0].text }, world.HOST);
      });

      /** Opens the app's manual, on the frame's page `start` if given, and then moves the frame to page b. */
      async function openAtSecondPage(start, { isFirstEntry } = {}) {
        const child = `<script src="/dist/child.js" data-allowed-origins="${world.HOST}"></script>`;
        const src = world.serve({ name: 'home', body: `<!doctype html>${child}<p>Manual` });
        const pathOf = (name) => new URL(name, src).pathname;
        const body = `<main></main><script>frameSource = '${src}'</script><script type="module" src="${script}"></script>`;
        const page = await world.newPage();
        await page.goto(new URL(`manual${start ? `?page=${pathOf(start)}` : ''}`, world.hostPage(body)).href);

        if (isFirstEntry) await (await page.createCDPSession()).send('Page.resetNavigationHistory');

        const inner = () => page.mainFrame().childFrames()[0];
        async function reach(name) {
          await page.waitForFrame((frame) => frame.url() === new URL(name, src).href);
          await page.waitForFunction(
            (path) => new URLSearchParams(location.search).get('page') === path,
            {},
            name === 'home' ? null : pathOf(name),
          );
          await page.waitForSelector('frame-embed:state(loaded)');
        }
        await reach(start ?? 'home');
        await inner().evaluate(() => history.pushState(null, '', 'b'));
        await reach('b');
        const act = (name, value) => page.evaluate((key, given) => self.app[key](given), name, value);
        const query = () => page.evaluate(() => Object.fromEntries(new URLSearchParams(location.search)));
        return { page, inner, pathOf, reach, act, query };
      }

      for (const start of [undefined, 'a']) {
        const opened = start ? 'opened by a deep link' : 'opened at home';

        it(`keeps the frame's page when the app changes its query, ${opened}`, async () => {
          const { page, inner, pathOf, act, query } = await openAtSecondPage(start);
          for (const [method, tab] of [
            ['replaceTab', '1'],
            ['pushTab', '2'],
          ]) {
            await act(method, tab);
            await page.waitForFunction((wanted) => location.search.includes(wanted), {}, `tab=${tab}`);
            assert.deepEqual(await query(), { tab, page: pathOf('b') });
          }
          await page.evaluate(() => history.back());
          await page.waitForFunction(() => location.search.includes('tab=1'));
          assert.deepEqual(await query(), { tab: '1', page: pathOf('b') });
          assert.match(inner().url(), /\/b$/);
          assert.deepEqual(page.logged, []);
        });

        it(`leaves another route clean, and is on the same page after Back, ${opened}`, async () => {
          const { page, reach, act, query } = await openAtSecondPage(start);
          await act('go', '/about');
          await page.waitForSelector('h1');
          assert.deepEqual(await query(), {});
          await page.evaluate(() => history.back());
          await reach('b');
        });
      }

      it('passes over the history entries of a frame that it has removed, both ways', async () => {
        const { page, inner, reach, act } = await openAtSecondPage();
        const press = (button) => page.evaluate((name) => history[name](), button);
        const reachRoute = (query) =>
          page.waitForFunction(
            (end) => document.querySelector('h1') && location.href.endsWith(end),
            {},
            query,
          );
        await act('go', '/about?before');
        await reachRoute('?before');
        await act('go', '/manual');
        await reach('home');
        for (const name of ['c', 'd']) {
          await inner().evaluate((path) => history.pushState(null, '', path), name);
          await reach(name);
        }
        await act('go', '/about?after');
        await reachRoute('?after');

        for (const [button, end] of [
          ['back', '?before'],
          ['forward', '?after'],
        ]) {
          await press(button);
          await reach('d');
          await press(button);
          await reachRoute(end);
        }
        assert.deepEqual(page.logged, []);
      });

      it("follows the app's own links to a page of the frame", async () => {
        const { pathOf, reach, act } = await openAtSecondPage('a');
        for (const name of ['c', 'a']) {
          await act('go', `/manual?page=${pathOf(name)}`);
          await reach(name);
        }
      });

      if (file === 'next') {
        it("walks through a new frame's pages before it passes over the old one's", async () => {
          const { page, inner, reach, act } = await openAtSecondPage();
          await act('go', '/about');
          await page.evaluate(() => history.back());
          await reach('b');
          await inner().evaluate(() => history.pushState(null, '', 'c'));
          await reach('c');
          await page.evaluate(() => history.back());
          await reach('b');
          await page.evaluate(() => history.back());
          await page.waitForFunction(() => location.href === 'about:blank');
        });

        it('lets Forward out of dead entries at the very start of the history', async () => {
          const { page, reach, act } = await openAtSecondPage(undefined, { isFirstEntry: true });
          await act('go', '/about');
          await page.evaluate(() => history.back());
          await reach('b');
          await page.evaluate(() => history.back());
          // A press that comes at once is still taken for Back.
          await page.waitForFunction(() => document.querySelector('h1') ?? history.forward(), {
            polling: 2000,
          });
        });

        it('keeps the page through router.refresh()', async () => {
          const { page, pathOf, act, query } = await openAtSecondPage('a');
          await act('refresh');
          assert.deepEqual(await query(), { page: pathOf('b') });
          assert.deepEqual(await page.evaluate(() => history.state), { __NA: true });
        });
      }
    });
  }
});
