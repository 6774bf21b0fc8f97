import { withChildScript } from '../../../src/host/inline/with-child-script.ts';
import { SAME, attach, create, expect, nextEvent, serve, until } from '../../support/browser.js';

const NONCE = 'MDEyMzQ1Njc4OWFiY2RlZg==';

describe("inline HTML under 'strict-dynamic'", () => {
  async function embedIn(attributes) {
    const html = `<canvas height=120></canvas><script>document.body.append(document.createElement('canvas'))</script>`;
    const body = `<!doctype html><script type="module" nonce="${NONCE}" src="/dist/frame-embed.js"></script>
      <frame-embed ${attributes} width="320" srcdoc="${html}"></frame-embed>`;
    const headers = { 'content-security-policy': `script-src 'nonce-${NONCE}' 'strict-dynamic'` };
    const host = attach(create('iframe', { src: await serve({ body, headers }, SAME) }));
    await nextEvent(host, 'load');
    return host.contentDocument.querySelector('frame-embed');
  }

  for (const [name, attributes] of [
    ["the page's nonce", ''],
    ["the element's nonce", `nonce="${NONCE}"`],
  ]) {
    it(`is sized with ${name}, which its own scripts do not get`, async () => {
      const element = await embedIn(attributes);
      await until(
        () => element.status === 'loaded' && element.offsetHeight > 120 && element.offsetHeight < 160,
      );
    });
  }
});

describe('the tag of the child script', () => {
  for (const start of ['<!doctype html>', '<!-- a --><!doctype html>', '<!-->', '<!--->', '<!-- a --!>']) {
    it(`keeps its nonce to itself after ${start}`, () => {
      const html = withChildScript(
        `${start}<p title='--><!doctype html>'>`,
        `<script nonce="${NONCE}"></script>`,
      );
      const page = new DOMParser().parseFromString(html, 'text/html');
      expect([page.scripts.length, page.querySelector('p').title]).to.eql([1, '--><!doctype html>']);
    });
  }
});
