import type { Settings } from '../../host/attributes/settings.js';
import { readUrl } from '../../host/urls/read-url.js';
import type { FrameRequest } from '../../host/loading/request.js';
import { PdfFailure } from './failure.js';

/** The author's `pdfHeaders`, unless a step has taken the request away from the origin of `src`. */
export function headersFor(
  { source, url }: FrameRequest,
  { pdfHeaders }: Settings,
): Record<string, string> | PdfFailure | undefined {
  const written = readUrl(source.address!);
  if (!pdfHeaders || 'reason' in written || written.origin !== url!.origin) return undefined;
  try {
    if (typeof pdfHeaders !== 'object') throw new TypeError();
    const entries = Symbol.iterator in pdfHeaders ? [...new Headers(pdfHeaders)] : Object.entries(pdfHeaders);
    // A token that has not come yet would be sent as "undefined".
    return Object.fromEntries(new Headers(entries.filter(([, value]) => value != null)));
  } catch {
    // The browser's own message would quote the value, which is a secret.
    return new PdfFailure('unsupported', '"pdfHeaders" must be an object of valid header names and values.');
  }
}
