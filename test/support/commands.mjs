// What a test in the browser can ask of the runner, through `executeServerCommand`.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { listen } from '../../scripts/lib/static-files.mjs';
import { scratchFolder } from './scratch.mjs';

const connections = new Map();

async function openPort() {
  const server = createServer((socket) => {
    connections.set(port, connections.get(port) + 1);
    socket.destroy();
  });
  const port = await listen(server.unref());
  connections.set(port, 0);
  return port;
}

const commands = {
  /** Opens so many loopback ports, which count connections, also those that carry no request. */
  'open-ports': (length) => Promise.all(Array.from({ length }, openPort)),
  connections: (ports) => ports.map((port) => connections.get(port)),

  /** Builds a page with Vite and no configuration, and resolves with its URL. */
  async 'vite-app'(html) {
    const { build, preview } = await import('vite');
    const app = scratchFolder();
    mkdirSync(join(app, 'node_modules'));
    symlinkSync(root, join(app, 'node_modules/frame-embed'), 'junction');
    symlinkSync(join(root, 'node_modules/lit'), join(app, 'node_modules/lit'), 'junction');
    writeFileSync(join(app, 'index.html'), html);
    const config = { root: app, logLevel: 'error' };
    await build(config);
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    return server.resolvedUrls.local[0];
  },

  /** Prints the test page, and resolves with the text of each sheet. `paper` has options of Puppeteer's `pdf()`. */
  async print(paper, { browser, id }) {
    const { printedText } = await import('./printed-text.mjs');
    return printedText(await browser.getPage(id).pdf(paper ?? undefined));
  },

  /** Turns the wheel once, with the pointer at a point of the window. `total` is the distance since `restWheel`. */
  async wheel({ x, y, deltaY, total }, { browser, id }) {
    if (browser.type === 'webdriver') {
      // WebKit's driver turns the wheel by the difference from the last action's distance.
      const actions = [{ type: 'scroll', x, y, deltaX: 0, deltaY: total }];
      await browser.driverManager.performActions(id, [{ type: 'wheel', id: 'wheel', actions }]);
    } else {
      const { mouse } = browser.getPage(id);
      await mouse.move(x, y);
      await mouse.wheel({ deltaY });
    }
    return true;
  },

  async restWheel(_, { browser }) {
    if (browser.type === 'webdriver') await browser.driver.releaseActions();
    return true;
  },

  /** Resolves with a PNG of the window, in base64. */
  screenshot: (_, { browser, id }) => browser.getPage(id).screenshot({ encoding: 'base64' }),

  /** Puts a finger on the first point of each path, moves it to the second if there is one, and lifts them all. */
  async touch(paths, { browser, id }) {
    const { touchscreen } = browser.getPage(id);
    const fingers = [];
    for (const [start] of paths) fingers.push(await touchscreen.touchStart(...start));
    for (const [index, [, end]] of paths.entries()) if (end) await fingers[index].move(...end);
    for (const finger of fingers) await finger.end();
    return true;
  },
};

export const commandsPlugin = {
  name: 'commands',
  executeCommand: ({ command, payload, session }) => commands[command]?.(payload, session),
};
