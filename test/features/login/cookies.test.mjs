import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { clickWhenShown } from '../../support/node.mjs';
import { register, release, requestsTo, startOrigins } from '../../support/server.mjs';
import { answerPrompt, launchBlockingChromium, pressIn, until } from './browsers.mjs';

const BUTTON = 'frame-embed-cookies >>> button';
const HAS_RELOADED = `performance.getEntriesByType('navigation').some(({ type, duration }) => type === 'reload' && duration)`;

describe('a page that requires cookies, where third-party cookies are blocked', () => {
  let origins;
  let browser;
  let page;
  const answer = (setting) => answerPrompt(browser, origins.HOST, origins.CROSS, setting);

  before(async () => {
    [origins, browser] = await Promise.all([startOrigins(), launchBlockingChromium()]);
    const tab = await browser.newPage();
    const headers = { 'set-cookie': 'sid=1; Path=/; HttpOnly; Secure; SameSite=None' };
    await tab.goto(origins.CROSS + register({ body: 'Signed in', headers }));
    await tab.close();
  });
  beforeEach(async () => (page = await browser.newPage()));
  afterEach(() => Promise.all([page.close(), answer('prompt')]));
  after(async () => {
    await browser.close();
    origins.close();
  });

  const script = (hosts = origins.HOST) =>
    `<script src="/dist/child.js" data-allowed-origins="${hosts}" data-cookies=" Required "></script>`;
  const serveApp = (body, more, origin = origins.CROSS) =>
    origin + register({ body: `<!doctype html>${body}`, ...more });
  /** The method of each request, with `+` if it had the cookie. */
  const requests = (src) =>
    requestsTo(src).map(({ method, headers }) => method + (headers.cookie ? '+' : ''));
  const frame = () => page.mainFrame().childFrames()[0];
  const state = () => page.$eval('frame-embed', ({ status, error }) => error?.reason ?? status);
  const hasAccess = () => frame().evaluate(() => document.hasStorageAccess());
  const hasButton = async () => !!(await frame().$(BUTTON));

  async function open(body) {
    const head = `<script type="module" src="/dist/frame-embed.js"></script><script>
      const heard = [];
      for (const type of ['error', 'load']) document.addEventListener(type, ({ target }) => target.src && target.status && heard.push(type), true);
    </script>`;
    await page.goto(origins.HOST + register({ body: `<!doctype html>${head}${body}` }));
  }
  const embed = (src, attributes = '') => open(`<frame-embed src="${src}" ${attributes}></frame-embed>`);
  const wrap = (src) => open(`<frame-embed><iframe src="${src}"></iframe></frame-embed>`);

  it('shows a translated button under a strict policy, says when it is refused, and reloads on a grant', async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const src = serveApp(`<html lang="de-AT">${script()}<p>Anmelden`, {
      headers: { 'content-security-policy': policy },
    });
    await embed(`${src}#part`);
    await until(state, 'cookies');
    const button = await frame().waitForSelector('::-p-aria([name="Cookies erlauben"][role="button"])');
    assert.equal(await button.evaluate(({ offsetHeight }) => offsetHeight), 40);
    assert.equal(await page.$eval('frame-embed >>> [part=link]', ({ href }) => href), `${src}#part`);

    await answer('denied');
    await pressIn(page, BUTTON);
    const verdict = () =>
      frame().$eval('frame-embed-cookies >>> [role=status]', (line) => line.textContent.split('.')[0]);
    await until(verdict, 'Nicht erlaubt');
    await answer('granted');
    await page.keyboard.press('Enter');
    await until(() => requests(src), ['GET', 'GET+']);
    await until(state, 'loaded');
    assert.deepEqual(
      [await hasButton(), await page.evaluate('heard.filter((type) => type === "error").length')],
      [false, 1],
    );
  });

  it('takes an earlier grant up with one reload and no error, also by connect()', async () => {
    await answer('granted');
    const connects = `<script src="/dist/child.js"></script>
      <script>frameEmbed.connect({ allowedOrigins: '${origins.HOST}', cookies: 'required' })</script>`;
    const src = serveApp(connects);
    await embed(src);
    await until(() => requests(src), ['GET', 'GET+']);
    await until(state, 'loaded');
    await page.reload();
    await until(() => requests(src), ['GET', 'GET+', 'GET', 'GET+']);
    assert.equal(await page.evaluate('heard.includes("error")'), false);
  });

  it("reloads a second embed of the app, which arrives while the first one's reload is under way", async () => {
    await answer('granted');
    const early = serveApp(script(), { first: { body: `<!doctype html>${script()}` }, held: true });
    const late = serveApp(script());
    await embed(early);
    await until(() => requests(early), ['GET', 'GET+']);
    await page.$eval('frame-embed', (el, src) => el.after(Object.assign(el.cloneNode(), { src })), late);
    await until(() => requests(late), ['GET', 'GET+']);
    release(early);
  });

  it('keeps a wrapped iframe on show while it asks', async () => {
    const src = serveApp(script());
    await wrap(src);
    await until(state, 'cookies');
    await answer('granted');
    await pressIn(page, BUTTON);
    await until(() => requests(src), ['GET', 'GET+']);
    await until(state, 'loaded');
  });

  for (const [form, show] of Object.entries({ 'by src': embed, wrapped: wrap })) {
    it(`does not loop when each reload passes through another site, and loses the access: ${form}`, async () => {
      await answer('granted');
      const headers = {};
      const src = serveApp(script());
      const bounce = origins.THIRD + register({ status: 302, headers });
      const start =
        origins.CROSS +
        register({
          first: { body: `<!doctype html>${script()}` },
          status: 302,
          headers: { location: bounce },
        });
      headers.location = src;
      await show(start);
      await until(() => frame().url(), src);
      await until(hasAccess, true);
      assert.deepEqual([requests(start).length, requests(src).length], [2, 1]);
    });
  }

  for (const [from, posts] of Object.entries({
    'the host': (form) =>
      open(`<frame-embed name="app" src="${serveApp('Start')}"></frame-embed>${form('app')}`).then(
        async () => {
          await until(state, 'loaded');
          await page.click('button');
        },
      ),
    'a page of the app': (form) =>
      embed(serveApp(script().replace(/data-cookies=".*?"/, '') + form(''))).then(() =>
        pressIn(page, 'button'),
      ),
    'another site': (form) =>
      embed(serveApp(form(''), {}, origins.THIRD), `allowed-origins="${origins.CROSS}"`).then(() =>
        pressIn(page, 'button'),
      ),
  })) {
    it(`never reloads the answer to a form of ${from}`, async () => {
      for (const isGranted of [false, true]) {
        await answer(isGranted ? 'granted' : 'prompt');
        const action = serveApp(`${script()}<a href="next">Next</a>`);
        await posts(
          (target) =>
            `<form method="post" action="${action}" target="${target}"><button>Send</button></form>`,
        );
        await until(() => frame().url(), action);
        if (!isGranted) {
          await until(state, 'cookies');
          await answer('granted');
          await pressIn(page, BUTTON);
        }
        await until(hasAccess, true);
        await until(state, 'loaded');
        await pressIn(page, 'a');
        await until(() => requests(action), ['POST', 'GET+']);
      }
    });
  }

  it('names what its sandbox lacks', async () => {
    const message = () => page.$eval('frame-embed', ({ error }) => /lacks (.*)\./.exec(error.message)[1]);
    await embed(serveApp(script()), 'sandbox="allow-scripts allow-same-origin"');
    await until(message, 'allow-storage-access-by-user-activation');
    await embed(serveApp(script()), 'sandbox="allow-scripts allow-storage-access-by-user-activation"');
    await until(message, 'allow-same-origin');
  });

  it('works by a press in a plain iframe, and tells an unlisted element nothing', async () => {
    const [plain, unlisted] = [serveApp(script()), serveApp(script(''))];
    await open(`<iframe src="${plain}"></iframe>`);
    await until(hasButton, true);
    await answer('granted');
    await pressIn(page, BUTTON);
    await until(() => requests(plain), ['GET', 'HEAD+', 'GET+']);
    await until(() => frame().evaluate(HAS_RELOADED), true);

    await embed(unlisted);
    await until(hasButton, true);
    assert.deepEqual([await state(), requests(unlisted)], ['loaded', ['GET']]);
  });

  it("asks nothing on the host's own site, or for a host outside its list", async () => {
    const sources = [
      serveApp(script(), {}, origins.HOST),
      serveApp(script('https://portal.example')),
      serveApp(script('')),
    ];
    await open(sources.map((src) => `<frame-embed src="${src}"></frame-embed>`).join(''));
    const buttons = () =>
      Promise.all(
        sources.map(
          async (src) =>
            !!(await page
              .frames()
              .find((frame) => frame.url() === src)
              .$(BUTTON)),
        ),
      );
    await until(async () => (await buttons())[2], true);
    assert.deepEqual(await buttons(), [false, false, true]);
  });

  it('stays as it is on the return from a tab, if the user has typed in it', async () => {
    const src = serveApp(`${script()}<input>`);
    await embed(src);
    await until(state, 'cookies');
    await pressIn(page, 'input');
    await page.keyboard.type('Ada');
    const [target] = await Promise.all([
      browser.waitForTarget((target) => target.type() === 'page' && target.url() === src),
      clickWhenShown(page, 'frame-embed >>> [part=link]'),
    ]);
    await until(() => page.evaluate('document.hidden'), true);
    await (await target.page()).close();
    await page.bringToFront();
    await until(() => page.evaluate('document.hidden'), false);
    assert.equal(await frame().$eval('input', ({ value }) => value), 'Ada');
  });
});
