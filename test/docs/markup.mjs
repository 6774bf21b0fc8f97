import assert from 'node:assert/strict';
import { it } from 'node:test';
import { KnownDevices } from 'puppeteer-core';
import { makePdf } from '../features/pdf/documents.mjs';
import { printed } from './blocks.mjs';
import { comesTo, frameAt, showsSized } from './checks.mjs';
import { SCRIPT, SITE, pageWith } from './web.mjs';

const FORM = 'https://forms.example/signup';
const styled = (css) => `<style>${css}</style>`;

export function markupExamples(open) {
  for (const name of ['README', 'install', 'cms']) {
    it(`${name}: the snippet shows a sized page`, async () => {
      const line = printed(name === 'README' ? name : 'install', 'child.js');
      const pages = { [FORM]: pageWith(line) };
      await showsSized(await open(printed(name, 'type=module'), { pages }), FORM);
    });
  }

  for (const name of ['README', 'wrapping']) {
    it(`${name}: a wrapped iframe is sized`, async () => {
      await showsSized(await open(SCRIPT + printed(name, '<iframe src')), FORM);
    });
  }

  it('wrapping: data-src waits for consent', async () => {
    const page = await open(SCRIPT + printed('wrapping', 'data-src'));
    await page.locator('::-p-aria([name="Load once"][role="button"])').click();
    await showsSized(page, 'https://maps.example/office');
  });

  for (const [name, text, query, url] of [
    [
      'urls',
      'forward-params',
      '?id=7&utm_x=y&ref=me&plan=gold',
      `${FORM}?plan=free&id=7&utm_x=y&referrer=me`,
    ],
    ['urls', '{lang}', '?id=7', `${SITE}/en/item/7?from=${encodeURIComponent(`${SITE}/host?id=7`)}`],
    ['urls', 'sync-url', '?page=/guide%3Fq%3D1', 'https://docs.example/guide?q=1'],
  ]) {
    it(`${name}: ${text} builds its URL`, async () => {
      await showsSized(await open(SCRIPT + printed(name, text), { at: `${SITE}/host${query}` }), url);
    });
  }

  it('urls: a source for each screen', async () => {
    const page = await open(SCRIPT + printed('urls', '<source'));
    await showsSized(page, 'https://charts.example/wide');
    await page.setViewport({ width: 500, height: 700 });
    await showsSized(page, 'https://charts.example/narrow');
  });

  it('urls: a link targets the frame', async () => {
    const page = await open(SCRIPT + printed('urls', 'target='));
    await showsSized(page, 'https://docs.example/start');
    await page.click('a');
    assert.notEqual(await frameAt(page, 'https://docs.example/prices'), page.mainFrame());
  });

  it('element: sources, with the looks', async () => {
    const page = await open(SCRIPT + printed('element', '<template>') + styled(printed('looks', '::part')));
    await comesTo(page, "[el.status, el.offsetHeight < 100, getComputedStyle(el).boxShadow !== 'none']", [
      'loaded',
      true,
      true,
    ]);
    await page.$eval('frame-embed', (element) => (element.src = 'ftp://nowhere/'));
    const fallback = "document.querySelector('frame-embed').shadowRoot.querySelector('[part=fallback]')";
    await comesTo(page, `getComputedStyle(${fallback}).borderStyle`, 'dashed');
  });

  it('element: a shape before the script', async () => {
    const tag = '<frame-embed class="video" style="width: 640px"></frame-embed>';
    await comesTo(await open(styled(printed('element', '.video')) + tag), 'el.offsetHeight', 360);
  });

  it('looks: translating', async () => {
    const page = await open(SCRIPT + printed('looks', 'strings='), {
      pages: { '/broken': { status: 500, body: 'No' } },
    });
    await page.$eval('frame-embed', (element) => (element.src = '/broken'));
    await comesTo(page, "el.shadowRoot.querySelector('[part=retry]').textContent", 'Noch einmal');
  });

  for (const [text, button, url] of [
    ['poster=', 'Load the map', 'https://maps.example/office'],
    ['slot="placeholder"', 'Show the map', 'https://maps.example/office'],
    ['consent="video"', 'Load once', 'https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ?autoplay=1'],
  ]) {
    it(`consent: "${button}" loads the frame`, async () => {
      const page = await open(SCRIPT + printed('consent', text));
      await comesTo(page, "[el.status, !!el.shadowRoot.querySelector('[part=placeholder]')]", [
        'waiting',
        true,
      ]);
      await page.click(`::-p-aria([name="${button}"][role="button"])`);
      await comesTo(page, '[el.status, frame.src]', ['loaded', url]);
    });
  }

  it('links: a pasted link', async () => {
    const page = await open(SCRIPT + printed('links', 'youtu.be'));
    const url = 'https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ?start=90';
    await comesTo(page, '[el.status, frame.src, el.offsetHeight]', ['loaded', url, (1264 * 9) / 16]);
  });

  for (const [text, shown] of [
    ['#page=4', ['4', 'of 5']],
    ['pdfPageCount', ['1', 'von 5']],
  ]) {
    it(`pdf: ${text} on a phone`, async () => {
      const pdf = await makePdf({ pages: 5 });
      const pages = { '/files/report.pdf': pdf, '/bericht.pdf': pdf };
      const html = `<meta name="viewport" content="width=device-width">${SCRIPT}${printed('pdf', text)}`;
      const page = await open(html, { pages, device: KnownDevices['Pixel 5'] });
      const count = "el.shadowRoot.querySelector('.viewport > div').shadowRoot.querySelector('#count')";
      await comesTo(page, `[${count}.previousSibling.value, ${count}.textContent]`, shown);
    });
  }

  it('presentation: zoom and crop', async () => {
    const page = await open(SCRIPT + printed('presentation', 'crop='));
    const zoomed = "document.querySelector('frame-embed')";
    const sizes = `[${zoomed}.contentWindow.innerWidth, ${zoomed}.offsetHeight, el.offsetWidth, el.offsetHeight]`;
    await comesTo(page, sizes, [1280, (240 * 1264) / 1280, 600, 250]);
  });

  const at = 'https://your-site.example/host';
  for (const origin of ['', SITE]) {
    it(`presentation: restyling a page on ${origin ? 'another' : 'the same'} origin`, async () => {
      const times = '<div id="times"><div style="height:70px"></div><p class="advert">Buy</p></div>';
      const pages = { '/timetable': pageWith(times + (origin && printed('presentation', 'child.js'))) };
      const tag = printed('presentation', 'frame-css').replace('src="', `$&${origin}`);
      const page = await open(SCRIPT + tag, { at, pages });
      await comesTo(page, '[el.status, el.offsetHeight]', ['loaded', 70]);
      assert.deepEqual(page.logged, []);
    });
  }

  it('presentation: an overlay', async () => {
    const page = await open(SCRIPT + printed('presentation', 'overlay'));
    await showsSized(page, `${SITE}/`);
    await comesTo(page, 'document.elementFromPoint(1250, 24).textContent', 'Open the shop');
  });

  it('from-iframe-resizer: the page stays as it is', async () => {
    const script = '<script src="/node_modules/iframe-resizer/js/iframeResizer.contentWindow.js"></script>';
    const pages = { [FORM]: pageWith(`<div data-iframe-height></div><p>Left out</p>${script}`) };
    await showsSized(await open(SCRIPT + printed('from-iframe-resizer', '<frame-embed'), { pages }), FORM);
  });

  it("from-iframe-resizer: the page's own method", async () => {
    const method = `<script>${printed('from-iframe-resizer', 'window.iFrameResizer')}</script>`;
    const pages = { [FORM]: pageWith(`<p>Left out</p>${method}<script src="/dist/child.js"></script>`) };
    await showsSized(await open(SCRIPT + printed('element', '<template>').split('\n')[0], { pages }), FORM);
  });

  it('sizing: native', async () => {
    // Chromium measures nothing in a page that loads before its frame has a size, so a script holds this one back.
    let release;
    const pages = {
      [FORM]: pageWith('<script src="/gate.js"></script>').replace(
        '<body',
        `${printed('sizing', '<meta')}$&`,
      ),
      '/gate.js': new Promise((resolve) => (release = resolve)),
    };
    const page = await open(SCRIPT, { pages });
    const snippet = printed('sizing', 'height="100"');
    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), snippet);
    await (await frameAt(page, FORM)).waitForFunction(() => innerWidth && document.body?.offsetHeight);
    release('');
    await showsSized(page, FORM);
  });
}
