// The way into the viewer. An app that leaves PDF.js out of its build gets an empty module in place of this one.
import type { PDFDocumentProxy } from '#pdfjs/library.js';
import { stoppable } from '../../../host/stoppable.js';
import { noteImportError } from '../browser-support.js';
import { viewerUnavailable, type PdfFailure } from '../failure.js';
import { createSurfaceRoot } from '../surface.js';
import { openDocument, type DocumentOptions } from './file/document.js';
import { Transfer } from './file/transfer.js';
import { startThread } from './file/worker.js';
import { loadPdfjs, sharedImport, type Pdfjs } from './library.js';
import type { PdfView, ViewOptions } from './view.js';

/**
 * All that the view needs of this chunk. It imports none of it, since a chunk that came on a second attempt has another
 * address. Aborting `life` stops everything.
 */
export interface Supplies {
  root: ShadowRoot;
  transfer: Transfer;
  open(hooks: Omit<DocumentOptions, 'thread' | 'retries'>): Promise<[Pdfjs, PDFDocumentProxy]>;
  life: AbortController;
}

const loadView = sharedImport(() => import('./view.js'));

/** Asks for the file, PDF.js, its worker and the view side by side. Resolves with nothing if the signal aborts first. */
export async function startViewer(options: ViewOptions): Promise<PdfView | PdfFailure | undefined> {
  if (options.signal.aborted) return undefined;
  const life = stoppable(options.signal);
  const transfer = new Transfer(options.file, { ...options, signal: life.signal });
  const parser = Promise.all([loadPdfjs(), startThread(life.signal)]).catch((error: unknown) => {
    noteImportError(error);
    throw viewerUnavailable();
  });
  // The view reports a failure, once it is here.
  void Promise.allSettled([transfer.content, parser]);
  const open: Supplies['open'] = async (hooks) => {
    const [content, [pdfjs, thread]] = await Promise.all([transfer.content, parser]);
    life.signal.throwIfAborted();
    return [pdfjs, await openDocument(pdfjs, content, { ...hooks, thread, retries: transfer.retries })];
  };
  const chunk = await loadView().catch(() => undefined);
  if (life.signal.aborted) return undefined;
  if (chunk) return new chunk.PdfView(options, { root: createSurfaceRoot(), transfer, open, life });
  life.abort();
  return viewerUnavailable();
}
