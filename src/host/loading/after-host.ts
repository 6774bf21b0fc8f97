import { onWindow } from '../window-events.js';
import type { LoadFacts } from './context.js';
import type { FrameRequest } from './request.js';

/** Resolves once the host page has loaded, on `activate()`, for printing, or when the load ends. */
export function whenHostHasLoaded(request: FrameRequest, load: LoadFacts): Promise<FrameRequest> {
  return new Promise((resolve) => {
    const finish = () => resolve(request);
    if (document.readyState === 'complete') return finish();
    // The host's own listeners come first.
    load.onEnd(onWindow('load', () => setTimeout(finish)));
    load.onEnd(onWindow('beforeprint', finish));
    load.on('activate', finish);
    load.onEnd(finish);
  });
}
