// Keeps a frame from saving a PDF that its server sends as a download. A sandbox would, but no viewer runs in one. So
// the frame starts on an empty page in a sandbox, and that page goes to the PDF once the sandbox is off: by the HTML
// standard, a navigation may download only if the document that started it may.
import { engine } from '../../../host/browser-engine.js';
import type { StepContext } from '../../../host/loading/context.js';
import { emptyMarkup } from '../../../host/trusted-types.js';
import { create } from '../../../host/view/dom.js';
import { worksAgain } from '../address.js';

/** From an address that is not known to work again, the download may be the reader's only copy. */
export function canRefuseDownload({ request, memory }: StepContext): boolean {
  // That Safari shows the PDF afterwards is untested, and a host with an opaque origin cannot reach into the frame.
  const canLeadFrame = engine !== 'webkit' && 'navigation' in window && origin !== 'null';
  return worksAgain(request.url!) && canLeadFrame && !memory.aimedAt;
}

/** Beside `srcdoc`, a feature with no origin in `allow` would be lent to the host, and not to `src`. */
const lentTo = (allow: string, { origin }: URL): string =>
  allow
    .split(';')
    .map((rule) => (/^\s*\S+\s*$/.test(rule) ? `${rule} ${origin}` : rule.replace(/'src'/i, origin)))
    .join(';');

/** A link would add a history entry, and `location` would make the host the one that navigates. */
function leadOn({ contentDocument, contentWindow, referrerPolicy }: HTMLIFrameElement, url: URL): void {
  if (referrerPolicy)
    contentDocument!.head.append(create('meta', { name: 'referrer', content: referrerPolicy }));
  // eslint-disable-next-line project/supported-apis -- `canRefuseDownload` has tested for it.
  const { committed } = contentWindow!.navigation.navigate(url.href, { history: 'replace' });
  // It rejects for a download.
  committed?.catch(() => {});
}

export function refuseDownload(load: StepContext, frame: HTMLIFrameElement): void {
  const url = load.request.url!;
  frame.sandbox.add('allow-same-origin');
  frame.srcdoc = emptyMarkup() as string;
  if (frame.allow) frame.allow = lentTo(frame.allow, url);

  function onLoad(event: Event): void {
    if (event.target !== frame || frame.contentDocument?.URL !== 'about:srcdoc') return;
    event.stopImmediatePropagation();
    frame.removeAttribute('sandbox');
    leadOn(frame, url);
  }
  load.viewport.addEventListener('load', onLoad, { capture: true, signal: load.signal });
}
