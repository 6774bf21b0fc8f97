import terser from '@rollup/plugin-terser';
import swc from '@swc/core';
import { minifySync } from 'oxc-minify';
import { PLAIN_FIELD } from './plain-fields.mjs';

/**
 * Rollup plugins for this edition of the language and these browsers. Each minifier finds what the others leave.
 * With `unsafe`, Terser writes templates as sums of strings. `constantsFirst` turns comparisons round, and `sequences`
 * joins statements with commas in the last pass. Both gzip better in some files and worse in others.
 */
export const minify = (
  ecma,
  browsers = [],
  { unsafe = false, constantsFirst = false, sequences = false } = {},
) => [
  terser({
    ecma,
    // Only our own classes have these fields, so their new names need not keep clear of the DOM's.
    mangle: { properties: { regex: PLAIN_FIELD, builtins: true } },
    compress: { inline: 1, unsafe_arrows: true, sequences: false, passes: 3, keep_fargs: false, unsafe },
    format: { comments: false },
  }),
  {
    name: 'swc-minify',
    renderChunk: (source, _, { format }) =>
      swc.minify(source, {
        ecma,
        module: format === 'es',
        compress: { sequences: false, if_return: false, passes: 2 },
        sourceMap: true,
      }),
  },
  {
    name: 'oxc-minify',
    renderChunk(source, { fileName }, { format }) {
      const compress = { target: [`es${ecma}`, ...browsers], sequences: false };
      const { code, map, errors } = minifySync(fileName, source, {
        module: format === 'es',
        compress,
        sourcemap: true,
      });
      if (errors.length) this.error(errors[0].message);
      return { code, map };
    },
  },
  // Oxc writes strings as templates, which not every tool follows in an import.
  terser({ ecma, compress: { defaults: false, evaluate: true, lhs_constants: constantsFirst, sequences } }),
];
