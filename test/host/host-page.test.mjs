// What only shows from outside the page: the console, the network, history and layout shifts.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { CEILINGS } from '../../scripts/lib/ceilings.mjs';
import { requestsTo, release, useChromium } from '../support/node.mjs';

const sized = (height) =>
  `<!doctype html><link rel="icon" href="data:,"><script src="/dist/child.js"></script><body style="margin:0;height:${height}px">`;
const untilStatus = (page, status) =>
  page.waitForFunction((wanted) => document.querySelector('frame-embed').status === wanted, {}, status);
const untilHeight = (page, height) =>
  page.waitForFunction((wanted) => document.querySelector('frame-embed').offsetHeight === wanted, {}, height);

describe('a plain HTML page', () => {
  const world = useChromium();

  it('stays under the download ceilings for a sized cross-origin embed', async () => {
    const page = await world.newPage();
    const scripts = [];
    page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
    const src = world.serve(sized(650));
    await page.goto(
      world.hostPage(`<frame-embed src="${src}" loading="lazy"><a href="${src}">Open</a></frame-embed>`),
    );
    await untilHeight(page, 650);
    await untilStatus(page, 'loaded');

    const gzipped = (urls) =>
      urls.reduce((sum, url) => sum + gzipSync(readFileSync(`.${new URL(url).pathname}`)).length, 0);
    const onHost = gzipped(scripts.filter((url) => url.startsWith(world.HOST)));
    assert.ok(onHost > 0 && onHost <= CEILINGS['frame-embed.js'], `${onHost} bytes from ${scripts}`);
    assert.ok(gzipped([`${world.CROSS}/dist/child.js`]) <= CEILINGS['child.js']);
    assert.deepEqual(page.logged, []);
  });

  it('works with the script on another origin, and loaded twice', async () => {
    const page = await world.newPage();
    const scripts = [`${world.THIRD}/dist/frame-embed.js?ver=1`, '/dist/frame-embed.js']
      .map((src) => `<script type="module" src="${src}"></script>`)
      .join('');
    const html = '<body style="margin:0;height:210px">';
    const body = `<!doctype html><link rel="icon" href="data:,">${scripts}
      <frame-embed><template><div style="margin:-8px;height:210px"></div></template></frame-embed>
      <frame-embed src="${world.serve(`<!doctype html>${html}`, world.HOST)}"></frame-embed>`;
    await page.goto(world.serve(body, world.HOST));
    await page.waitForFunction(() =>
      [...document.querySelectorAll('frame-embed')].every((el) => el.offsetHeight === 210),
    );
    assert.deepEqual(page.logged, []);
  });

  it("keeps the author's attributes when its script URL has a version, as in WordPress", async () => {
    const page = await world.newPage();
    const embed =
      '<frame-embed src="https://youtu.be/abc" height="123" consent style="width:1000px"></frame-embed>';
    await page.goto(
      world.serve(
        `<!doctype html><script type="module" src="/dist/frame-embed.js?ver=1"></script>${embed}`,
        world.HOST,
      ),
    );
    await page.waitForSelector('frame-embed >>> [part~=activate]', { visible: true });
    assert.ok((await page.$eval('frame-embed', (el) => el.offsetHeight)) < 200);
  });

  it("has no layout shift from before the script to loading, with the manual's CSS", async () => {
    const [css] = /frame-embed:not\(:defined[^{]*\{[^}]*\}/.exec(readFileSync('docs/sizing.md', 'utf8'));
    const src = world.serve({ held: true });
    const page = await world.newPage();
    const embed = (attributes) =>
      `<frame-embed src="${src}" ${attributes}><a href="${src}">Open</a></frame-embed>`;
    const embeds = [
      '',
      'height="250"',
      'style="height:20em"',
      'aspect-ratio="16/9" style="height:auto;aspect-ratio:16/9"',
    ];
    await page.goto(
      world.serve(`<!doctype html><style>${css}</style>${embeds.map(embed).join('')}`, world.HOST),
    );
    const boxes = () =>
      page.$$eval('frame-embed', (all) => all.map((el) => [el.offsetTop, el.offsetWidth, el.offsetHeight]));
    const before = await boxes();
    await page.addScriptTag({ type: 'module', url: '/dist/frame-embed.js' });
    await untilStatus(page, 'loading');
    assert.deepEqual(await boxes(), before);
    release(src);
  });

  it('leaves the host on Back, after three changes of src', async () => {
    const page = await world.open('<p>Before');
    const before = page.url();
    await page.goto(world.hostPage(`<frame-embed src="${world.serve(sized(100))}"></frame-embed>`));
    for (const height of [200, 300, 450]) {
      await page.$eval('frame-embed', (el, src) => (el.src = src), world.serve(sized(height)));
      await untilHeight(page, height);
    }
    await page.evaluate(() => history.back());
    await page.waitForFunction((url) => location.href === url, {}, before);
  });

  it('logs no target-origin complaint for a slow child', async () => {
    const body = `${sized(90)}<script>
      frameEmbed.connect({ allowedOrigins: ['${world.HOST}'], methods: { hello: () => 'hi' } });
      onmessage = ({ data }) => data === 'ping' && parent.postMessage('pong', '*')</script>`;
    const page = await world.open('<frame-embed></frame-embed>');
    const answers = await page.$eval(
      'frame-embed',
      (el, src) => Promise.all([Object.assign(el, { src }).call('hello'), el.request('ping', { retry: 10 })]),
      world.serve({ body, delay: 300 }),
    );
    assert.deepEqual([answers, page.logged], [['hi', 'pong'], []]);
  });

  it('ends in a link, after one request, when the response is an attachment', async () => {
    const session = await world.browser.target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'deny' });
    const src = world.serve({
      body: 'a,b',
      name: 'table.csv',
      headers: { 'content-disposition': 'attachment' },
    });
    const page = await world.open(`<frame-embed src="${src}" timeout="1000"></frame-embed>`);
    const link = await page.waitForSelector('frame-embed >>> [part=link]', { visible: true });
    assert.equal(await link.evaluate(({ href }) => href), src);
    assert.equal(requestsTo(src).length, 1);
  });

  it('still connects and resizes two shadow roots deep, after two idle minutes', async () => {
    const src = world.serve(`${sized(100)}<script>frameEmbed.connect({ allowedOrigins: '*',
      methods: { grow: () => void (document.body.style.height = '800px') } })</script>`);
    const page = await world.open('<div id="outer"></div>');
    const el = await page.evaluateHandle((url) => {
      const nest = (parent, tag) =>
        parent.attachShadow({ mode: 'closed' }).appendChild(document.createElement(tag));
      return Object.assign(nest(nest(document.querySelector('#outer'), 'div'), 'frame-embed'), { src: url });
    }, src);
    await page.waitForFunction((embed) => embed.offsetHeight === 100, {}, el);
    // The clocks of the host and the frame run ahead, and whatever can be collected is.
    for (const session of [page.mainFrame().client, page.frames()[1].client]) {
      const elapsed = new Promise((resolve) => session.once('Emulation.virtualTimeBudgetExpired', resolve));
      await session.send('Emulation.setVirtualTimePolicy', { policy: 'advance', budget: 120_000 });
      await elapsed;
      await session.send('HeapProfiler.collectGarbage');
      await session.send('Emulation.setVirtualTimePolicy', { policy: 'advance' });
    }
    const resized = await el.evaluate((embed) => {
      embed.call('grow', [], { timeout: 0 });
      return new Promise((resolve) => embed.addEventListener('resize', ({ height }) => resolve(height)));
    });
    assert.equal(resized, 800);
  });
});
