// Uses Node's own modules only: it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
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

const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function ensureInstalled() {
  if (existsSync(join(root, 'node_modules/rollup'))) return;
  console.log('Installing the tools, which can take a minute or two.');
  run('npm', ['ci', '--include=dev', '--ignore-scripts']);
}

export function ensureBuilt() {
  const inputs = [...filesIn('src'), ...filesIn('scripts'), 'rollup.config.mjs'];
  if (Math.max(...inputs.map(changedAt)) > changedAt('dist/lib/index.d.ts')) {
    run(process.execPath, ['scripts/build.mjs']);
  }
}
