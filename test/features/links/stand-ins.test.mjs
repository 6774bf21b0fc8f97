import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildCsp } from 'frame-embed/csp';
import { useChromium } from '../../support/node.mjs';

const LOOK_UP = 'https://public.api.bsky.app/xrpc/com.atproto.identity.resolveHandle?handle=someone.example';
const POST = 'https://bsky.app/profile/someone.example/post/3k';

describe('pasted links, against stand-ins for the services', () => {
  // Should a request slip past the stand-ins, no name but the test server's resolves.
  const world = useChromium(['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1']);

  /** `page.outside` lists the requests to other sites. `answer` gives the response to each. */
  async function open(body, answer = () => ({}), headers) {
    const page = await world.newPage();
    page.setDefaultTimeout(8000);
    page.outside = [];
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      if (!request.url().startsWith('https:')) return request.continue();
      page.outside.push(request);
      const cors = { 'access-control-allow-origin': '*' };
      return request.respond({
        contentType: 'text/html',
        body: '<p>Stand-in',
        headers: cors,
        ...answer(request.url()),
      });
    });
    await page.goto(world.hostPage(body, headers));
    return page;
  }
  const urlsOf = (page) => page.outside.map((request) => request.url());
  // Puppeteer's own waiting misses changes inside a shadow root.
  const inside = (page, selector) =>
    page.waitForFunction(
      (wanted) => document.querySelector('frame-embed').shadowRoot?.querySelector(wanted),
      {},
      selector,
    );
  const press = async (page) => (await inside(page, '[part=activate]')).click();
  const reach = (page, status) => page.waitForSelector(`frame-embed:state(${status})`);

  it('shows a poster, and plays on one click with a referrer whatever the page allows', async () => {
    const body =
      '<frame-embed src="https://youtu.be/abc?t=5" title="Bunny" loading="click" width="640"></frame-embed>';
    const page = await open(body, undefined, { 'referrer-policy': 'no-referrer' });
    await inside(page, 'img[hidden]');
    assert.deepEqual(urlsOf(page), ['https://i.ytimg.com/vi/abc/hqdefault.jpg']);
    await (await page.$('::-p-aria(Play Bunny)')).click();
    await reach(page, 'loaded');
    assert.deepEqual(urlsOf(page).slice(1), [
      'https://www.youtube-nocookie.com/embed/abc?start=5&autoplay=1',
    ]);
    assert.equal(page.outside[1].headers().referer, `${world.HOST}/`);
    assert.match(await page.$eval('frame-embed >>> iframe', (frame) => frame.allow), /autoplay.*fullscreen/);
  });

  it('tells no other service of a host that sends no referrer, and lends it no device', async () => {
    const links = ['acme.typeform.com/to/aB3', 'vimeo.com/1', 'calendly.com/acme', 'figma.com/design/K3y'];
    const body = links.map((link) => `<frame-embed src="https://${link}"></frame-embed>`).join('');
    const page = await open(body, undefined, { 'referrer-policy': 'no-referrer' });
    await page.waitForFunction(`document.querySelectorAll('frame-embed:state(loaded)').length === 4`);
    const told = page.outside.filter((request) =>
      /localhost/.test(request.url() + request.headers().referer),
    );
    assert.deepEqual([page.outside.length, told.length], [4, 0]);
    assert.equal(await page.$eval('frame-embed >>> iframe', (frame) => frame.allow), 'fullscreen');
  });

  it('does not play a video that loads by itself', async () => {
    const page = await open(
      '<frame-embed src="https://vimeo.com/{query.none}123" params="muted=1"></frame-embed>',
    );
    await reach(page, 'loaded');
    assert.deepEqual(urlsOf(page), ['https://player.vimeo.com/video/123?dnt=1&muted=1']);
  });

  it('resolves a Bluesky handle with one request, only after consent', async () => {
    const answer = (url) => (url === LOOK_UP ? { body: '{"did":"did:plc:z7"}' } : {});
    const page = await open(`<frame-embed src="${POST}" consent></frame-embed>`, answer);
    await (await inside(page, '[part=activate]')).hover();
    await page.$eval('frame-embed', (element) => element.focus());
    // Whatever the prompt was going to ask for is ahead of this.
    await page.evaluate(() => fetch(location.href));
    assert.deepEqual(urlsOf(page), []);
    assert.equal(await page.$('>>> link:not([rel=icon])'), null);
    await press(page);
    await reach(page, 'loaded');
    assert.deepEqual(urlsOf(page), [
      LOOK_UP,
      'https://embed.bsky.app/embed/did:plc:z7/app.bsky.feed.post/3k',
    ]);
  });

  for (const response of [
    { status: 400 },
    { body: 'broken' },
    { body: 'null' },
    { body: '{"did":"did:a:b/../../x"}' },
  ]) {
    it(`leaves the pasted link when the look-up answers ${JSON.stringify(response)}`, async () => {
      const page = await open(`<frame-embed src="${POST}"></frame-embed>`, () => response);
      const link = await inside(page, '[part=link]');
      assert.equal(await link.evaluate(({ href }) => href), POST);
      assert.equal(await page.$eval('frame-embed', ({ error }) => error.reason), 'unreachable');
      assert.deepEqual(urlsOf(page), [LOOK_UP]);
    });
  }

  for (const [src, first, last] of [
    [
      'https://www.google.de/maps/place/Bonn',
      'https://maps.google.com/maps?q=Bonn&output=embed',
      'https://www.google.com/maps/embed?pb=1',
    ],
    [
      'https://www.dropbox.com/s/a/b.png?dl=0',
      'https://www.dropbox.com/s/a/b.png?raw=1',
      'https://uc1.dl.dropboxusercontent.com/cd/0/inline/a',
    ],
  ]) {
    it(`follows the redirect of ${src} under the builder's policy`, async () => {
      const { name, value } = buildCsp({ embeds: [src] }).header;
      const answer = (url) => (url === first ? { status: 302, headers: { location: last } } : {});
      const page = await open(`<frame-embed src="${src}"></frame-embed>`, answer, { [name]: value });
      await reach(page, 'loaded');
      assert.deepEqual(urlsOf(page), [first, last]);
    });
  }

  it("draws a map for the element's size", async () => {
    const page = await open(
      '<frame-embed src="https://openstreetmap.org/#map=2/0/0" width="512" height="256"></frame-embed>',
    );
    await reach(page, 'loaded');
    assert.match(urlsOf(page)[0], /bbox=-90,-40.979898,90,40.979898&/);
  });

  it('greets a Tally form, so that it reports its height', async () => {
    const script = `onmessage = ({ data }) => /^\\[iFrameSizer].*:taggedElement:/.test(data) && parent.postMessage('[iFrameSizer]f:321:0:init', '*')`;
    const page = await open('<frame-embed src="https://tally.so/r/wA1"></frame-embed>', () => ({
      body: `<script>${script}</script>`,
    }));
    await page.waitForFunction(() => document.querySelector('frame-embed').offsetHeight === 321);
  });
});
