import { posix } from 'node:path';
import { transformSync } from 'esbuild';

/** Strips the white space that a minifier must leave in Lit's `css` and `html` templates. */
export function minifyTemplates() {
  const minifyCss = (text) => transformSync(text, { loader: 'css', minify: true }).code.trim();
  const minifyHtml = (text) =>
    text.replace(/(?<=^|[>}])\n\s*(?=<|\$\{|$)|\n\s*(?=>)/g, '').replace(/\n\s*/g, ' ');
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      // The lines move to after the template, so the source map of the code around it stays true.
      const replace = (tag, minify) => (_, text) =>
        `${tag}\`${minify(text)}\`${'\n'.repeat(text.split('\n').length - 1)}`;
      return {
        code: code
          .replace(/\bcss`([^`$]*)`/g, replace('css', minifyCss))
          .replace(/\bhtml`((?:[^`$]|\$\{[^`{}]*\})*)`/g, replace('html', minifyHtml)),
        map: null,
      };
    },
  };
}

/** Lit's Node build imports without a DOM. With this in place of its 3 KB shim, so does our bundle. */
export function tinyDomShim() {
  const id = '\0dom-shim';
  return {
    name: 'tiny-dom-shim',
    resolveId: (source) => (source === '@lit-labs/ssr-dom-shim' ? id : null),
    load: (source) => (source === id ? 'export class HTMLElement {}; export let customElements;' : null),
  };
}

/** Points `new URL('child.js', import.meta.url)` at dist/child.js from wherever its module lands. */
export function childScriptUrl() {
  return {
    name: 'child-script-url',
    renderChunk(code, { fileName }, { dir }) {
      const path = posix.relative(posix.dirname(posix.join(dir, fileName)), 'dist/child.js');
      return { code: code.replace(/(?<=new URL\(["'])child\.js/, `./${path}`), map: null };
    },
  };
}

/** One keyword for all variables lets the minifier join more declarations, and compresses better. */
export function constToLet() {
  return {
    name: 'const-to-let',
    // Of the same length, so the source map stays true.
    renderChunk: (code) => ({ code: code.replace(/(?<=^\s*(?:for \()?)const(?= )/gm, 'let  '), map: null }),
  };
}
