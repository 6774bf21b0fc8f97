import { debounce } from '../site/debounce.js';
import { create } from '../site/dom.js';
import { codeBlock } from '../site/highlight.js';
import { withRealOrigins } from '../site/origins.js';
import { aboutAttributes, aboutPreview, bad, neutral, warn } from './findings.js';
import { readPaste } from './paste.js';
import { policyFor } from './policy.js';
import { createPreview } from './preview.js';
import { attributesFor, fileIn, formValuesFor, snippetFor } from './snippet.js';

const SAMPLE = `<iframe src="https://other.example/basics/framed/questions.html" title="Delivery questions" width="100%" height="300" frameborder="0"></iframe>`;

const $ = (selector) => document.querySelector(selector);
const form = $('#options');
const fields = form.elements;

function copyable(text, label) {
  const block = codeBlock(text);
  const outcome = create('span', { className: 'muted', role: 'status' });
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      outcome.textContent = 'Copied.';
    } catch {
      getSelection().selectAllChildren(block);
      outcome.textContent = 'Selected. Press Ctrl+C or ⌘C to copy.';
    }
  }
  const button = create('button', { onclick: copy }, label);
  return create(
    'div',
    { className: 'copyable' },
    block,
    create('div', { className: 'controls' }, button, outcome),
  );
}

/** What the form asks for: `{ attributes, findings }`, with no attributes while there is no address. */
function readForm() {
  const values = Object.fromEntries(new FormData(form));
  if (!values.pasted.trim()) return { findings: [neutral('Paste an address or an embed code to begin.')] };
  const paste = readPaste(values.pasted);
  if (paste.problem) return { findings: [bad(paste.problem)] };
  const attributes = attributesFor(paste, values);
  return { attributes, findings: [...paste.notes.map((note) => warn(note)), ...aboutAttributes(attributes)] };
}

let adopted = formValuesFor({});

/** An old embed code's options become the form's. A field that the user has changed stays as it is. */
function adoptPastedOptions() {
  const values = formValuesFor(readPaste(fields.pasted.value).attributes ?? {});
  for (const [name, value] of Object.entries(values)) {
    const property = name === 'verify' ? 'checked' : 'value';
    if (fields[name][property] === adopted[name]) fields[name][property] = value;
  }
  adopted = values;
}

function showPolicy(attributes) {
  try {
    const policy = policyFor(attributes, fileIn(fields.folder.value, 'frame-embed.js'));
    $('#policy').replaceChildren(copyable(policy, 'Copy the sources'));
  } catch (error) {
    $('#policy').replaceChildren(error.message);
  }
}

function showSnippet() {
  const { attributes } = readForm();
  $('#height-field').hidden = fields.size.value === 'shape';
  $('#shape-field').hidden = fields.size.value !== 'shape';
  for (const part of document.querySelectorAll('.needs-address')) part.hidden = !attributes;
  if (!attributes) return;
  $('#snippet').replaceChildren(copyable(snippetFor(attributes, fields.folder.value), 'Copy the snippet'));
  $('#snippet button').className = 'primary';
  showPolicy(attributes);
}

function showFindings(findings) {
  const render = ({ tone, text, code }) =>
    create(
      'div',
      { className: `finding ${tone}` },
      create('p', {}, text),
      code ? copyable(code, 'Copy the line') : '',
    );
  $('#findings').replaceChildren(...findings.map(render));
}

function showPreview() {
  const { attributes, findings } = readForm();
  $('#preview').replaceChildren();
  if (!attributes) return showFindings(findings);
  // The page's owner is on another site, so their line needs a whole address.
  const path = fileIn(fields.folder.value, 'child.js');
  const childScript = /^(https?:)?\/\//i.test(path)
    ? path
    : `https://YOUR-SITE/${path.replace(/^\.?\//, '')}`;
  const report = (state) => showFindings([aboutPreview({ ...state, childScript }), ...findings]);
  $('#preview').append(createPreview(attributes, report));
}

fields.pasted.value ||= withRealOrigins(SAMPLE);
fields.pasted.addEventListener('input', adoptPastedOptions);
form.addEventListener('input', showSnippet);
form.addEventListener('input', debounce(showPreview));
form.addEventListener('submit', (event) => event.preventDefault());
adoptPastedOptions();
showSnippet();
showPreview();
