// Works out whether a source is a PDF. The content of a blob: or data: URL is checked before anything shows it.
import type { Settings } from '../../host/attributes/settings.js';
import { PdfFailure, notAPdf } from './failure.js';
import { fileName } from './file-name.js';
import {
  PDF_TYPE,
  SIGNATURE_BYTES,
  blobUrl,
  decodeDataUrl,
  hasPdfSignature,
  pdfBlob,
  type PdfFile,
} from './file.js';

/**
 * - `declared`: its type, its path or `pdfHeaders` call it a PDF.
 * - `presumed`: only `pdf-viewer` does, which a site may set on all its embeds.
 * - `unknown`: nothing does, but a blob has a type of its own.
 * - `page`: it is something else.
 */
export type Claim = 'declared' | 'presumed' | 'unknown' | 'page';

export function claimOf(
  { protocol, pathname }: URL,
  { type, pdfViewer, pdfHeaders }: Pick<Settings, 'type' | 'pdfViewer' | 'pdfHeaders'>,
  isService: boolean,
): Claim {
  if (type) return type.toLowerCase().includes(PDF_TYPE) ? 'declared' : 'page';
  // The path of a data: URL starts with its type.
  if (protocol === 'data:') return pathname.toLowerCase().startsWith(PDF_TYPE) ? 'declared' : 'page';
  if (protocol === 'about:') return 'page';
  if (/\.pdf$/i.test(pathname)) return 'declared';
  if (isService) return 'page';
  if (pdfHeaders) return 'declared';
  return pdfViewer === 'auto' ? 'unknown' : 'presumed';
}

/** Turns a `data:` URL into a `blob:` one: browsers limit its length, and refuse to open it from a link. */
export function readDataUrl(url: URL, life: AbortSignal): PdfFile | PdfFailure {
  const bytes = decodeDataUrl(url.href);
  if (!bytes) return new PdfFailure('invalid-url', '"src" is not valid base64 data.');
  if (!hasPdfSignature(bytes)) return notAPdf();
  const blob = pdfBlob(bytes);
  return { name: fileName(url), href: blobUrl(blob, life) + url.hash, blob, isInline: true };
}

export async function fetchBlob(url: URL, signal: AbortSignal): Promise<Blob | PdfFailure> {
  try {
    return await (await fetch(url, { signal })).blob();
  } catch {
    return new PdfFailure(
      'unreachable',
      "The blob: URL could not be read. It was revoked, or this page's connect-src lacks blob:.",
    );
  }
}

/** A blob has the host's origin, and a browser goes by its type. One of any other type gets a URL that says PDF. */
export async function readBlob(url: URL, given: Blob, life: AbortSignal): Promise<PdfFile | PdfFailure> {
  const start = new Uint8Array(await given.slice(0, SIGNATURE_BYTES).arrayBuffer());
  if (!hasPdfSignature(start)) return notAPdf();
  const name = fileName(url);
  if (given.type === PDF_TYPE) return { name, href: url.href, blob: given };
  const blob = pdfBlob(given);
  return { name, href: blobUrl(blob, life) + url.hash, blob };
}
