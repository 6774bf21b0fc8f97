// What pages with other scripts ask of their host beside a size. These tests need a window that can be left.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../../scripts/lib/project.mjs';
import { clickInFrame, requestsTo, useChromium } from '../../support/node.mjs';

const PYM =
  '<script src="/node_modules/pym.js/dist/pym.v1.js"></script><script>child = new pym.Child()</script>';
/** As WordPress's embed page: it reports its height, and posts a link's address in place of following it. */
const WORDPRESS = `<script>
  const send = (message, value) => parent.postMessage({ message, value, secret: /secret=(\\w+)/.exec(location.hash)?.[1] ?? '' }, '*');
  send('height', 300);
  onclick = (event) => { send('link', event.target.getAttribute('href')); event.preventDefault(); };
</script>`;

describe('a page with another resize script', () => {
  const world = useChromium();

  async function open(html, attributes = '', hash = '') {
    const src = world.serve(`<!doctype html><body style="margin:0">${html}`) + hash;
    const spacer = '<div style="height:3000px"></div>';
    const page = await world.open(
      `<body style="margin:0"><frame-embed src="${src}" ${attributes}></frame-embed>${spacer}<h2 id="notes"></h2>${spacer}`,
    );
    await page.waitForSelector('frame-embed:state(loaded)');
    const frame = await page.waitForFrame((frame) => frame.url().startsWith(src.split('#')[0]));
    const reach = (height) =>
      page.waitForFunction(
        (wanted) => document.querySelector('frame-embed').offsetHeight === wanted,
        {},
        height,
      );
    return { page, frame, reach };
  }
  const button = (action) =>
    `<button style="display:block;height:2000px;width:99px" onclick="${action}"></button>`;
  const leavesFor = (page, url, act) =>
    Promise.all([page.waitForFrame((frame) => frame === page.mainFrame() && frame.url() === url), act()]);

  const click = ({ page }) => clickInFrame(page, () => page.mouse.click(20, 20));

  /** Records where the host is asked to go, and stays. The result waits for the messages sent so far. */
  async function watchDepartures({ page, frame, reach }) {
    await page.evaluate(() => {
      self.departures = [];
      navigation.onnavigate = (event) => (
        self.departures.push(event.destination.url),
        event.preventDefault()
      );
    });
    return async () => {
      await frame.evaluate(() => parent.postMessage({ type: 'resize', height: 77 }, '*'));
      await reach(77);
      const guides = await page.$$('frame-embed >>> iframe[srcdoc]');
      return [...guides, ...(await page.evaluate(() => self.departures))];
    };
  }

  describe('from WordPress', () => {
    const card = (href) => `<a href="${href}" style="display:block;height:300px">Post</a>${WORDPRESS}`;

    for (const [attributes, hash] of [[''], ['sandbox="allow-scripts"', '#?secret=abcde12345']]) {
      it(`leads the reader to the post ${attributes}`, async () => {
        const post = world.serve('<h1>Post');
        const embed = await open(card(post), attributes, hash);
        await embed.reach(300);
        await leavesFor(embed.page, post, () => click(embed));
      });
    }

    it('cannot lead to another site, or run a script', async () => {
      for (const href of [world.serve('', world.THIRD), 'javascript:departures.push(1)']) {
        const embed = await open(card(href));
        await embed.reach(300);
        const departures = await watchDepartures(embed);
        await click(embed);
        assert.deepEqual(await departures(), []);
      }
    });

    it('cannot lead anywhere unless the reader acts in it', async () => {
      const embed = await open(card('/'));
      await embed.reach(300);
      const departures = await watchDepartures(embed);
      await embed.frame.evaluate(`send('link', location.href)`);
      assert.deepEqual(await departures(), []);
    });
  });

  describe('pym.js', () => {
    for (const [call, y] of [
      ['scrollParentToChildPos(900)', 900],
      [`scrollParentTo('notes')`, 5000],
    ]) {
      it(`scrolls the host with ${call}`, async () => {
        const embed = await open(button(`child.${call}`) + PYM, `resize-options='{"inPageLinks":true}'`);
        await embed.reach(2000);
        await click(embed);
        await embed.page.waitForFunction((least) => scrollY >= least && scrollY < least + 40, {}, y);
      });
    }

    it('leads to another site with navigateParentTo(), but not from a sandbox', async () => {
      const other = world.serve('<h1>Other', world.THIRD);
      const html = button(`child.navigateParentTo('${other}')`) + PYM;
      const sandboxed = await open(html, 'sandbox="allow-scripts"');
      await sandboxed.reach(2000);
      const departures = await watchDepartures(sandboxed);
      await click(sandboxed);
      assert.deepEqual(await departures(), []);

      const embed = await open(html);
      await embed.reach(2000);
      await leavesFor(embed.page, other, () => click(embed));
    });

    it("leads to the host's own site as another site does", async () => {
      const account = world.serve('<h1>Account', world.HOST);
      const embed = await open(button(`child.navigateParentTo('${account}')`) + PYM);
      await embed.page
        .browserContext()
        .setCookie({ name: 'a', value: '1', domain: 'localhost', sameSite: 'Strict' });
      await embed.reach(2000);
      await leavesFor(embed.page, account, () => click(embed));
      const [{ headers }] = requestsTo(account);
      assert.deepEqual(
        [headers['sec-fetch-site'], headers.cookie, headers.referer],
        ['cross-site', undefined, undefined],
      );
    });

    it('cannot lead away by taking the focus after a click in the host', async () => {
      const embed = await open(button('') + PYM);
      await embed.reach(2000);
      const departures = await watchDepartures(embed);
      await embed.page.mouse.wheel({ deltaY: 1900 });
      await embed.page.waitForFunction(() => scrollY === 1900);
      // Chromium routes the mouse by where it last drew the frame, which has just scrolled away.
      await embed.page.evaluate(() => addEventListener('pointermove', () => (self.isOnHost = true)));
      for (let x = 300; !(await embed.page.evaluate(() => self.isOnHost)); x++)
        await embed.page.mouse.move(x, 400);
      await embed.page.mouse.click(400, 400);
      await embed.frame.evaluate(`focus(); new Promise((resolve) => setTimeout(resolve, 50))`);
      await embed.frame.evaluate(`child.navigateParentTo('${world.serve('', world.THIRD)}')`);
      assert.deepEqual(await departures(), []);
    });

    it("does not scroll to the host's own anchor unless the author allows it", async () => {
      const embed = await open(button(`child.scrollParentTo('notes')`) + PYM);
      await embed.reach(2000);
      const refused = new Promise((resolve) =>
        embed.page.on('console', (line) => line.text().includes('inPageLinks') && resolve()),
      );
      await Promise.all([refused, click(embed)]);
      assert.equal(await embed.page.evaluate(() => scrollY), 0);
    });
  });

  for (const [sender, message] of Object.entries({
    JotForm: `'scrollIntoView::2401'`,
    LTI: `JSON.stringify({ subject: 'lti.scrollToTop' })`,
  })) {
    it(`is brought to its top when ${sender} asks`, async () => {
      const embed = await open(button(`parent.postMessage(${message}, '*')`), 'height="2000"');
      await embed.page.evaluate(() => scrollTo(0, 700));
      await click(embed);
      await embed.page.waitForFunction(() => scrollY === 0);
    });
  }

  it("is sized by Streamlit's component library", async () => {
    const contents = `import { Streamlit } from 'streamlit-component-lib'; Streamlit.setFrameHeight()`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: root },
      bundle: true,
      write: false,
    });
    const script = world.serve({ name: 'a.js', body: outputFiles[0].text });
    const { reach } = await open(`${button('')}<script src="${script}"></script>`);
    await reach(2000);
  });

  it('is sized by the MCP Apps library, once the host has answered it', async () => {
    const library = '/node_modules/@modelcontextprotocol/ext-apps/dist/src/app-with-deps.js';
    const script = `import { App } from '${library}'; self.start = () => new App({ name: 'a', version: '1' }).connect()`;
    const { page, frame, reach } = await open(`${button('')}<script type="module">${script}</script>`);
    await page.$eval('frame-embed', (element) => {
      const host = { hostInfo: { name: 'b', version: '1' }, hostCapabilities: {}, hostContext: {} };
      element.respond(
        ({ method }) => method === 'ui/initialize',
        ({ id, params }) => ({
          jsonrpc: '2.0',
          id,
          result: { protocolVersion: params.protocolVersion, ...host },
        }),
      );
    });
    await frame.evaluate(() => self.start());
    await reach(2000);
  });
});
