import { matchesOrigin, readOriginPattern, splitList } from '../shared/origins.js';

/** The host's origin, where the browser tells it. A host can hide it by its referrer policy. */
export function knownHost(): string | undefined {
  const origin = location.ancestorOrigins?.[0];
  return origin === 'null' ? undefined : origin;
}

/** The hosts that a page trusts. */
export class HostList {
  readonly #patterns: string[] = [];
  #isGiven = false;

  /** A list whose entries were all refused is still a list. */
  get isGiven(): boolean {
    return this.#isGiven;
  }

  /** The one origin that a greeting may go to, or `*` if it may be any of several. */
  get target(): string {
    const [only, ...others] = new Set(this.#patterns);
    return only && !others.length && !only.includes('*') ? only : '*';
  }

  add(entries: string | readonly string[]): void {
    for (const entry of splitList(entries)) {
      this.#isGiven = true;
      const pattern = entry === '*' ? entry : readOriginPattern(entry);
      if (pattern) this.#patterns.push(pattern);
      else
        console.warn(
          `frame-embed: "${entry}" in allowedOrigins is ignored. Write an origin like https://example.com or https://*.example.com.`,
        );
    }
  }

  /** Only `*` covers a host that is not known. */
  covers(origin?: string): boolean {
    return this.#patterns.some((pattern) => pattern === '*' || (!!origin && matchesOrigin(pattern, origin)));
  }
}
