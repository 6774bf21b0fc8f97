// Queries are edited as lists of raw `name=value` pairs. `URLSearchParams` would re-encode the pairs that it
// was not asked to touch, which breaks a signed URL.

export const pairsOf = (url: URL): string[] => url.search.slice(1).split('&').filter(Boolean);

// The `&` keeps a leading `?` as part of the name.
export const nameOf = (pair: string): string => [...new URLSearchParams(`&${pair}`).keys()][0] ?? '';

/** Percent-encodes all but letters, digits and `-._*`. Unlike `encodeURIComponent`, it never throws. */
export const encode = (text: string): string =>
  String(new URLSearchParams({ '': text }))
    .slice(1)
    .replaceAll('+', '%20');

export const toPair = (name: string, value: string): string => `${encode(name)}=${encode(value)}`;

export function withPairs(url: URL, pairs: string[]): URL {
  const result = new URL(url);
  result.search = pairs.length ? `?${pairs.join('&')}` : '';
  return result;
}

/** Servers differ on which names are the same: ASP.NET ignores case, and PHP reads `a.b` and `a_b[]` as `a_b`. */
const spellings = (name: string) => {
  const plain = name.trim().toLowerCase();
  return [plain.replace(/[[\0].*/s, ''), plain].map((text) => text.replace(/[ .[]/g, '_'));
};

/** Returns a test for whether a server could take a name for one that `url` already has. */
export function isFixedIn(url: URL): (name: string) => boolean {
  const fixed = new Set([...url.searchParams.keys()].flatMap(spellings));
  return (name) => spellings(name).some((spelling) => fixed.has(spelling));
}
