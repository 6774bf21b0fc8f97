import { create } from '../site/dom.js';
import { WORD, termsOf } from './terms.js';

const LEAD = 60;
const LENGTH = 200;

const hitsIn = (text, terms) =>
  [...text.matchAll(WORD)].filter(([word]) => termsOf(word).some((term) => terms.includes(term)));

/** The text, with a `mark` round each word that was found. */
export function marked(text, terms) {
  const nodes = [];
  let done = 0;
  for (const { 0: word, index } of hitsIn(text, terms)) {
    nodes.push(text.slice(done, index), create('mark', {}, word));
    done = index + word.length;
  }
  return [...nodes, text.slice(done)];
}

/** A few lines of whole words, around the first that was found. */
export function excerpt(text, terms) {
  const first = hitsIn(text, terms)[0]?.index ?? 0;
  const start = first > LEAD ? text.lastIndexOf(' ', first - LEAD) + 1 : 0;
  const end = text.indexOf(' ', Math.max(first, start + LENGTH));
  return `${start ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}
