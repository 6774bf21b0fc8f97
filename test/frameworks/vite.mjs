import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { root } from '../../scripts/lib/project.mjs';

/** A folder that lasts as long as this test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'frame-embed-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Builds one of the apps beside this file, and returns the folder of the result. */
export async function buildApp(name, config = {}) {
  const outDir = scratchFolder();
  await build({
    root: join(root, 'test/frameworks', name),
    base: './',
    configFile: false,
    logLevel: 'error',
    ...config,
    build: { outDir, emptyOutDir: true, minify: false, reportCompressedSize: false, ...config.build },
  });
  return outDir;
}
