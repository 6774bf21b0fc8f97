import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder that lasts as long as this process. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'frame-embed-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
