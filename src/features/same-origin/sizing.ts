import type { CompanionContext, Contribution } from '../../host/loading/context.js';
import { PageAgent } from '../../page/page-agent.js';
import type { ToHost } from '../../shared/protocol.js';
import { pageOptions } from '../../host/sizing/next-size.js';

const NEITHER_SIDE = { width: false, height: false };

/** The browser's viewers for PDFs, pictures and videos fit themselves to the frame. */
const isMeasurable = ({ documentElement, contentType }: Document): boolean =>
  !!documentElement && ['text/html', 'application/xhtml+xml', 'text/plain'].includes(contentType);

/** Measures a same-origin page from the host, so that it needs no script. */
export function measureDocuments(load: CompanionContext): Contribution {
  let watched: Document | undefined;
  let agent: PageAgent | undefined;
  let asked = '';

  function watch() {
    const page = (load.status === 'loaded' || load.contributed.showsHtml?.()) && load.frame?.contentDocument;
    const options = load.child ? NEITHER_SIDE : pageOptions(load);
    const latest = JSON.stringify(options);
    const changed = latest !== asked;
    asked = latest;
    if (page === watched && changed) {
      // A child script that greets after `load` takes over, and our agent must not hold the page where it had put it.
      if (load.child) agent?.rest();
      else agent?.measure(options);
    }
    if (!page || page === watched || load.child || !isMeasurable(page)) return;

    watched = page;
    // A size that the page gave for itself stands until its content changes.
    let spoke = load.contributed.sizesItself?.(page);
    const send = (message: ToHost): void => {
      if (message.type !== 'size') load.reportFromPage(message);
      else if (!spoke) load.reportSize(message);
    };
    const ofPage = new PageAgent(page, {
      send,
      trusted: () => true,
      optsOut: () => undefined,
    });
    agent = ofPage;
    ofPage.measure(options);
    spoke = false;
    // Our timers outlive the page, and Firefox keeps its layout for a while. A persisted one comes back with the host.
    page.defaultView!.addEventListener('pagehide', ({ persisted }) => {
      if (persisted) return;
      ofPage.measure(NEITHER_SIDE);
      agent = undefined;
      if (!load.child) load.reportFromPage({ type: 'bye' });
    });
  }

  for (const hook of ['loaded', 'update', 'child'] as const) load.on(hook, watch);
  load.onEnd(() => agent?.measure(NEITHER_SIDE));
  watch();
  // As with a child script, the page is never told in the middle of telling.
  return { tellPage: (message) => queueMicrotask(() => agent?.receive(message)) };
}
