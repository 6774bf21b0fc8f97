import { create } from '../site/dom.js';
import { excerpt, marked } from './excerpt.js';
import { createFinder } from './find.js';

const SECTIONS = new URL('../../docs/sections.json', import.meta.url);
const MOST_SHOWN = 30;

const form = document.querySelector('#search');
const field = form.elements.q;
const outcome = document.querySelector('#outcome');
const list = document.querySelector('#results');

let finder;

async function loadFinder() {
  const response = await fetch(SECTIONS);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return createFinder(await response.json());
}

function item({ href, trail, title, text, terms }) {
  const link = create('a', { href: new URL(href, SECTIONS) }, create('b', {}, ...marked(title, terms)));
  if (trail.length) link.prepend(create('small', {}, trail.join(' › ')), ' ');
  return create('li', {}, link, create('p', {}, ...marked(excerpt(text, terms), terms)));
}

function summary(query, { length }) {
  if (!query) return 'Type a task, an attribute, or the name of a header or a framework.';
  if (!length) return `No results for “${query}”.`;
  const rest = length > MOST_SHOWN ? ` These are the best ${MOST_SHOWN}.` : '';
  return `${length} ${length === 1 ? 'result' : 'results'} for “${query}”.${rest}`;
}

async function search() {
  try {
    const find = await (finder ??= loadFinder());
    const query = field.value.trim();
    const results = find(query);
    list.replaceChildren(...results.slice(0, MOST_SHOWN).map(item));
    outcome.textContent = summary(query, results);
  } catch (error) {
    finder = undefined;
    outcome.textContent = `The manual’s text did not load. ${error.message} Press Enter to try again.`;
  }
}

/** Back from a result then returns to these results. */
const keepInAddress = () => history.replaceState(null, '', `?${new URLSearchParams({ q: field.value })}`);

field.value ||= new URLSearchParams(location.search).get('q') ?? '';
field.addEventListener('input', search);
field.addEventListener('change', keepInAddress);
list.addEventListener('click', keepInAddress);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  search();
});
search();
