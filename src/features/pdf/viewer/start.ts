// The way into the viewer. An app that leaves PDF.js out of its build gets an empty module in place of this one.
import { viewerUnavailable, type PdfFailure } from '../failure.js';
import { Transfer } from './file/download.js';
import { startThread, type Thread } from './file/worker.js';
import { loadPdfjs, sharedImport, type Pdfjs } from './library.js';
import type { PdfView, ViewOptions } from './view.js';

/** All that the view needs, on its way. Aborting `life` stops it. */
export interface Supplies {
  transfer: Transfer;
  parser: Promise<[Pdfjs, Thread]>;
  life: AbortController;
}

const loadView = sharedImport(() => import('./view.js'));

/** Asks for the file, PDF.js, its worker and the view side by side. Resolves with nothing if the signal aborts first. */
export async function startViewer(options: ViewOptions): Promise<PdfView | PdfFailure | undefined> {
  if (options.signal.aborted) return undefined;
  const life = new AbortController();
  options.signal.addEventListener('abort', () => life.abort());
  const transfer = new Transfer(options.file, { ...options, signal: life.signal });
  const parser = Promise.all([loadPdfjs(), startThread(life.signal)]).catch(() =>
    Promise.reject(viewerUnavailable()),
  );
  // The view reports a failure, once it is here.
  void Promise.allSettled([transfer.content, parser]);
  const chunk = await loadView().catch(() => undefined);
  if (life.signal.aborted) return undefined;
  if (chunk) return new chunk.PdfView(options, { transfer, parser, life });
  life.abort();
  return viewerUnavailable();
}
