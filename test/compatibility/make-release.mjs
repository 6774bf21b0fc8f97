// node test/compatibility/make-release.mjs
// Builds the last release from git history and writes the scripts that the tests here load to release.json.gz.
// That file is committed, so the tests also run in a shallow clone.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../support/scratch.mjs';

const COMMIT = '7238e34';
// child.js fetches child-window.js from beside itself.
const ENTRIES = ['frame-embed.js', 'child.js', 'child-window.js'];
const CHUNKS = ['box', 'calls', 'loop-guard', 'presentation', 'reader-window', 'resize-scripts', 'urls'];
const isKept = (name) =>
  ENTRIES.includes(name) || CHUNKS.includes(/^frame-embed-(.+)-\w+\.js$/.exec(name)?.[1]);

const folder = scratchFolder();
const archive = execFileSync('git', ['archive', COMMIT], { cwd: root, maxBuffer: Infinity });
execFileSync('tar', ['-x'], { cwd: folder, input: archive });
const npm = (...args) => execFileSync('npm', args, { cwd: folder, stdio: 'inherit' });
npm('ci', '--include=dev', '--ignore-scripts', '--prefer-offline');
npm('run', 'build');

const names = readdirSync(join(folder, 'dist')).filter(isKept).sort();
const files = Object.fromEntries(
  names.map((name) => [name, readFileSync(join(folder, 'dist', name), 'utf8')]),
);
writeFileSync(new URL('release.json.gz', import.meta.url), gzipSync(JSON.stringify(files), { level: 9 }));
