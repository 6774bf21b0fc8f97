import { encode, pairsOf } from './query.js';

export interface HostPage {
  url: URL;
  /** What a relative `src` is resolved against. */
  base: string;
  lang: string;
}

const PLACEHOLDER = /\{(href|host|port|path|lang|query\.[^{}]+)\}/gi;
const DOT_SEGMENT = /^(\.|%2e){1,2}$/i;
const USUAL_PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' };

export const hasPlaceholder = (src: string): boolean => src.search(PLACEHOLDER) >= 0;

function valueOf(name: string, { url, lang }: HostPage): string {
  const port = url.port || USUAL_PORTS[url.protocol] || '';
  const named: Record<string, string> = { href: url.href, host: url.host, port, path: url.pathname, lang };
  return named[name.toLowerCase()] ?? url.searchParams.get(name.slice('query.'.length)) ?? '';
}

/**
 * Resolves `src` with its placeholders filled in, or throws an error that says why that is not safe.
 * The URL is parsed first, with markers in their places, so no value has a say in which part is which.
 */
export function fillPlaceholders(src: string, page: HostPage): URL {
  const names: string[] = [];
  let stem = 'slot';
  while (`${src}${page.base}`.toLowerCase().includes(stem)) stem += 'x';
  const marker = new RegExp(`${stem}(\\d+)_`, 'g');
  const namesIn = (text: string) => [...text.matchAll(marker)].map(([, index]) => names[Number(index)]!);
  const fill = (text: string) => text.replace(marker, (_, index) => encode(valueOf(names[index]!, page)));
  const misplaced = (where: string) => new Error(`A placeholder in src cannot be part of ${where}.`);

  let url: URL;
  try {
    url = new URL(
      src.replace(PLACEHOLDER, (_, name) => `${stem}${names.push(name) - 1}_`),
      page.base,
    );
  } catch {
    throw misplaced('the origin');
  }
  // A `data:` URL would decode a value back into markup.
  if (!/^https?:$/.test(url.protocol)) return new URL(src, page.base);
  if (namesIn(`${url.username}:${url.password}@${url.host}`).length) throw misplaced('the origin');
  const inParameterNames = pairsOf(url).flatMap((pair) => namesIn(pair.split('=')[0]!));
  if (inParameterNames.some((name) => name.includes('.'))) throw misplaced("a parameter's name");

  // In a path, the host's own keeps its segments, which are encoded already.
  const hostPath = page.url.pathname.replace(/^\//, '');
  const path = url.pathname.replace(marker, (slot, index) =>
    names[index]!.toLowerCase() === 'path' ? hostPath : fill(slot),
  );
  if (path.split('/').some((segment) => DOT_SEGMENT.test(segment))) {
    throw new Error('A placeholder in src was given "." or "..", which would leave its path segment.');
  }
  url.pathname = path;
  url.search &&= fill(url.search);
  url.hash &&= fill(url.hash);
  return url;
}
