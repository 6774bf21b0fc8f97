import { engine } from '../../host/browser-engine.js';
import type { FrameFailure, FramePageChangeEvent } from '../../host/events.js';
import type { StepContext, StepResult } from '../../host/loading/context.js';
import { withDefaults, type FrameRequest } from '../../host/loading/request.js';
import { defaultStrings, translate } from '../../host/strings.js';
import { createCard } from './card.js';
import { chooseViewer, type Viewer } from './choose-viewer.js';
import { dispositionOf } from './disposition.js';
import { PdfFailure, notAPdf } from './failure.js';
import {
  blobUrl,
  decodeDataUrl,
  fileName,
  hasPdfSignature,
  pdfBlob,
  splitFragment,
  type PdfFile,
} from './file.js';
import { headersFor } from './headers.js';
import { pdfStrings } from './strings.js';
import type { Subject, Surface } from './surface.js';
import { startViewer } from './viewer/start.js';
import { watchWebKitFrame } from './webkit.js';

class PageChangeEvent extends Event implements FramePageChangeEvent {
  constructor(
    readonly page: number,
    readonly pageCount: number,
  ) {
    super('pagechange');
  }
}

const viewerFor = (load: StepContext): Viewer | 'refused' =>
  chooseViewer(
    load.host.pdfHeaders ? 'pdfjs' : load.setting('pdfViewer'),
    load.setting('sandbox') !== null,
    navigator,
  );

/** Shows the load's PDF in the browser's own viewer, in PDF.js or as a card. */
export default async function showPdf(given: FrameRequest, load: StepContext): Promise<StepResult> {
  if (!(await isPdf(given, load))) return given;
  // The link must outlive a failure, which ends the load.
  const file = readFile(given.url!, load.replaced);
  if ('reason' in file) return file;
  // A PDF has no height of its own to follow.
  const request = withDefaults(
    { ...given, url: new URL(file.href), link: file.blob ? file.href : given.link },
    { resize: 'none' },
  );
  const subject: Subject = {
    file,
    referrerPolicy: (load.setting('referrerPolicy') as ReferrerPolicy) || undefined,
    title: () => load.host.title || file.name,
    strings: () => translate(load.host, { ...defaultStrings, ...pdfStrings }),
  };

  switch (await viewerThatShows(request.url!, load, subject)) {
    case 'native':
      if (engine === 'webkit') watchWebKitFrame(load);
      return request;
    case 'pdfjs':
      return showInPdfjs(request, load, subject);
    case 'link':
      return { ...request, view: showCard(load, subject) };
    case 'refused':
      return {
        reason: 'unsupported',
        message: 'A browser\'s own PDF viewer does not run in a sandbox. Use pdf-viewer="auto" or "pdfjs".',
      };
  }
}

/** Whether nothing but `pdf-viewer` says that it is a PDF. A site may set that on all its embeds. */
const isPresumed = ({ protocol, pathname }: URL, { host }: StepContext): boolean =>
  protocol.startsWith('http') && !host.type && !host.pdfHeaders && !/\.pdf$/i.test(pathname);

async function isPdf({ url, service }: FrameRequest, load: StepContext): Promise<boolean> {
  const { protocol, pathname } = url!;
  if (load.memory.foundNoPdf) {
    // A reload looks again.
    load.remember({ foundNoPdf: false });
    return false;
  }
  if (load.host.type) return /application\/pdf/i.test(load.host.type);
  if (protocol === 'blob:') return holdsPdf(url!, load);
  if (!protocol.startsWith('http')) return /^application\/pdf|\/.*\.pdf$/i.test(pathname);
  return !service || /\.pdf$/i.test(pathname);
}

/** Where the choice is ours, a file that a frame would download goes to PDF.js or to the card. */
async function viewerThatShows(
  url: URL,
  load: StepContext,
  { referrerPolicy }: Subject,
): Promise<Viewer | 'refused'> {
  const viewer = viewerFor(load);
  if (viewer !== 'native' || load.setting('pdfViewer') === 'native') return viewer;
  const disposition = await dispositionOf(url, {
    parent: load.viewport,
    referrerPolicy,
    credentialless: load.setting('credentialless'),
    signal: load.signal,
  });
  return ({ inline: 'native', readable: 'pdfjs', unreadable: 'link' } as const)[disposition];
}

/** For a `blob:` URL with no `type`. The blob knows its own, which matters only where a frame will not do. */
async function holdsPdf(url: URL, load: StepContext): Promise<boolean> {
  if (viewerFor(load) === 'native') return false;
  const response = await fetch(url, { signal: load.signal }).catch(() => undefined);
  response?.body?.cancel().catch(() => {});
  return response?.headers.get('content-type') === 'application/pdf' && !load.signal.aborted;
}

/** Turns a `data:` URL into a `blob:` one: browsers limit its length, and refuse to open it from a link. */
function readFile(url: URL, signal: AbortSignal): PdfFile | FrameFailure {
  const name = fileName(url);
  if (url.protocol !== 'data:') return { name, href: url.href };

  const bytes = decodeDataUrl(url.href);
  if (!bytes) return { reason: 'invalid-url', message: '"src" is not valid base64 data.' };
  if (!hasPdfSignature(bytes)) return notAPdf().details;
  const blob = pdfBlob(bytes);
  return { name, href: blobUrl(blob, signal) + url.hash, blob };
}

function keepUpToDate(load: StepContext, surface: Surface): HTMLElement {
  surface.update();
  load.on('update', () => surface.update());
  return surface.node;
}

function showCard(load: StepContext, subject: Subject): HTMLElement {
  load.host.addEventListener('loadstart', () => queueMicrotask(() => load.loaded()), {
    once: true,
    signal: load.signal,
  });
  return keepUpToDate(load, createCard(subject));
}

async function showInPdfjs(request: FrameRequest, load: StepContext, subject: Subject): Promise<StepResult> {
  const headers = headersFor(request, load.host);
  if (headers instanceof PdfFailure) return headers.details;
  // An app can leave the viewer out of its build.
  if (!startViewer) return { ...request, view: showCard(load, subject) };

  function onFailure({ details }: PdfFailure, foundPdf: boolean): void {
    if (foundPdf || details.httpStatus || !isPresumed(request.url!, load)) return load.fail(details);
    load.remember({ foundNoPdf: true });
    load.restart();
  }
  const view = await startViewer({
    ...subject,
    headers,
    needsHeaders: !!headers,
    credentialless: load.setting('credentialless'),
    signal: load.signal,
    onProgress: () => load.begin(),
    onLoad: () => load.loaded(),
    onPageChange: (page, pageCount) => load.host.dispatchEvent(new PageChangeEvent(page, pageCount)),
    onFailure,
  });
  if (!view) return request;

  const follow: FrameRequest['follow'] = (shown, address) => {
    const [resource, hash] = splitFragment(address);
    // A placeholder in the fragment is filled in by a new load.
    if (resource !== splitFragment(shown.source.address!)[0] || hash.includes('{')) return undefined;
    view.moveTo(hash);
    return { ...shown, link: subject.file.href };
  };
  return { ...request, view: keepUpToDate(load, view), pdf: () => view.api, follow };
}
