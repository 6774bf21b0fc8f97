/**
 * A controller that also aborts with `parent`. A request needs one of its own, since cancelling the body of its answer
 * does not end it: Firefox goes on to download all of it.
 */
export function stoppable(parent: AbortSignal): AbortController {
  const own = new AbortController();
  if (parent.aborted) own.abort();
  parent.addEventListener('abort', () => own.abort(), { signal: own.signal });
  return own;
}
