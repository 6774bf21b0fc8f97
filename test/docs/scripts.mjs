import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { freePort } from '../support/launchers.mjs';
import { printed } from './blocks.mjs';
import { comesTo, frameAt, module } from './checks.mjs';
import { SCRIPT, SITE, pageWith } from './web.mjs';
import { clickInFrame, clickWhenShown } from '../support/node.mjs';

const FORM = 'https://forms.example/signup';
const TAG = `<frame-embed src="${FORM}"></frame-embed>`;
const VIDEO = '<frame-embed src="https://youtu.be/aqz-KE-bpKQ" consent="video"></frame-embed>';
const ALWAYS = 'frame-embed >>> button::-p-text(Always allow)';

export function scriptExamples(open) {
  it("install: the commands name this version's tarball", () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    for (const page of ['install', 'widget', 'frameworks'])
      assert.ok(printed(page, '.tgz').includes(`frame-embed-${version}.tgz`), page);
  });

  it("install: VS Code's settings name files of the package", () => {
    const paths = Object.values(JSON.parse(printed('install', 'customData'))).flat();
    const shipped = (path) => existsSync(join(root, path.replace('./node_modules/frame-embed/', '')));
    assert.deepEqual(paths.map(shipped), [true, true]);
  });

  it('video: player.js drives a wrapped iframe', async () => {
    const library = '<script src="/node_modules/player.js/dist/player-0.1.0.js"></script>';
    const player = `${library}<script>
      const receiver = new playerjs.Receiver();
      receiver.on('play', () => console.log('Playing'));
      receiver.ready();
    </script>`;
    const url = 'https://player.example/7';
    const page = await open(SCRIPT + library + printed('video', 'playerjs'), {
      pages: { [url]: pageWith(player) },
    });
    await comesTo(await frameAt(page, url), 'printed', ['Playing']);
    await comesTo(page, '[el.status, frame.offsetHeight]', ['loaded', (1264 * 9) / 16]);
  });

  it('inline-html: a stream', async () => {
    const pages = { '/generate': pageWith('') };
    const page = await open(SCRIPT + printed('inline-html', 'streaming'), { pages });
    await comesTo(page, '[el.status, el.offsetHeight]', ['loaded', 240]);
  });

  it('failures: verify', async () => {
    const pages = { [FORM]: { status: 404, body: 'Gone' } };
    const page = await open(SCRIPT + printed('failures', 'verify'), { pages });
    await comesTo(page, "printed.map((line) => line.split(' ')[0])", ['http']);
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

  it('messaging: a message from the child script, and closing', async () => {
    const script = `<script src="/dist/child.js"></script>${module(printed('messaging', 'host.close()'))}`;
    const dialog = `<frame-embed mode="dialog" open src="${FORM}"></frame-embed>`;
    const host = module(`const el = document.querySelector('frame-embed');
      el.addEventListener('message', ({ data }) => console.log(data.event, data.table));
      el.postMessage({ event: 'Confirm' });`);
    const page = await open(SCRIPT + dialog + host, { pages: { [FORM]: pageWith(script) } });
    await comesTo(page, '[printed, el.open]', [['Booked 12'], false]);
  });

  it('modes: a dialog, opened from a script', async () => {
    const page = await open(SCRIPT + printed('modes', 'mode="dialog"') + module(printed('modes', 'el.open')));
    await comesTo(page, '[printed, frame.offsetHeight]', [['closed open'], 240]);
  });

  it('modes: a link opens a drawer', async () => {
    const page = await open(SCRIPT + printed('modes', 'mode="drawer"'));
    await page.waitForFunction(() =>
      document.querySelector('frame-embed').shadowRoot?.querySelector('dialog'),
    );
    await page.click('a');
    await comesTo(page, '[el.status, frame.offsetWidth, location.pathname]', ['loaded', 448, '/host']);
  });

  it('modes: expanding', async () => {
    const page = await open(SCRIPT + printed('modes', 'expandable'));
    await page.locator('::-p-aria(Expand)').click();
    await comesTo(page, 'frame.offsetWidth', 1280);
  });

  it('messaging: calls both ways', async () => {
    const child = `<script src="/dist/child.js"></script>${module(printed('messaging', 'methods: { add'))}`;
    const script = module(printed('messaging', 'el.remote()'));
    const page = await open(SCRIPT + TAG + script, { pages: { [FORM]: pageWith(child) } });
    await comesTo(page, 'printed', ['3 7']);
    await comesTo(await frameAt(page, FORM), 'printed', ['5']);
  });

  it('consent: a named banner', async () => {
    const banner = `<script src="/node_modules/vanilla-cookieconsent/dist/cookieconsent.umd.js"></script>
      <script>CookieConsent.run({ hideFromBots: false, categories: { video: {} },
        language: { default: 'en', translations: { en: { consentModal: {} } } } })</script>`;
    const page = await open(printed('consent', '<meta name="frame-embed') + SCRIPT + VIDEO + banner);
    await clickWhenShown(page, ALWAYS);
    await comesTo(page, "[el.status, CookieConsent.acceptedCategory('video')]", ['loaded', true]);
  });

  it('consent: an adapter for any other banner', async () => {
    const page = await open(module(printed('consent', 'consent.use')) + VIDEO);
    await page.evaluate(`window.myBanner = {
      allows(group) { return group === this.chosen },
      showPreferences(group) { this.chosen = group; document.dispatchEvent(new Event('my-banner-change')) },
    }`);
    await clickWhenShown(page, ALWAYS);
    await comesTo(page, '[el.status, localStorage.length]', ['loaded', 0]);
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
