// Packs the WordPress plugin: its PHP, the block's editor script, and the element as dist/ has it.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { Zip, ZipPassThrough } from 'fflate';
import { filesIn, root } from './project.mjs';

export const ZIP = 'dist/frame-embed-wordpress.zip';
/** PHP's default `upload_max_filesize`. */
export const UPLOAD_LIMIT = 2 * 1024 * 1024;
const SOURCE = 'src/adapters/wordpress';
const EDITOR_PACKAGES =
  'api-fetch block-editor blocks components data element hooks html-entities i18n'.split(' ');
/** The widget is a second copy of the element, for vendors. Whatever else is in dist/, a page may ask for. */
const NOT_FOR_PAGES = /^dist\/((lib|types|editors)\/|widget\.js$)|\.(map|zip|d\.ts)$/;
/** These get a second copy, whose address outlasts an update. */
const FOR_OTHER_SITES = ['child.js', 'whole-child.js'];

const read = (path) => readFileSync(join(root, path));
const digest = (contents) =>
  contents
    .reduce((hash, content) => hash.update(content), createHash('sha256'))
    .digest('hex')
    .slice(0, 8);
const phpString = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
const phpArray = (items) => `array(\n${items.map((item) => `\t${item},\n`).join('')})`;

/** Without the maps, a pointer to one would be a 404 in the developer tools. */
const withoutMapLink = (code) => Buffer.from(String(code).replace(/\/\/# sourceMappingURL=\S+\s*$/, ''));

function elementFiles() {
  const paths = filesIn('dist').filter((path) => !NOT_FOR_PAGES.test(path));
  const content = (path) => (/^dist\/[^/]+\.js$/.test(path) ? withoutMapLink(read(path)) : read(path));
  return new Map(paths.map((path) => [path.slice('dist/'.length), content(path)]));
}

/** The element's English, from each module that is named for holding it. */
async function englishStrings() {
  const paths = filesIn('dist/lib').filter((path) => path.endsWith('/strings.js'));
  const modules = await Promise.all(paths.map((path) => import(pathToFileURL(join(root, path)))));
  const tables = modules.flatMap(Object.values).filter((value) => typeof value === 'object');
  return Object.entries(Object.assign({}, ...tables)).filter(([, text]) => typeof text === 'string');
}

async function elementPhp(folder) {
  const { attributes } = JSON.parse(read('custom-elements.json')).modules[0].declarations.find(
    ({ tagName }) => tagName,
  );
  const names = (list) => phpArray(list.map(({ name }) => phpString(name)));
  const strings = await englishStrings();
  const { SERVICE_NAMES } = await import(pathToFileURL(join(root, 'dist/lib/features/links/hosts.js')));
  const table = (value) => phpArray(strings.map(([key, text]) => `${phpString(key)} => ${value(text)}`));
  return `<?php
/** Facts about the element, written by the build. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const SCRIPT_FOLDER = ${phpString(folder)};

const ATTRIBUTES = ${names(attributes)};

const FLAG_ATTRIBUTES = ${names(attributes.filter(({ type }) => type?.text === 'boolean'))};

const SERVICE_NAMES = ${phpString(String(SERVICE_NAMES))};

const ENGLISH_STRINGS = ${table(phpString)};

function translated_strings(): array {
\treturn ${table((text) => `__( ${phpString(text)}, 'frame-embed' )`).replaceAll('\n', '\n\t')};
}
`;
}

/** Not minified: WordPress's translation tools look for the calls of `__`. */
export function editorScript(entry, options) {
  const { outputFiles } = buildSync({
    absWorkingDir: root,
    entryPoints: [`${SOURCE}/editor/${entry}`],
    bundle: true,
    alias: { react: `./${SOURCE}/editor/react.ts` },
    write: false,
    target: 'es2022',
    charset: 'utf8',
    ...options,
  });
  return outputFiles[0].text;
}

/** zlib's output is 3% smaller than fflate's own. */
class DeflatedByZlib extends ZipPassThrough {
  compression = 8;

  process(content) {
    this.ondata(null, deflateRawSync(content, { level: 9 }), true);
  }
}

/** The plugin's folder with these files. Throws if a server with PHP's defaults would refuse it. */
export function zipForUpload(files) {
  const parts = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  for (const [path, content] of Object.entries(files)) {
    const entry = new DeflatedByZlib(`frame-embed/${path}`);
    zip.add(entry);
    entry.push(Buffer.from(content), true);
  }
  zip.end();
  const whole = Buffer.concat(parts);
  if (whole.length >= UPLOAD_LIMIT) {
    throw new Error(`${ZIP} has ${whole.length} bytes, and PHP's default upload limit is ${UPLOAD_LIMIT}.`);
  }
  return whole;
}

export async function writeWordPressZip() {
  const { version } = JSON.parse(read('package.json'));
  const element = elementFiles();
  // Caches keep scripts for long, and a query on a module would load it twice.
  const folder = `element/${digest([...element.values()])}`;
  const editor = editorScript('block.tsx');
  const dependencies = phpArray(EDITOR_PACKAGES.map((name) => phpString(`wp-${name}`)));

  const files = {
    LICENSE: read('LICENSE'),
    ...Object.fromEntries(FOR_OTHER_SITES.map((name) => [name, element.get(name)])),
    'includes/element.php': await elementPhp(folder),
    'block/editor.js': editor,
    'block/stage.js': editorScript('stage.ts'),
    'block/editor.asset.php': `<?php\nreturn array( 'version' => '${digest([editor])}', 'dependencies' => ${dependencies} );\n`,
  };
  for (const path of filesIn(`${SOURCE}/plugin`)) {
    files[path.slice(`${SOURCE}/plugin/`.length)] = String(read(path)).replaceAll('{{version}}', version);
  }
  for (const [path, content] of element) files[`${folder}/${path}`] = content;

  writeFileSync(join(root, ZIP), zipForUpload(files));
}
