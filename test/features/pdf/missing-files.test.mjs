import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { KnownDevices } from 'puppeteer-core';
import { root } from '../../../scripts/lib/project.mjs';
import { useChromium } from '../../support/node.mjs';
import { block, inside, outcome, pdfAt, pdfjsTag } from './drive.mjs';

describe("the PDF viewer's files", () => {
  const world = useChromium();

  it('include the licences of PDF.js and of what it bundles', () => {
    for (const file of [
      'LICENSE',
      'LICENSE_CORE_JS',
      'cmaps/LICENSE',
      'standard_fonts/LICENSE_FOXIT',
      'wasm/LICENSE_OPENJPEG',
    ]) {
      assert.ok(existsSync(join(root, 'dist/pdfjs', file)), file);
    }
  });

  for (const chunk of ['frame-embed-pdf-', 'frame-embed-view-', 'library.js', 'worker.js']) {
    it(`leave a link when ${chunk} fails to load`, async () => {
      const page = await world.newPage();
      await block(page, new RegExp(`/${chunk}`));
      const src = pdfAt(world);
      await page.goto(world.hostPage(pdfjsTag(src)));
      assert.match(await outcome(page), /^unsupported: .*load/);
      assert.equal(await (await inside(page, '[part=link]')).evaluate(({ href }) => href), src);
    });
  }

  for (const chunk of ['frame-embed-view-', 'library.js', 'worker.js']) {
    it(`are asked for again by "Try again" after ${chunk} has failed`, async () => {
      const page = await world.newPage();
      let isDown = true;
      await block(page, { test: (url) => isDown && url.includes(`/${chunk}`) });
      await page.goto(world.hostPage(pdfjsTag(pdfAt(world))));
      const retry = await inside(page, '[part=retry]');
      isDown = false;
      await retry.evaluate((button) => button.click());
      await inside(page, '.textLayer span');
    });
  }

  it('are asked for again by the next document, after a pack of CMaps has failed', async () => {
    const page = await world.newPage();
    let isDown = true;
    await block(page, { test: (url) => isDown && url.includes('/cmaps-') });
    await page.goto(world.hostPage(pdfjsTag(pdfAt(world, { holds: ['japanese'] }))));
    await outcome(page);
    isDown = false;
    await page.$eval('frame-embed', (element) => {
      element.reload();
      return new Promise((resolve) => element.addEventListener('load', resolve));
    });
    assert.match(await (await inside(page, '.textLayer')).evaluate((node) => node.textContent), /日本語/);
  });

  it('are all asked for beside the PDF itself, before any of them has come', async () => {
    const page = await world.newPage();
    await page.emulate(KnownDevices['Pixel 5']);
    const parts = ['/report.pdf', '/frame-embed-view-', '/library.js', '/worker.js'];
    const held = [];
    const later = [];
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      if (held.length === parts.length) later.push(request.url());
      if (held.length === parts.length || !parts.some((part) => request.url().includes(part))) {
        return request.continue();
      }
      held.push(request);
      if (held.length === parts.length) for (const waiting of held) void waiting.continue();
    });
    await page.goto(world.hostPage(`<frame-embed src="${pdfAt(world)}"></frame-embed>`));
    assert.equal(await outcome(page), 'loaded');
    assert.deepEqual(
      later.filter((url) => !url.includes('/fonts-')),
      [],
    );
  });

  it("give way to the device's fonts when the standard ones fail to load", async () => {
    const page = await world.newPage();
    await block(page, /fonts-/);
    await page.goto(world.hostPage(pdfjsTag(pdfAt(world, { holds: ['dingbats'] }))));
    assert.equal(await outcome(page), 'loaded');
    await inside(page, '.textLayer span');
  });
});
