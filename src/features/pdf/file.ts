import { withoutFragment } from '../../host/frame/fragment.js';

/** A PDF as the viewer and the card need it. */
export interface PdfFile {
  /** Where a new tab can open it, fragment included. */
  href: string;
  name: string;
  /** The content, when the source is a `data:` or `blob:` URL. */
  blob?: Blob;
  /** The source is a `data:` URL, and `href` is made anew for each load. */
  isInline?: boolean;
}

export const PDF_TYPE = 'application/pdf';
/** Readers accept up to 1,024 bytes of anything before the signature. */
export const SIGNATURE_BYTES = 1029;

/** The bytes of percent-encoded text, one to a character. */
export const unescapeBytes = (text: string) =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

export function bytesOf(binary: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The content of a `data:` URL, or undefined if it is malformed. A fetch would need the CSP's leave. */
export function decodeDataUrl(href: string): Uint8Array<ArrayBuffer> | undefined {
  const comma = href.indexOf(',');
  if (comma < 0) return undefined;
  const body = unescapeBytes(withoutFragment(href.slice(comma + 1)));
  if (!/;\s*base64\s*$/i.test(href.slice(0, comma))) return bytesOf(body);
  try {
    return bytesOf(atob(body.replaceAll('-', '+').replaceAll('_', '/')));
  } catch {
    return undefined;
  }
}

/** A URL for the blob that lasts until the signal aborts. */
export function blobUrl(blob: Blob, signal: AbortSignal): string {
  const url = URL.createObjectURL(blob);
  if (signal.aborted) URL.revokeObjectURL(url);
  else signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  return url;
}

/** The fixed type keeps a browser from ever taking the content for a page of the host's origin. */
export const pdfBlob = (content: Uint8Array | Blob) => new Blob([content as BlobPart], { type: PDF_TYPE });

export const hasPdfSignature = (bytes: Uint8Array) =>
  String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES)).includes('%PDF-');
