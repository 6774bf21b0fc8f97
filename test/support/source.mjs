// Helpers for tests of pure functions, which run once, in Node, against the TypeScript source.
import { register } from 'node:module';

export { describe, it } from 'node:test';
// The build that the browser tests use. The package's own entry names a file that it lacks.
export { expect } from '@esm-bundle/chai/esm/chai.js';

register('./typescript-hooks.mjs', import.meta.url);
process.setSourceMapsEnabled(true);

/** Imports a module by its path from the project's root: `await importSource('src/shared/origins.ts')`. */
export const importSource = (path) => import(new URL(`../../${path}`, import.meta.url));
