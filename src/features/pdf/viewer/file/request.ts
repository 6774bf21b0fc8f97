// Finds the request that the PDF's server will answer.
import { stoppable } from '../../../../host/stoppable.js';
import { hasLapsed, isSigned } from '../../address.js';
import { PdfFailure, notAPdf } from '../../failure.js';
import { SIGNATURE_BYTES, hasPdfSignature } from '../../file.js';
import { statusFailure } from '../../refusal.js';
import { Body } from './body.js';

export interface RequestOptions {
  referrerPolicy?: ReferrerPolicy;
  credentialless?: boolean;
  cache?: RequestCache;
  /** They must reach the origin of the URL, and no other. */
  headers?: Record<string, string>;
  /** Called whenever bytes arrive, with their share of the file if its size is known. */
  onProgress(fraction?: number): void;
  signal: AbortSignal;
}

/** An answer that starts like a PDF, and the settings that got it. */
export interface Answer {
  response: Response;
  body: Body;
  init: RequestInit;
}

/** A browser drops Authorization at a redirect to another origin, but would take any other header along. */
function withHeaders(init: RequestInit, headers: Record<string, string>, isOwnOrigin: boolean): RequestInit {
  if (Object.keys(headers).every((name) => /^authorization$/i.test(name))) return { ...init, headers };
  return isOwnOrigin ? { ...init, headers, mode: 'same-origin' } : { ...init, headers, redirect: 'error' };
}

/** A server of the host's own origin has had its cookies, and a busy one wants no second request. */
const finalFailures = new WeakSet<object>();

async function ask(url: string, init: RequestInit, { onProgress }: RequestOptions): Promise<Answer> {
  const attempt = stoppable(init.signal!);
  const response = await fetch(url, { ...init, signal: attempt.signal });
  const body = new Body(response, attempt, onProgress);
  try {
    if (!response.ok) throw statusFailure(response, isSigned(url));
    if (!hasPdfSignature(await body.readUpTo(SIGNATURE_BYTES))) throw notAPdf();
    return { response, body, init };
  } catch (error) {
    body.cancel();
    if (response.type === 'basic' || (error as PdfFailure).retryAt) finalFailures.add(error as Error);
    throw error;
  }
}

/**
 * S3 sends CORS headers only to a request with Origin, and no Vary. So a link or a frame can leave a copy without them
 * in the browser's cache.
 */
function askPastCache(url: string, init: RequestInit, options: RequestOptions): Promise<Answer> {
  return ask(url, init, options).catch((error: unknown) => {
    if (!(error instanceof TypeError) || init.cache === 'reload') throw error;
    return ask(url, { ...init, cache: 'reload' }, options);
  });
}

/** Cookies come second, because a server that allows every origin with * may not be sent them. */
function askTwice(url: string, init: RequestInit, options: RequestOptions): Promise<Answer> {
  return askPastCache(url, init, options).catch((error: Error) => {
    if (options.credentialless || finalFailures.has(error)) throw error;
    // Without its cookie a server may refuse, or send the reader to a page to sign in on.
    return ask(url, { ...init, credentials: 'include', cache: 'no-cache' }, options).catch(
      (second: Error) => {
        throw error instanceof PdfFailure ? error : second;
      },
    );
  });
}

async function redirects(url: string, init: RequestInit): Promise<boolean> {
  const attempt = stoppable(init.signal!);
  const response = await fetch(url, { ...init, redirect: 'manual', signal: attempt.signal }).catch(
    () => undefined,
  );
  attempt.abort();
  return response?.type === 'opaqueredirect';
}

async function explainRejection(url: string, init: RequestInit, hasHeaders: boolean): Promise<PdfFailure> {
  const answer = await fetch(url, { ...init, mode: 'no-cors', method: 'HEAD', cache: 'no-store' }).catch(
    () => undefined,
  );
  if (answer?.type !== 'opaque') {
    const message = "The PDF could not be reached, or this page's connect-src does not allow it.";
    return new PdfFailure('unreachable', message);
  }
  const missing = `Access-Control-Allow-Origin${hasHeaders ? ' or Access-Control-Allow-Headers' : ''}`;
  const message = `The server's answer has no ${missing} (CORS) header, so this site cannot tell whether it is the PDF or an error.`;
  return new PdfFailure('blocked', message, { cause: hasLapsed(url) ? 'link-expired' : 'no-cors' });
}

export async function request(url: string, options: RequestOptions): Promise<Answer> {
  const { referrerPolicy, credentialless, cache, headers, signal } = options;
  const plain: RequestInit = {
    referrerPolicy,
    cache,
    signal,
    credentials: credentialless ? 'omit' : 'same-origin',
  };
  const init = headers ? withHeaders(plain, headers, new URL(url).origin === origin) : plain;
  try {
    return await askTwice(url, init, options);
  } catch (error) {
    if (error instanceof PdfFailure) throw error;
  }
  const wasConfined = init.mode === 'same-origin' || init.redirect === 'error';
  if (!wasConfined || !(await redirects(url, init)))
    throw await explainRejection(url, plain, Boolean(headers));
  // The redirect may not need the headers.
  return askTwice(url, plain, options).catch(() => {
    throw new PdfFailure(
      'blocked',
      'The address of the PDF redirects, and of "pdfHeaders" only Authorization is safe to follow it with.',
    );
  });
}
