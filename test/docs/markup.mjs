import assert from 'node:assert/strict';
import { it } from 'node:test';
import { printed } from './blocks.mjs';
import { comesTo, frameAt, showsSized } from './checks.mjs';
import { SCRIPT, SITE, pageWith } from './web.mjs';

const FORM = 'https://forms.example/signup';
const styled = (css) => `<style>${css}</style>`;

export function markupExamples(open) {
  it("cms: the snippet shows a page that the README's line sizes", async () => {
    const pages = { [FORM]: pageWith(printed('README', 'child.js')) };
    await showsSized(await open(printed('cms', 'type=module'), { pages }), FORM);
  });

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

  it('looks: parts and states', async () => {
    const tag = '<frame-embed srcdoc="Hello"></frame-embed>';
    const page = await open(SCRIPT + tag + styled(printed('looks', '::part')));
    await comesTo(page, "[el.status, el.offsetHeight < 100, getComputedStyle(el).boxShadow !== 'none']", [
      'loaded',
      true,
      true,
    ]);
    await page.$eval(
      'frame-embed',
      (element) => Object.assign(element, { srcdoc: null, src: 'ftp://nowhere/' }).status,
    );
    const fallback = "document.querySelector('frame-embed').shadowRoot.querySelector('[part=fallback]')";
    await comesTo(page, `getComputedStyle(${fallback}).borderStyle`, 'dashed');
  });

  it('sizing: room before the script', async () => {
    const tag = '<frame-embed height="360"></frame-embed>';
    await comesTo(await open(styled(printed('sizing', ':defined')) + tag), 'el.offsetHeight', 360);
  });

  it('sizing: limits', async () => {
    await showsSized(await open(SCRIPT + printed('sizing', 'min-height')), FORM);
  });

  it('looks: translating', async () => {
    const page = await open(SCRIPT + printed('looks', 'strings='), {
      pages: { '/broken': { status: 500, body: 'No' } },
    });
    await page.$eval('frame-embed', (element) => (element.src = '/broken'));
    await comesTo(page, "el.shadowRoot.querySelector('[part=retry]').textContent", 'Noch einmal');
  });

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
    await showsSized(await open(SCRIPT + `<frame-embed src="${FORM}"></frame-embed>`, { pages }), FORM);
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
    const snippet = `<frame-embed src="${FORM}" height="100"></frame-embed>`;
    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), snippet);
    await (await frameAt(page, FORM)).waitForFunction(() => innerWidth && document.body?.offsetHeight);
    release('');
    await showsSized(page, FORM);
  });
}
