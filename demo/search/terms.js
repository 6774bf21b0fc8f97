// Developers search for names, and spell them in several ways: `allowedOrigins`, `allowed-origins`, `allowed origins`.

/** Letters and digits, with the hyphens, dots and underscores between them. */
export const WORD = /[\p{L}\p{N}]+(?:[-._][\p{L}\p{N}]+)*/gu;
const JOINT = /[-._]|(?<=\p{Ll})(?=\p{Lu})/u;
const MOST_PARTS = 8;

export const wordsIn = (text) => text.normalize().match(WORD) ?? [];

/** The one term that a word of a query stands for: `X-Frame-Options` is `xframeoptions`. */
export const termOf = (word) => word.split(JOINT).join('').toLowerCase();

/** Every term that finds a word of the manual: each of its parts, and each run of them. */
export function termsOf(word) {
  const parts = word.split(JOINT).map((part) => part.toLowerCase());
  return parts.flatMap((part, start) =>
    parts.slice(start, start + MOST_PARTS).map((last, index, run) => run.slice(0, index + 1).join('')),
  );
}
