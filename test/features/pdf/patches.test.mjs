import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { VIEWER, applyPatches, patches } from '../../../scripts/lib/pdfjs-patches.mjs';
import { root } from '../../../scripts/lib/project.mjs';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');

describe('the patches of PDF.js', () => {
  it('are ten at most, and each names a test that exists', () => {
    assert.ok(patches.length <= 10);
    for (const { name, test } of patches) {
      const [file, title] = test;
      assert.ok(read('test/features/pdf', file).includes(title), name);
    }
  });

  it('stop the build when one matches too seldom or too often', () => {
    const code = read('node_modules/pdfjs-dist', VIEWER);
    const line = 'parent = parent.offsetParent;';
    assert.throws(
      () => applyPatches(VIEWER, code.replace(line, '')),
      /no-scrolling-of-host.* 0 times, not 1/,
    );
    assert.throws(() => applyPatches(VIEWER, code + line), /no-scrolling-of-host.* 2 times, not 1/);
  });

  it('leave no engine for scripts in the build', () => {
    assert.match(read('node_modules/pdfjs-dist', VIEWER), /QuickJSSandbox/);
    assert.doesNotMatch(read('dist/pdfjs/library.js'), /QuickJSSandbox/);
  });
});
