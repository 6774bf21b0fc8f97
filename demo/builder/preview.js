import '../../dist/frame-embed.js';
import { probe } from '../../dist/lib/features/verify/probe.js';
import { create } from '../site/dom.js';
import { checkReadable, isPdf, needsPdfjs, requestedUrl, wantsSize } from './content.js';
import { forgetGrants, revokeButton } from './preview-consent.js';
import { shareAttributes } from './wrap.js';

/** How long after `load` a page gets to report its height. */
const PATIENCE = 1500;

function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  // The check cannot wait to be scrolled to.
  if (element.loading === 'lazy') element.loading = 'eager';
  return element;
}

function createEmbed(attributes, { buttonText, wraps }) {
  const { element, frame } = wraps ? shareAttributes(attributes) : { element: attributes };
  const content = frame
    ? withAttributes(create('iframe'), frame)
    : create('a', { href: attributes.src }, attributes.title);
  const embed = withAttributes(create('frame-embed', {}, content), element);
  if (buttonText) embed.prepend(create('span', { slot: 'trigger' }, buttonText));
  // It would cover the form at every change.
  embed.removeAttribute('open');
  return embed;
}

/** What `verify` would find. The preview does not get that attribute, so it shows what users would see. */
function checkFraming(embed, attributes, signal) {
  const options = {
    frameLoaded: new Promise((resolve) => embed.addEventListener('load', resolve)),
    referrerPolicy: attributes.referrerpolicy,
    credentialless: 'credentialless' in attributes,
    sandboxed: 'sandbox' in attributes,
  };
  return probe(requestedUrl(attributes).href, options, signal);
}

/** The snippet, live, as on a first visit. `report` hears its state, for `aboutPreview`, until `signal` aborts. */
export function createPreview(attributes, extras, report, signal) {
  forgetGrants();
  const embed = createEmbed(attributes, extras);
  let sizing = wantsSize(attributes) ? 'awaited' : 'unwanted';
  let pdf = needsPdfjs(attributes) ? 'awaited' : isPdf(attributes) && 'card';
  let unseen;

  function tell() {
    const { status, error } = embed;
    if (!signal.aborted) report({ status, error: error ?? unseen, isUnseen: !error, sizing, pdf });
  }
  function settle(outcome) {
    if (sizing === 'awaited' || sizing === 'missing') sizing = outcome;
    tell();
  }
  async function checkPdf() {
    pdf = await checkReadable(requestedUrl(attributes));
    tell();
  }
  async function checkPage() {
    if (!embed.error) unseen = await checkFraming(embed, attributes, signal);
    tell();
  }
  for (const type of ['loadstart', 'load', 'error']) embed.addEventListener(type, tell);
  embed.addEventListener('resize', () => settle('seen'));
  embed.addEventListener('load', () => setTimeout(settle, PATIENCE, 'missing'));
  // No sooner than the element's own request, which may be waiting for consent.
  const requested = new Promise((resolve) => {
    for (const type of ['loadstart', 'error']) embed.addEventListener(type, resolve, { signal });
  });
  if (pdf === 'awaited') requested.then(checkPdf);
  if (!('verify' in attributes)) requested.then(checkPage);

  const waits = embed.loading === 'click' || 'consent' in attributes || 'mode' in attributes;
  report({ status: waits ? 'waiting' : 'loading', sizing, pdf });
  return create('div', {}, embed, extras.revokes ? revokeButton() : '');
}
