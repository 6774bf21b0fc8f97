import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useChromium } from '../support/node.mjs';
import { LANGUAGES, defineEmbed, everyKind } from './kinds.mjs';

const chunks = readdirSync('dist').filter((file) => /^frame-embed-.*\.js$/.test(file));

const isLanguage = (chunk) => LANGUAGES.some((lang) => chunk.startsWith(`frame-embed-${lang}-`));

/** The languages are alike, so they fail together, and one of them stands for all while another chunk fails. */
const FAILURES = [
  { blocked: chunks.filter(isLanguage), languages: LANGUAGES },
  ...chunks.filter((chunk) => !isLanguage(chunk)).map((chunk) => ({ blocked: [chunk], languages: ['de'] })),
];

/** A page asks for that chunk, and no embed does. */
const BANNER = '<meta name="frame-embed-consent" content="klaro">';

/** In the page: what each kind ends up showing, and what a call to the first gives. */
async function showAll(kinds) {
  const uncaught = [];
  addEventListener('error', ({ message }) => uncaught.push(message));
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));
  const all = await Promise.all(Object.values(kinds).map(window.embed));
  const sum = await all[0].call('add', [1, 2]).catch(({ code }) => code);
  const shows = (el) => {
    const visible = (selector) =>
      [...el.shadowRoot.querySelectorAll(selector)].some((part) =>
        part.checkVisibility({ opacityProperty: true }),
      );
    if (el.status === 'loaded' && visible('.viewport > *')) return 'content';
    // Inline HTML has no address, and browsers open no link to a data: URL.
    return visible(el.srcdoc || el.src.startsWith('data:') ? '[part~=retry]' : '[part~=link]')
      ? 'link'
      : 'nothing';
  };
  const names = Object.keys(kinds);
  for (let frames = 0; frames < 600 && all.some((el) => shows(el) === 'nothing'); frames++)
    await new Promise(requestAnimationFrame);
  return { uncaught, sum, shown: Object.fromEntries(all.map((el, index) => [names[index], shows(el)])) };
}

describe('a chunk that fails to load', () => {
  const world = useChromium();

  for (const { blocked, languages } of FAILURES) {
    it(`${blocked.join(', ')} leaves a working frame or a link`, async () => {
      const page = await world.newPage();
      const session = await page.createCDPSession();
      await session.send('Network.enable');
      await session.send('Network.setBlockedURLs', { urls: blocked.map((chunk) => `*/${chunk}*`) });
      const requested = blocked.map((chunk) =>
        page.waitForRequest((request) => request.url().endsWith(chunk)),
      );
      await page.goto(world.hostPage(blocked.some((chunk) => chunk.includes('banners')) ? BANNER : ''));
      await page.evaluate(defineEmbed);

      const [{ uncaught, sum, shown }] = await Promise.all([
        page.evaluate(showAll, await everyKind(world, languages)),
        ...requested,
      ]);
      assert.deepEqual(uncaught, []);
      assert.equal(sum, 3);
      assert.deepEqual(
        Object.keys(shown).filter((kind) => shown[kind] === 'nothing'),
        [],
      );
    });
  }
});
