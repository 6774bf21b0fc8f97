import { isSignInPage } from '../../host/failure/sign-in-page.js';
import type { CompanionContext } from '../../host/loading/context.js';
import { startTimer } from '../../shared/timer.js';
import { probe } from './probe.js';

/** Once the frame has loaded, a probe that is still waiting after this long is inconclusive. */
const PATIENCE_MS = 30_000;

/** Probes the frame's URL beside it. The frame's `load` does not wait for the verdict. */
export default function verify(load: CompanionContext): void {
  if (!load.request.url?.protocol.startsWith('http')) return;
  const frame = load.frame as HTMLIFrameElement & { credentialless?: boolean };
  const probing = new AbortController();
  let timer: number | undefined;
  const stop = () => {
    probing.abort();
    clearTimeout(timer);
  };
  load.onEnd(stop);

  const frameLoaded = new Promise<void>((resolve) =>
    load.documents ? resolve() : load.on('document', resolve),
  );
  void frameLoaded.then(() => probing.signal.aborted || (timer = startTimer(stop, PATIENCE_MS)));

  const options = {
    frameLoaded,
    referrerPolicy: (frame.referrerPolicy as ReferrerPolicy) || undefined,
    credentialless: frame.credentialless,
    sandboxed: load.setting('sandbox') !== null,
  };
  void probe(load.request.url.href, options, probing.signal).then(async (failure) => {
    stop();
    if (failure && (await isSignInPage(load, failure))) return;
    const alreadyKnown = load.error && load.error.reason !== 'timeout';
    // A frame that has moved on shows another page than the one that failed.
    if (failure && !alreadyKnown && load.documents < 2) load.fail(failure);
  });
}
