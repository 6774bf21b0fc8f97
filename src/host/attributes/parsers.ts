import { readOriginPattern, splitList } from '../../shared/origins.js';
import { create } from '../view/dom.js';

/** Returns undefined for a value that makes no sense, and null for one that means the default. `complain` reports a part that was left out. */
export type Parser = (value: unknown, complain: (problem: string) => void) => unknown;

type TextParser<T> = (value: unknown, complain: (problem: string) => void) => T;

/** White space, and the characters of no width that come along when text is copied. */
const PADDING = /^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu;
// In a page that was saved in one encoding and is read in another, a quote turns into â€œ or U+FFFD.
export const OPENING_QUOTES = /^(â€.|[‘-‟′″«»\ufffd])+/;
export const CLOSING_QUOTES = /(â€.|[‘-‟′″«»\ufffd]){1,2}$/;

const trim = (value: string): string => value.replace(PADDING, '');

/** Trims, and takes off the typographic quotes that an editor puts in place of straight ones. */
export const text: TextParser<string> = (value, complain) => {
  const trimmed = trim(String(value));
  if (!OPENING_QUOTES.test(trimmed)) return trimmed;
  // They are not quotes to the HTML parser, which ends the value at its first space.
  if (!CLOSING_QUOTES.test(trimmed)) complain('is cut short by typographic quotes; use straight ones');
  return trim(trimmed.replace(OPENING_QUOTES, '').replace(CLOSING_QUOTES, ''));
};

export const lowerCase: TextParser<string> = (value, complain) => text(value, complain).toLowerCase();

/** Also undoes the extra escaping that an editor leaves between parameters. */
export const address: TextParser<string> = (value, complain) => {
  const url = text(value, complain);
  return /^data:/i.test(url) ? url : url.replace(/&(amp;|#0*38;|#x0*26;)+/gi, '&');
};

export const verbatim: Parser = (value) => value;

/** Present means on, as for a native boolean attribute. */
export const flag: Parser = (value) => value !== false;

export const keyword =
  (...keywords: string[]): Parser =>
  (value, complain) => {
    const word = lowerCase(value, complain);
    return keywords.includes(word) ? word : undefined;
  };

/** For a limit, where a misspelt value must not lift it. */
export const keywordOrNone =
  (...keywords: string[]): Parser =>
  (value, complain) => {
    const word = lowerCase(value, complain);
    if (!word || keywords.includes(word)) return word || undefined;
    complain('is not valid, so it is taken as "none"');
    return 'none';
  };

export const amount: TextParser<number | undefined> = (value, complain) => {
  const digits = text(value, complain);
  return digits && Number(digits) >= 0 ? Number(digits) : undefined;
};

export const length: Parser = (value, complain) => {
  const written = text(value, complain).replace(/(\d)\s*([a-z%]*);?$/i, '$1$2');
  if (/^(auto|none)$/i.test(written)) return null;
  const css = /\d$/.test(written) ? `${written}px` : written;
  // This property takes one length or percentage that is not negative, and no keyword of its own.
  return /[\d(]/.test(css) && CSS.supports('padding-top', css) ? css : undefined;
};

/** Width over height. */
export const ratio: Parser = (value, complain) => {
  const [width, height = 1, extra] = text(value, complain).split(/[/:x×]/i);
  const quotient = Number(width) / Number(height);
  return quotient > 0 && quotient < Infinity && extra === undefined ? quotient : undefined;
};

export const zoom: Parser = (value, complain) =>
  keyword('fit', 'shrink')(value, complain) ?? ratio(value, complain);

export const json: Parser = (value, complain) => {
  try {
    const parsed: unknown = typeof value === 'string' ? JSON.parse(text(value, complain)) : value;
    return parsed && typeof parsed === 'object' && !Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
};

/** A query string. An object's arrays repeat their name, and its null or undefined values are left out. */
export const query: Parser = (value, complain) => {
  if (typeof value !== 'object' || value instanceof URLSearchParams) return address(value, complain);
  const pairs = Object.entries(value!).flatMap(([name, values]) =>
    [values].flat().flatMap((one: unknown) => (one == null ? [] : [[name, String(one)]])),
  );
  return String(new URLSearchParams(pairs));
};

export const origins: Parser = (value, complain) => {
  const patterns = splitList(text(value, complain)).map((entry) =>
    entry === 'null' ? entry : readOriginPattern(entry),
  );
  if (patterns.includes(undefined)) complain('has an entry that is not an origin like https://example.com');
  return patterns.filter(Boolean).join(' ');
};

/** A name, or in a property `true` for no name and `false` for off. */
export const group: Parser = (value, complain) =>
  typeof value === 'boolean' ? (value ? '' : null) : text(value, complain);

/** The browser knows which policies exist. */
export const referrerPolicy: Parser = (value, complain) => {
  const link = create('a');
  // Chromium takes these old words on an iframe, and nobody who writes them wants a referrer sent.
  link.referrerPolicy = lowerCase(value, complain).replace(/^(none|never)$/, 'no-referrer');
  return link.referrerPolicy || undefined;
};
