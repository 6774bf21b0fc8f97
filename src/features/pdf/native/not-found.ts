// Finds out whether a frame of another origin holds its server's 404. No browser tells that from a PDF.
import { mayWorkOnce } from '../address.js';
import { peek, type PeekOptions } from './peek.js';

/** Resolves with the server's answer if that is a 404 which the frame must have had too. */
export async function findNotFound(url: URL, options: PeekOptions): Promise<Response | undefined> {
  if (mayWorkOnce(url)) return undefined;
  const plain = await peek(url, options, {});
  if (plain?.status !== 404) return undefined;
  // The frame sent its cookies, and a private file may be "not found" without them.
  const response = (await peek(url, options, { credentials: 'include' })) ?? plain;
  return response.status === 404 ? response : undefined;
}
