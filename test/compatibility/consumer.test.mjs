import { it } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { succeed } from '../package/npm.mjs';

it("a program that follows the release's manual still compiles", () => {
  succeed(root, process.execPath, 'node_modules/typescript/bin/tsc', '--project', 'test/compatibility');
});
