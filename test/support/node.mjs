// Helpers for tests that drive Chromium from outside: for the console, the network, print, devices and memory.
import { after, afterEach, before, beforeEach } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/lib/browsers.mjs';
import { NOTE } from '../../scripts/lib/progress.mjs';
import { orderClicks } from './ordered-clicks.mjs';
import { register, startOrigins } from './server.mjs';
import { repeatIfStray } from './stray-clicks.js';

export { HEIGHT_HINT } from './height-hint.js';
export { release, requestsTo } from './server.mjs';

let testTitle;

/** Makes sure that the framed page gets this click, once. A host that the click leads away cannot be asked, and need not be. */
export const clickInFrame = (page, click) =>
  repeatIfStray({
    click,
    inHost: (script) => page.evaluate(script).catch(() => {}),
    report: (text) => console.log(`${NOTE} ${testTitle}: ${text}`),
  });

/** For a selector with `>>>`. Alone, a locator looks again only when the light DOM changes, so it may wait for ever. */
export async function clickWhenShown(page, selector) {
  await page.waitForSelector(selector, { visible: true });
  await page.locator(selector).click();
}

/** Call inside a `describe`. The result has HOST, CROSS, THIRD, REFUSED and `browser` once its tests start. */
export function useChromium(args) {
  const pages = [];
  const world = {
    serve: (spec, origin = world.CROSS) =>
      origin + register(typeof spec === 'string' ? { body: spec } : spec),

    /** A blank page, closed after the test. `page.logged` holds its console warnings and errors. */
    async newPage() {
      const page = await world.browser.newPage();
      pages.push(page);
      orderClicks(page);
      page.setDefaultTimeout(Number(process.env.TEST_TIMEOUT ?? 30_000));
      page.logged = [];
      page.on('pageerror', (error) => page.logged.push(error.message));
      page.on('console', (line) => {
        if (['warn', 'error'].includes(line.type())) page.logged.push(line.text());
      });
      await page.setViewport({ width: 1280, height: 800 });
      return page;
    },

    /** The URL of a host page with the script tag and this body. */
    hostPage(body, headers) {
      const head = '<title>Host</title><link rel="icon" href="data:,">';
      const script = '<script type="module" src="/dist/frame-embed.js"></script>';
      return world.serve(
        { body: `<!doctype html><html lang="en">${head}${script}${body}`, headers },
        world.HOST,
      );
    },

    async open(body, headers) {
      const page = await world.newPage();
      await page.goto(world.hostPage(body, headers));
      return page;
    },
  };
  before(async () => {
    Object.assign(world, await startOrigins(), { browser: await puppeteer.launch(chromiumOptions(args)) });
  });
  beforeEach(({ name }) => void (testTitle = name));
  afterEach(() => Promise.all(pages.splice(0).map((page) => page.isClosed() || page.close())));
  after(async () => {
    await world.browser.close();
    world.close();
  });
  return world;
}
