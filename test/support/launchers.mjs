import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { chromiumOptions, findBrowser, findMiniBrowser } from '../../scripts/lib/browsers.mjs';
import { listen } from '../../scripts/lib/static-files.mjs';
import { orderClicks } from './ordered-clicks.mjs';

export async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function startWebKitDriver() {
  const port = await freePort();
  const command = ['-a', '-s', '-screen 0 1400x1000x24', findBrowser('webkit'), `--port=${port}`];
  const env = {
    ...process.env,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
    // No test's page lives long enough to repay the optimizing compilers.
    JSC_useDFGJIT: '0',
  };
  const driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore', env });
  driver.unref();
  // A page in an endless loop ignores anything gentler, and a signal would skip the exit handler.
  process.on('exit', () => process.kill(-driver.pid, 'SIGKILL'));
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
  for (let attempt = 0; attempt < 300; attempt++) {
    if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)) return port;
    await delay(100);
  }
  throw new Error('WebKitWebDriver did not start. It needs the xvfb and xauth packages.');
}

async function createPage({ context }) {
  const page = await context.newPage();
  orderClicks(page);
  // The runner sets 800 by 600 before each file, which is narrower than the frames under test.
  const setViewport = page.setViewport.bind(page);
  page.setViewport = () => setViewport({ width: 1280, height: 800 });
  return page;
}

/** Puppeteer would hold each cross-site frame and worker at its start to set up its own, which no test here uses. */
async function createChromiumPage(options) {
  const page = await createPage(options);
  await page._client().send('Target.setAutoAttach', { autoAttach: false, waitForDebuggerOnStart: false });
  return page;
}

/** Nothing here reads the driver's reports of requests, and they cost a tenth of a run's processor time. */
const unwatched = { networkEnabled: false, issuesEnabled: false };

export const launchers = {
  chromium: () =>
    chromeLauncher({ launchOptions: { ...chromiumOptions(), ...unwatched }, createPage: createChromiumPage }),
  firefox: () =>
    chromeLauncher({
      launchOptions: { browser: 'firefox', executablePath: findBrowser('firefox'), args: [], ...unwatched },
      createPage,
    }),
  webkit: async () =>
    webdriverLauncher({
      hostname: '127.0.0.1',
      port: await startWebKitDriver(),
      path: '/',
      logLevel: 'silent',
      capabilities: {
        browserName: 'MiniBrowser',
        'wdio:enforceWebDriverClassic': true,
        'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
      },
    }),
};
