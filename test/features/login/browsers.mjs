// Browsers with their own cookie rules in force.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findBrowser } from '../../../scripts/lib/browsers.mjs';
import { clickInFrame } from '../../support/node.mjs';
import { scratchFolder } from '../../support/scratch.mjs';

export function launchBlockingChromium() {
  const userDataDir = scratchFolder();
  const profile = { cookie_controls_mode: 1, block_third_party_cookies: true };
  mkdirSync(join(userDataDir, 'Default'));
  writeFileSync(join(userDataDir, 'Default/Preferences'), JSON.stringify({ profile }));
  // Puppeteer can lose track of a frame that moves to another process.
  return puppeteer.launch({ ...chromiumOptions(['--disable-site-isolation-trials']), userDataDir });
}

export const launchFirefox = () =>
  puppeteer.launch({ browser: 'firefox', executablePath: findBrowser('firefox') });

/** Chromium shows no prompt without a window, so this gives the user's answer. `prompt` takes it back. */
export async function answerPrompt(browser, origin, embeddedOrigin, setting) {
  const session = await browser.target().createCDPSession();
  await session.send('Browser.setPermission', {
    permission: { name: 'storage-access' },
    setting,
    origin,
    embeddedOrigin,
  });
}

/** Waits until `read` gives this. It may throw while a frame changes its document. */
export async function until(read, expected) {
  const deadline = performance.now() + Number(process.env.TEST_TIMEOUT ?? 20_000);
  for (;;) {
    const seen = await Promise.resolve().then(read).catch(String);
    if (isDeepStrictEqual(seen, expected)) return;
    if (performance.now() > deadline) assert.deepEqual(seen, expected);
    await delay(50);
  }
}

/** Clicks something in the page's frame, and resolves with that frame. */
export async function pressIn(page, selector) {
  const frame = () => page.mainFrame().childFrames()[0];
  await until(async () => !!(await frame().$(selector)), true);
  const pressed = frame();
  await clickInFrame(page, () => pressed.locator(selector).click());
  return pressed;
}
