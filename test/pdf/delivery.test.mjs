import assert from 'node:assert/strict';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build, preview } from 'vite';
import { root } from '../../scripts/lib/project.mjs';
import { useChromium } from '../support/node.mjs';
import { block, inside, outcome, pdfAt, pdfjsTag, temporaryFolder } from './drive.mjs';

const HEAD = '<!doctype html><link rel="icon" href="data:,">';

describe('delivery of the PDF viewer', () => {
  const world = useChromium();
  const demandingTag = () => pdfjsTag(pdfAt(world, { holds: ['japanese', 'dingbats', 'jpeg2000'] }));

  async function visit(url) {
    const page = await world.newPage();
    page.origins = new Set();
    page.on(
      'request',
      (request) => request.url().startsWith('http') && page.origins.add(new URL(request.url()).origin),
    );
    await page.goto(url);
    return page;
  }

  function visitWithScript(origin, policy) {
    const body = `${HEAD}<script type="module" src="${origin}/dist/frame-embed.js"></script>${demandingTag()}`;
    return visit(world.serve({ body, headers: policy && { 'content-security-policy': policy } }, world.HOST));
  }

  /** The text took a CMap, the black squares a standard font, and the red one a decoder. */
  async function assertComplete(page, workers = 1) {
    assert.equal(await outcome(page), 'loaded');
    const drawn = await (
      await inside(page, '.page')
    ).evaluate((node) => {
      const canvas = node.querySelector('canvas');
      const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const at = (...points) => {
        const [x, y] = points.map((point) => Math.round((point * width) / 612));
        return [...data.slice((y * width + x) * 4, (y * width + x + 1) * 4)];
      };
      return [node.textContent.includes('日本語'), at(84, 100), at(450, 220)];
    });
    assert.deepEqual(drawn, [true, [0, 0, 0, 255], [255, 0, 0, 255]]);
    assert.equal(page.workers().length, workers);
  }

  it('works from a script tag on another origin, and asks no third party', async () => {
    const page = await visitWithScript(world.THIRD);
    await assertComplete(page);
    assert.deepEqual(page.logged, []);
    assert.deepEqual(page.origins, new Set([world.HOST, world.THIRD, world.CROSS]));
  });

  const strict = (scripts) =>
    `default-src 'none'; img-src data:; script-src ${scripts}; connect-src ${world.CROSS}; require-trusted-types-for 'script'`;

  for (const [name, origin, worker] of [
    ['its own origin', 'HOST', "'self'"],
    ['another origin', 'THIRD', 'blob:'],
  ]) {
    it(`works from ${name} under a strict CSP with Trusted Types, with no violation`, async () => {
      const scripts = `${world[origin]} 'wasm-unsafe-eval'`;
      const policy = `${strict(scripts)}; worker-src ${worker}; trusted-types frame-embed-pdf`;
      const page = await visitWithScript(world[origin], policy);
      await assertComplete(page);
      assert.deepEqual(page.logged, []);
    });
  }

  for (const [name, rule] of [
    ['its worker', "worker-src 'none'"],
    ['its Trusted Types policy', "trusted-types 'none'"],
  ]) {
    it(`draws on the main thread under a CSP that forbids WebAssembly and ${name}`, async () => {
      await assertComplete(await visitWithScript(world.THIRD, `${strict(world.THIRD)}; ${rule}`), 0);
    });
  }

  it('works from a Vite build with no configuration', async (test) => {
    const app = temporaryFolder(test);
    mkdirSync(join(app, 'node_modules'));
    symlinkSync(root, join(app, 'node_modules/frame-embed'), 'junction');
    writeFileSync(
      join(app, 'index.html'),
      `${HEAD}<script type="module">import 'frame-embed'</script>${demandingTag()}`,
    );
    const config = { root: app, logLevel: 'error' };
    await build(config);
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    test.after(() => server.close());
    const page = await visit(server.resolvedUrls.local[0]);
    await assertComplete(page);
    assert.deepEqual(page.logged, []);
  });

  it('ships the licences of PDF.js and of what it bundles', () => {
    for (const file of [
      'LICENSE',
      'cmaps/LICENSE',
      'standard_fonts/LICENSE_FOXIT',
      'wasm/LICENSE_OPENJPEG',
    ]) {
      assert.ok(existsSync(join(root, 'dist/pdfjs', file)), file);
    }
  });

  it('costs a plain embed nothing, and nor does verify', async () => {
    const page = await world.open(`<frame-embed src="${world.serve('<p>A page')}"></frame-embed>`);
    await outcome(page);
    const names = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    assert.deepEqual(
      names.filter((name) => /pdf|verify/.test(name)),
      [],
    );
  });

  for (const chunk of [
    'frame-embed-pdf-',
    'frame-embed-view-',
    'frame-embed-pdfjs-',
    'api.js',
    'components.js',
    'worker.js',
  ]) {
    it(`leaves a link when ${chunk} fails to load`, async () => {
      const page = await world.newPage();
      await block(page, new RegExp(`/${chunk}`));
      const src = pdfAt(world);
      await page.goto(world.hostPage(pdfjsTag(src)));
      assert.match(await outcome(page), /^unsupported: .*load/);
      assert.equal(await (await inside(page, '[part=link]')).evaluate(({ href }) => href), src);
    });
  }

  it("draws with the device's fonts when its own fail to load", async () => {
    const page = await world.newPage();
    await block(page, /standard_fonts/);
    await page.goto(world.hostPage(pdfjsTag(pdfAt(world))));
    assert.equal(await outcome(page), 'loaded');
    await inside(page, '.textLayer span');
  });
});
