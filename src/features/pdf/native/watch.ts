// Watches over the browser's own viewer. Its frame makes the first request, since the address may work only once.
import { engine } from '../../../host/browser-engine.js';
import { withoutFragment } from '../../../host/frame/fragment.js';
import { holdsPlaceholder } from '../../../host/frame/placeholder.js';
import type { StepContext } from '../../../host/loading/context.js';
import { navigationOf } from '../../../page/navigation-entry.js';
import { createCard } from '../card.js';
import { detectDownload } from './disposition.js';
import { notAPdf } from '../failure.js';
import { findNotFound } from './not-found.js';
import { statusFailure } from '../refusal.js';
import { keepUpToDate, type Subject } from '../surface.js';

const FIRST_PAUSE_MS = 50;
const LAST_PAUSE_MS = 20_000;
/** How long the `load` event waits to hear of a 404. */
const STATUS_PATIENCE_MS = 2000;
/** The types of document that can run a script. */
const PAGE_TYPE = /html|xml/;
const FIELD = 'input:is(:not([type]), [type=text], [type=email], [type=tel], [type=password])';

/** WebKitGTK fires no event for a PDF. The only sign of its arrival is that the blank page is gone. */
export function supplyLoadEvent(load: StepContext, frame: HTMLIFrameElement): void {
  let timer: number;
  let announced = false;
  const look = (pause: number) => {
    if (!holdsPlaceholder(load)) frame.dispatchEvent(new Event('load'));
    else if (pause < LAST_PAUSE_MS) timer = setTimeout(look, pause, pause * 1.2);
  };
  timer = setTimeout(look, FIRST_PAUSE_MS, FIRST_PAUSE_MS);
  load.onEnd(() => clearTimeout(timer));

  // If the frame's own event does come, the document is still announced only once.
  const onLoad = (event: Event) => {
    clearTimeout(timer);
    if (announced) event.stopPropagation();
    announced = !event.isTrusted;
  };
  frame.parentNode!.addEventListener('load', onLoad, { capture: true, signal: load.signal });
}

/** WebKit tells no status even of a same-origin frame. */
async function checkStatus(load: StepContext, { referrerPolicy }: Subject): Promise<void> {
  const credentials = load.setting('credentialless') ? 'omit' : 'same-origin';
  const init = { method: 'HEAD', referrerPolicy, credentials, signal: load.signal } as const;
  const response = await fetch(load.request.url!, init).catch(() => undefined);
  // 405 and 501 refuse the method, and say nothing about the file.
  if (response && !response.ok && ![405, 501].includes(response.status)) {
    load.fail(statusFailure(response).details);
  }
}

/** Fails a load whose frame holds a page of the host's origin in place of the PDF, unless that is a way to sign in. */
export async function refusePage(load: StepContext, subject: Subject): Promise<void> {
  const page = load.frame!.contentDocument;
  if (!page || !PAGE_TYPE.test(page.contentType)) return;
  const wasRedirected = withoutFragment(page.URL) !== withoutFragment(subject.file.href);
  if (wasRedirected || page.querySelector(FIELD)) return;
  // An error status is the better reason.
  const status = navigationOf(page.defaultView!)?.responseStatus ?? 0;
  if (status >= 400) return load.fail(statusFailure(new Response(null, { status })).details);
  if (engine === 'webkit') await checkStatus(load, subject);
  if (!load.error || load.error.reason === 'timeout') load.fail(notAPdf().details);
}

/** Fails a load whose frame holds the 404 of another origin, if that origin lets us see so. */
export function refuseNotFound(load: StepContext, { referrerPolicy }: Subject): Promise<void> {
  const options = { referrerPolicy, credentialless: load.setting('credentialless'), signal: load.signal };
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, STATUS_PATIENCE_MS);
    void findNotFound(load.request.url!, options).then((response) => {
      clearTimeout(timer);
      if (response) load.fail(statusFailure(response).details);
      resolve();
    });
  });
}

/** The frame stays behind the card, and takes its place again if it was only slow. */
function coverWithCard(load: StepContext, frame: HTMLIFrameElement, subject: Subject): void {
  const card = keepUpToDate(load, createCard(subject));
  const uncover = (): void => {
    card.remove();
    frame.inert = false;
  };
  frame.inert = true;
  load.viewport.append(card);
  load.on('document', uncover);
  load.onEnd(uncover);
  load.loaded();
}

/** Resolves with true if the frame was sent a download that PDF.js can show instead. */
export async function watchForDownload(
  load: StepContext,
  frame: HTMLIFrameElement,
  subject: Subject,
): Promise<boolean> {
  const download = await detectDownload(load.request.url!, {
    referrerPolicy: subject.referrerPolicy,
    credentialless: load.setting('credentialless'),
    isBlank: () => holdsPlaceholder(load),
    signal: load.signal,
  });
  if (download === 'unreadable') coverWithCard(load, frame, subject);
  return download === 'readable' && !load.signal.aborted;
}
