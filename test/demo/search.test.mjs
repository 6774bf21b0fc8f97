import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { manualPages } from '../../demo/render/manual.mjs';
import { SECTIONS_FILE, sectionsOf } from '../../demo/render/sections.mjs';
import { writeSite } from '../../demo/render/static-site.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { servePlainly } from './plain-server.mjs';
import { assertAccessible, shows, useDemo } from './site.mjs';

const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

describe('the site’s search', () => {
  const demo = useDemo();
  const folder = scratchFolder();
  let site;
  before(async () => {
    writeSite(folder);
    site = await servePlainly(folder, '/some/sub path/', { 'content-security-policy': STRICT });
  });
  after(() => site.close());

  async function retype(page, query) {
    await page.focus('#query');
    await page.$eval('#query', (field) => field.select());
    await page.keyboard.sendCharacter(query);
    await page.waitForFunction(
      (end) => document.querySelector('#outcome').textContent.includes(end),
      {},
      `“${query}”`,
    );
  }

  for (const [place, manual] of [
    ['under npm start', () => '../docs/'],
    ['as static files under a path and a strict policy', () => new URL('docs/', site.url)],
  ]) {
    it(`leads the keyboard from a page to a section, and back, ${place}`, async () => {
      const page = await demo.visit(manual());
      await page.setViewport({ width: 320, height: 640 });
      await page.type('::-p-aria(Search the manual[role="searchbox"])', 'X-Frame-Options');
      assert.deepEqual(
        page.requested.filter((url) => /search|sections/.test(url)),
        [],
      );
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      await shows(page, '#outcome[role=status]', /results? for “X-Frame-Options”/);
      await page.waitForSelector('#query:focus');

      await retype(page, 'sync-url');
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      // A page's opening has no anchor.
      const hashes = await page.$$eval('#results a', (links) => links.map(({ hash }) => hash));
      const index = hashes.findIndex(Boolean);
      for (let presses = 0; presses <= index; presses++) await page.keyboard.press('Tab');
      // Not `waitForNavigation`, which would take the query's arrival in the address for one.
      await page.keyboard.press('Enter');
      await page.waitForFunction(() => location.hash && document.readyState === 'complete');
      assert.equal(await page.$eval(':target', ({ id }) => `#${encodeURI(id)}`), hashes[index]);

      await page.goBack();
      await shows(page, '#outcome', /results? for “sync-url”/);
      assert.deepEqual([...page.logged, ...page.notFound, ...page.outside], []);
    });
  }

  it('finds names as developers type them, and marks them', async () => {
    const page = await demo.visit('search.html');
    for (const [query, found] of [
      ['X-Frame-Options', /X-Frame-Options/i],
      ['postMessage', /postMessage/],
      ['allowedOrigins', /allowed-?origins/i],
      ['postMess', /postMessage/],
      ['postMesage', /postMessage/],
    ]) {
      await retype(page, query);
      assert.match(await page.$eval('#results mark', (mark) => mark.textContent), found);
    }
    await assertAccessible(page);
  });

  it('keeps the query, and the manual’s markup, as text', async () => {
    const query = `<img src=x onerror="document.title='run'"><script>`;
    const page = await demo.visit(`search.html?${new URLSearchParams({ q: query })}`);
    await shows(page, '#outcome', /for “<img src=x/);
    await retype(page, '<script type=module src>');
    await shows(page, '#results', /<script/);
    assert.equal(await page.$('main img, main script'), null);
    await retype(page, 'qqqqzzzz');
    await shows(page, '#outcome', /^No results/);
  });

  it('says when the manual’s text is missing, and tries again', async () => {
    const file = join(folder, SECTIONS_FILE);
    renameSync(file, `${file}.away`);
    const page = await demo.visit(new URL('demo/search.html?q=iframe', site.url));
    await shows(page, '#outcome', /did not load.*404/);
    renameSync(`${file}.away`, file);
    await (await page.$('#query')).press('Enter');
    await shows(page, '#outcome', /results for “iframe”/);
  });

  it('leads only to anchors that the manual has', () => {
    const pages = manualPages();
    const html = new Map([...pages].map(([path, render]) => [path, render()]));
    const sections = sectionsOf(pages);
    const broken = sections.filter(({ href }) => {
      const [file, id] = decodeURI(href).split('#');
      return !html.get(`docs/${file}`)?.includes(id ? ` id="${id}"` : '<h1');
    });
    assert.deepEqual(broken, []);
    assert.ok(sections.length > pages.size);
  });
});
