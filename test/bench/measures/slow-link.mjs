// A first visit over one slow link, which the host's site and the framed page's share.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { root } from '../../../scripts/lib/project.mjs';
import { listen, typeOf } from '../../../scripts/lib/static-files.mjs';
import { pluck, printSamples } from '../report.mjs';
import { OURS, iframe, resizers } from '../resizers.mjs';

const LATENCY = 150;
const BYTES_PER_MS = 1_600_000 / 8 / 1000;
const PACKET = 1460;
const HEIGHT = 900;

const { host: alone, child } = resizers[OURS];
const CONTESTANTS = {
  'frame-embed, wrapped': {
    host: (src) =>
      `<script type="module" src="/dist/frame-embed.js"></script><frame-embed>${iframe(src)}</frame-embed>`,
    child,
  },
  'frame-embed, src': { host: alone, child },
  'The same page in an iframe': { host: iframe, child, isUnsized: true },
  'An iframe, and no child script': { host: iframe, child: () => '', isUnsized: true },
  'iframe-resizer 5': resizers['iframe-resizer 5'],
};

/** Sends bodies a packet at a time, in turn. Returns the function that adds one. */
function createLink() {
  let freeAt = 0;
  return async (response, body) => {
    let readyAt = performance.now();
    for (let start = 0; start < body.length; start += PACKET) {
      const packet = body.subarray(start, start + PACKET);
      readyAt = freeAt = Math.max(freeAt, readyAt) + packet.length / BYTES_PER_MS;
      await delay(readyAt - performance.now());
      response.write(packet);
    }
    response.end();
  };
}

const zipped = new Map();
function fileAt(path) {
  if (!zipped.has(path)) zipped.set(path, gzipSync(readFileSync(join(root, path))));
  return zipped.get(path);
}

/** Both pages note their moments on the clock that they share. */
const FRAMED = (
  script,
) => `<!doctype html>${script}<body style="margin:0"><div style="height:${HEIGHT}px">Hello</div><script>
  painted = new Promise((resolve) => new PerformanceObserver((list) => {
    const [entry] = list.getEntriesByName('first-contentful-paint');
    if (entry) resolve(performance.timeOrigin + entry.startTime);
  }).observe({ type: 'paint', buffered: true }));
</script>`;
const HOST = (embed) => `<!doctype html><link rel="icon" href="data:,"><body><h1>Host</h1>${embed}<script>
  sized = new Promise((resolve) => new ResizeObserver(([{ target }]) => {
    if (target.offsetHeight === ${HEIGHT}) resolve(performance.now());
  }).observe(document.getElementById('embed')));
</script>`;

async function visit(lab, contestant) {
  const send = createLink();
  const pages = {};
  const servers = [0, 1].map(() =>
    createServer(async ({ url }, response) => {
      const body = url in pages ? gzipSync(pages[url]) : fileAt(url);
      await delay(LATENCY);
      await send(response.writeHead(200, { 'content-type': typeOf(url), 'content-encoding': 'gzip' }), body);
    }),
  );
  const src = `http://127.0.0.1:${await listen(servers[1])}/page.html`;
  pages['/host.html'] = HOST(contestant.host(src));
  pages['/page.html'] = FRAMED(contestant.child(lab));

  const context = await lab.browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.goto(`http://localhost:${await listen(servers[0])}/host.html`);
    const frame = await page.waitForFrame(src);
    await frame.waitForFunction(() => window.painted);
    const [start, asked] = await page.evaluate(() => [
      performance.timeOrigin,
      performance.getEntriesByType('navigation')[0].requestStart,
    ]);
    return {
      painted: (await frame.evaluate('painted')) - start - asked,
      sized: contestant.isUnsized ? undefined : (await page.evaluate('sized')) - asked,
    };
  } finally {
    await context.close();
    for (const server of servers) server.close().closeAllConnections();
  }
}

export default async function slowLink(lab) {
  const samples = await lab.interleave(CONTESTANTS, (contestant) => visit(lab, contestant));
  const sizing = Object.fromEntries(Object.entries(samples).filter(([name]) => !CONTESTANTS[name].isUnsized));
  printSamples(
    'On a slow link, until the page is painted (ms)',
    pluck(samples, ({ painted }) => painted),
  );
  printSamples(
    'On a slow link, until it is sized (ms)',
    pluck(sizing, ({ sized }) => sized),
  );
}
