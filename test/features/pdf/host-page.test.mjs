// What takes a whole tab: a reload, a turn of the phone, paper, the screen, and servers that misbehave.
import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { KnownDevices } from 'puppeteer-core';
import { listen } from '../../../scripts/lib/static-files.mjs';
import { useChromium } from '../../support/node.mjs';
import { makePdf } from './documents.mjs';
import { inside, outcome, pdfAt, pdfjsTag } from './drive.mjs';

const VIEWPORT = '<meta name="viewport" content="width=device-width">';

/** Resolves once the top of the box is this far through the pages: 3.5 is the middle of page 3. */
const cameTo = (page, wanted) =>
  page.waitForFunction(
    (wanted) => {
      const root = document
        .querySelector('frame-embed')
        .shadowRoot.querySelector('.viewport > div').shadowRoot;
      const { top, height } = root.querySelectorAll('.page')[Math.floor(wanted) - 1].getBoundingClientRect();
      const share = (root.querySelector('.scroller').getBoundingClientRect().top - top) / height;
      return Math.abs(share - (wanted % 1)) < 0.02;
    },
    {},
    wanted,
  );

describe('a PDF in a tab of its own', () => {
  const world = useChromium();

  it('keeps the place and what was typed over a turn of the phone and a reload, for that tab only', async () => {
    const url = world.hostPage(`${VIEWPORT}${pdfjsTag(pdfAt(world, { pages: 6, holds: ['form'] }))}`);
    const page = await world.newPage();
    await page.emulate(KnownDevices['Pixel 5']);
    await page.goto(url);
    await (await inside(page, '[name=name]')).type('Zoë');
    await (
      await inside(page, '[data-page-number="3"]')
    ).evaluate((node) => {
      node.closest('.scroller').scrollTop = node.offsetTop + node.offsetHeight / 2;
    });
    await page.waitForFunction(() => document.querySelector('frame-embed').pdf.page > 1);

    await page.setViewport(KnownDevices['Pixel 5 landscape'].viewport);
    await page.waitForFunction(() => document.querySelector('frame-embed').pdf.zoom > 0.9);
    await cameTo(page, 3.5);
    // The answers are in no downloaded file, so the browser asks first.
    const prompts = [];
    page.on('dialog', (dialog) => {
      prompts.push(dialog.type());
      void dialog.accept();
    });
    await page.reload();
    assert.deepEqual(prompts, ['beforeunload']);
    await outcome(page);
    await cameTo(page, 3.5);
    await page.$eval('frame-embed', ({ pdf }) => (pdf.page = 1));
    assert.equal(await (await inside(page, '[name=name]')).evaluate(({ value }) => value), 'Zoë');
    await page.$eval('frame-embed', ({ pdf }) => (pdf.page = 5));

    const other = await world.newPage();
    await other.goto(url);
    assert.equal(await (await inside(other, '[name=name]')).evaluate(({ value }) => value), '');
    await cameTo(other, 1);
    assert.deepEqual(page.logged, []);
  });

  it('lets a fragment win over the place, if the fragment names one', async () => {
    const src = pdfAt(world, { pages: 6 });
    const page = await world.open(pdfjsTag(`${src}#page=5`));
    await outcome(page);
    for (const [hash, expected] of [
      ['#toolbar=0', 5],
      ['#page=2', 2],
    ]) {
      await page.goto(world.hostPage(pdfjsTag(src + hash)));
      await outcome(page);
      await cameTo(page, expected);
    }
  });

  it('prints one sheet for each page and nothing of the host, which afterwards prints as before', async () => {
    const style = '<style>@media print { body { display: block !important } } html { padding: 3em }</style>';
    const page = await world.open(`${style}<h1>Host</h1>${pdfjsTag(pdfAt(world, { pages: 8, wide: 2 }))}`);
    async function printed() {
      const paper = Buffer.from(await page.pdf({ preferCSSPageSize: true })).toString('latin1');
      return { sheets: paper.match(/\/Type \/Page\b/g).length, hasText: paper.includes('/FontName') };
    }
    await outcome(page);
    await page.evaluate(() => (window.print = () => (window.asked = true)));
    await (await inside(page, '.scroller')).focus();
    await page.keyboard.down('Control');
    await page.keyboard.press('p');
    await page.waitForFunction('window.asked');
    assert.deepEqual(await printed(), { sheets: 8, hasText: false });
    assert.deepEqual(await printed(), { sheets: 1, hasText: true });
  });

  it('goes full screen and comes back', async () => {
    const page = await world.open(pdfjsTag(`${pdfAt(world)}#page=2`));
    await outcome(page);
    await (await inside(page, '[title="Full screen"]')).click();
    await page.waitForFunction(() => document.fullscreenElement);
    await cameTo(page, 2);
    await (await inside(page, '[title="Exit full screen"]')).click();
    await inside(page, '[title="Full screen"]');
    assert.equal(await page.evaluate(() => document.fullscreenElement), null);
  });

  async function serveBy(test, answer) {
    const server = createServer((_, response) =>
      answer(response.setHeader('access-control-allow-origin', '*')),
    );
    test.after(() => server.close().closeAllConnections());
    return `http://127.0.0.1:${await listen(server)}/a.pdf`;
  }

  it('counts only silence towards the timeout', async (test) => {
    const file = await makePdf({ padding: 100_000 });
    let begin;
    const begun = new Promise((resolve) => (begin = resolve));
    const src = await serveBy(test, (response) => begin(response.setHeader('content-length', file.length)));
    const page = await world.open('');
    // The page's clock is ours: each restart of the timeout is listed, and none runs out by itself.
    await page.evaluate((src) => {
      const { setTimeout, clearTimeout } = window;
      window.clocks = new Map();
      window.setTimeout = (act, ms, ...rest) => {
        const id = setTimeout(act, ms, ...rest);
        return ms === 999_999 ? window.clocks.set(id, act) && id : id;
      };
      window.clearTimeout = (id) => (window.clocks.delete(id), clearTimeout(id));
      document.body.innerHTML = `<frame-embed src="${src}" pdf-viewer="pdfjs" timeout="999999"></frame-embed>`;
    }, src);
    const response = await begun;
    const running = () => page.evaluate(() => [...window.clocks.keys()]);
    const arrived = async (share) =>
      page.waitForFunction((bar, share) => bar.value >= share, {}, await inside(page, 'progress'), share);

    response.write(file.subarray(0, 30_000));
    await arrived(30_000 / file.length);
    const [first] = await running();
    response.write(file.subarray(30_000, 60_000));
    await arrived(60_000 / file.length);
    const [second, ...others] = await running();
    assert.deepEqual([second > first, others], [true, []]);

    await page.evaluate(() => window.clocks.forEach((expire) => expire()));
    assert.match(await outcome(page), /^timeout/);
    response.end(file.subarray(60_000));
    await page.waitForFunction(() => document.querySelector('frame-embed').status === 'loaded');
  });

  const filler = Buffer.alloc(2 ** 20);
  function writeForEver(response) {
    while (response.write(filler));
    response.once('drain', () => writeForEver(response));
  }
  for (const [name, answer] of Object.entries({
    huge: (response) => response.setHeader('content-length', 5e9).write(`%PDF-1.7${' '.repeat(4096)}`),
    endless: (response) => (response.write('%PDF-1.7'), writeForEver(response)),
  })) {
    it(`ends in an error and the link for a file that is ${name}`, async (test) => {
      const src = await serveBy(test, answer);
      const page = await world.open(pdfjsTag(src));
      assert.match(await outcome(page), /^unsupported: The PDF is too large/);
      assert.equal(await (await inside(page, '[part=link]')).evaluate(({ href }) => href), src);
    });
  }
});
