import { CLOSING_QUOTES, OPENING_QUOTES } from '../attributes/parsers.js';
import { warnOnce } from '../warn.js';

/** Joining them again gives back a name or a list. A URL has lost its slashes, and a selector its case. */
const MENDABLE = ['title', 'allow', 'sandbox', 'aria-label', 'forward-params', 'forward-keys', 'theme'];

const unquote = (value: string): string => value.replace(OPENING_QUOTES, '').replace(CLOSING_QUOTES, '');

/**
 * Typographic quotes are no quotes to the HTML parser: `allow=”autoplay; fullscreen”` ends at its space, and each
 * further word becomes an attribute with no value.
 */
export function mendCutValues(host: Element): void {
  const attributes = [...host.attributes];
  for (const [index, { name, value }] of attributes.entries()) {
    if (!MENDABLE.includes(name) || !OPENING_QUOTES.test(value) || CLOSING_QUOTES.test(value)) continue;
    const following = attributes.slice(index + 1);
    const words = following.slice(0, following.findIndex((word) => CLOSING_QUOTES.test(word.name)) + 1);
    if (!words.length || words.some((word) => word.value)) continue;
    warnOnce(host, `"${name}" is cut short by typographic quotes; use straight ones.`);
    // A word such as "hidden" or "open" was never meant as an attribute.
    for (const word of words) host.removeAttributeNode(word);
    const whole = [value, ...words.map((word) => word.name)].join(' ');
    host.setAttribute(name, unquote(whole));
  }
}

/** With the quotes in it, the address of a fallback link is a path on the host's own site. */
export function mendLinks(host: Element): void {
  for (const link of host.querySelectorAll('a')) {
    const address = link.getAttribute('href') ?? '';
    // A sanitizer has seen only a harmless path, so no other scheme may come out of it.
    if (OPENING_QUOTES.test(address) && /^(https?:|\/)/i.test(unquote(address))) link.href = unquote(address);
  }
}
