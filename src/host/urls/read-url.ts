import type { FrameFailure } from '../events.js';
import { create } from '../view/dom.js';

const BARE_HOST = /^(www\.|[\w.-]+\.(com|org|net|edu|gov|io|co|be|tv|app|dev|uk|de)([/?]|$))/i;

const SCHEMES = ['http:', 'https:', 'blob:', 'data:'];

const invalid = (problem: string): FrameFailure => ({ reason: 'invalid-url', message: `"src" ${problem}.` });

/** The URL to request, or why it cannot be. */
export function readUrl(address: string): URL | FrameFailure {
  if (address.startsWith('SafeValue must use'))
    return invalid(
      "is Angular's SafeResourceUrl. Bind the plain string, without bypassSecurityTrustResourceUrl()",
    );
  if (/^\[object \w+]$/.test(address))
    return invalid('was given an object, where it takes a string or a URL');
  if (BARE_HOST.test(address)) return invalid('is missing https://, or ./ for a path');
  if (/^["'<]/.test(address)) return invalid('starts with a quote or a tag');
  let url: URL;
  try {
    // As in an iframe, a link's query takes the encoding of the document. That of `new URL()` is always UTF-8.
    url = new URL(create('a', { href: address }).href);
  } catch {
    return invalid('is not a valid URL');
  }
  const isBlank = url.protocol === 'about:' && url.pathname === 'blank';
  if (!isBlank && !SCHEMES.includes(url.protocol)) {
    return invalid(`cannot have the scheme ${url.protocol}`);
  }
  return url;
}
