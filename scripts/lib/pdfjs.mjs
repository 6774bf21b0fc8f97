// Puts PDF.js in dist/pdfjs, where the script-tag build and the bundler build both find it.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { deflateSync } from 'node:zlib';
import { build, transformSync } from 'esbuild';
import { apiChanges, componentChanges, patch, styleChanges, workerChanges } from './pdfjs-patches.mjs';
import { root } from './project.mjs';
import { esbuildTarget } from './targets.mjs';

const OUTPUT = 'dist/pdfjs';
const NOTICE = `/*! PDF.js, Copyright Mozilla Foundation, Apache License 2.0: see LICENSE beside this file.
 * Changed by frame-embed to run in a shadow root of another's page, and to read less of a large file. */\n`;
/** Tools that guess a file's format, such as publint, miss the exports on a minified line. */
const MODULE_MARK = '\nexport {};\n';

/** The legacy builds add methods that the iPhones in use lack. The API's also serves the component. */
const SOURCES = {
  'pdf.mjs': ['legacy/build/pdf.mjs', apiChanges],
  'pdf_viewer.mjs': ['web/pdf_viewer.mjs', componentChanges],
  'pdf.worker.mjs': ['legacy/build/pdf.worker.mjs', workerChanges],
};

const ASSET_FOLDERS = ['cmaps', 'standard_fonts', 'wasm'];
/** Files that one document is likely to need together. Each goes in the first pack that matches. */
const PACKS = {
  'cmaps-rare': /UTF8|UTF32|JIS2004/,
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
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\.mjs$/ }, ({ path }) => ({ path: basename(path), namespace: 'pdfjs' }));
    onResolve({ filter: /\.js$/ }, () => ({ external: true }));
    onLoad({ filter: /./, namespace: 'pdfjs' }, ({ path }) => {
      const [file, changes] = SOURCES[path];
      return { contents: patch(read(file), changes) };
    });
  },
};

async function writeBundle(name, contents) {
  const { outputFiles } = await build({
    stdin: { contents },
    plugins: [patchedSources],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    write: false,
    logLevel: 'error',
  });
  // The minifier drops the comments that tell an app's bundler to leave a computed import alone.
  const code = outputFiles[0].text.replace(
    /(?<=await import\()(?=[\w$]+\))/g,
    '/*webpackIgnore:true*//*@vite-ignore*/',
  );
  write(name, NOTICE + code + MODULE_MARK);
}

/** The rules for pages, text, annotations and forms. The other nine tenths are for editors and dialogs. */
function pageStyles() {
  const css = patch(read('legacy/web/pdf_viewer.css'), [
    [/^.*?\n(?=\.textLayer\{)/gs, ''],
    [/\n\.canvasWrapper svg\{.*?\n(?=\[data-main-rotation="90"\]\{)/gs, ''],
    ...styleChanges,
  ]);
  return transformSync(css, { loader: 'css', minify: true, target: esbuildTarget }).code;
}

/**
 * Fonts, CMaps and decoders become a few compressed modules: every bundler follows an import, and a host's policy
 * that allows our scripts may not allow a fetch. Returns the code of their index.
 */
function writePacks() {
  const paths = ASSET_FOLDERS.flatMap((folder) =>
    readdirSync(source(folder)).map((name) => `${folder}/${name}`),
  );
  for (const path of paths.filter((path) => path.includes('/LICENSE'))) write(path, read(path));
  const packOf = (path) => Object.keys(PACKS).find((pack) => PACKS[pack].test(path));

  const entries = Object.keys(PACKS).map((pack) => {
    const files = paths.filter((path) => packOf(path) === pack);
    const contents = files.map((path) => readFileSync(source(path)));
    write(`${pack}.js`, `export default '${deflateSync(Buffer.concat(contents)).toString('base64')}';\n`);
    const sizes = files.map((path, index) => [basename(path), contents[index].length]);
    return `{ load: () => import('./${pack}.js').catch(() => importAgain('./${pack}.js')), files: ${JSON.stringify(sizes)} }`;
  });
  return `[${entries}]`;
}

export async function writePdfjs() {
  const library = `
    export { AnnotationEditorType, AnnotationMode, PDFDataRangeTransport, PDFWorker, PasswordResponses,
      VerbosityLevel, getDocument } from './pdf.mjs';
    export { EventBus, LinkTarget, PDFFindController, PDFLinkService, PDFViewer, RenderingStates,
      XfaLayerBuilder } from './pdf_viewer.mjs';
    export const styles = new CSSStyleSheet();
    styles.replaceSync(${JSON.stringify(pageStyles())});
    // A browser remembers that an import has failed, for as long as the page lasts.
    let retries = 0;
    const importUrl = async (url) => await import(url);
    const importAgain = (path) => importUrl(path + '?retry=' + ++retries);
    export const packs = ${writePacks()};`;
  await writeBundle('library.js', library);
  await writeBundle('worker.js', `export { WorkerMessageHandler } from './pdf.worker.mjs';`);
  write('openjpeg.js', read('wasm/openjpeg_nowasm_fallback.js'));
  // What package.json gives an app that builds with the condition `frame-embed-no-pdfjs`.
  write('absent.js', 'export const startViewer = undefined;\n');
  write('LICENSE', read('LICENSE'));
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
