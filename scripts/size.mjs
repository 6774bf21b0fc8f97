// Prints each script's gzipped size, and fails past a ceiling.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CEILINGS } from './lib/ceilings.mjs';
import { ensureBuilt, root } from './lib/project.mjs';

ensureBuilt();
const dist = join(root, 'dist');
const scripts = readdirSync(dist).filter((file) => file.endsWith('.js'));
for (const file of new Set([...Object.keys(CEILINGS), ...scripts])) {
  const bytes = gzipSync(readFileSync(join(dist, file))).length;
  const ceiling = CEILINGS[file];
  console.log(`${String(bytes).padStart(7)}  ${file}${ceiling ? `  (ceiling ${ceiling})` : ''}`);
  if (bytes > ceiling) {
    console.error(`${file} is ${bytes - ceiling} gzipped bytes over its ceiling.`);
    process.exitCode = 1;
  }
}
