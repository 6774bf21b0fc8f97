// Each guide's first example, from an empty folder. Only third parties, such as YouTube, are stand-ins.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { KnownDevices } from 'puppeteer-core';
import { makePdf } from '../features/pdf/documents.mjs';
import { clickWhenShown } from '../support/node.mjs';
import { filesOf, printed } from './blocks.mjs';
import { comesTo, frameAt } from './checks.mjs';
import { HOME, installedSite, saveFiles } from './folder.mjs';

const PLAYER = 'https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ';
const PICTURE = {
  '/vi/aqz-KE-bpKQ/hqdefault.jpg': {
    status: 200,
    headers: { 'content-type': 'image/svg+xml' },
    body: '<svg xmlns="http://www.w3.org/2000/svg" width="480" height="360"/>',
  },
};

const press = (page, name) => page.locator(`::-p-aria([name="${name}"][role="button"])`).click();

export function guideExamples(open, local) {
  const start = (guide) => (local.folder = saveFiles(guide, installedSite()));
  const visit = (options) => open('', { at: HOME, pages: PICTURE, ...options });

  it('README: the snippet shows a video', async () => {
    local.folder = installedSite('README');
    writeFileSync(join(local.folder, 'index.html'), printed('README', 'type=module'));
    const page = await visit();
    await comesTo(page, '[el.status, frame.src, el.offsetHeight]', ['loaded', PLAYER, (1264 * 9) / 16]);
    assert.deepEqual(page.logged, []);
  });

  it('form: it grows, and the host hears it sent', async () => {
    start('form');
    const page = await visit();
    const frame = await frameAt(page, 'http://127.0.0.1:8000/form.html');
    await comesTo(page, '[el.status, el.offsetHeight < 120]', ['loaded', true]);
    await frame.$eval('summary', (summary) => summary.click());
    await comesTo(page, 'el.offsetHeight > 180', true);
    await frame.$eval('input', (input) => {
      input.value = 'Ada';
      input.form.requestSubmit();
    });
    await comesTo(page, "document.querySelector('output').textContent", 'Thank you, Ada.');
    assert.deepEqual(page.logged, []);
  });

  it('video: a click plays it from its start time', async () => {
    start('video');
    const page = await visit();
    await comesTo(page, 'el.status', 'waiting');
    await press(page, 'Play Big Buck Bunny');
    await comesTo(page, '[el.status, frame.src]', ['loaded', `${PLAYER}?start=90&autoplay=1`]);
  });

  it('pdf: a phone opens it at page 4', async () => {
    writeFileSync(join(start('pdf'), 'report.pdf'), await makePdf({ pages: 9 }));
    const page = await visit({ device: KnownDevices['Pixel 5'] });
    await comesTo(page, '[el.status, el.pdf.page, el.pdf.pageCount]', ['loaded', 4, 9]);
  });

  it('consent: "Always allow" is remembered, and the button takes it back', async () => {
    start('consent');
    const page = await visit();
    const state = "[el.status, document.querySelector('button').hidden]";
    await comesTo(page, state, ['waiting', true]);
    const fetched = "performance.getEntriesByType('resource').map(({ name }) => new URL(name).origin)";
    await comesTo(page, `[!frame, ...new Set(${fetched})]`, [true, new URL(HOME).origin]);
    await clickWhenShown(page, 'frame-embed >>> button::-p-text(Always allow)');
    await comesTo(page, state, ['loaded', false]);
    await page.reload();
    await comesTo(page, state, ['loaded', false]);
    await page.focus('button');
    await page.keyboard.press('Enter');
    await comesTo(page, '[el.status, !frame]', ['waiting', true]);
    await page.reload();
    await comesTo(page, state, ['waiting', true]);
  });

  it('login: the user signs in, and a reload keeps the session and the page', async (test) => {
    const cwd = start('login');
    const onAnyPort = "listen(0, '127.0.0.1', function () { console.log('%s', this.address().port) })";
    const code = filesOf('login')['app.mjs'].replace("listen(8001, '127.0.0.1')", onAnyPort);
    writeFileSync(join(cwd, 'app.mjs'), code);
    const app = spawn(process.execPath, ['app.mjs'], { cwd });
    test.after(() => app.kill());
    local.appPort = Number((await Promise.race([once(app.stdout, 'data'), once(app, 'exit')]))[0]);

    const page = await visit();
    const frame = await frameAt(page, 'http://127.0.0.1:8001/');
    await comesTo(page, '[el.status, el.offsetHeight < 100]', ['loaded', true]);
    await frame.$eval('form', (form) => void setTimeout(() => form.requestSubmit()));
    await comesTo(page, '[document.title, location.search]', ['Orders', '?page=/orders']);
    await page.reload();
    await comesTo(page, '[document.title, frame.src]', ['Orders', 'http://127.0.0.1:8001/orders']);
  });

  it('inline-html: a mail, and then its pictures', async () => {
    start('inline-html');
    const page = await visit();
    await comesTo(page, '[el.status, el.offsetHeight < 200, pictures.hidden]', ['loaded', true, false]);
    await page.$eval('#pictures', (button) => button.click());
    await comesTo(page, '[el.offsetHeight > 360, pictures.hidden]', [true, true]);
  });

  it('live-examples: the preview follows dark mode and the editor', async () => {
    start('live-examples');
    const page = await visit();
    await comesTo(page, 'el.status', 'loaded');
    const frame = await frameAt(page, 'about:srcdoc');
    const looks =
      "[getComputedStyle(document.querySelector('h1')).color, getComputedStyle(document.body).colorScheme]";
    await comesTo(frame, looks, ['rgb(0, 0, 128)', 'light']);
    await page.$eval('#dark', (box) => box.click());
    await comesTo(frame, looks, ['rgb(255, 215, 0)', 'dark']);
    await page.$eval('textarea', (editor) => {
      editor.value = '<div style="height:500px"></div><script>throw new Error("Oops")</script>';
      editor.dispatchEvent(new Event('input'));
    });
    await comesTo(page, '[el.offsetHeight >= 500, printed]', [true, ['Error: Oops']]);
  });
}
