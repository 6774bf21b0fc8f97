// Module hooks with which Node 20 runs src/ as it is written. source.mjs registers them.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

const tsconfigRaw = readFileSync(new URL('../../tsconfig.json', import.meta.url), 'utf8');
const isTypeScript = (url) => url?.startsWith('file:') && new URL(url).pathname.endsWith('.ts');

/** The source imports its own modules by the names that they will have once compiled. */
export function resolve(specifier, context, next) {
  const isOwn = isTypeScript(context.parentURL) && specifier.startsWith('.');
  return next(isOwn ? specifier.replace(/\.js$/, '.ts') : specifier, context);
}

export async function load(url, context, next) {
  if (!isTypeScript(url)) return next(url, context);
  const sourcefile = fileURLToPath(url);
  const options = { loader: 'ts', target: 'es2022', sourcemap: 'inline', sourcefile, tsconfigRaw };
  const { code } = await transform(readFileSync(sourcefile, 'utf8'), options);
  return { format: 'module', source: code, shortCircuit: true };
}
