// npm run bench -- [--rounds N] [MEASURE...]
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { ensureBrowser } from '../../scripts/lib/browsers.mjs';
import { ensureBuilt, ensureInstalled, run } from '../../scripts/lib/project.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '9' } },
});
const names = [
  'latency',
  'growth',
  'scrolling',
  'main-thread',
  'streaming',
  'calls',
  'widget',
  'idle',
  'lazy',
  'download',
  'round-trips',
  'slow-link',
  'sizing',
  'pdf',
];
const unknown = positionals.find((name) => !names.includes(name));
if (unknown || !(values.rounds > 0)) {
  console.error(`Usage: npm run bench -- [--rounds N] [${names.join(' | ')}]...`);
  process.exit(1);
}

ensureInstalled();
if (!existsSync(new URL('node_modules/penpal', import.meta.url))) {
  run('npm', ['ci', '--prefix', 'test/bench', '--ignore-scripts']);
}
ensureBrowser('chromium');
ensureBuilt();

const { openLab } = await import('./lab.mjs');
const lab = await openLab(Number(values.rounds));
try {
  console.log(`${await lab.browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${lab.rounds} rounds`);
  for (const name of positionals.length ? positionals : names) {
    await (await import(`./measures/${name}.mjs`)).default(lab);
  }
} finally {
  await lab.close();
}
