import MiniSearch from '../../node_modules/minisearch/dist/es/index.js';
import { termOf, termsOf, wordsIn } from './terms.js';

/** Two swapped letters count as two edits. */
const editsAllowed = ({ length }) => (length > 5 ? 2 : length > 3 ? 1 : 0);

/** Indexes the manual's sections. Returns a function that gives those for a query, best first, with the `terms` found. */
export function createFinder(sections) {
  // A page comes before a section, and that before a row. A title that is just the term comes before one that has it.
  function boostDocument(id, term) {
    const { trail, title } = sections[id];
    return (wordsIn(title).map(termOf).join('') === term ? 2 : 1) * (3 - trail.length);
  }
  const index = new MiniSearch({
    fields: ['title', 'trail', 'text'],
    tokenize: wordsIn,
    processTerm: termsOf,
    searchOptions: {
      processTerm: termOf,
      boost: { title: 3 },
      boostDocument,
      // `pdf` should find PDFs before PDF.js, which is the rarer word.
      weights: { prefix: 0.1, fuzzy: 0.45 },
      prefix: ({ length }) => length > 1,
    },
  });
  index.addAll(sections.map((section, id) => ({ ...section, id })));

  // A word that the manual has is no typo.
  const fuzzy = (term) => !index.search(term).length && editsAllowed(term);

  return (query) => {
    const withEveryWord = index.search(query, { fuzzy, combineWith: 'AND' });
    const results = withEveryWord.length ? withEveryWord : index.search(query, { fuzzy });
    return results.map(({ id, terms }) => ({ ...sections[id], terms }));
  };
}
