// What a server means by an error status.
import { PdfFailure } from './failure.js';

type Refusal = Pick<Response, 'status' | 'type' | 'headers'>;

/** S3, CloudFront and Azure answer 403 to an address that has expired, Google Cloud Storage 400, and nginx 410. */
const EXPIRED_STATUSES = [400, 401, 403, 410];
const BUSY_STATUSES = [429, 503];
/** Another origin seldom lets us read Retry-After. Most limits are for a minute. */
const UNSEEN_WAIT_MS = 60_000;
/** A timer overflows at 24 days. */
const LONGEST_WAIT_MS = 24 * 60 * 60_000;

/** How many milliseconds the server asks us to wait. Retry-After holds seconds, or a date by the server's clock. */
export function waitAskedFor({ status, type, headers }: Refusal, now = Date.now()): number | undefined {
  if (!BUSY_STATUSES.includes(status)) return undefined;
  const value = headers.get('retry-after');
  if (value === null) return status === 429 && type === 'cors' ? UNSEEN_WAIT_MS : undefined;
  const serverNow = Date.parse(headers.get('date') ?? '') || now;
  const wait = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - serverNow;
  return Number.isNaN(wait) ? undefined : Math.min(Math.max(wait, 0), LONGEST_WAIT_MS);
}

/** `canExpire` says that the address is signed, or has worked before. */
export function statusFailure(response: Refusal, canExpire = false): PdfFailure {
  const { status } = response;
  const wait = waitAskedFor(response);
  return new PdfFailure('http', `The server answered with status ${status}.`, {
    httpStatus: status,
    cause: canExpire && EXPIRED_STATUSES.includes(status) ? 'link-expired' : undefined,
    retryAt: wait === undefined ? undefined : Date.now() + wait,
  });
}
