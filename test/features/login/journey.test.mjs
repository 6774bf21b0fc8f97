// The demo's portal and its app, under the browsers' own cookie rules.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startDemoServer } from '../../../demo/server.mjs';
import { findBrowser } from '../../../scripts/lib/browsers.mjs';
import { clickWhenShown } from '../../support/node.mjs';
import { answerPrompt, launchBlockingChromium, launchFirefox, pressIn, until } from './browsers.mjs';

const BROWSERS = {
  'Chromium with third-party cookies blocked': { launch: launchBlockingChromium, prompts: true },
  'Firefox with its default protection': { launch: launchFirefox, skip: !findBrowser('firefox') },
};

describe('a user of a portal', () => {
  let server;
  before(async () => (server = await startDemoServer(0)));
  after(() => server.close());

  for (const [name, { launch, prompts, skip }] of Object.entries(BROWSERS)) {
    it(`signs in, works, lets the session expire and carries on, in ${name}`, { skip }, async (test) => {
      const browser = await launch();
      test.after(() => browser.close());
      const portal = await browser.newPage();
      portal.setDefaultTimeout(Number(process.env.TEST_TIMEOUT ?? 30_000));
      await portal.setViewport({ width: 1280, height: 1000 });

      const state = () =>
        portal.evaluate(() => {
          const { status, error } = document.querySelector('#orders') ?? {};
          const page = new URLSearchParams(location.search).get('page')?.split('/').at(-1) ?? '';
          return `${document.querySelector('#crumb')?.textContent} /${page} ${error?.reason ?? status}`;
        });
      const comesTo = (title, page, status = 'loaded') =>
        until(state, `Portal › ${title} /${page} ${status}`);

      async function signInByTab(link, user) {
        await clickWhenShown(portal, `#orders >>> ${link}`);
        const findTab = async () =>
          (await browser.pages()).find((page) => page.url().startsWith(server.secondOrigin));
        await until(async () => !!(await findTab()), true);
        const tab = await findTab();
        await tab.bringToFront();
        await tab.locator('[name=name]').fill(user);
        await tab.locator('#sign-in').click();
        await tab.waitForSelector('#user');
        await tab.close();
        await portal.bringToFront();
      }

      await portal.goto(`${server.origin}/demo/login.html`);
      await comesTo('Sign in', '', 'cookies');
      await portal.evaluate(() => (self.firstWindow = document.querySelector('#orders').contentWindow));
      await signInByTab('[part=fallback] [part=link]', 'Ada');
      await portal.waitForFunction(
        () => document.querySelector('#orders').contentWindow !== self.firstWindow,
      );
      await comesTo('Sign in', '', 'cookies');

      if (prompts) await answerPrompt(browser, server.origin, server.secondOrigin, 'granted');
      await pressIn(portal, 'frame-embed-cookies >>> button');
      await comesTo('Orders', '');

      await pressIn(portal, '[href$="1001"]');
      await comesTo('Order 1001', '1001');
      await pressIn(portal, '#save');
      await comesTo('Saved', '1001');
      await portal.reload();
      await comesTo('Order 1001', '1001');

      const frame = await pressIn(portal, '#expire');
      await frame.waitForSelector('#expire:disabled');
      await pressIn(portal, '#user a');
      await signInByTab('[part=notice] [part=link]', 'Grace');
      const user = () =>
        portal
          .mainFrame()
          .childFrames()[0]
          .$eval('#user', (line) => line.firstChild.data);
      await until(user, 'Signed in as Grace. ');
      await comesTo('Order 1001', '1001');
      assert.equal(await portal.$('#orders >>> [part=notice]'), null);
    });
  }
});
