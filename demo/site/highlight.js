import { create } from './dom.js';

// Enough of HTML, CSS and JavaScript to colour the demo's own short sources.
const TOKENS = {
  comment: /<!--[^]*?-->|\/\*[^]*?\*\/|(?<![:\w"'])\/\/.*/,
  string: /"[^"\n]*"|(?<!\w)'[^'\n]*'|`[^`]*`/,
  tag: /<\/?[a-z][\w-]*/,
  keyword: /\b(?:async|await|const|export|function|import|let|return)(?= )/,
};
const kinds = Object.keys(TOKENS);
const token = new RegExp(kinds.map((kind) => `(?<${kind}>${TOKENS[kind].source})`).join('|'), 'g');

/** The source as text and coloured spans. */
export function highlight(source) {
  const nodes = [];
  let done = 0;
  for (const { 0: text, index, groups } of source.matchAll(token)) {
    const className = kinds.find((kind) => groups[kind]);
    nodes.push(source.slice(done, index), create('span', { className }, text));
    done = index + text.length;
  }
  return [...nodes, source.slice(done)];
}

/** A block of source that the keyboard can scroll. */
export const codeBlock = (source) =>
  create('pre', { tabIndex: 0 }, create('code', {}, ...highlight(source.trim())));
