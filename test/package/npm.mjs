import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../support/scratch.mjs';

// `npm test` passes its own project's settings down, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_TEST|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);

/** Runs a command, and fails with its output unless it succeeds. */
export function succeed(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** The path of `npm pack`'s tarball. The test run has built dist/ already. */
export function pack() {
  const folder = scratchFolder();
  succeed(root, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}
