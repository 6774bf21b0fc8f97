// What the builder tells a site's owner, in plain words.
import { scriptTag } from './snippet.js';

const FAILURES = {
  blocked:
    'This page cannot be framed: its site forbids it. Ask its owner to allow your site, or look for a “Share” or “Embed” address.',
  http: 'This page cannot be framed: it is missing or broken, or its site forbids framing. Open the address in a new tab to see which.',
  unreachable: 'Nothing answers at this address. Check its spelling.',
  timeout: 'The page has not loaded yet. It may be slow, or a download rather than a page.',
};

export const bad = (text) => ({ tone: 'bad', text });
export const warn = (text, code) => ({ tone: 'warn', text, code });
export const neutral = (text) => ({ tone: '', text });
const good = (text) => ({ tone: 'good', text });

/** What can be told from the attributes alone. */
export function aboutAttributes({ src, width, height, 'aspect-ratio': shape }) {
  const { protocol, hostname } = new URL(src);
  const isLength = (value) =>
    !value || /^\d*\.?\d+\s*(px)?$/i.test(value) || CSS.supports('padding-top', value);
  return [
    protocol === 'http:' &&
      !['localhost', '127.0.0.1'].includes(hostname) &&
      warn('This address begins with http:, and browsers do not show such a page inside an https: site.'),
    !isLength(width) && warn(`The width “${width}” will be ignored. Write it like 600 or 80%.`),
    !isLength(height) && warn(`The height “${height}” will be ignored. Write it like 400 or 70vh.`),
    shape &&
      !/^\d*\.?\d+(\s*[:/]\s*\d*\.?\d+)?$/.test(shape) &&
      warn(`The shape “${shape}” will be ignored. Write it like 16:9.`),
  ].filter(Boolean);
}

/** What the preview showed. `sizing` is `unwanted`, `awaited`, `seen` or `missing`. */
export function aboutPreview({ status, error, sizing, childScript }) {
  if (error) return bad(FAILURES[error.reason] ?? error.message);
  if (status === 'waiting') return neutral('Load the preview to have the page checked.');
  if (status !== 'loaded' || sizing === 'awaited') return neutral('Checking the page…');
  if (sizing === 'unwanted') return good('The page loads.');
  if (sizing === 'seen') return good('The page loads, and the frame follows its height.');
  return warn(
    'The page loads, but it does not report its height, so the frame stays as tall as you make it. A page on your own site is sized all the same. For any other, send this line to the page’s owner to add to it:',
    scriptTag(childScript),
  );
}
