import { copyControls } from '../site/copy.js';
import { debounce } from '../site/debounce.js';
import { create } from '../site/dom.js';
import { codeBlock } from '../site/highlight.js';
import { keepForm } from '../site/keep-form.js';
import { withRealOrigins } from '../site/origins.js';
import { banners } from './banners.js';
import { canWrap, hasPdfPath } from './content.js';
import { aboutAttributes, aboutBanner, aboutPreview, bad, neutral, warn } from './findings.js';
import { readPaste } from './paste.js';
import { policyFor } from './policy.js';
import { createPreview } from './preview.js';
import {
  attributesFor,
  bannerTag,
  fileIn,
  formValuesFor,
  opensOver,
  revokeCode,
  snippetFor,
} from './snippet.js';

const SAMPLE = `<iframe src="https://other.example/basics/framed/questions.html" title="Delivery questions" width="100%" height="300" frameborder="0"></iframe>`;

const $ = (selector) => document.querySelector(selector);
const form = $('#options');
const fields = form.elements;

function copyable(text, label) {
  const block = codeBlock(text);
  return create('div', { className: 'copyable' }, block, copyControls(block, label));
}

/** What the form asks for: `{ attributes, buttonText, banner, revokes, wraps, findings }`. Without an address, only findings. */
function readForm() {
  const values = Object.fromEntries(new FormData(form));
  if (!values.pasted.trim()) return { findings: [neutral('Paste an address or an embed code to begin.')] };
  const paste = readPaste(values.pasted);
  if (paste.problem) return { findings: [bad(paste.problem)] };
  const attributes = attributesFor(paste, values);
  const buttonText = opensOver(values.mode) ? values.buttonText.trim() : '';
  const banner = 'consent' in attributes ? values.banner : '';
  // A banner has its own way to take consent back.
  const revokes = 'consent' in attributes && !banner;
  const findings = [...paste.notes.map((note) => warn(note)), ...aboutAttributes(attributes)];
  if (banner) findings.push(aboutBanner(banner, attributes.consent));
  const wantsWrapped = values.markup === 'wrapped';
  const wraps = wantsWrapped && canWrap(attributes, /iframe/i.test(values.pasted));
  if (wantsWrapped && !wraps)
    findings.push(neutral('A PDF or a service’s link needs the tag alone, so that is what the snippet has.'));
  return { attributes, buttonText, banner, revokes, wraps, findings };
}

function valuesFor({ attributes = {}, buttonText = '', banner = '', markup = 'alone' }) {
  return { ...formValuesFor(attributes), buttonText, banner, markup };
}

let adopted = valuesFor({});

/** An old embed code's options become the form's. A field that the user has changed stays as it is. */
function adoptPastedOptions() {
  const values = valuesFor(readPaste(fields.pasted.value));
  for (const [name, value] of Object.entries(values)) {
    const property = fields[name].type === 'checkbox' ? 'checked' : 'value';
    if (fields[name][property] === adopted[name]) fields[name][property] = value;
  }
  adopted = values;
}

/** Leaves out the fields that the other choices make pointless. */
function showFields(attributes) {
  const hasButton = opensOver(fields.mode.value);
  const needsConsent = fields.loading.value === 'consent';
  const shown = {
    height: fields.size.value !== 'shape',
    shape: fields.size.value === 'shape',
    buttonText: hasButton,
    open: hasButton,
    banner: needsConsent,
    group: needsConsent,
    pdf: !attributes || fields.pdf.checked || !hasPdfPath(attributes),
  };
  for (const [name, isShown] of Object.entries(shown)) fields[name].closest('label').hidden = !isShown;

  const [eager, lazy, click] = fields.loading.options;
  eager.text = hasButton ? 'When it is opened' : 'At once';
  lazy.disabled = click.disabled = hasButton;
  if (fields.loading.selectedOptions[0].disabled) eager.selected = true;

  const banner = banners.get(fields.banner.value);
  $('#group-name').textContent = banner ? `The banner’s ${banner.asks}` : 'Consent group';
  fields.group.placeholder = banner?.group ?? 'Its host name';
}

let latestPolicy;

async function showPolicy(attributes, revokes) {
  const folder = fields.folder.value;
  const policy = policyFor(attributes, fileIn(folder, 'frame-embed.js'), revokes && revokeCode(folder));
  latestPolicy = policy;
  const shown = await policy.then(
    (sources) => copyable(sources, 'Copy the sources'),
    (error) => error.message,
  );
  if (policy === latestPolicy) $('#policy').replaceChildren(shown);
}

function showSnippet() {
  const { attributes, banner, ...extras } = readForm();
  showFields(attributes);
  for (const part of document.querySelectorAll('.needs-banner')) part.hidden = !banner;
  for (const part of document.querySelectorAll('.needs-address')) part.hidden = !attributes;
  for (const part of document.querySelectorAll('.needs-script')) part.hidden = !extras.revokes;
  if (!attributes) return;
  if (banner) $('#banner').replaceChildren(copyable(bannerTag(banner), 'Copy the line'));
  const snippet = snippetFor(attributes, fields.folder.value, extras);
  $('#snippet').replaceChildren(copyable(snippet, 'Copy the snippet'));
  $('#snippet button').className = 'primary';
  showPolicy(attributes, extras.revokes);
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

let previewing;

function showPreview() {
  const { attributes, findings, ...extras } = readForm();
  previewing?.abort();
  previewing = new AbortController();
  $('#preview').replaceChildren();
  if (!attributes) return showFindings(findings);
  // The page's owner is on another site, so their line needs a whole address.
  const path = fileIn(fields.folder.value, 'child.js');
  const childScript = /^(https?:)?\/\//i.test(path)
    ? path
    : `https://your-site.example/${path.replace(/^\.?\//, '')}`;
  const report = (state) => showFindings([aboutPreview({ ...state, childScript }), ...findings]);
  $('#preview').append(createPreview(attributes, extras, report, previewing.signal));
}

fields.banner.append(...[...banners].map(([value, { name }]) => new Option(name, value)));
fields.pasted.value = withRealOrigins(SAMPLE);
adoptPastedOptions();
fields.pasted.addEventListener('input', adoptPastedOptions);
form.addEventListener('input', showSnippet);
form.addEventListener('input', debounce(showPreview));
form.addEventListener('submit', (event) => event.preventDefault());
// The fields that come back have taken over their own code's options already.
if (keepForm(form)) adopted = valuesFor(readPaste(fields.pasted.value));
showSnippet();
showPreview();
