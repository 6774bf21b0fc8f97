// Shared by the element and the child script.

/** An entry of an allow-list as an origin, its `*.` kept; undefined when it is not one. */
export function readOriginPattern(entry: string): string | undefined {
  const plain = entry.replace('://*.', '://');
  try {
    const { origin, hostname, username } = new URL(plain);
    if (!/^https?:\/\/[^*%]+$/.test(origin) || username) return undefined;
    if (plain === entry) return origin;
    // A wildcard over a whole top-level domain trusts strangers.
    return /\.[a-z]|^localhost$/.test(hostname) ? origin.replace('://', '://*.') : undefined;
  } catch {
    return undefined;
  }
}

export function matchesOrigin(pattern: string, origin: string): boolean {
  const [scheme, domain] = pattern.split('*');
  return domain ? origin.startsWith(scheme!) && origin.endsWith(domain) : origin === pattern;
}

/** The entries of a list that is an array, or text with spaces or commas. */
export const splitList = (list: unknown): string[] => String(list).match(/[^\s,]+/g) ?? [];
