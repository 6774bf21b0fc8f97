import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { comesTo } from '../../docs/checks.mjs';
import { SCRIPT, SITE, pageWith, useWeb } from '../../docs/web.mjs';

const embed = (src) => `${SCRIPT}<frame-embed src="${src}"></frame-embed>`;
const UPGRADE = 'upgrade-insecure-requests';

describe('an http: address on an https: host', () => {
  const open = useWeb();

  it('ends in an error, a link to the page and one line of ours in the console', async () => {
    const page = await open(embed('http://old.example/page?a=1'));
    const link = 'el.shadowRoot.querySelector("[part=link]").href';
    await comesTo(page, `[el.error.reason, ${link}, frame]`, [
      'blocked',
      'http://old.example/page?a=1',
      null,
    ]);
    // The browser logs what it has blocked, as it does for an iframe.
    const ours = () => page.logged.filter((line) => !line.includes('Mixed Content'));
    while (!ours().length) await new Promise((resolve) => page.once('console', resolve));
    assert.match(ours().join('\n'), /^.*http:\/\/old\.example\/page .*Use its https: address\.$/);
  });

  const body = `<!doctype html><link rel="icon" href="data:,">${embed('http://old.example/page')}`;
  const headers = { 'content-security-policy': `img-src * data:; ${UPGRADE}` };
  const answering = pageWith(`<script src="/dist/child.js"></script>
    <script>frameEmbed.connect({ allowedOrigins: '*', methods: { protocol: () => location.protocol } })</script>`);
  const hosts = {
    'a meta tag': {
      body: body.replace('<link', `<meta http-equiv="Content-Security-Policy" content="${UPGRADE}"><link`),
    },
    'a header': { body, headers },
  };
  for (const [where, host] of Object.entries(hosts)) {
    it(`is shown, sized and trusted under ${UPGRADE} in ${where}`, async () => {
      const pages = { [`${SITE}/host`]: { status: 200, ...host }, 'https://old.example/page': answering };
      const page = await open('', { pages });
      await comesTo(page, '[el.status, el.offsetHeight]', ['loaded', 240]);
      const answer = await page.$eval('frame-embed', (el) => el.call('protocol'));
      assert.deepEqual([answer, page.logged], ['https:', []]);
    });
  }

  it('is shown where the host inherits that policy', async () => {
    const outer = { status: 200, headers, body: '<iframe src="/inner"></iframe>' };
    const page = await open('', { pages: { [`${SITE}/host`]: outer, '/inner': body } });
    await comesTo(page.frames()[1], '[el.status, frame.src]', ['loaded', 'https://old.example/page']);
  });

  it('causes no second request for the host page', async () => {
    const page = await open(SCRIPT);
    const asked = [];
    page.on('request', (request) => asked.push(new URL(request.url()).pathname));
    await page.evaluate(
      (html) => (document.body.innerHTML = html),
      '<frame-embed src="http://old.example/page"></frame-embed>',
    );
    await comesTo(page, 'el.error.reason', 'blocked');
    assert.deepEqual(new Set(asked), new Set(['/dist/frame-embed.js']));
  });

  it("on the visitor's own machine is an error in Safari alone", async () => {
    const local = embed('http://localhost/page');
    await comesTo(await open(local), 'frame.src', 'http://localhost/page');
    // Chromium stands in for Safari.
    const device = {
      userAgent: 'Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 Version/18.0 Safari/605.1.15',
      viewport: { width: 800, height: 600 },
    };
    const link = 'el.shadowRoot.querySelector("[part=link]").href';
    await comesTo(await open(local, { device }), `[el.error.reason, ${link}, frame]`, [
      'blocked',
      'http://localhost/page',
      null,
    ]);
  });

  it('is shown for a service whose embed is https', async () => {
    const page = await open(embed('http://youtu.be/aqz-KE-bpKQ'));
    await comesTo(page, '[el.status, new URL(frame.src).protocol]', ['loaded', 'https:']);
  });
});
