import type { PDFDocumentProxy } from '#pdfjs/library.js';
import { FrameEmbedError } from '../../../shared/errors.js';
import type { OpenParameters } from '../open-parameters.js';
import type { Subject } from '../surface.js';
import type { Retries } from './file/retries.js';
import type { Transfer } from './file/transfer.js';
import { Form } from './form/form.js';
import type { Pdfjs } from './library.js';
import { Memory, type Bookmark } from './memory.js';
import { Pages } from './pages/pages.js';
import type { Query } from './pages/search.js';
import { printDocument } from './print.js';
import { Saver, currentBytes } from './save.js';
import { Tasks } from './tasks.js';

export interface ReaderOptions {
  pdfjs: Pdfjs;
  pdf: PDFDocumentProxy;
  transfer: Transfer;
  hasPassword: boolean;
  subject: Subject;
  container: HTMLDivElement;
  /** It may log why not. */
  maySaveAttachment(): boolean;
  onChange(): void;
  signal: AbortSignal;
}

/** An open document, and all that a reader or the host's script can do with it. */
export class Reader {
  readonly pdf: PDFDocumentProxy;
  readonly pages: Pages;
  readonly form: Form;
  readonly tasks: Tasks;
  readonly retries: Retries;
  readonly #options: ReaderOptions;
  readonly #memory: Memory;
  readonly #saver: Saver;

  constructor(options: ReaderOptions) {
    const { pdf, transfer, subject, onChange, signal } = options;
    const { href, isInline } = subject.file;
    this.#options = options;
    this.pdf = pdf;
    this.retries = transfer.retries;
    this.tasks = new Tasks(onChange);
    this.#saver = new Saver(signal);
    this.#memory = new Memory({ ...options, href, length: transfer.length, hasOwnAddress: !isInline });
    this.form = new Form({ ...options, memory: this.#memory });
    this.pages = new Pages({
      ...options,
      retries: this.retries,
      strings: subject.strings,
      onMove: (bookmark) => (this.#memory.bookmark = bookmark),
      saveAttachment: this.saveAttachment,
    });
    signal.addEventListener('abort', () => {
      this.tasks.cancel();
      this.pages.search.abandon(new FrameEmbedError('aborted', 'The PDF is no longer shown.'));
    });
  }

  /** Starts at `resumed`, or else where the fragment says, or else where the reader left off. */
  open(parameters: OpenParameters, resumed?: Bookmark): Promise<void> {
    if (resumed) return this.pages.placement.show({ toolbar: parameters.toolbar }, resumed);
    return this.pages.placement.show(parameters, this.#memory.bookmark);
  }

  find(query: Query, fromTop: boolean): Promise<number> {
    this.retries.retryNow();
    return this.pages.search.find(query, fromTop);
  }

  print(): Promise<void> {
    const { pdfjs, pdf } = this.#options;
    return this.tasks.run('pdfPreparingPrint', (signal, onProgress) => {
      this.retries.retryNow();
      return printDocument({ pdfjs, pdf, links: this.pages.links, onProgress, signal });
    });
  }

  download(): Promise<void> {
    const { pdf, subject } = this.#options;
    return this.tasks.run('pdfPreparingDownload', async (signal) => {
      this.retries.retryNow();
      const endDownload = this.form.answers.beginDownload();
      const bytes = await currentBytes(pdf);
      signal.throwIfAborted();
      this.#saver.save(bytes, subject.file.name, 'application/pdf');
      endDownload();
    });
  }

  /** The last resort, when the file that the answers belong in can no longer be had. */
  downloadAnswers(): void {
    const name = this.#options.subject.file.name.replace(/pdf$/i, 'txt');
    const endDownload = this.form.answers.beginDownload();
    this.#saver.save(new TextEncoder().encode(this.form.asText()), name, 'text/plain');
    endDownload();
  }

  useEarlierAnswers(): void {
    this.form.answers.acceptOffer();
    this.pages.redraw();
  }

  readonly saveAttachment = (content: Uint8Array, name: string): void => {
    if (this.#options.maySaveAttachment()) this.#saver.save(content, name);
  };

  /** Part of the file did not come. With `isLast`, whatever waits for it would wait for ever. */
  readFailed(error: unknown, isLast: boolean): void {
    this.pages.missing.readFailed();
    this.pages.search.texts.readFailed();
    this.#options.onChange();
    if (!isLast) return;
    this.tasks.fail(error);
    this.pages.search.abandon(error as Error);
  }

  readRecovered(): void {
    this.pages.missing.readRecovered();
    // What has let one part through may let the others.
    this.retries.retryNow();
    this.#options.onChange();
  }
}
