/**
 * A controller for one request, which also aborts with `parent`. Cancelling the body of an answer is not enough to end
 * its request: Firefox goes on to download all of it.
 */
export function stoppable(parent: AbortSignal): AbortController {
  const own = new AbortController();
  if (parent.aborted) own.abort();
  parent.addEventListener('abort', () => own.abort(), { signal: own.signal });
  return own;
}
