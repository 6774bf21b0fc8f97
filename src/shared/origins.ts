// Allow-lists, which the element and the child script read alike.

/** `com`, and the likes of `co.uk`, under which anyone can have a site. */
const PUBLIC_SUFFIX = /^([^.]+|(ac|co|com|edu|gov|ne|net|or|org)\.[a-z]{2})\.?$/;

/** An entry of an allow-list as an origin, its `*.` kept; undefined when it is not one. */
export function readOriginPattern(entry: string): string | undefined {
  const plain = entry.replace(/^(\w+:\/\/)\*\./, '$1');
  try {
    const { origin, hostname, username } = new URL(plain);
    if (!/^https?:\/\/[^*%]+$/.test(origin) || username) return undefined;
    if (plain === entry) return origin;
    const isDomain = /\.[a-z]/.test(hostname) && !PUBLIC_SUFFIX.test(hostname);
    return isDomain || hostname === 'localhost' ? origin.replace('://', '://*.') : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a pattern that has been read covers this origin. `https://*.example.com` covers its subdomains. */
export function matchesOrigin(pattern: string, origin: string): boolean {
  const [scheme, domain] = pattern.split('*');
  return domain ? origin.startsWith(scheme!) && origin.endsWith(domain) : origin === pattern;
}

/** The entries of a list that is an array, or text with spaces or commas. */
export const splitList = (list: unknown): string[] => `${list}`.match(/[^\s,]+/g) ?? [];
