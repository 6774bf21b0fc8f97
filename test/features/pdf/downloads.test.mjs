import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useChromium } from '../../support/node.mjs';
import { inside, outcome, watchDownloads } from './drive.mjs';

const PRESIGNED = 'a.pdf?X-Amz-Signature=1';
const X_PDF = { 'content-type': 'application/x-pdf' };

describe("the browser's downloads, on a desktop", () => {
  const world = useChromium();
  const open = (src) => world.open(`<frame-embed src="${src}"></frame-embed>`);

  for (const [what, serve] of Object.entries({
    'application/x-pdf from a presigned address': () =>
      world.serve({ name: PRESIGNED, pdf: {}, headers: X_PDF }, world.HOST),
    "application/x-pdf from WordPress's uploads": () =>
      world.serve({ name: 'wp-content/uploads/a.pdf', pdf: {}, headers: X_PDF }, world.HOST),
    'a presigned address, which refuses HEAD and has a CORS header only for a request with Origin': () =>
      world.serve({ name: PRESIGNED, pdf: {}, fileServer: { isBucket: true } }),
  })) {
    it(`stay empty while PDF.js shows ${what}`, async (test) => {
      const downloads = await watchDownloads(test, world.browser);
      const page = await open(serve());
      assert.equal(await outcome(page), 'loaded');
      await inside(page, '.page canvas');
      assert.deepEqual(downloads.begun, []);
    });
  }

  it('stay empty for a file that cannot be read, which gets the card', async (test) => {
    const downloads = await watchDownloads(test, world.browser);
    await inside(await open(world.serve({ name: PRESIGNED, pdf: {}, headers: X_PDF })), '[download]');
    assert.deepEqual(downloads.begun, []);
  });

  for (const name of ['a.pdf?token=1', 'wp-content/uploads/a.pdf?token=1', 'a.pdf']) {
    it(`get the only copy from ${name}, which works once, as from an iframe`, async (test) => {
      const downloads = await watchDownloads(test, world.browser);
      await open(world.serve({ name, status: 410, first: { pdf: {}, headers: X_PDF } }));
      await downloads.finished;
      assert.deepEqual(downloads.begun, ['a.pdf']);
    });
  }

  it('get application/x-pdf from any other address, and PDF.js shows it too', async (test) => {
    const downloads = await watchDownloads(test, world.browser);
    const page = await open(world.serve({ name: 'a.pdf', pdf: {}, headers: X_PDF }, world.HOST));
    await inside(page, '.page canvas');
    await downloads.finished;
    assert.deepEqual(downloads.begun, ['a.pdf']);
  });
});
