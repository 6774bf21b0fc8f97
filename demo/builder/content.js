// What an address leads to.
import { asRatio } from '../../dist/lib/adapters/embed-code/read-frame.js';
import { findEmbed } from '../../dist/lib/features/links/find-embed.js';

const serviceOf = ({ src, provider = 'auto' }) =>
  findEmbed(new URL(src), provider, { hostnames: [location.hostname], width: 1, height: 1 });

/** The address that the element will request, which for a service's link is not the pasted one. */
export const requestedUrl = (attributes) => serviceOf(attributes)?.url ?? new URL(attributes.src);

/** Whose page it is: a service's name, or else the host's. */
export const providerOf = (src) => serviceOf({ src })?.name ?? new URL(src).hostname;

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

/** A player or a map keeps its shape in a narrower column. A form needs its height all the more there. */
export function keepingShape(src, attributes) {
  const { height, ...rest } = attributes;
  const service = serviceOf({ src });
  const hasShape = service ? service.shape.ratio : /picture-in-picture|encrypted-media/.test(rest.allow);
  const pixels = (length) => Number(/^([\d.]+)(px)?$/i.exec(length)?.[1]);
  const ratio = hasShape && asRatio(pixels(rest.width), pixels(height));
  return ratio ? { ...rest, 'aspect-ratio': ratio } : attributes;
}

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
