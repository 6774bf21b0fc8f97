import { engine } from '../../host/browser-engine.js';
import type { FramePageChangeEvent } from '../../host/events.js';
import { failureStrings } from '../../host/failure/strings.js';
import { leadNewTabTo } from '../../host/inline/lead-to.js';
import type { StepContext, StepResult } from '../../host/loading/context.js';
import { withDefaults, type FrameRequest } from '../../host/loading/request.js';
import { defaultStrings, translate } from '../../host/strings.js';
import { warnOnce } from '../../host/warn.js';
import { canRunPdfjs } from './browser-support.js';
import { createCard } from './card.js';
import { chooseViewer, type Viewer } from './choose-viewer.js';
import { asksForDownload } from './disposition.js';
import { PdfFailure, damaged, sandboxRefusal } from './failure.js';
import { fileName } from './file-name.js';
import { PDF_TYPE, splitFragment, type PdfFile } from './file.js';
import { headersFor } from './headers.js';
import { claimOf, fetchBlob, readBlob, readDataUrl, type Claim } from './identify.js';
import { refuseNotFound, refusePage, supplyLoadEvent, watchForDownload } from './native.js';
import { pdfStrings } from './strings.js';
import { keepUpToDate, type Subject } from './surface.js';
import type { Bookmark } from './viewer/memory.js';
import { startViewer } from './viewer/start.js';

class PageChangeEvent extends Event implements FramePageChangeEvent {
  constructor(
    readonly page: number,
    readonly pageCount: number,
  ) {
    super('pagechange');
  }
}

/** A PDF on its way to one of the viewers. */
interface Showing {
  request: FrameRequest;
  load: StepContext;
  subject: Subject;
  claim: Claim;
}

/** For each element, the address that a frame would download, and what shows it instead. */
const downloads = new WeakMap<object, { resource: string; viewer: Viewer }>();

/** For each element, a file that was replaced on its server during reading, and where the reader was in it. */
const replaced = new WeakMap<object, { resource: string; count: number; bookmark?: Bookmark }>();

/** On a touch screen, a swipe must be able to start on the host. */
const TALLEST_FOR_TOUCH = 'max(240px, 80svh)';

function showInstead(viewer: Viewer, { load, subject }: Showing): void {
  downloads.set(load.host, { resource: splitFragment(subject.file.href)[0], viewer });
  load.restart();
}

const viewerFor = (load: StepContext): Viewer | 'refused' =>
  chooseViewer(
    load.host.pdfHeaders ? 'pdfjs' : load.setting('pdfViewer'),
    load.setting('sandbox') !== null,
    navigator,
  );

/** Shows the load's PDF in the browser's own viewer, in PDF.js or as a card. */
export default function showPdf(given: FrameRequest, load: StepContext): StepResult | Promise<StepResult> {
  const url = given.url!;
  const claim = claimOf(url, load.host, Boolean(given.service));
  if (claim === 'page') return given;
  if (load.memory.foundNoPdf) {
    // A reload looks again.
    load.remember({ foundNoPdf: false });
    return given;
  }
  if (url.protocol === 'blob:') return showBlob(given, load, claim);
  if (url.protocol !== 'data:') return showFile({ name: fileName(url), href: url.href }, given, load, claim);
  // The link must outlive a failure, which ends the load.
  const file = readDataUrl(url, load.replaced);
  return file instanceof PdfFailure ? file.details : showFile(file, given, load, claim);
}

async function showBlob(given: FrameRequest, load: StepContext, claim: Claim): Promise<StepResult> {
  // A frame goes by the blob's own type.
  if (claim === 'unknown' && viewerFor(load) === 'native') return given;
  const blob = await fetchBlob(given.url!, load.signal);
  if (claim === 'unknown' && (blob instanceof PdfFailure || blob.type !== PDF_TYPE)) return given;
  const file = blob instanceof PdfFailure ? blob : await readBlob(given.url!, blob, load.replaced);
  if (!(file instanceof PdfFailure)) return showFile(file, given, load, claim);

  // A link would open the blob as a page of the host's origin.
  const unlinked = { ...given, link: undefined };
  if (claim !== 'presumed' || blob instanceof PdfFailure) return failWith(file, unlinked, load);
  if (load.setting('sandbox') === null) {
    warnOnce(
      load.host,
      '"pdf-viewer" calls this blob a PDF, and it is none, so its scripts do not run. For a page, set type="text/html".',
    );
  }
  return withDefaults(unlinked, { sandbox: 'allow-same-origin' });
}

function showFile(
  file: PdfFile,
  given: FrameRequest,
  load: StepContext,
  claim: Claim,
): StepResult | Promise<StepResult> {
  // A PDF has no height of its own to follow.
  const request = withDefaults(
    { ...given, url: new URL(file.href), link: file.blob ? file.href : given.link },
    { resize: 'none' },
  );
  const subject: Subject = {
    file,
    referrerPolicy: (load.setting('referrerPolicy') as ReferrerPolicy) || undefined,
    title: () => load.host.title || file.name,
    strings: () => translate(load.host, { ...defaultStrings, ...failureStrings, ...pdfStrings }),
  };
  const showing = { request, load, subject, claim };
  switch (viewerForDownload(showing) ?? viewerFor(load)) {
    case 'native':
      return showInFrame(showing);
    case 'pdfjs':
      return showInPdfjs(showing);
    case 'link':
      return showCard(showing);
    case 'refused':
      return failWith(sandboxRefusal(), request, load);
  }
}

