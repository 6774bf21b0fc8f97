// What the author is told when inline HTML, or a setting for it, cannot work as written.
import { authored } from '../attributes/decorator.js';
import { sandboxAllows } from '../frame/build-frame.js';
import type { LoadFacts } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';
import { measureOptions } from '../sizing/next-size.js';
import { warnOnce } from '../warn.js';
import { childScriptUrl, GREETING_MS } from './child-script.js';

export function warnOfAddress(request: FrameRequest, { host }: LoadFacts): FrameRequest {
  warnOnce(host, '"streaming", "scripts" and "network" apply to inline HTML only. For "src", use "sandbox".');
  return request;
}

export function warnIfUnsized(load: LoadFacts): void {
  if (sandboxAllows(load, 'allow-same-origin') || authored(load.host).height || !measureOptions(load).height)
    return;
  warnOnce(
    load.host,
    'Inline HTML cannot be sized in this sandbox. To forbid its scripts, use scripts="none" in place of "sandbox".',
  );
}

/** A bundler that ignores `new URL()` leaves the child script behind, and nothing else would say so. */
export function warnIfSilent(load: LoadFacts): void {
  let timer: number | undefined;
  const warn = () =>
    warnOnce(
      load.host,
      `Inline HTML is not sized, and no message passes, because ${childScriptUrl().slice(0, 200)} did not run in it. Serve that file, and allow it in script-src.`,
    );
  let greeted = false;
  load.on('loaded', () => {
    if (!greeted && load.documents === 1 && !load.frame!.contentDocument)
      timer = setTimeout(warn, GREETING_MS);
  });
  load.on('child', () => {
    greeted = true;
    clearTimeout(timer);
  });
  load.onEnd(() => clearTimeout(timer));
}
