// What the builder tells a site's owner, in plain words.
import { banners } from './banners.js';
import { cssRatio } from './sizes.js';
import { scriptTag } from './snippet.js';

const FAILURES = {
  blocked:
    'This page cannot be framed: its site forbids it. Ask its owner to allow your site, or look for a “Share” or “Embed” address.',
  http: 'This page cannot be framed: it is missing or broken, or its site forbids framing. Open the address in a new tab to see which.',
  unreachable: 'Nothing answers at this address. Check its spelling.',
  timeout: 'The page has not loaded yet. It may be slow, or a download rather than a page.',
};

const UNSEEN =
  'Users get the browser’s own error page, as in the preview. To give them a link in its place, tick “Show the link if the page goes missing”.';

const NO_CORS =
  'Phones cannot show this PDF, unless it is on the same origin as your page: its server sends no CORS header that lets this page read it. A computer shows it in the browser’s own viewer, and a phone gets only a link. Upload the file to your own site, or ask its server’s owner to send this header with it:';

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
    shape && !cssRatio(shape) && warn(`The aspect ratio “${shape}” will be ignored. Write it like 16:9.`),
  ].filter(Boolean);
}

export function aboutBanner(banner, group) {
  const { name, asks } = banners.get(banner);
  return neutral(
    `On your site it loads once ${name} has consent for “${group}”, so check that your banner has that ${asks}. The preview has no banner, and asks for itself.`,
  );
}

/** A desktop's own viewer shows any PDF, so the preview's success says nothing about phones. */
function aboutPdf({ status, error, pdf }) {
  // Where the preview itself uses PDF.js, the missing header is its failure too.
  const failed = error && error.reason !== 'blocked';
  if (failed || (error && pdf !== 'no-cors' && pdf !== 'awaited')) return undefined;
  if (pdf === 'no-cors') return warn(NO_CORS, 'Access-Control-Allow-Origin: *');
  if (status === 'waiting') return undefined;
  if (status !== 'loaded' || pdf === 'awaited') return neutral('Checking the PDF…');
  if (pdf === 'readable') return good('The PDF loads, and phones can read it too.');
  if (pdf === 'card') return good('Phones get links to open and to download the PDF.');
  return warn('Whether phones can read this PDF is not known: a second request for it got no answer.');
}

/**
 * What the preview showed. `sizing` is `unwanted`, `awaited`, `seen` or `missing`. For a PDF, `pdf` is `awaited`,
 * `card` or the result of `checkReadable`. `isUnseen` says that only the builder's own check found the error.
 */
export function aboutPreview({ status, error, isUnseen, sizing, pdf, childScript }) {
  const verdict = pdf && aboutPdf({ status, error, pdf });
  if (verdict) return verdict;
  if (error) {
    const cause = FAILURES[error.reason] ?? error.message;
    return bad(isUnseen ? `${cause} ${UNSEEN}` : cause);
  }
  if (status === 'waiting') return neutral('Press the preview’s button to have the page checked.');
  if (status !== 'loaded' || sizing === 'awaited') return neutral('Checking the page…');
  if (sizing === 'unwanted') return good('The page loads.');
  if (sizing === 'seen') return good('The page loads, and the frame follows its height.');
  return warn(
    'The page loads, but it does not report its height, so the frame stays as tall as you make it. If it is a PDF, tick “This is a PDF”. A page on your own site is sized all the same, and so is one that reports only to your site. For any other, send this line to the page’s owner to add to it:',
    scriptTag(childScript),
  );
}
