import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { release, requestsTo, useChromium } from '../../support/node.mjs';
import { framedPage, hasHeight, hasText, serveApp } from './apps.mjs';
import { driveForm } from './drive-form.mjs';
import { buildApp } from './vite.mjs';

// React's development build is the one that runs StrictMode's checks and reports a bad hydration.
process.env.NODE_ENV = 'development';

const ALIASES = { 18: { react: 'react-18', 'react-dom': 'react-dom-18' }, 19: {} };

describe('frame-embed/react', () => {
  const world = useChromium();

  for (const [major, alias] of Object.entries(ALIASES)) {
    // Lit's development build would announce itself in the console.
    const resolve = { alias, conditions: ['browser', 'production'] };
    let client;
    let server;

    async function open(props, markup = '') {
      const html = readFileSync(join(client, 'index.html'), 'utf8').replace(
        '<div id="app">',
        (tag) => tag + markup,
      );
      const page = await world.newPage();
      await page.goto(`${serveApp(world, client, html)}?${new URLSearchParams(props)}`);
      assert.equal(await page.evaluate('reactVersion.split(".")[0]'), major);
      return page;
    }

    async function openPortal(markup) {
      const page = await open({ view: 'Portal' }, markup);
      await page.evaluate('window.hydrate?.()');
      await hasHeight(page, 'frame-embed', 100);
      await page.evaluate(() => {
        window.rows = () => document.querySelector('frame-embed')?.contentDocument?.querySelector('#rows');
      });
      const hasStyle = (property, value) =>
        page.waitForFunction(
          (property, value) => getComputedStyle(window.rows())[property] === value,
          {},
          property,
          value,
        );
      return { page, hasStyle };
    }

    before(async () => {
      client = await buildApp('react', { resolve });
      const build = { ssr: 'server.jsx', rolldownOptions: { output: { entryFileNames: 'server.mjs' } } };
      const folder = await buildApp('react', {
        resolve: { alias },
        ssr: { noExternal: true, resolve: { conditions: ['node', 'production'] } },
        build,
      });
      server = await import(pathToFileURL(join(folder, 'server.mjs')));
    });

    it(`${major}: has props, handlers and a ref, and makes one request under StrictMode`, async () => {
      const src = framedPage(world);
      await driveForm(await open({ src }), src);
    });

    it(`${major}: renders on a server, and holds the request back until its handlers are there`, async () => {
      const src = framedPage(world);
      const markup = server.render({ src });
      assert.ok(
        markup.startsWith(`<frame-embed title="Form" max-height="900" params="step=1"><a href="${src}">`),
        markup,
      );
      const page = await open({ src }, markup);
      await page.evaluate('hydrate()');
      await driveForm(page, src);
    });

    it(`${major}: loads before hydration when it has no handlers, and not again after`, async () => {
      const props = { view: 'Plain', src: framedPage(world) };
      const markup = server.render(props);
      assert.ok(
        markup.startsWith(
          `<frame-embed class="wide" src="${props.src}" title="Plain" min-height="50" allowfullscreen="">`,
        ),
        markup,
      );
      const page = await open(props, markup);
      await page.waitForSelector('frame-embed:state(loaded)');
      await page.evaluate('hydrate()');
      await hasText(page, '#last', 'loaded');
      await page.$eval('frame-embed', (embed) =>
        Object.assign(embed, { methods: { height: () => 300 } }).call('grow'),
      );
      await hasHeight(page, 'frame-embed', 300);
      assert.equal(requestsTo(props.src).length, 1);
      assert.deepEqual(page.logged, []);
    });

    it(`${major}: shows a template child`, async () => {
      await hasHeight(await open({ view: 'Inline' }), 'frame-embed', 130);
    });

    it(`${major}: hears of an app's title, of its leaving and of its loss`, async () => {
      const child = `<script src="/dist/child.js" data-allowed-origins="${world.HOST}"></script>`;
      const src = world.serve(`<!doctype html><title>Orders</title>${child}`);
      const signIn = world.serve({ body: 'Sign in', held: true });
      const page = await open({ view: 'Session', src });
      await hasText(page, '#last', 'Orders');
      await page.waitForSelector('frame-embed:state(loaded)');
      await (
        await page.waitForFrame(src)
      ).evaluate((url) => void setTimeout(() => location.replace(url)), signIn);
      await hasText(page, '#last', 'Orders,leaving');
      release(signIn);
      await hasText(page, '#last', 'Orders,leaving,lost');
    });

    it(`${major}: streams inline HTML`, async () => {
      const page = await open({ view: 'Stream' });
      await hasHeight(page, 'frame-embed', 100);
      await page.click('#more');
      await hasText(page, '#last', 'Oops');
      await hasHeight(page, 'frame-embed', 150);
      await page.click('#done');
      await hasText(page, '#last', 'loaded');
    });

    it(`${major}: renders children into a frame, with context, events, head and height`, async () => {
      const { page, hasStyle } = await openPortal(server.render({ view: 'Portal' }));
      const seen = await page.evaluate(
        '[rows().textContent, rows().dataset.own, rows().ownerDocument.compatMode]',
      );
      assert.deepEqual(seen, ['from the host', 'true', 'CSS1Compat']);
      await hasStyle('fontSize', '30px');
      await page.mouse.click(50, 50);
      await hasHeight(page, 'frame-embed', 200);

      await page.$eval('frame-embed', (embed) => embed.reload());
      await page.waitForFunction('rows()?.style.height === "100px"');
      await page.click('#toggle');
      await page.waitForSelector('frame-embed', { hidden: true });
      await page.click('#toggle');
      await hasHeight(page, 'frame-embed', 100);
      assert.deepEqual(page.logged, []);
    });

    it(`${major}: mirrors the host’s styles as they come, change and go`, async () => {
      const { page, hasStyle } = await openPortal();
      await page.addStyleTag({ url: world.serve({ name: 'a.css', body: '#rows { z-index: 7 }' }) });
      await hasStyle('zIndex', '7');

      const style = await page.addStyleTag({ content: '#rows { order: 1; font-size: 5px }' });
      await hasStyle('order', '1');
      await hasStyle('fontSize', '30px');
      await style.evaluate((node) => (node.firstChild.data = '#rows { order: 2 }'));
      await hasStyle('order', '2');
      await style.evaluate((node) => node.remove());
      await hasStyle('order', '0');

      await page.evaluate(() => {
        document.adoptedStyleSheets.push(new CSSStyleSheet());
        document.adoptedStyleSheets[0].replaceSync('#rows { flex-grow: 3 }');
        document.head.appendChild(document.createElement('style')).sheet.insertRule('#rows { order: 4 }');
      });
      await hasStyle('order', '4');
      await hasStyle('flexGrow', '3');

      await page.click('#mirror');
      await hasStyle('zIndex', 'auto');
      await hasStyle('flexGrow', '0');
      await hasStyle('fontSize', '30px');
      assert.deepEqual(page.logged, []);
    });
  }
});
