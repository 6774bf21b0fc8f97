import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { unzipSync } from 'fflate';
import { filesIn, root } from '../../../scripts/lib/project.mjs';
import { UPLOAD_LIMIT, ZIP, zipForUpload } from '../../../scripts/lib/wordpress-zip.mjs';

describe("the WordPress plugin's zip", () => {
  it('holds all of PDF.js', () => {
    const files = Object.entries(unzipSync(readFileSync(join(root, ZIP))));
    for (const path of filesIn('dist/pdfjs')) {
      const [, content] = files.find(([name]) => name.endsWith(path.slice('dist'.length)));
      assert.ok(readFileSync(join(root, path)).equals(content), path);
    }
  });

  it('stops the build when PHP would refuse it', () => {
    assert.throws(() => zipForUpload({ big: randomBytes(UPLOAD_LIMIT) }), /default upload limit is 2097152/);
  });
});
