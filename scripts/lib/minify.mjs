import terser from '@rollup/plugin-terser';
import { minifySync } from 'oxc-minify';
import { PLAIN_FIELD } from './plain-fields.mjs';

/** Options of Terser's that make the result gzip better. */
const COMPRESS = { inline: 1, unsafe_arrows: true, sequences: false };

/**
 * Rollup plugins for this edition of the language and these browsers. Each minifier finds what the other leaves.
 * With `harder`, Terser writes templates as sums of strings and makes a full last pass. The element's script gains nothing.
 */
export const minify = (ecma, browsers = [], { harder = false } = {}) => [
  terser({
    ecma,
    mangle: { properties: { regex: PLAIN_FIELD } },
    compress: { ...COMPRESS, passes: 3, keep_fargs: false, unsafe: harder },
    format: { comments: false },
  }),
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
  terser({ ecma, compress: harder ? COMPRESS : { defaults: false, evaluate: true } }),
];