/** Whether it was our choice, and not the author's, to give the file to a frame. */
const choosesFrame = (load: StepContext): boolean =>
  load.setting('pdfViewer') === 'auto' && viewerFor(load) === 'native';

/** What shows a file that a frame is known to download. */
function viewerForDownload({ request, load, subject }: Showing): Viewer | undefined {
  if (!choosesFrame(load)) return undefined;
  const known = downloads.get(load.host);
  if (known?.resource === splitFragment(subject.file.href)[0]) return known.viewer;
  return asksForDownload(request.url!) ? 'pdfjs' : undefined;
}

function showInFrame(showing: Showing): FrameRequest {
  const { request, load, subject, claim } = showing;
  if (engine === 'webkit') load.on('frame', (frame) => supplyLoadEvent(load, frame));
  if (!request.url!.protocol.startsWith('http')) return request;

  load.on('document', () => {
    if (claim !== 'declared' || load.documents !== 1) return;
    if (load.frame!.contentDocument) load.hold(refusePage(load, subject));
    else if (choosesFrame(load) && request.url!.origin !== origin) load.hold(refuseNotFound(load, subject));
  });
  load.on('frame', async (frame) => {
    if (!choosesFrame(load) || !(await watchForDownload(load, frame, subject))) return;
    warnOnce(
      load.host,
      'The server sends this PDF as a download, so the browser has also saved it. Serve it inline as application/pdf, or set pdf-viewer="pdfjs".',
    );
    showInstead('pdfjs', showing);
  });
  return request;
}

/** For a view that has nothing to wait for. */
function onceShown(load: StepContext, act: () => void): void {
  load.host.addEventListener('loadstart', () => queueMicrotask(act), { once: true, signal: load.signal });
}

/** A step that returns a failure leaves the link as it was given. Where ours differs, the load must take it first. */
function failWith({ details }: PdfFailure, request: FrameRequest, load: StepContext): StepResult {
  if (request.link === load.request.link) return details;
  onceShown(load, () => load.fail(details));
  return { ...request, view: document.createElement('span') };
}

function showCard({ request, load, subject }: Showing): FrameRequest {
  onceShown(load, () => load.loaded());
  return { ...request, view: keepUpToDate(load, createCard(subject)) };
}

function pdfjsFailed(showing: Showing, error: unknown, foundPdf: boolean): void {
  const { load, claim } = showing;
  const { details } = error instanceof PdfFailure ? error : damaged(error);
  if (!canRunPdfjs()) return load.restart();
  if (details.reason === 'blocked' && choosesFrame(load)) return showInstead('link', showing);
  if (foundPdf || details.httpStatus || claim !== 'presumed') return load.fail(details);
  load.remember({ foundNoPdf: true });
  load.restart();
}

/** Nothing where the author has said how much of the window it may take, or where the window is a frame that may follow it. */
function tallestFor(load: StepContext): string | undefined {
  const isChosen = load.setting('maxHeight') || /%|vh/.test(String(load.setting('height')));
  const isInFlow = load.host.mode !== 'dialog' && window === top;
  return !isChosen && isInFlow && matchMedia('(pointer: coarse)').matches ? TALLEST_FOR_TOUCH : undefined;
}

async function showInPdfjs(showing: Showing): Promise<StepResult> {
  const { request, load, subject } = showing;
  const headers = headersFor(request, load.host);
  if (headers instanceof PdfFailure) return failWith(headers, request, load);
  // An app can leave the viewer out of its build.
  if (!startViewer || !canRunPdfjs()) return showCard(showing);

  const [resource] = splitFragment(subject.file.href);
  const earlier = replaced.get(load.host);
  const { count = 0, bookmark } = earlier?.resource === resource ? earlier : {};
  replaced.set(load.host, { resource, count });

  const view = await startViewer({
    ...subject,
    replacements: count,
    resumed: bookmark,
    headers,
    needsHeaders: Boolean(headers),
    credentialless: load.setting('credentialless'),
    sandbox: load.setting('sandbox'),
    signal: load.signal,
    warn: (message) => warnOnce(load.host, message),
    openTab: (url) => leadNewTabTo(load, url),
    onProgress: () => load.begin(),
    onLoad: () => load.loaded(),
    onPageChange: (page, pageCount) => load.host.dispatchEvent(new PageChangeEvent(page, pageCount)),
    onFailure: (error, foundPdf) => pdfjsFailed(showing, error, foundPdf),
    onReplaced(bookmark) {
      replaced.set(load.host, { resource, count: count + 1, bookmark });
      load.restart();
    },
  });
  if (!view) return request;
  if (view instanceof PdfFailure) return failWith(view, request, load);

  const follow: FrameRequest['follow'] = (shown, address) => {
    const [written, hash] = splitFragment(address);
    // A placeholder in the fragment is filled in by a new load.
    if (written !== splitFragment(shown.source.address!)[0] || hash.includes('{')) return undefined;
    subject.file.href = resource + hash;
    view.moveTo(hash);
    return { ...shown, link: subject.file.href };
  };
  return {
    ...request,
    view: keepUpToDate(load, view),
    tallest: tallestFor(load),
    pdf: () => view.api,
    follow,
  };
}
