import type { PDFDocumentProxy } from '#pdfjs/library.js';
import type { Pdfjs } from '../library.js';
import { bundledAssets } from './assets.js';
import { BLOCK_SIZE } from './range-download.js';
import type { RangedFile } from './ranged-file.js';
import type { Retries } from './retries.js';
import type { Thread } from './worker.js';

export interface DocumentOptions {
  thread: Thread;
  retries: Retries;
  askPassword(lastWasWrong: boolean): Promise<string>;
  isSearching(): boolean;
}

function transportFor(pdfjs: Pdfjs, file: RangedFile, { retries, isSearching }: DocumentOptions) {
  async function read(begin: number, end: number): Promise<Uint8Array> {
    // A search will want all of the file, and long ranges save round trips.
    if (isSearching() && !retries.trouble) file.fetchAhead(begin);
    await retries.persist(() => file.fetch(begin, end));
    return file.take(begin, end)!;
  }
  // The worker takes the bytes away.
  const transport = new pdfjs.PDFDataRangeTransport(file.length, file.start.slice());
  transport.requestDataRange = async (begin, end) => {
    // A read rejects only when the viewer has gone.
    const bytes = file.take(begin, end) ?? (await read(begin, end).catch(() => undefined));
    if (bytes) transport.onDataRange(begin, bytes);
  };
  return transport;
}

/** Parses the file on the thread. */
export function openDocument(
  pdfjs: Pdfjs,
  content: Uint8Array | RangedFile,
  options: DocumentOptions,
): Promise<PDFDocumentProxy> {
  const { thread, askPassword } = options;
  const verbosity = pdfjs.VerbosityLevel.ERRORS;
  const worker = pdfjs.PDFWorker.create({ port: thread.port as Worker, verbosity });
  const task = pdfjs.getDocument({
    ...(content instanceof Uint8Array ? { data: content } : { range: transportFor(pdfjs, content, options) }),
    worker,
    verbosity,
    rangeChunkSize: BLOCK_SIZE,
    disableAutoFetch: true,
    disableStream: true,
    enableXfa: true,
    BinaryDataFactory: bundledAssets(pdfjs.packs, thread),
    // The image decoders for a CSP that forbids WebAssembly. PDF.js appends the name of the one that it wants.
    wasmUrl: `${new URL('#pdfjs/decoders-plain.js', import.meta.url).href}?decoder=/`,
  });
  task.onPassword = (answer: (password: string) => void, cause: number) =>
    askPassword(cause === pdfjs.PasswordResponses.INCORRECT_PASSWORD).then(answer);
  // Once the pages show, a prompt could only be for an attachment, and would cover them for good.
  const refuse = (answer: (error: Error) => void): void =>
    answer(new Error('The attachment has a password.'));
  // Only an orderly end takes the document's fonts out of the host's page.
  thread.farewell = () => task.destroy().finally(() => worker.destroy());
  return task.promise.finally(() => (task.onPassword = refuse));
}
