// Uses Node's own modules only: it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command in the project's folder, and ends this process if it fails. */
export function run(command, args = []) {
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Every file below a folder of the project, as a path from its root. */
export function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return path;
    return entry.name === 'node_modules' ? [] : filesIn(path);
  });
}

const OTHER_INPUTS = [
  'LICENSE',
  'custom-elements.json',
  'package-lock.json',
  'package.json',
  'rollup.config.mjs',
  'tsconfig.json',
];

const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function ensureInstalled() {
  if (existsSync(join(root, 'node_modules/rollup'))) return;
  console.log('Installing the tools, which can take a minute or two.');
  run('npm', ['ci', '--include=dev', '--ignore-scripts']);
}

/** Builds, unless dist/ is newer than all that goes into it. */
export function ensureBuilt() {
  const files = [...filesIn('src'), ...filesIn('scripts')];
  // A folder's own time shows that a file has left it.
  const inputs = [...files, ...new Set(files.map(dirname)), ...OTHER_INPUTS];
  if (Math.max(...inputs.map(changedAt)) > changedAt('dist/lib/index.d.ts')) {
    run(process.execPath, ['scripts/build.mjs']);
  }
}
