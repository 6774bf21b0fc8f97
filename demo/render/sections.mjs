// The manual's text in the pieces that a search result can lead to: sections, and table rows that have an anchor.
import { parse } from 'parse5';
import { pathBetween } from './html.mjs';

export const SECTIONS_FILE = 'docs/sections.json';

const INLINE = ['a', 'b', 'code', 'em', 'i', 'kbd', 'span', 'strong', 'sub', 'sup'];
const CONTAINERS = ['main', 'section', 'div', 'details', 'table', 'tbody'];
const NOT_TEXT = ['nav', 'script', 'style', 'thead'];

const idOf = (node) => node.attrs?.find(({ name }) => name === 'id')?.value;
const tidy = (text) => text.replace(/\s+/g, ' ').trim();
const childrenOf = (node) => (NOT_TEXT.includes(node.tagName) ? [] : (node.childNodes ?? []));
const find = (node, tag) =>
  node.tagName === tag
    ? node
    : childrenOf(node)
        .map((child) => find(child, tag))
        .find(Boolean);

function textOf(node) {
  if (node.nodeName === '#text') return node.value;
  const text = childrenOf(node).map(textOf).join('');
  return INLINE.includes(node.tagName) ? text : ` ${text} `;
}

function sectionsIn(path, html) {
  const main = find(parse(html), 'main');
  const page = tidy(textOf(find(main, 'h1') ?? {})) || path;
  const href = encodeURI(pathBetween(SECTIONS_FILE, path));
  const at = (node) => `${href}#${encodeURI(idOf(node))}`;
  let section = { href, trail: [], title: page, text: '' };
  const sections = [section];

  function visit(node) {
    if (/^h[2-6]$/.test(node.tagName) && idOf(node)) {
      section = { href: at(node), trail: [page], title: tidy(textOf(node)), text: '' };
      sections.push(section);
    } else if (node.tagName === 'tr' && idOf(node)) {
      const [title, ...cells] = node.childNodes.map((cell) => tidy(textOf(cell))).filter(Boolean);
      sections.push({
        href: at(node),
        trail: [...section.trail, section.title],
        title,
        text: cells.join(' · '),
      });
    } else if (CONTAINERS.includes(node.tagName)) childrenOf(node).forEach(visit);
    else if (node.tagName !== 'h1') section.text += textOf(node);
  }
  visit(main);
  return sections.map(({ text, ...rest }) => ({ ...rest, text: tidy(text) }));
}

/** `pages` are those of `manualPages()`. Each `href` is relative to `SECTIONS_FILE`. Listings of source files stay out. */
export const sectionsOf = (pages) =>
  [...pages]
    .filter(([path]) => !path.startsWith('docs/source/'))
    .flatMap(([path, render]) => sectionsIn(path, render()));
