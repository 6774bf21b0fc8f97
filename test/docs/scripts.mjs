import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { freePort } from '../support/launchers.mjs';
import { printed } from './blocks.mjs';
import { comesTo, frameAt, module, showsSized } from './checks.mjs';
import { SCRIPT, SITE, pageWith } from './web.mjs';
import { clickInFrame } from '../support/node.mjs';

const FORM = 'https://forms.example/signup';
const TAG = `<frame-embed src="${FORM}"></frame-embed>`;
const IMPORT_MAP =
  '<script type="importmap">{ "imports": { "frame-embed": "/dist/frame-embed.js" } }</script>';

export function scriptExamples(open) {
  it('install: the import registers the tag', async () => {
    await showsSized(await open(IMPORT_MAP + TAG + module(printed('install', "import 'frame-embed'"))), FORM);
  });

  it("install: VS Code's settings name files of the package", () => {
    const paths = Object.values(JSON.parse(printed('install', 'customData'))).flat();
    const shipped = (path) => existsSync(join(root, path.replace('./node_modules/frame-embed/', '')));
    assert.deepEqual(paths.map(shipped), [true, true]);
  });

  it('inline-html: a mail, and its pictures', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="300"/>';
    const pages = { '/messages/17': '<img src="https://news.example/a.svg">', '/a.svg': svg };
    const page = await open(SCRIPT + printed('inline-html', 'Show pictures'), { pages });
    await comesTo(page, '[el.status, el.offsetHeight < 100, pictures.hidden]', ['loaded', true, false]);
    await page.click('#pictures');
    await comesTo(page, '[el.offsetHeight > 300, pictures.hidden]', [true, true]);
  });

  it('inline-html: a stream', async () => {
    const pages = { '/generate': pageWith('<script>throw new Error("Oops")</script>') };
    const page = await open(SCRIPT + printed('inline-html', 'streaming'), { pages });
    await comesTo(page, '[el.status, el.offsetHeight, printed]', ['loaded', 240, ['Error: Oops']]);
  });

  it('failures: verify', async () => {
    const pages = { [FORM]: { status: 404, body: 'Gone' } };
    const page = await open(SCRIPT + printed('failures', 'verify'), { pages });
    await comesTo(page, "printed.map((line) => line.split(' ')[0])", ['http']);
  });

  it('sizing: the resize event', async () => {
    await comesTo(await open(SCRIPT + printed('sizing', 'min-height')), 'printed.at(-1)', '1264 240');
  });

  it('sizing: a chat whose pane scrolls', async () => {
    const shell = `<body style="margin:0;height:100vh;display:flex;flex-direction:column"><header>Room 7</header>
      <main style="flex:1;overflow:auto"><div style="height:5000px"></div></main><input>`;
    const pages = {
      'https://chat.example/room/7': `<!doctype html><script src="/dist/child.js"></script>${shell}`,
    };
    const page = await open(SCRIPT + printed('sizing', 'chat.example'), { pages });
    await comesTo(page, '[el.status, el.offsetHeight].join()', 'loaded,500');
  });

  it("reader-window: room for the host's header", async () => {
    const bar = '<p style="position:fixed;top:0">Bar</p><div style="height:5000px"></div>';
    const pages = { [FORM]: pageWith(`<script src="/dist/child.js"></script>${bar}`) };
    const page = await open(`${SCRIPT}<style>${printed('reader-window', 'scroll-padding')}</style>${TAG}`, {
      pages,
    });
    await comesTo(page, 'el.offsetHeight >= 5000', true);
    await page.evaluate(() => scrollTo(0, 2000));
    await comesTo(page, 'frame.getBoundingClientRect().top', 64);
  });

  it('reader-window: placing boxes yourself', async () => {
    const script = `<script src="/dist/child.js"></script>${module(printed('reader-window', 'onViewport'))}`;
    const pages = {
      [FORM]: pageWith(`<button style="position:absolute;top:0">Next</button><dialog></dialog>${script}`),
    };
    const room = '<div style="height:2000px"></div>';
    const page = await open(SCRIPT + room + TAG + room, { pages });
    const frame = await frameAt(page, FORM);
    await comesTo(page, 'el.offsetHeight', 240);
    await page.evaluate(() => scrollTo(0, 1700));
    await clickInFrame(page, () => frame.click('button'));
    await comesTo(page, 'Math.round(el.getBoundingClientRect().top)', 0);
    await frame.waitForFunction(() => document.querySelector('dialog').style.top === '60px');
  });

  it('messaging: only JSON, from listed origins', async () => {
    const NEXT = 'https://login.example/';
    const says = (messages, then = '') =>
      pageWith(`<script>for (const data of ${messages}) parent.postMessage(data, '*'); ${then}</script>`);
    const pages = {
      [FORM]: says(`['"unlisted"']`, `onmessage = () => (location.href = '${NEXT}')`),
      [NEXT]: says(`['{', 7, '{"a":1}']`),
    };
    const script = module(`const el = document.querySelector('frame-embed');
      const origins = ['https://login.example'];
      window.heard = [];
      const accept = (value) => heard.push(value);
      const refuse = (data) => heard.push('refused ' + data);
      ${printed('messaging', 'refuse(')}
      el.postMessage('go on');`);
    const page = await open(SCRIPT + TAG + script, { pages });
    await comesTo(page, 'heard', ['refused "unlisted"', 'refused {', 'refused 7', { a: 1 }]);
  });

  it('messaging: any page', async () => {
    const talks = `<script>
      const send = (event, more) => parent.postMessage({ event, ...more }, '${SITE}');
      onmessage = ({ data }) => {
        if (data.event === 'Start') send('PriceRequested', { sku: 'A-1' });
        if (data.event === 'Save') send('Saved');
        if (data.event === 'Price') send('Closed', { price: data.price });
      };
      onload = () => send('Ready');
    </script>`;
    const script = module(`${printed('messaging', 'readyWhen')}; window.result = [saved, closed]`);
    const page = await open(SCRIPT + TAG + script, { pages: { [FORM]: pageWith(talks) } });
    await comesTo(page, 'result', [{ event: 'Saved' }, { event: 'Closed', price: 5 }]);
  });

  it('messaging: messages both ways, and closing', async () => {
    const pages = { [FORM]: pageWith(printed('messaging', 'host.close()')) };
    const dialog = `<frame-embed mode="dialog" open src="${FORM}"></frame-embed>`;
    const page = await open(SCRIPT + dialog + module(printed('messaging', 'data.table')), { pages });
    await comesTo(page, '[printed, el.open]', [['Booked 12'], false]);
  });

  it('modes: a dialog, opened from a script', async () => {
    const page = await open(SCRIPT + printed('modes', 'mode="dialog"') + module(printed('modes', 'el.open')));
    await comesTo(page, '[printed, frame.offsetHeight]', [['closed open'], 240]);
  });

  it('modes: a link opens a drawer', async () => {
    const page = await open(SCRIPT + printed('modes', 'mode="drawer"'));
    await page.waitForSelector('frame-embed >>> dialog');
    await page.click('a');
    await comesTo(page, '[el.status, frame.offsetWidth, location.pathname]', ['loaded', 448, '/host']);
  });

  it('modes: expanding', async () => {
    const page = await open(SCRIPT + printed('modes', 'expandable'));
    await page.locator('::-p-aria(Expand)').click();
    await comesTo(page, 'frame.offsetWidth', 1280);
  });

  it('messaging: calls both ways', async () => {
    const pages = { [FORM]: pageWith(printed('messaging', 'methods: { add')) };
    const script = module(`${printed('messaging', 'el.remote()')}; window.finished = true`);
    const page = await open(SCRIPT + TAG + script, { pages });
    await comesTo(page, 'finished', true);
    await comesTo(await frameAt(page, FORM), 'printed', ['5']);
  });

  it('consent: a named banner', async () => {
    const banner = `<script src="/node_modules/vanilla-cookieconsent/dist/cookieconsent.umd.js"></script>
      <script>CookieConsent.run({ hideFromBots: false, categories: { video: {} },
        language: { default: 'en', translations: { en: { consentModal: {} } } } })</script>`;
    const embed = printed('consent', 'consent="video"');
    const page = await open(printed('consent', '<meta') + SCRIPT + embed + banner);
    await page.locator('::-p-aria(Always allow video)').click();
    await comesTo(page, "[el.status, CookieConsent.acceptedCategory('video')]", ['loaded', true]);
  });

  it('consent: an adapter for any other banner', async () => {
    const page = await open(
      IMPORT_MAP + module(printed('consent', 'consent.use')) + printed('consent', 'consent="video"'),
    );
    await page.evaluate(`window.myBanner = {
      allows(group) { return group === this.chosen },
      showPreferences(group) { this.chosen = group; document.dispatchEvent(new Event('my-banner-change')) },
    }`);
    await page.locator('::-p-aria(Always allow video)').click();
    await comesTo(page, '[el.status, localStorage.length]', ['loaded', 0]);
  });

  it("consent: a switch of the site's own", async () => {
    const banner = `<input type="checkbox" id="allow-video">${module(printed('consent', 'consent.subscribe'))}`;
    const page = await open(IMPORT_MAP + banner + printed('consent', 'consent="video"'));
    await page.locator('::-p-aria(Always allow video)').click();
    await comesTo(page, "[el.status, document.querySelector('input').checked]", ['loaded', true]);
    await page.click('input');
    await comesTo(page, 'el.status', 'waiting');
  });

  it('csp: the server sends the policy', async (test) => {
    const port = await freePort();
    const code = printed('csp', 'buildCsp').replace("8080, 'localhost'", `${port}, 'localhost', console.log`);
    const server = spawn(process.execPath, ['--input-type=module', '--eval', code], { cwd: root });
    test.after(() => server.kill());
    await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const policy = (await fetch(`http://localhost:${port}`)).headers.get('content-security-policy');
    assert.match(policy, /frame-src[^;]* https:\/\/www\.youtube-nocookie\.com https:\/\/forms\.example/);
  });
}
