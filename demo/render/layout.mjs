// What every page of the site shares: the header, the menu of its section and the footer.
import { pages } from '../site/pages.js';
import { escape, link, pathBetween } from './html.mjs';

export const HOME = 'demo/index.html';
const SEARCH = 'demo/search.html';
const BUILDER = 'demo/builder.html';

export const demos = pages
  .map(({ file, name }) => ({ path: `demo/${file}`, name }))
  .filter(({ path }) => path !== BUILDER);

const SECTIONS = [
  { name: 'Demos', path: demos[0].path, holds: (path) => demos.some((demo) => demo.path === path) },
  { name: 'Manual', path: 'docs/index.html', holds: (path) => /^docs\/(?!api\.html)/.test(path) },
  { name: 'API', path: 'docs/api.html' },
  { name: 'Builder', path: BUILDER },
];

function sectionLink(path, section) {
  return link(path, section, section.path === path ? 'page' : section.holds?.(path) && 'true');
}

/** A plain form, so that no page but that of the results loads anything for it. */
const searchForm = (path) => `<form role="search" action="${pathBetween(path, SEARCH)}">
    <input type="search" name="q" aria-label="Search the manual" placeholder="Search" spellcheck="false" autocapitalize="off">
  </form>`;

export const header = (path) => `<header>
  <a class="skip" href="#main">Skip to content</a>
  <a class="brand" href="${pathBetween(path, HOME)}">&lt;frame-embed&gt;</a>
  ${path === SEARCH ? '' : searchForm(path)}
  <nav aria-label="Site">${SECTIONS.map((section) => sectionLink(path, section)).join('')}</nav>
</header>`;

/** The list is there twice, because no style can unfold a `details` on a wide screen. */
export function menu(path, label, entries) {
  const items = entries.map((entry, index) => {
    const startsGroup = entry.group && entry.group !== entries[index - 1]?.group;
    return `${startsGroup ? `<li class="group">${escape(entry.group)}</li>` : ''}<li>${link(path, entry)}</li>`;
  });
  const list = `<ul>${items.join('')}</ul>`;
  const current = entries.find((entry) => entry.path === path);
  return `<nav class="menu" aria-label="${label}">
  <details><summary>${label}${current ? `: <b>${escape(current.name)}</b>` : ''}</summary>${list}</details>
  ${list}
</nav>`;
}

/** Links to the entries before and after this one. */
export function neighbours(path, entries) {
  const index = entries.findIndex((entry) => entry.path === path);
  if (index < 0) return '';
  const step = (entry, rel, label) =>
    entry
      ? `<a rel="${rel}" href="${escape(pathBetween(path, entry.path))}"><small>${label}</small> ${escape(entry.name)}</a>`
      : '';
  const links = step(entries[index - 1], 'prev', 'Previous') + step(entries[index + 1], 'next', 'Next');
  return `<nav class="neighbours" aria-label="Previous and next">${links}</nav>`;
}

export const footer = (note = '') => `<footer>${note} frame-embed is MIT licensed.</footer>`;
