import { isFixedIn, nameOf, pairsOf, toPair, withPairs } from './query.js';

/** Adds the author's parameters, in place of any of the same name. */
export function mergeParams(url: URL, query: string): URL {
  // A long attribute is often broken into lines at its ampersands.
  const params = new URLSearchParams(query.trim().replace(/\s*&\s*/g, '&'));
  const added = [...params].map(([name, value]) => toPair(name, value));
  if (!added.length) return url;
  const replaced = new Set(added.map(nameOf));
  return withPairs(url, [...pairsOf(url).filter((pair) => !replaced.has(nameOf(pair))), ...added]);
}

/** The name in the frame for a host parameter, if a rule such as `id`, `utm_*` or `from:to` passes it on. */
function forwardedName(name: string, rule: string): string | undefined {
  const [from = '', to = from] = rule.split(':');
  if (!from.endsWith('*')) return name === from ? to : undefined;
  const prefix = from.slice(0, -1);
  return name.startsWith(prefix) ? to.replace(/\*$/, () => name.slice(prefix.length)) : undefined;
}

/** Adds the host parameters that `rules` name. The visitor controls those, so what `url` has already wins. */
export function forwardParams(url: URL, rules: string, hostQuery: URLSearchParams): URL {
  const list = rules
    .replace(/\s*:\s*/g, ':')
    .split(/[\s,]+/)
    .filter(Boolean);
  const isFixed = isFixedIn(url);
  const added = [...hostQuery].flatMap(([hostName, value]) =>
    [...new Set(list.map((rule) => forwardedName(hostName, rule)))].flatMap((name) =>
      name && !isFixed(name) ? toPair(name, value) : [],
    ),
  );
  return added.length ? withPairs(url, [...pairsOf(url), ...added]) : url;
}
