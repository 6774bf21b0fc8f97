import { join, posix } from 'node:path';
import { root } from './project.mjs';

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

/**
 * A browser remembers that an import failed, and waits for one that hangs. So each further import of a chunk gets an
 * address of its own. The loader imports one again only when it has not come.
 */
export function freshRetries() {
  const intro = `const importCounts = {};
    const importAgain = (path) => {
      importCounts[path] = (importCounts[path] ?? 0) + 1;
      return importCounts[path] > 1 ? import(/* @vite-ignore */ path + '?retry=' + importCounts[path]) : undefined;
    };`;
  return {
    name: 'fresh-retries',
    intro: ({ isEntry }) => (isEntry ? intro : ''),
    // The plain import stays, for the tools that follow it.
    renderDynamicImport: ({ chunk, targetChunk }) =>
      chunk.isEntry ? { left: `(importAgain('./${targetChunk.fileName}') ?? import(`, right: '))' } : null,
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

/** For the widget, which has no file beside it and may end up in a classic script, where `import.meta` is an error. */
export function selfContained() {
  const replacements = new Map(
    ['features', 'other-sources'].map((name) => [
      join(root, `src/host/${name}.js`),
      join(root, `src/adapters/widget/${name}.ts`),
    ]),
  );
  return {
    name: 'self-contained',
    resolveId: (source, importer) => importer && replacements.get(join(importer, '..', source)),
    // The PDF viewer's strings are two thirds of each language.
    transform: (code, id) =>
      /features.languages/.test(id)
        ? { code: code.replace(/^ {2}pdf\w+:\s+(['"]).*\1,$/gm, ''), map: { mappings: '' } }
        : null,
    intro: 'const ownUrl = globalThis.document?.currentScript?.src || globalThis.location?.href;',
    resolveImportMeta: (property) => (property ? 'ownUrl' : '({ url: ownUrl })'),
  };
}
