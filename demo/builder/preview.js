import '../../dist/frame-embed.js';
import { create } from '../site/dom.js';
import { checkReadable, isPdf, needsPdfjs, requestedUrl, wantsSize } from './content.js';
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
  // The check needs `verify`.
  embed.verify = true;
  return embed;
}

/** The snippet's element, live. `report` hears its `{ status, error, sizing, pdf }` until it is removed. */
export function createPreview(attributes, form, report) {
  const embed = createEmbed(attributes, form);
  let sizing = wantsSize(attributes) ? 'awaited' : 'unwanted';
  let pdf = needsPdfjs(attributes) ? 'awaited' : isPdf(attributes) && 'card';
  const tell = () => embed.isConnected && report({ status: embed.status, error: embed.error, sizing, pdf });

  function settle(outcome) {
    if (sizing === 'awaited' || sizing === 'missing') sizing = outcome;
    tell();
  }
  async function checkPdf() {
    pdf = await checkReadable(requestedUrl(attributes));
    tell();
  }
  for (const type of ['loadstart', 'load', 'error']) embed.addEventListener(type, tell);
  embed.addEventListener('resize', () => settle('seen'));
  embed.addEventListener('load', () => setTimeout(settle, PATIENCE, 'missing'));
  // No sooner than the element's own request, which may be waiting for consent.
  const requested = (resolve) =>
    ['loadstart', 'error'].forEach((type) => embed.addEventListener(type, resolve));
  if (pdf === 'awaited') new Promise(requested).then(checkPdf);

  const waits = embed.loading === 'click' || 'consent' in attributes || 'mode' in attributes;
  report({ status: waits ? 'waiting' : 'loading', sizing, pdf });
  return embed;
}
