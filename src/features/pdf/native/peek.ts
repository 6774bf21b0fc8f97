import { stoppable } from '../../../host/stoppable.js';

export interface PeekOptions {
  referrerPolicy?: ReferrerPolicy;
  credentialless: boolean;
  signal: AbortSignal;
}

/** An answer without its content, or nothing if there is none that we may read. */
export async function peek(url: URL, options: PeekOptions, init: RequestInit): Promise<Response | undefined> {
  const { referrerPolicy, credentialless, signal } = options;
  const credentials = credentialless ? 'omit' : init.credentials;
  const attempt = stoppable(signal);
  // Chromium's cache would hold this request back while the frame's is open.
  const response = await fetch(url, {
    ...init,
    referrerPolicy,
    credentials,
    cache: 'no-store',
    signal: attempt.signal,
  }).catch(() => undefined);
  attempt.abort();
  return response;
}
