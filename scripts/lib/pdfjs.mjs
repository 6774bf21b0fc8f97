// Puts PDF.js in dist/pdfjs, where the script-tag build and the bundler build both find it.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import { build, transformSync } from 'esbuild';
import postcss from 'postcss';
import { API, VIEWER, WORKER, applyPatches } from './pdfjs-patches.mjs';
import { polyfillImports } from './pdfjs-polyfills.mjs';
import { root } from './project.mjs';
import { esbuildTarget } from './targets.mjs';

const OUTPUT = 'dist/pdfjs';
const NOTICE = `/*! PDF.js, Copyright Mozilla Foundation, and any-signal: Apache License 2.0. core-js: MIT. The licences are beside this file.
 * PDF.js is changed by frame-embed to run in a shadow root of another's page, and to read less of a large file. */\n`;
/** Tools that guess a file's format, such as publint, miss the exports on a minified line. */
const MODULE_MARK = '\nexport {};\n';

/** The rules for pages, text, annotations and forms. The others are for Mozilla's app, and would style our controls. */
const PAGE_SELECTOR = /^(:is\()?(\.textLayer|\.annotationLayer|\.xfa|\.pdfViewer|\[data-main-rotation)/;

const ASSET_FOLDERS = ['cmaps', 'standard_fonts', 'wasm'];
/** Files that one document is likely to need together, or that repeat each other. Each goes in the first pack that matches. */
const PACKS = {
  'cmaps-korean': /^cmaps.*(KSC|UniKS|Korea)/,
  'cmaps-simplified': /^cmaps.*GB/,
  'cmaps-traditional': /^cmaps.*(CNS|B5)/,
  'cmaps-japanese': /\.bcmap$/,
  'fonts-sans-italic': /Liberation.*Italic\.ttf$/,
  'fonts-sans': /\.ttf$/,
  'fonts-symbols': /(Symbol|Dingbats)\.pfb$/,
  'fonts-serif-mono': /\.pfb$/,
  // Colour profiles (qcms) work only when the worker does its own fetching.
  decoders: /(jbig2|openjpeg)\.wasm$/,
};

const source = (path) => join(root, 'node_modules/pdfjs-dist', path);
const read = (path) => readFileSync(source(path), 'utf8');

function write(path, text) {
  const file = join(root, OUTPUT, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

const patchedSources = {
  name: 'patched-sources',
  setup({ onLoad }) {
    onLoad({ filter: /pdfjs-dist.*\.mjs$/ }, ({ path }) => {
      const file = [API, VIEWER, WORKER].find((file) => basename(file) === basename(path));
      const moreExports = file === WORKER ? '\nexport { BrotliDecode };' : '';
      return { contents: applyPatches(file, read(file)) + moreExports };
    });
  },
};

async function writeBundle(name, contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    plugins: [patchedSources],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    write: false,
    logLevel: 'error',
    ...options,
  });
  // The minifier drops the comments that tell an app's bundler to leave a computed import alone.
  const code = outputFiles[0].text.replace(
    /(?<=await import\()(?!")/g,
    '/*webpackIgnore:true*//*@vite-ignore*/',
  );
  write(name, NOTICE + code + MODULE_MARK);
}

/** Bundles code that imports these files of PDF.js, behind their polyfills. */
function writeWithPolyfills(name, files, code) {
  const polyfills = polyfillImports(...files.map((file) => read(`legacy/${file}`)));
  return writeBundle(name, polyfills + code, {
    inject: ['./scripts/lib/pdfjs-abort-signal.mjs'],
    absWorkingDir: root,
  });
}

const isNested = ({ parent }) => Boolean(parent) && (parent.type === 'rule' || isNested(parent));

function pageStyles() {
  const sheet = postcss.parse(read('web/pdf_viewer.css'));
  sheet.walkRules((rule) => {
    if (isNested(rule)) return;
    if (rule.selector === ':root') rule.selector = ':host';
    else if (!PAGE_SELECTOR.test(rule.selector)) rule.remove();
  });
  sheet.walkDecls((declaration) => {
    // Its pictures are not shipped, and the colour scheme is the host's to choose.
    const setsScheme = declaration.prop === 'color-scheme' && declaration.parent.selector === ':host';
    if (setsScheme || /url\("?images\//.test(declaration.value)) declaration.remove();
  });
  return transformSync(sheet.toString(), { loader: 'css', minify: true, target: esbuildTarget }).code;
}

/** The image decoders for a CSP that forbids WebAssembly. PDF.js names the one that it wants in the URL's query. */
const PLAIN_DECODERS = `
  import jbig2 from 'pdfjs-dist/wasm/jbig2_nowasm_fallback.js';
  import openjpeg from 'pdfjs-dist/wasm/openjpeg_nowasm_fallback.js';
  export default import.meta.url.endsWith('jbig2_nowasm_fallback.js') ? jbig2 : openjpeg;`;

/**
 * Fonts, CMaps and decoders become a few compressed modules: every bundler follows an import, and a host's policy
 * that allows our scripts may not allow a fetch. Returns the code of their index.
 */
async function writePacks() {
  const paths = ASSET_FOLDERS.flatMap((folder) =>
    readdirSync(source(folder)).map((name) => `${folder}/${name}`),
  );
  for (const path of paths.filter((path) => /\/LICENSE(?!.*(QCMS|QUICKJS))/.test(path)))
    write(path, read(path));
  const packOf = (path) => Object.keys(PACKS).find((pack) => PACKS[pack].test(path));

  const entries = Object.keys(PACKS).map(async (pack) => {
    const files = paths.filter((path) => packOf(path) === pack);
    const contents = files.map((path) => readFileSync(source(path)));
    const packed = await promisify(brotliCompress)(Buffer.concat(contents));
    write(`${pack}.js`, `export default '${packed.toString('base64')}';\n`);
    const sizes = files.map((path, index) => [basename(path), contents[index].length]);
    return `{ load: () => import('./${pack}.js').catch(() => importAgain('./${pack}.js')), files: ${JSON.stringify(sizes)} }`;
  });
  return `[${await Promise.all(entries)}]`;
}

export async function writePdfjs() {
  const library = `
    export { AnnotationEditorType, AnnotationMode, PDFDataRangeTransport, PDFWorker, PasswordResponses,
      VerbosityLevel, getDocument } from 'pdfjs-dist/${API}';
    export { EventBus, LinkTarget, PDFFindController, PDFLinkService, PDFViewer, RenderingStates,
      XfaLayerBuilder } from 'pdfjs-dist/${VIEWER}';
    export const styles = new CSSStyleSheet();
    styles.replaceSync(${JSON.stringify(pageStyles())});
    // A browser remembers that an import has failed, for as long as the page lasts.
    let retries = 0;
    const importUrl = async (url) => await import(url);
    const importAgain = (path) => importUrl(path + '?retry=' + ++retries);
    export const packs = ${await writePacks()};`;
  const worker = `export * from './scripts/lib/pdfjs-worker.mjs';`;
  await writeWithPolyfills('library.js', [API, VIEWER], library);
  await writeWithPolyfills('worker.js', [WORKER], worker);
  await writeBundle('decoders-plain.js', PLAIN_DECODERS);
  // What package.json gives an app that builds with the condition `frame-embed-no-pdfjs`.
  write('absent.js', 'export const startViewer = undefined;\n');
  write('LICENSE', read('LICENSE'));
  write('LICENSE_CORE_JS', read('../core-js/LICENSE'));
}

/**
 * A Rollup plugin that points `#pdfjs/NAME`, in an import or a `new URL()`, at dist/pdfjs/NAME. In the build for
 * bundlers it also imports the viewer through package.json, where an app can switch it off.
 */
export function pdfjsPaths() {
  let isForScriptTag;
  return {
    name: 'pdfjs-paths',
    renderStart({ preserveModules }) {
      isForScriptTag = !preserveModules;
    },
    // A browser may remember that an import has failed, so a part of the viewer is then asked for under a fresh URL.
    renderDynamicImport({ moduleId, targetChunk, targetModuleId }) {
      if (!isForScriptTag || !targetModuleId || !/features.pdf.viewer/.test(moduleId)) return null;
      const path = targetChunk ? `./${targetChunk.fileName}` : targetModuleId;
      return { left: 'import(', right: `).catch(() => import(['${path}', Date.now()].join('?retry=')))` };
    },
    resolveId: (id) => (id.startsWith('#pdfjs/') ? { id, external: true } : null),
    renderChunk(code, { fileName }, { dir }) {
      const path = posix.relative(posix.dirname(posix.join(dir, fileName)), OUTPUT);
      return {
        code: code
          .replace(/(?<=["'])#pdfjs(?=\/)/g, `./${path}`)
          .replace(/(?<=from ["'])\.\/viewer\/start\.js/, '#pdf-viewer'),
        map: null,
      };
    },
  };
}
