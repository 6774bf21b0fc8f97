import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';
import { minifyTemplates } from './scripts/lib/minify-templates.mjs';
import { ownLit, packagePath } from './scripts/lib/own-lit.mjs';
import { pdfjsPaths } from './scripts/lib/pdfjs.mjs';
import {
  byteOrderMark,
  childScriptUrl,
  freshRetries,
  selfContained,
  tinyDomShim,
} from './scripts/lib/rollup-plugins.mjs';
import { esbuildTarget } from './scripts/lib/targets.mjs';

const resolve = () => nodeResolve({ exportConditions: ['node', 'production'] });
const compile = (target = ['es2022', ...esbuildTarget]) => esbuild({ target });
const minify = (ecma, format) => terser({ ecma, format: { comments: false, ...format } });

/** For a script tag: Lit inside, chunks beside it. */
const standalone = {
  input: { 'frame-embed': 'src/index.ts' },
  // Shared code stays in the entry file, so a plain embed is one request.
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist',
    chunkFileNames: 'frame-embed-[name]-[hash:6].js',
    hashCharacters: 'hex',
    // What two features share would otherwise be a chunk that both wait for.
    manualChunks: (id) =>
      /[\\/]src[\\/](index\.ts|host[\\/]|page[\\/]own-layer)/.test(id) ? 'frame-embed' : undefined,
    sourcemap: true,
  },
  plugins: [
    tinyDomShim(),
    pdfjsPaths(),
    freshRetries(),
    resolve(),
    ownLit(),
    compile(),
    minifyTemplates(esbuildTarget),
    childScriptUrl(),
    minify(2022),
  ],
};

/** For the framed page's script tag. It must start without an error in browsers far older than the element's. */
const classic = (input, file) => ({
  input,
  output: {
    file,
    format: 'iife',
    strict: false,
    sourcemap: true,
    // Those browsers have no `globalThis`.
    intro: `const globalThis = typeof window === 'object' ? window : typeof self === 'object' ? self : global;`,
  },
  plugins: [compile('es2020'), minify(2020), byteOrderMark()],
});

const children = [
  classic('src/child/script.ts', 'dist/child.js'),
  classic('src/child/whole-script.ts', 'dist/whole-child.js'),
];

/** For a vendor's bundler: one module that imports nothing, so that any tool makes one classic script of it. */
const widget = {
  input: 'src/adapters/widget/index.ts',
  output: { file: 'dist/widget.js', inlineDynamicImports: true, sourcemap: true },
  plugins: [
    tinyDomShim(),
    selfContained(),
    resolve(),
    ownLit(),
    compile(),
    minifyTemplates(esbuildTarget),
    // A classic script is read in its page's encoding, and a byte-order mark does not survive bundling.
    minify(2022, { ascii_only: true }),
  ],
};

/** For bundlers: one file per module. Dependencies stay external, but for our copy of Lit. */
const library = {
  input: {
    index: 'src/index.ts',
    element: 'src/element.ts',
    'child/index': 'src/child/index.ts',
    'csp/index': 'src/adapters/csp/index.ts',
    'react/index': 'src/adapters/react/index.ts',
    // For the site's snippet builder. It is not an entry of the package.
    'adapters/embed-code/read-frame': 'src/adapters/embed-code/read-frame.ts',
  },
  external: ['@lit/react', /^react(-dom)?($|\/)/],
  output: {
    dir: 'dist/lib',
    preserveModules: true,
    preserveModulesRoot: 'src',
    // npm leaves a folder named node_modules out of a package.
    entryFileNames({ facadeModuleId }) {
      const path = packagePath(facadeModuleId);
      return path ? `vendor/${path}` : '[name].js';
    },
    sourcemap: true,
    // Rollup drops the directive from the source, and server components need it.
    banner: ({ fileName }) => (fileName === 'react/index.js' ? `'use client';` : ''),
  },
  plugins: [
    tinyDomShim(),
    pdfjsPaths(),
    resolve(),
    ownLit(),
    compile(),
    minifyTemplates(esbuildTarget),
    childScriptUrl(),
  ],
};

/** A warning, such as that of an import cycle, stops the build. */
const onLog = (level, log, handle) => handle(level === 'warn' ? 'error' : level, log);

export default [standalone, ...children, widget, library].map((build) => ({ ...build, onLog }));
