import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Lit's Node build imports without a DOM. With this in place of its 3 KB shim, so does our bundle. */
export function tinyDomShim() {
  const id = '\0dom-shim';
  return {
    name: 'tiny-dom-shim',
    resolveId: (source) => (source === '@lit-labs/ssr-dom-shim' ? id : null),
    load: (source) => (source === id ? 'export class HTMLElement {}; export let customElements;' : null),
  };
}

/** Points `new URL('whole-child.js', import.meta.url)` at that file in dist/ from wherever its module lands. */
export function childScriptUrl() {
  return {
    name: 'child-script-url',
    renderChunk(code, { fileName }, { dir }) {
      const path = posix.relative(posix.dirname(posix.join(dir, fileName)), 'dist/whole-child.js');
      return { code: code.replace(/(?<=new URL\(["'])whole-child\.js/, `./${path}`), map: null };
    },
  };
}

/** Chooses where a child script finds the code for the reader's window: in a file `beside` it, or `within` itself. */
export function childWindow(place) {
  return {
    name: 'child-window',
    resolveId(source, importer) {
      return source === './fetch-extras.js' ? this.resolve(`./fetch-extras.${place}.ts`, importer) : null;
    },
    transform(code, id) {
      if (!id.endsWith('fetch-extras.beside.ts')) return null;
      const hash = createHash('sha256').update(readFileSync('dist/child-window.js')).digest('hex');
      return { code: code.replace(`'child-window.js'`, `'child-window.js?${hash.slice(0, 8)}'`), map: null };
    },
  };
}

/**
 * Gives each feature its own copy of the modules that match one of `patterns`. Otherwise a few lines
 * that two features share would become a request of their own.
 */
export function copyIntoFeatures(patterns) {
  // The mark goes before the extension, by which other plugins know a module.
  const COPY = /~([\w-]+)(?=\.[jt]s$)/;
  const featureOf = (id) => (COPY.exec(id) ?? /src[\\/]features[\\/]([\w-]+)/.exec(id))?.[1];
  return {
    name: 'copy-into-features',
    async resolveId(source, importer = '') {
      const feature = featureOf(importer);
      if (!feature) return null;
      const resolved = await this.resolve(source, importer.replace(COPY, ''));
      const isCopied =
        resolved && patterns.some((pattern) => pattern.test(resolved.id.replaceAll('\\', '/')));
      return isCopied ? { ...resolved, id: resolved.id.replace(/(?=\.[jt]s$)/, `~${feature}`) } : resolved;
    },
    load: (id) => (COPY.test(id) ? readFileSync(id.replace(COPY, ''), 'utf8') : null),
  };
}

/** A classic script with no byte-order mark or charset is read in its page's encoding, which may be UTF-16. */
export function byteOrderMark() {
  return {
    name: 'byte-order-mark',
    // Any sooner, it would be trimmed as white space.
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) if (file.type === 'chunk') file.code = `\ufeff${file.code}`;
    },
  };
}
