// Long PDFs in an article, on an emulated phone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { KnownDevices } from 'puppeteer-core';
import { useChromium } from '../../support/node.mjs';
import { inside, outcome } from './drive.mjs';

const UPRIGHT = KnownDevices['iPhone 13'];
const SIDEWAYS = KnownDevices['iPhone 13 landscape'];
const PROSE = '<p style="height: 900px">Text</p>';

describe('an article on a phone', () => {
  const world = useChromium();
  const book = (more) => world.serve({ name: 'a.pdf', pdf: { pages: 40, ...more }, fileServer: {} });

  async function read(device, body) {
    const page = await world.newPage();
    await page.emulate(device);
    await page.goto(world.hostPage(`<meta name="viewport" content="width=device-width">${body}`));
    await page.waitForFunction(() =>
      [...document.querySelectorAll('frame-embed')].every(({ status }) => status === 'loaded'),
    );
    return page;
  }

  async function swipe(page, from, to) {
    const finger = await page.touchscreen.touchStart(150, from);
    for (let step = 1; step <= 5; step++) await finger.move(150, from + ((to - from) * step) / 5);
    await finger.end();
  }
  const pressSkip = async (page) => (await inside(page, '.pill button')).evaluate((button) => button.click());

  for (const [name, device] of Object.entries({ upright: UPRIGHT, sideways: SIDEWAYS })) {
    it(`held ${name} has no PDF that fills the window, and one press gets past each`, async () => {
      const embeds = [1, 2, 3].map(() => `<frame-embed src="${book()}" height="700"></frame-embed>`);
      const page = await read(device, PROSE + embeds.join('<p>Between</p>') + PROSE);
      const { height } = device.viewport;
      for (const element of await page.$$('frame-embed')) {
        assert.ok((await element.boundingBox()).height <= height * 0.8 + 1);
        // Its foot is below the window.
        await element.evaluate((node) => scrollTo(0, node.offsetTop - innerHeight * 0.4));
        await swipe(page, height - 20, height - 120);
        const { y, height: size } = await (await inside(page, '.pill button')).boundingBox();
        assert.ok(y + size <= height, 'the button is on screen');
        await pressSkip(page);
        await page.waitForFunction((node) => Math.abs(node.getBoundingClientRect().bottom) < 2, {}, element);
      }
    });
  }

  it('is left upwards too, in a pane that scrolls', async () => {
    const tag = `<frame-embed src="${book()}#page=20"></frame-embed>`;
    const page = await read(
      UPRIGHT,
      `<main style="position:fixed;inset:50px 0 0;overflow:auto">${PROSE}${tag}${PROSE}</main>`,
    );
    await page.$eval('frame-embed', (node) => node.scrollIntoView());
    await swipe(page, 150, 300);
    await pressSkip(page);
    await page.waitForFunction(
      () => Math.abs(document.querySelector('frame-embed').getBoundingClientRect().top - innerHeight) < 2,
    );
  });

  it('withdraws the offer to skip at a tap in the viewer', async () => {
    const page = await read(UPRIGHT, `<frame-embed src="${book()}"></frame-embed>${PROSE}${PROSE}`);
    await swipe(page, 300, 150);
    const offer = await inside(page, '.pill button');
    await (await inside(page, '.scroller')).evaluate((pages) => pages.click());
    await page.waitForFunction((button) => !button.isConnected, {}, offer);
  });

  it('keeps a height that the author has tied to the window, or given in CSS', async () => {
    const sizes = ['height="100vh"', 'height="700" max-height="700"', 'style="height:700px"'];
    const page = await read(
      SIDEWAYS,
      sizes.map((size) => `<frame-embed src="${book()}" ${size}></frame-embed>`).join(''),
    );
    const heights = await page.$$eval('frame-embed', (nodes) =>
      nodes.map(({ offsetHeight }) => offsetHeight),
    );
    assert.deepEqual(heights, [SIDEWAYS.viewport.height, 700, 700]);
  });

  it('offline, is searched and pictured as far as it has loaded, and whole once the network is back', async () => {
    const page = await read(
      UPRIGHT,
      `<frame-embed src="${book({ weight: 100_000 })}#page=4" height="600"></frame-embed>`,
    );
    const reads = async (selector, pattern) =>
      page.waitForFunction(
        (node, source) => new RegExp(source).test(node.textContent),
        {},
        await inside(page, selector),
        pattern.source,
      );
    await page.setOfflineMode(true);
    await (await inside(page, '#search-button')).tap();
    await (await inside(page, '#query')).type('Page');
    await reads('.surface > .trouble', /could not be searched: 3\d\. You are offline/);
    await reads('#matches', /^\d of [2-9]$/);

    await page.keyboard.press('Escape');
    await (await inside(page, '#sidebar-button')).tap();
    await inside(page, '.thumbnails [value="4"] .drawn');
    await reads('.sidebar .trouble', /You are offline/);

    await page.setOfflineMode(false);
    await inside(page, '.thumbnails [value="2"] .drawn');
    assert.equal(await page.$eval('frame-embed', ({ pdf }) => pdf.find('Page')), 40);
    assert.equal(await outcome(page), 'loaded');
  });
});
