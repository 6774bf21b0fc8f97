import type { StepContext } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';
import { withUrl } from '../urls/urls.js';

/** Goes back to where an app was lost. A later `reload()` loads the source again. */
export function resumeAtLastAddress(request: FrameRequest, load: StepContext): FrameRequest {
  const url = new URL(load.memory.resumeAt!);
  load.remember({ resumeAt: undefined });
  // `sync-url` has led there already, with the author's parameters.
  return load.host.syncUrl ? request : withUrl(request, url);
}
