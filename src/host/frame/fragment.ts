import type { StepContext } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';

/** Within so many milliseconds of a move to a fragment, a `load` event is taken to be that move's. */
export const ECHO_TIME = 1000;

export const withoutFragment = (address: string): string => address.split('#')[0]!;

/** Whether a page at one address would go to the other with no request. */
export const isFragmentMove = (from: string, to: string): boolean =>
  to.includes('#') && withoutFragment(from) === withoutFragment(to);

/** Takes the page on show to the fragment of a new `src`, with no request, as an iframe does. */
export function followFragment(request: FrameRequest, load: StepContext): FrameRequest {
  const { frame } = load;
  const address = request.source.address!;
  const hash = address.slice(address.indexOf('#'));
  const url = new URL(hash, request.url);
  if (!frame!.contentDocument) catchEcho(load);
  // `replace` adds no history entry, but after a redirect it would make a request under the host's referrer policy.
  if (load.setting('referrerPolicy')) frame!.src = url.href;
  else frame!.contentWindow!.location.replace(url);
  return { ...request, url, link: request.link && url.href };
}

/**
 * Across origins, browsers fire `load` for a fragment too, so as not to give away which page is there. Taken for a
 * new document, it would make messages wait for a ready signal that has been and gone.
 */
function catchEcho(load: StepContext): void {
  const until = performance.now() + ECHO_TIME;
  const pass = (event: Event): void => {
    if (event.target !== load.frame || event.timeStamp > until) return;
    event.stopImmediatePropagation();
    load.loaded();
  };
  load.viewport.addEventListener('load', pass, { capture: true, once: true, signal: load.signal });
}
