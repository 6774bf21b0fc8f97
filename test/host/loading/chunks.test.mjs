// Chunks that fail, hang or have been replaced, from a real server, since a browser remembers a failed import.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterEach, describe, it } from 'node:test';
import { listen } from '../../../scripts/lib/static-files.mjs';
import { requestsTo, useChromium } from '../../support/node.mjs';

describe('a chunk', () => {
  const world = useChromium();
  const servers = [];
  afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

  /** Opens a host whose files `meddle` sees first. It returns true for a request that it has taken on itself. */
  async function open(markup, meddle) {
    const server = createServer((request, response) => {
      const chunk = /frame-embed-([a-z-]+)-\w+\.js/.exec(request.url)?.[1];
      const answer = () => world.handle(request, response);
      if (!meddle({ chunk, url: request.url, response, answer })) void answer();
    });
    servers.push(server);
    const origin = `http://localhost:${await listen(server)}`;
    const page = await world.newPage();
    // Puppeteer's own wait takes in the frames too, and some here never load.
    await page.goto(origin + new URL(world.hostPage(markup)).pathname, { waitUntil: [] });
    await page.waitForFunction(() => performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd);
    return page;
  }
  const refuse = ({ response }) => !!response.writeHead(503).end();
  const partOf = (page, name) => page.waitForSelector(`frame-embed >>> [part~=${name}]`, { visible: true });
  const untilStatus = (page, status) => page.waitForSelector(`frame-embed:state(${status})`);

  for (const [name, attributes, outcome] of [
    // Without these the frame would show the wrong page, or load without being asked to.
    ['prompt', 'consent', 'error'],
    ['prompt', 'loading="click"', 'error'],
    ['links', 'provider="mastodon"', 'error'],
    ['sync', 'sync-url="page"', 'error'],
    ['presentation', 'hide="p" zoom="2"', 'loaded'],
  ]) {
    it(`that fails for ${attributes} leaves ${outcome === 'error' ? 'a link, and no request' : 'a working frame'}`, async () => {
      const src = world.serve('<p>Hello');
      const markup = `<frame-embed src="${src}" ${attributes}></frame-embed>`;
      const page = await open(markup, (request) => request.chunk === name && refuse(request));
      await untilStatus(page, outcome);
      const shown = await partOf(page, outcome === 'error' ? 'link' : 'frame');
      assert.deepEqual(
        await shown.evaluate((node) => [
          node.href ?? node.src,
          node.checkVisibility({ opacityProperty: true }),
        ]),
        [src, true],
      );
      assert.equal(requestsTo(src).length, outcome === 'error' ? 0 : 1);
      assert.match(page.logged.join(), /failed to load/);
    });
  }

  it('that fails once is asked for again, for a dialog and for its language', async () => {
    const refused = new Set();
    const markup = `<frame-embed src="${world.serve('Hallo')}" mode="dialog" open lang="de"></frame-embed>`;
    const once = (request) =>
      request.chunk && !refused.has(request.chunk) && refused.add(request.chunk) && refuse(request);
    const page = await open(markup, once);
    await untilStatus(page, 'loaded');
    await page.waitForSelector('frame-embed >>> [part=close][title=Schließen]', { visible: true });
    assert.deepEqual([...refused].sort(), ['de', 'modes']);
  });

  it('that has failed for good comes with "Try again"', async () => {
    let isDown = true;
    const markup = `<frame-embed src="${world.serve('Hello')}" mode="dialog" open></frame-embed>`;
    const page = await open(markup, (request) => request.chunk && isDown && refuse(request));
    const retry = await partOf(page, 'retry');
    isDown = false;
    await retry.click();
    await untilStatus(page, 'loaded');
    assert.ok((await (await partOf(page, 'frame')).boundingBox()).height > 100);
  });

  for (const [attributes, sign] of [
    ['consent', 'activate'],
    ['loading="click"', 'activate'],
    ['mode="dialog"', 'trigger'],
    ['loading="lazy" provider="mastodon"', 'frame'],
    ['loading="lazy" zoom="2"', 'frame'],
  ]) {
    it(`that hangs for ${attributes} leaves the link, times out, and still counts when it comes`, async () => {
      const src = world.serve('Hello');
      const embed = (more, content) =>
        `<frame-embed src="${src}" ${attributes} ${more}>${content}</frame-embed>`;
      const markup =
        embed('timeout="100"', '') +
        embed('timeout="0"', `<a id="own" href="${src}">Open</a>`) +
        embed('timeout="0" id="bare"', '');
      let held = [];
      const page = await open(markup, ({ chunk, answer }) => chunk && held?.push(answer));
      await untilStatus(page, 'error');
      assert.equal(await page.$eval('frame-embed', ({ error }) => error.reason), 'timeout');
      await page.waitForSelector('#own', { visible: true });
      await page.waitForSelector('#bare >>> [part=link]', { visible: true });
      assert.equal(requestsTo(src).length, 0);

      for (const answer of held) void answer();
      held = undefined;
      await partOf(page, sign);
      await page.waitForSelector('#own', { hidden: true });
      await page.waitForFunction(() => !document.querySelector('frame-embed').error);
    });
  }

  it('that has come leaves no clock running on a load that waits for the reader', async () => {
    const hung = world.serve({ held: true });
    const embed = (attributes) => `<frame-embed src="${hung}" ${attributes}></frame-embed>`;
    const waiting = embed('loading="click" timeout="1500"') + embed('mode="dialog" timeout="1500"');
    const page = await open(waiting + embed('id="witness" timeout="1600"'), () => false);
    await page.waitForSelector('#witness:state(error)');
    const statuses = await page.$$eval('frame-embed', (all) => all.map(({ status }) => status));
    assert.deepEqual(statuses, ['waiting', 'waiting', 'error']);
  });

  it('that hangs for ever is asked for under another address', async () => {
    const markup = `<frame-embed src="${world.serve('Hello')}" loading="click"></frame-embed>`;
    const page = await open(markup, ({ chunk, url }) => chunk && !url.includes('?'));
    await page.waitForSelector('frame-embed >>> [part=activate]', { visible: true, timeout: 30_000 });
  });

  it('does not wait for another', async () => {
    const wanted = ['banners', 'de', 'links', 'modes', 'presentation', 'prompt', 'sync', 'verify'];
    const markup = `<meta name="frame-embed-consent" content="klaro">
      <frame-embed src="https://youtu.be/aqz-KE-bpKQ" consent mode="dialog" zoom="2" sync-url="a" verify lang="de"></frame-embed>`;
    const page = await world.newPage();
    await page.setRequestInterception(true);
    page.on('request', (request) => request.url().includes('frame-embed-') || request.continue());
    const asked = wanted.map((name) => page.waitForRequest((request) => request.url().includes(`-${name}-`)));
    await Promise.all([page.goto(world.hostPage(markup), { waitUntil: 'domcontentloaded' }), ...asked]);
  });

  it('that went with a new release comes after a reload, though the main file was cached', async () => {
    const main = readFileSync('dist/frame-embed.js', 'utf8');
    const releases = [main.replace(/-\w{6}\.js/g, '-gone.js'), main];
    const markup = `<frame-embed src="${world.serve('Hello')}" loading="click"></frame-embed>`;
    const headers = { 'content-type': 'text/javascript', 'cache-control': 'max-age=3600' };
    const page = await open(markup, ({ url, response }) => {
      if (url !== '/dist/frame-embed.js') return false;
      return response.writeHead(200, headers).end(releases.length > 1 ? releases.shift() : main);
    });
    const refreshed = page.waitForResponse((response) => response.request().resourceType() === 'fetch');
    await untilStatus(page, 'error');
    await (await refreshed).buffer();
    await page.reload();
    await partOf(page, 'activate');
  });
});
