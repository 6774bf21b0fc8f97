// Real tabs and the real back/forward cache, with a banner that keeps its choices in a cookie.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useChromium } from '../../support/node.mjs';

const BANNER = `<meta name="frame-embed-consent" content="cookieconsent">
  <script src="/node_modules/vanilla-cookieconsent/dist/cookieconsent.umd.js"></script>
  <body><script>CookieConsent.run({
    hideFromBots: false,
    categories: { video: {} },
    language: { default: 'en', translations: { en: { consentModal: {}, preferencesModal: { sections: [] } } } },
  })</script>`;

describe('a withdrawal out of sight', () => {
  const world = useChromium();
  const CACHED = { 'cache-control': 'no-cache' };
  const embed = () =>
    `<frame-embed src="${world.serve({ body: '<p>Video', headers: CACHED })}" consent="video"></frame-embed>`;
  const reach = (page, status) => page.waitForSelector(`frame-embed:state(${status})`);

  async function grantedPage() {
    const page = await world.open(BANNER + embed(), CACHED);
    await page.evaluate(`CookieConsent.acceptCategory('all')`);
    await reach(page, 'loaded');
    return page;
  }

  /** Leaves for a page where `script` runs, and comes back. Resolves with the status just after `pageshow`. */
  async function statusAfterVisit(page, body, script) {
    await page.evaluate(
      `addEventListener('pageshow', () => (window.shown = document.querySelector('frame-embed').status))`,
    );
    await page.goto(world.hostPage(body));
    await page.evaluate(script);
    await page.evaluate('history.back()');
    await page.waitForFunction(`document.querySelector('frame-embed')`);
    return page.evaluate('window.shown');
  }

  it('in a second tab has unloaded the frame when the first is seen again', async () => {
    const page = await grantedPage();
    const second = await world.open(BANNER);
    await second.evaluate('CookieConsent.acceptCategory([])');
    await page.bringToFront();
    await reach(page, 'waiting');
  });

  it('has unloaded the frame of a page that comes back from the cache', async () => {
    const status = await statusAfterVisit(await grantedPage(), BANNER, 'CookieConsent.acceptCategory([])');
    assert.match(status, /idle|waiting/);
  });

  it('has unloaded what that page had loaded once, with no banner', async () => {
    const page = await world.open(embed(), CACHED);
    // Puppeteer's own waiting misses changes inside a shadow root.
    const button = await page.waitForFunction(
      `document.querySelector('frame-embed').shadowRoot?.querySelector('[part~=activate]')`,
    );
    await button.click();
    await reach(page, 'loaded');
    const revoke = `import('/dist/frame-embed.js').then(({ consent }) => consent.revoke('video'))`;
    assert.match(await statusAfterVisit(page, '', revoke), /idle|waiting/);
  });
});
