// What an address leads to.
import { findEmbed } from '../../dist/lib/features/links/find-embed.js';

const serviceOf = ({ src, provider = 'auto' }) =>
  findEmbed(new URL(src), provider, { hostnames: [location.hostname], width: 1, height: 1 });

/** The address that the element will request, which for a service's link is not the pasted one. */
export const requestedUrl = (attributes) => serviceOf(attributes)?.url ?? new URL(attributes.src);

export const hasPdfPath = (attributes) => /\.pdf$/i.test(requestedUrl(attributes).pathname);

export function isPdf(attributes) {
  if (attributes.type) return /application\/pdf/i.test(attributes.type);
  const namesViewer = /^(native|pdfjs|link)$/i.test(attributes['pdf-viewer']);
  return hasPdfPath(attributes) || (namesViewer && !serviceOf(attributes));
}

/** An iframe cannot show a PDF on a phone, nor a service's link that is not yet its embed address. */
export const canWrap = (attributes, isEmbedCode) =>
  !isPdf(attributes) && (isEmbedCode || !serviceOf(attributes));

/** With `native` or `link` a phone gets the card, which reads nothing. */
export const needsPdfjs = (attributes) =>
  isPdf(attributes) && !/^(native|link)$/i.test(attributes['pdf-viewer']);

/** A PDF and a known service have a size of their own, and nobody to send the child script to. */
export const wantsSize = (attributes) =>
  !(attributes.resize || attributes['aspect-ratio'] || serviceOf(attributes) || isPdf(attributes));

async function answers(url, init) {
  const stop = new AbortController();
  // A copy that the preview's frame has cached was asked for without an Origin, and may lack the header.
  const response = await fetch(url, { ...init, cache: 'no-store', signal: stop.signal }).catch(() => {});
  stop.abort();
  return !!response;
}

/** Whether a script may read the file, as PDF.js must: `readable`, `no-cors` or `unknown`. */
export async function checkReadable(url) {
  // Like the viewer, it tries without cookies and then with them.
  if ((await answers(url)) || (await answers(url, { credentials: 'include' }))) return 'readable';
  return (await answers(url, { mode: 'no-cors' })) ? 'no-cors' : 'unknown';
}
