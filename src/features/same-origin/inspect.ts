import type { FrameFailure } from '../../host/events.js';
import { isSignInPage } from '../../host/failure/sign-in-page.js';
import { withoutFragment } from '../../host/frame/fragment.js';
import type { CompanionContext } from '../../host/loading/context.js';
import { navigationOf } from '../../page/navigation-entry.js';
import { forbidsFraming } from './forbids-framing.js';

/** Fails a load whose same-origin document is an error page, or refused to be framed. Only the page that was asked
 * for is judged: a form's 422 or a link's 404 is the site's answer to the reader. */
export function inspectDocuments(load: CompanionContext): void {
  const report = (failure?: FrameFailure) => failure && load.fail(failure);
  const hostAddress = location.href;
  load.on('document', () => {
    const { url } = load.request;
    if (load.documents > 1 || !url) return;
    const page = load.frame!.contentDocument;
    if (page) {
      const entry = navigationOf(page.defaultView!);
      // The reader may have moved on before the first page had finished loading.
      const referrers = ['', `${origin}/`, hostAddress, location.href].map(withoutFragment);
      const failure = answers(entry, url) && referrers.includes(page.referrer) && httpFailure(entry);
      if (failure) load.hold(isSignInPage(load, failure).then((stays) => stays || report(failure)));
    } else if (url.origin === origin && url.protocol !== 'blob:' && !load.child) {
      load.hold(inspectClosed(url, load).then(report));
    }
  });
}

function answers(entry: PerformanceEntry | undefined, url: URL): boolean {
  const { name = '', redirectCount } = (entry ?? {}) as Partial<PerformanceNavigationTiming>;
  return (
    withoutFragment(name) === withoutFragment(url.href) || (!!redirectCount && url.protocol !== 'about:')
  );
}

function httpFailure(entry?: PerformanceEntry): FrameFailure | undefined {
  const httpStatus = (entry as PerformanceResourceTiming | undefined)?.responseStatus ?? 0;
  return httpStatus >= 400
    ? { reason: 'http', message: `The server answered ${httpStatus}.`, httpStatus }
    : undefined;
}

/** A document that the host cannot read is a refusal, a sandbox, or a redirect to another origin. */
async function inspectClosed(url: URL, load: CompanionContext): Promise<FrameFailure | undefined> {
  const entry = (performance.getEntriesByName(url.href) as PerformanceResourceTiming[]).findLast(
    ({ initiatorType }) => initiatorType === 'iframe',
  );
  // WebKit has no status, and records an entry only for a page that it showed.
  const wasShown = entry && (entry.decodedBodySize > 0 || entry.responseStatus === undefined);
  if (wasShown || httpFailure(entry)) return httpFailure(entry);

  // Chromium's entry is the same for a refusal and a redirect. Only the headers tell them apart.
  const response = await fetch(url, {
    method: 'HEAD',
    redirect: 'manual',
    referrerPolicy: load.setting('referrerPolicy') ?? '',
    credentials: load.setting('credentialless') ? 'omit' : 'same-origin',
    signal: load.signal,
  }).catch(() => undefined);
  // An error may be only that of an address which the frame has spent.
  return response?.ok && forbidsFraming(response.headers, url)
    ? { reason: 'blocked', message: 'The page forbids framing (X-Frame-Options or frame-ancestors).' }
    : undefined;
}
