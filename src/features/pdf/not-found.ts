// Finds out whether a frame of another origin holds its server's 404. No browser tells that from a PDF.
import { peek, type PeekOptions } from './disposition.js';
import { isSigned } from './refusal.js';

const SECRET_PARAMETER = /[?&][^=&]*(token|key|code|ticket|nonce)[^=&]*=/i;
/** A UUID, or a long run of letters and digits. */
const RANDOM_TEXT = /[\da-f]{8}(-[\da-f]{4}){3}|(?=[a-z]*\d)[a-z\d]{16}/i;

/** Such an address may have given the frame its PDF, and answer 404 only to us. */
export const mayWorkOnce = ({ href, pathname, search }: URL): boolean =>
  isSigned(href) || SECRET_PARAMETER.test(search) || RANDOM_TEXT.test(pathname + search);

/** Resolves with the server's answer if that is a 404 which the frame must have had too. */
export async function findNotFound(url: URL, options: PeekOptions): Promise<Response | undefined> {
  if (mayWorkOnce(url)) return undefined;
  const plain = await peek(url, options, {});
  if (plain?.status !== 404) return undefined;
  // The frame sent its cookies, and a private file may be "not found" without them.
  const response = (await peek(url, options, { credentials: 'include' })) ?? plain;
  return response.status === 404 ? response : undefined;
}
