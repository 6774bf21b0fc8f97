// Counts round trips with servers that hold each answer until the browser is quiet. The host page's own is trip 0.
import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { KnownDevices } from 'puppeteer-core';
import { listen } from '../../../scripts/lib/static-files.mjs';
import { register } from '../../support/server.mjs';

/** Milliseconds with no new request. */
const QUIET = 600;
const PLAIN = '<!doctype html><p style="height:900px">Hello';
const LONG = `<!doctype html><script src="/dist/child.js"></script><p style="position:sticky;top:0">Bar<p style="height:5000px">`;

/** `embed` takes the addresses of the two sites and the path of `framed`, and gives attributes. `tag` gives all the markup. */
const CASES = {
  'A plain iframe, to compare': {
    framed: { body: LONG },
    tag: ({ cross, path }) => `<iframe src="${cross}${path}"></iframe>`,
  },
  'A wrapped iframe with the child script': {
    framed: { body: LONG },
    tag: ({ cross, path }) => `<frame-embed><iframe src="${cross}${path}"></iframe></frame-embed>`,
  },
  'A wrapped same-origin iframe': {
    framed: { body: PLAIN },
    tag: ({ path }) => `<frame-embed><iframe src="${path}"></iframe></frame-embed>`,
  },
  'A long page with the child script': {
    framed: { body: LONG },
    embed: ({ cross, path }) => `src="${cross}${path}"`,
  },
  'Pasted code with params and legacy attributes': {
    framed: { body: PLAIN },
    embed: ({ cross, path }) => `src="${cross}${path}" params="a=1" align="top" marginwidth="0" height="300"`,
  },
  'A same-origin page': { framed: { body: PLAIN }, embed: ({ path }) => `src="${path}"` },
  'Inline HTML': { embed: () => `srcdoc="<p>Hello"` },
  'Inline HTML with no scripts or network': {
    embed: () => `srcdoc="<p>Hello" scripts="none" network="none"`,
  },
  'A video link behind consent, in German': {
    embed: () => `src="https://youtu.be/aqz-KE-bpKQ" consent lang="de"`,
  },
  'An open dialog': {
    framed: { body: PLAIN },
    embed: ({ cross, path }) => `src="${cross}${path}" mode="dialog" open`,
  },
  'A PDF on a phone, its fonts aside': {
    framed: { name: 'a.pdf', pdf: {} },
    embed: ({ path }) => `src="${path}"`,
    device: KnownDevices['Pixel 5'],
  },
};

async function countTrips(lab, { framed, embed, tag, device }) {
  const requests = [];
  let held = [];
  let trip = 0;
  const servers = [0, 1].map(() =>
    createServer((request, response) => {
      requests.push({ url: request.url, trip });
      held.push(() => lab.handle(request, response));
    }),
  );
  const [own, cross] = [
    `http://localhost:${await listen(servers[0])}`,
    `http://127.0.0.1:${await listen(servers[1])}`,
  ];
  const path = framed && register(framed);
  const body = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/dist/frame-embed.js"></script>
    ${tag?.({ cross, path }) ?? `<frame-embed ${embed({ cross, path })}></frame-embed>`}`;

  const context = await lab.browser.createBrowserContext();
  const page = await context.newPage();
  if (device) await page.emulate(device);
  const opened = page.goto(own + register({ body }), { timeout: 0 });
  for (let silences = 0; silences < 3;) {
    const before = requests.length;
    await delay(QUIET);
    if (requests.length > before) continue;
    silences = held.length ? 0 : silences + 1;
    if (held.length) trip++;
    for (const answer of held) void answer();
    held = [];
  }
  await opened;
  const status = await page.evaluate(() => document.querySelector('frame-embed')?.status);
  if (status && status !== 'loaded' && status !== 'waiting')
    throw new Error(`The embed ended as "${status}".`);
  await context.close();
  for (const server of servers) server.close().closeAllConnections();

  const ours = requests.filter(({ url }) => url.startsWith('/dist/') && !url.includes('/fonts-'));
  return {
    'page asked for': requests.find(({ url }) => path && url.startsWith(path))?.trip ?? '',
    'our last file': ours.at(-1).trip,
  };
}

export default async function roundTrips(lab) {
  const rows = {};
  for (const [name, embed] of Object.entries(CASES)) rows[name] = await countTrips(lab, embed);
  console.log('\nRound trips');
  console.table(rows);
}
