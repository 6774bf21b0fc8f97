import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build, defaultClientConditions, preview } from 'vite';
import { root } from '../../../scripts/lib/project.mjs';
import { useChromium } from '../../support/node.mjs';
import { scratchFolder } from '../../support/scratch.mjs';
import { inside, outcome, pdfAt, pdfjsTag } from './drive.mjs';

describe('a Vite build of an app', () => {
  const world = useChromium();

  /** Builds an app that shows one PDF. Resolves with a page that runs it, and the files of the build. */
  async function run(test, options, prepare = () => {}) {
    const app = scratchFolder();
    mkdirSync(join(app, 'node_modules'));
    symlinkSync(root, join(app, 'node_modules/frame-embed'), 'junction');
    const html = `<!doctype html><script type="module">import 'frame-embed'</script>${pdfjsTag(pdfAt(world))}`;
    writeFileSync(join(app, 'index.html'), html);
    const config = { root: app, logLevel: 'error', ...options };
    const { output } = await build(config);
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    test.after(() => server.close());
    const page = await world.newPage();
    await page.evaluateOnNewDocument(prepare);
    await page.goto(server.resolvedUrls.local[0]);
    assert.equal(await outcome(page), 'loaded');
    const files = output.map(({ fileName, code, source }) => ({ fileName, size: (code ?? source).length }));
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    test.diagnostic(`${files.length} files, ${bytes} bytes`);
    return { page, files, bytes };
  }

  it('holds PDF.js in a few files, and its parser once, which also runs without a worker', async (test) => {
    const { page, files, bytes } = await run(test, {}, () => delete window.Worker);
    await inside(page, '.textLayer span');
    assert.equal(files.filter(({ size }) => size > 1e6).length, 1);
    assert.ok(files.length < 70 && bytes < 5.5e6, `${files.length} files, ${bytes} bytes`);
  });

  it('holds none of it with the condition frame-embed-no-pdfjs, and shows the card', async (test) => {
    const conditions = ['frame-embed-no-pdfjs', ...defaultClientConditions];
    const { page, files, bytes } = await run(test, { resolve: { conditions } });
    await inside(page, '.links a');
    assert.deepEqual(
      files.filter(({ fileName }) => /library|worker|cmaps|fonts|decoders/.test(fileName)),
      [],
    );
    assert.ok(bytes < 600_000, `${bytes} bytes`);
  });
});
