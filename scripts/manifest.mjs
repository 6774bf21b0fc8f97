// npm run manifest [-- --check]
// Writes custom-elements.json and docs/api.md from the JSDoc. With --check, fails if either is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { analyze } from './lib/analyze.mjs';
import { apiReference } from './lib/api-reference.mjs';
import { root } from './lib/project.mjs';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const manifest = analyze();
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/api.md': apiReference(manifest),
};

for (const [name, text] of Object.entries(files)) {
  const path = join(root, name);
  if (existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text) continue;
  if (check) {
    console.error(`${name} is out of date. Run: npm run manifest`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`Wrote ${name}`);
  }
}
