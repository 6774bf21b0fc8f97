// The name to save a PDF under.
import { bytesOf, unescapeBytes } from './file.js';

const DEFAULT_NAME = 'document.pdf';
const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

/** Servers send UTF-8 where the standard has Latin-1, so each is tried in turn. */
function decodeBytes(binary: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytesOf(binary));
  } catch {
    return binary;
  }
}

/** Takes bytes, one to a character. The result has no folder and no invisible sign, and ends in .pdf. */
function asPdfName(escaped: string): string | undefined {
  const path = decodeBytes(unescapeBytes(escaped));
  const name = path
    .split(/[/\\]/)
    .at(-1)!
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')
    .trim();
  if (!name) return undefined;
  return /\.pdf$/i.test(name) ? name : `${name.replace(/\.[a-z]\w*$/i, '')}.pdf`;
}

/** The name in a Content-Disposition header. By RFC 6266, `filename*` wins over `filename`. */
export function nameInDisposition(header: string | null): string | undefined {
  const values = new Map<string, string>();
  for (const [, name, quoted, plain] of `;${header ?? ''}`.matchAll(PARAMETER)) {
    values.set(name!.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? plain!);
  }
  const extended = values.get('filename*')?.replace(/^[\w-]*'[\w-]*'/, '');
  return asPdfName(extended ?? '') ?? asPdfName(values.get('filename') ?? '');
}

/** A signed address of S3 or Google Cloud Storage may hold the header, which CORS hides from us. */
function nameInQuery({ search }: URL): string | undefined {
  const [, header = ''] = /[?&]response-content-disposition=([^&]*)/.exec(search) ?? [];
  return nameInDisposition(unescapeBytes(header.replaceAll('+', ' ')));
}

export function fileName(url: URL): string {
  if (!url.protocol.startsWith('http')) return DEFAULT_NAME;
  return nameInQuery(url) ?? asPdfName(url.pathname) ?? DEFAULT_NAME;
}

/** The name that the server gives the file, if it gives one. */
export function nameInResponse({ headers, redirected, url }: Response): string | undefined {
  return (
    nameInDisposition(headers.get('content-disposition')) ??
    (redirected ? nameInQuery(new URL(url)) : undefined)
  );
}
