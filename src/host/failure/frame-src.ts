// A frame that the host's own policy forbids fires `load` or nothing, but the host hears of the violation.
import type { Load } from '../loading/load.js';
import { hasBrowsersRequest } from '../loading/source.js';

type Violation = Pick<SecurityPolicyViolationEvent, 'effectiveDirective' | 'disposition' | 'originalPolicy'>;

/** Fails a load whose address `frame-src` forbids. */
export function watchFrameSrc(load: Load): void {
  const { signal } = load;
  document.addEventListener('securitypolicyviolation', (event) => check(load, event, event.blockedURI), {
    signal,
  });
  if (hasBrowsersRequest(load.request.source)) checkEarlierViolations(load);
}

/* eslint-disable project/supported-apis -- These members come with ReportingObserver, which is tested for. */
/** The event for an adopted frame may have come before we did. */
function checkEarlierViolations(load: Load): void {
  const { url } = load.request;
  if (!url || !('ReportingObserver' in window)) return;
  const take = (reports: Report[]): void => {
    for (const { body } of reports) {
      const violation = body as Violation & { blockedURL: string };
      // A report may name only an origin. Where the policy allows some of its paths, it may be about another frame.
      const isAmbiguous =
        violation.blockedURL !== url.href && violation.originalPolicy.includes(`${url.host}/`);
      if (!isAmbiguous) check(load, violation, violation.blockedURL);
    }
  };
  const observer = new ReportingObserver(take, { types: ['csp-violation'], buffered: true });
  observer.observe();
  load.onEnd(() => observer.disconnect());
}
/* eslint-enable project/supported-apis */

function check(load: Load, { effectiveDirective, disposition }: Violation, blocked: string): void {
  const { url } = load.request;
  if (effectiveDirective !== 'frame-src' || disposition !== 'enforce' || !url) return;
  // Browsers cut the blocked URL down to its origin or its scheme, and drop its fragment.
  const names = [url.href.split('#')[0], url.origin, `${url.origin}/`, url.protocol.slice(0, -1)];
  if (names.includes(blocked))
    load.fail({
      reason: 'blocked',
      message: 'The frame-src policy of this page forbids it.',
      cause: 'frame-src',
    });
}
