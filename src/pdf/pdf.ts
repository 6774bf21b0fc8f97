import type { FrameFailure } from '../events.js';
import type { Load } from '../lifecycle/load.js';
import { defaultStrings, translate } from '../strings.js';
import { createCard } from './card.js';
import { chooseViewer } from './choose-viewer.js';
import { notAPdf, statusFailure } from './failure.js';
import {
  blobUrl,
  decodeDataUrl,
  fileName,
  hasPdfSignature,
  pdfBlob,
  splitFragment,
  type PdfFile,
} from './file.js';
import { pdfStrings } from './strings.js';
import type { Subject, Surface } from './surface.js';

const viewerFor = (load: Load) =>
  chooseViewer(load.setting('pdfViewer'), load.setting('sandbox') !== null, navigator);

/** Shows the load's PDF in the browser's own viewer, in PDF.js or as a card. */
export default async function showPdf(load: Load): Promise<void> {
  if (load.url!.protocol === 'blob:' && !load.host.type && !(await holdsPdf(load))) return;
  const file = readFile(load);
  if (!file) return;
  // A PDF has no height of its own to follow.
  load.defaults.resize = 'none';
  const subject: Subject = {
    file,
    referrerPolicy: (load.setting('referrerPolicy') as ReferrerPolicy) || undefined,
    title: () => load.host.title || file.name,
    strings: () => translate(load.host, { ...defaultStrings, ...pdfStrings }),
  };

  switch (viewerFor(load)) {
    case 'native':
      return watchStatus(load);
    case 'pdfjs':
      return showInPdfjs(load, subject);
    case 'link':
      return showCard(load, subject);
    case 'refused':
      return load.fail({
        reason: 'unsupported',
        message: 'A browser\'s own PDF viewer does not run in a sandbox. Use pdf-viewer="auto" or "pdfjs".',
      });
  }
}

/** For a `blob:` URL with no `type`. The blob knows its own, which matters only where a frame will not do. */
async function holdsPdf(load: Load): Promise<boolean> {
  if (viewerFor(load) === 'native') return false;
  const response = await fetch(load.url!, { signal: load.signal }).catch(() => undefined);
  response?.body?.cancel().catch(() => {});
  return response?.headers.get('content-type') === 'application/pdf' && !load.signal.aborted;
}

/** Turns a `data:` URL into a `blob:` one: browsers limit its length, and refuse to open it from a link. */
function readFile(load: Load): PdfFile | undefined {
  const url = load.url!;
  const name = fileName(url);
  if (url.protocol !== 'data:') return { name, href: url.href };

  const bytes = decodeDataUrl(url.href);
  if (!bytes) return void load.fail({ reason: 'invalid-url', message: '"src" is not valid base64 data.' });
  if (!hasPdfSignature(bytes)) return void fail(load, notAPdf());
  const blob = pdfBlob(bytes);
  // The link must outlive a failure, which ends the load.
  const link = new AbortController();
  load.onReplaced = () => link.abort();
  const href = blobUrl(blob, link.signal) + url.hash;
  load.url = new URL(href);
  load.link = href;
  return { name, href, blob };
}

/** WebKit tells no status even of a same-origin frame. A page where a PDF should be is worth asking about. */
function watchStatus(load: Load): void {
  if ('responseStatus' in PerformanceResourceTiming.prototype || !load.url!.protocol.startsWith('http'))
    return;
  async function check() {
    const response = await fetch(load.url!, { method: 'HEAD', signal: load.signal }).catch(() => undefined);
    // 405 and 501 refuse the method, and say nothing about the file.
    if (response && !response.ok && ![405, 501].includes(response.status))
      fail(load, statusFailure(response));
  }
  load.on('document', () => {
    const type = load.frame!.contentDocument?.contentType;
    if (load.documents === 1 && type && type !== 'application/pdf') load.hold(check());
  });
}

/** `error` holds plain details, not an exception. */
const fail = (load: Load, { reason, message, httpStatus }: FrameFailure) =>
  load.fail({ reason, message, httpStatus });

function show(load: Load, surface: Surface): void {
  load.view = surface.node;
  surface.update();
  load.on('update', () => surface.update());
}

function showCard(load: Load, subject: Subject): void {
  show(load, createCard(subject));
  load.host.addEventListener('loadstart', () => queueMicrotask(() => load.loaded()), {
    once: true,
    signal: load.signal,
  });
}

async function showInPdfjs(load: Load, subject: Subject): Promise<void> {
  const { PdfView } = await import('./viewer/view.js');
  if (load.signal.aborted) return;
  const view = new PdfView({
    ...subject,
    credentialless: load.setting('credentialless'),
    signal: load.signal,
    onLoad: () => load.loaded(),
    onFailure: (failure) => fail(load, failure),
  });
  show(load, view);

  load.follow = (address) => {
    const [resource, hash] = splitFragment(address);
    // A placeholder in the fragment is filled in by a new load.
    if (resource !== splitFragment(load.source.address!)[0] || hash.includes('{')) return false;
    view.moveTo(hash);
    load.link = subject.file.href;
    return true;
  };
}
