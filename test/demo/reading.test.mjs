import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { manualPages } from '../../demo/render/manual.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { assertAccessible, shows, useDemo } from './site.mjs';

const PHONE = { width: 320, height: 640 };
const read = (file) => readFileSync(join(root, file), 'utf8');

describe('reading the site', () => {
  const demo = useDemo();

  async function copyFrom(page, container) {
    await demo.browser
      .defaultBrowserContext()
      .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await (await page.$(`${container} .copy button`)).press('Enter');
    await shows(page, `${container} [role=status]`, /Copied/);
    return page.evaluate(() => navigator.clipboard.readText());
  }

  it('finds every page of the manual accessible, and no wider than a phone or a desktop', async () => {
    const page = await demo.visit('../docs/');
    for (const path of manualPages().keys()) {
      await page.goto(new URL(`/${path}`, page.url()).href);
      for (const viewport of [{ width: 1040, height: 800 }, PHONE]) {
        await page.setViewport(viewport);
        const width = await page.evaluate(() => document.documentElement.scrollWidth);
        assert.ok(width <= viewport.width, `${path} is ${width} px wide at ${viewport.width}`);
      }
      await assertAccessible(page, ['light']);
    }
    assert.deepEqual([...page.thrown, ...page.notFound], []);
  });

  it('finds the manual accessible on a desktop, light and dark', async () => {
    await assertAccessible(await demo.visit('../docs/frameworks.html'));
  });

  it('gets from the front page to a page of the manual on a phone', async () => {
    const page = await demo.visit('');
    await page.setViewport(PHONE);
    const follow = (link) => Promise.all([page.waitForNavigation(), page.click(link)]);
    await follow('header a::-p-text(Manual)');
    await page.click('.menu summary');
    await follow('.menu details a[href="api.html"]');
    const { modules } = JSON.parse(read('custom-elements.json'));
    const { attributes } = modules.flatMap((module) => module.declarations).find(({ tagName }) => tagName);
    const rows = await page.$$eval('tr[id^="attributes:"]', (rows) => rows.map(({ id }) => id.split(':')[1]));
    assert.deepEqual(rows.sort(), attributes.map(({ name }) => name).sort());
  });

  it('sees the front page’s frame fit where the plain iframe scrolls', async () => {
    const page = await demo.visit('');
    await page.waitForSelector('.versus frame-embed:state(loaded)');
    const frameIn = async (selector) => (await page.$(selector)).contentFrame();
    const [plain, ours] = [await frameIn('.versus iframe'), await frameIn('.versus frame-embed >>> iframe')];
    await ours.waitForFunction(() => document.documentElement.scrollHeight <= innerHeight);
    assert.ok(await plain.evaluate(() => document.documentElement.scrollHeight > innerHeight));
    assert.equal(await page.$('.limit'), null);
  });

  it('has all that a first embed needs on the front page, with one folder', async () => {
    const page = await demo.visit('');
    const steps = await page.$$eval('#install pre', (blocks) => blocks.map(({ textContent }) => textContent));
    const [commands, host, child, ...others] = steps;
    assert.match(commands, /^npm /m);
    assert.match(host, /<frame-embed src=/);
    const [, folder] = /src="?\/?([^\s"]+)\/frame-embed\.js/.exec(host);
    assert.equal(child, `<script src="https://your-site.example/${folder}/child.js"></script>`);
    assert.deepEqual(others, []);

    assert.ok(commands.endsWith(`/${folder}`), commands);
    assert.ok(read('docs/install.md').includes(commands), 'The manual has other commands');
    const script = `/${folder}/frame-embed.js`;
    await shows(await demo.visit('builder.html'), '#snippet', new RegExp(`src="${script}"`));
  });

  it('copies the install snippet, an example’s source and the manual’s code as they are written', async () => {
    const [, snippet] = /```html\n([^]*?)\n```/.exec(read('README.md'));
    assert.equal(await copyFrom(await demo.visit(''), '#install li:nth-child(2)'), snippet);

    const source = read('demo/basics/cross-origin.html').trim();
    assert.equal(await copyFrom(await demo.visit('basics.html'), '.source'), source);

    const [, code] = /```\w+\n([^]*?)\n```/.exec(read('docs/messaging.md'));
    assert.equal(await copyFrom(await demo.visit('../docs/messaging.html'), '.code'), code);
  });

  it('gets the code selected where the clipboard is closed', async () => {
    const page = await demo.visit('../docs/install.html');
    await page.evaluate(() => delete Navigator.prototype.clipboard);
    await page.click('.copy button');
    await shows(page, '.copy [role=status]', /^Selected/);
    const [selected, code] = await page.$eval('pre', (pre) => [`${getSelection()}`.trim(), pre.textContent]);
    assert.equal(selected, code);
  });
});
