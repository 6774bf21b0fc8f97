// The manual: the README and every page of docs/, in the order of the README's tables.
import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { filesIn, root } from '../../scripts/lib/project.mjs';
import { escape, pathBetween } from './html.mjs';
import { footer, header, menu, neighbours } from './layout.mjs';
import { changeAddresses, codeBlock, headingsOf, parse, render, textOf } from './markdown.mjs';

const README = 'README.md';
const IS_PAGE = /^(README|docs\/.*)\.md$/;
/** The site has these as they are. Any other file that the manual links to is printed on a page of its own. */
const IS_SHOWN = /^(demo|docs)\/.*\.(html|pdf|png|jpe?g|gif|svg|webp|avif|webm|mp4)$/;

const pageFor = (file) => (file === README ? 'docs/index.html' : file.replace(/\.md$/, '.html'));
const listingFor = (file) => `docs/source/${file}.html`;

/** The pages in the first column of the README's tables. A table under an `h3` has that heading as its `group`. */
function listedIn(tokens) {
  let group;
  return tokens.flatMap((token, index) => {
    if (token.type === 'heading_open') group = token.tag === 'h3' ? textOf(tokens[index + 1]) : undefined;
    const cell = token.type === 'tr_open' && tokens[index + 2];
    const href = cell && cell.children.find(({ type }) => type === 'link_open')?.attrGet('href');
    return href ? { file: posix.normalize(href), name: textOf(cell), group } : [];
  });
}

/** A page that the README does not list comes last, under its own heading. */
function contentsOf(documents) {
  const titled = [...documents].map(([file, tokens]) => ({ file, name: titleOf(file, tokens) }));
  return [{ file: README, name: 'Overview' }, ...listedIn(documents.get(README)), ...titled]
    .filter(({ file }, index, all) => index === all.findIndex((other) => other.file === file))
    .filter(({ file }) => documents.has(file))
    .map((entry) => ({ ...entry, path: pageFor(entry.file) }));
}

const titleOf = (file, tokens) => headingsOf(tokens, 'h1')[0]?.text ?? posix.basename(file, '.md');

/** Where the site has a file of the project. Nothing for a folder, which it cannot show. */
function placeOf(target, folder, listings) {
  if (IS_PAGE.test(target)) return pageFor(target);
  if (/^(demo|docs)\/?$/.test(target)) return posix.join(target, 'index.html');
  const found = !target.startsWith('..') && statSync(join(folder, target), { throwIfNoEntry: false });
  if (!found || IS_SHOWN.test(target)) return target;
  if (found.isDirectory()) return undefined;
  listings.add(target);
  return listingFor(target);
}

function addressOnSite(address, file, place) {
  if (/^([a-z][\w+.-]*:|\/\/|#|$)/i.test(address)) return address;
  const [, path, rest] = /^([^?#]*)(.*)$/.exec(address);
  const target = place(posix.join(path.startsWith('/') ? '.' : posix.dirname(file), decodeURI(path)));
  return target && encodeURI(pathBetween(pageFor(file), target)) + rest;
}

function outline(tokens) {
  const items = headingsOf(tokens, 'h2').map(
    ({ id, text }) => `<li><a href="#${escape(id)}">${escape(text)}</a></li>`,
  );
  if (items.length < 2) return '';
  return `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${items.join('')}</ul></nav>`;
}

function page({ path, title, body, contents }) {
  const shared = pathBetween(path, 'demo/site');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · frame-embed</title>
<link rel="icon" href="${shared}/icon.svg">
<link rel="stylesheet" href="${shared}/site.css">
<link rel="stylesheet" href="${shared}/manual.css">
<script type="module" src="${shared}/manual.js"></script>

${header(path)}
<div class="manual">
${menu(path, 'Manual', contents)}
<main id="main">
${body}
${neighbours(path, contents)}
</main>
</div>
${footer()}
`;
}

/** Maps the path of each page to a function that renders it. `files` are Markdown files below `folder`. */
export function manualPages(folder = root, files = filesIn('docs')) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const sources = [README, ...files.filter((file) => IS_PAGE.test(file)).sort()];
  const documents = new Map(sources.map((file) => [file, parse(read(file))]));
  const contents = contentsOf(documents);
  const listings = new Set();
  const pages = new Map();

  for (const { file, path, name } of contents) {
    const tokens = documents.get(file);
    const place = (target) => placeOf(target, folder, listings);
    changeAddresses(tokens, (address) => addressOnSite(address, file, place));
    const body = () => render(tokens).replace('</h1>', (end) => end + outline(tokens));
    pages.set(path, () => page({ path, title: name, body: body(), contents }));
  }
  for (const file of listings) {
    const path = listingFor(file);
    const body = () =>
      `<h1>${escape(posix.basename(file))}</h1><p><code>${escape(file)}</code></p>` +
      codeBlock(read(file), posix.extname(file).slice(1));
    pages.set(path, () => page({ path, title: file, body: body(), contents }));
  }
  return pages;
}
