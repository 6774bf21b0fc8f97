// Markdown as GitHub shows it, with the same anchors, so that one link works in both places.
import GithubSlugger, { slug } from 'github-slugger';
import hljs from 'highlight.js/lib/common';
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import { escape } from './html.mjs';

hljs.registerAliases(['vue', 'svelte'], { languageName: 'xml' });

export function codeBlock(source, language) {
  const code = source.trimEnd();
  const html = hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escape(code);
  return `<div class="code"><pre tabindex="0"><code>${html}</code></pre></div>\n`;
}

/** The text of an inline token, without its markup. */
export const textOf = ({ children }) =>
  children
    .filter(({ type }) => type === 'text' || type === 'code_inline')
    .map(({ content }) => content)
    .join('');

// A phone shows a wide table as a list, and a browser drops the roles of a table that is not displayed as one.
const ROLES = { table: 'table', thead: 'rowgroup', tbody: 'rowgroup', tr: 'row', td: 'cell' };

/** Gives each cell the name of its column, for a phone to print beside it. */
function labelCells({ tokens }) {
  let table, labels, column;
  for (const [index, token] of tokens.entries()) {
    if (token.nesting === 1 && ROLES[token.tag]) token.attrSet('role', ROLES[token.tag]);
    if (token.type === 'table_open') [table, labels] = [token, []];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') {
      const label = textOf(tokens[index + 1]);
      if (labels.push(label) > 2) table.attrSet('class', 'wide');
      // An empty corner heads nothing.
      if (!label) token.tag = tokens[index + 2].tag = 'td';
      token.attrSet('role', label ? 'columnheader' : 'cell');
    }
    if (token.type === 'td_open') token.attrSet('data-label', labels[column++]);
  }
}

/** A row that starts with a name in code can be linked to, as in `api.html#attributes:timeout`. */
function anchorRows({ tokens }) {
  const taken = new Set();
  let section = '';
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open') section = token.attrGet('id');
    const [first] = token.type === 'tr_open' ? tokens[index + 2].children : [];
    if (first?.type !== 'code_inline') continue;
    const id = `${section}:${slug(first.content.split('(')[0])}`;
    if (!taken.has(id)) token.attrSet('id', id);
    taken.add(id);
  }
}

function markLongNames({ tokens }) {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === 'code_inline' && /[^\s-]{22}/.test(token.content)) token.attrSet('class', 'long');
  }
}

const markdown = new MarkdownIt({ html: true }).use(anchor, {
  slugifyWithState: (title, { env }) => env.slugger.slug(title),
  permalink: anchor.permalink.headerLink(),
  tabIndex: false,
});
markdown.core.ruler.push('label_cells', labelCells);
markdown.core.ruler.push('anchor_rows', anchorRows);
markdown.core.ruler.push('mark_long_names', markLongNames);
Object.assign(markdown.renderer.rules, {
  fence: (tokens, index) => codeBlock(tokens[index].content, tokens[index].info.trim().split(/\s/)[0]),
  code_block: (tokens, index) => codeBlock(tokens[index].content, 'text'),
});

export const parse = (text) => markdown.parse(text, { slugger: new GithubSlugger() });

export const render = (tokens) => markdown.renderer.render(tokens, markdown.options, {});

export const examplesIn = (text, language) =>
  parse(text)
    .filter(({ type, info }) => type === 'fence' && info === language)
    .map(({ content }) => content);

export const headingsOf = (tokens, tag) =>
  tokens.flatMap((token, index) =>
    token.type === 'heading_open' && token.tag === tag
      ? { id: token.attrGet('id'), text: textOf(tokens[index + 1]) }
      : [],
  );

/** Passes the address of every link and picture through `change`. A link for which it gives nothing becomes text. */
export function changeAddresses(tokens, change) {
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'image') token.attrSet('src', change(token.attrGet('src')));
    else if (token.children) changeAddresses(token.children, change);
    else if (token.type.startsWith('html_')) {
      token.content = token.content.replace(
        /(?<=\s(?:href|src|srcset)=")[^"]*/g,
        (address) => change(address) ?? address,
      );
    } else if (token.type === 'link_open') {
      const href = change(token.attrGet('href'));
      if (href) token.attrSet('href', href);
      else token.hidden = tokens.slice(index).find(({ type }) => type === 'link_close').hidden = true;
    }
  }
}
