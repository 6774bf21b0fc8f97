// Writes the site as files that any web server can serve, under any path.
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { filesIn, root } from '../../scripts/lib/project.mjs';
import { demoPages } from './demos.mjs';
import { manualPages } from './manual.mjs';
import { SECTIONS_FILE, sectionsOf } from './sections.mjs';

const FOLDERS = ['demo', 'dist', 'docs', 'node_modules'];
/** Marks a folder as ours to replace. */
const MARK = '.frame-embed-site';
const SERVER_ONLY = /^demo\/(render\/|server\.mjs$)/;

const ENTRANCE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=demo/index.html">
<title>frame-embed</title>
<link rel="icon" href="demo/site/icon.svg">
<a href="demo/index.html">frame-embed</a>
`;

/** The files of other packages that the demos load, with their licences. */
function packageFilesIn(files) {
  const texts = files
    .filter((file) => /^demo\/.*\.(html|js|css)$/.test(file))
    .map((file) => readFileSync(join(root, file), 'utf8'));
  const uses = [...texts.join('\n').matchAll(/(node_modules\/(?:@[\w.-]+\/)?[\w.-]+)\/[\w./-]+\.\w+/g)];
  return uses.flatMap(([file, folder]) => [
    file,
    ...readdirSync(join(root, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder}/${name}`),
  ]);
}

/** Removes an earlier site. What else has been put beside it, such as a CNAME file, stays. */
function clear(out) {
  const copied = FOLDERS.find((folder) => (out + sep).startsWith(join(root, folder, sep)));
  if (copied) throw new Error(`The site is made from ${copied}/, so it cannot be written there.`);
  if (existsSync(out) && readdirSync(out).length && !existsSync(join(out, MARK))) {
    throw new Error(`${out} holds other files. Choose a new or empty folder: npm run site -- --out FOLDER`);
  }
  for (const folder of FOLDERS) rmSync(join(out, folder), { recursive: true, force: true });
}

/** `out` is an absolute path. Returns the paths of the pages. */
export function writeSite(out) {
  const write = (path, text) => {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), text);
  };
  clear(out);
  write(MARK, 'Written by `npm run site`.\n');

  const files = ['demo', 'dist', 'docs'].flatMap(filesIn).filter((file) => !SERVER_ONLY.test(file));
  for (const file of [...files, ...packageFilesIn(files)]) cpSync(join(root, file), join(out, file));

  const manual = manualPages();
  const pages = new Map([...demoPages(), ...manual]);
  for (const [path, render] of pages) write(path, render());
  write(SECTIONS_FILE, JSON.stringify(sectionsOf(manual)));
  write('index.html', ENTRANCE);
  write('demo/site/hosting.js', 'export const hasServer = false;\n');
  return [...pages.keys()];
}
