import type { PDFDocumentProxy, PDFPageProxy } from '#pdfjs/library.js';
import type { Retries } from '../file/retries.js';

/** So many pages are asked for ahead, which keeps the worker from waiting for this thread. */
const PAGES_AHEAD = 32;
/** While reads are failing, a page is left out once no text has come for this long. */
const QUIET_MS = 1000;

export interface TextsOptions {
  pdf: PDFDocumentProxy;
  /** Reads a page and does not lay it out. */
  getPage: PDFDocumentProxy['getPage'];
  retries: Retries;
  /** Pages that were left out have come, and no reading is under way. */
  onMore(): void;
  signal: AbortSignal;
}

async function textOf(page: PDFPageProxy): Promise<string> {
  const { items } = await page.getTextContent({ disableNormalization: true });
  return items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('');
}

/** The text of the pages for PDF.js's search, which reads them in order and would wait for ever at one that does not come. */
export class PageTexts {
  isBeingRead = false;
  /** How many pages the latest reading has left out. */
  skipped = 0;
  readonly #options: TextsOptions;
  readonly #texts: Promise<string>[] = [];
  readonly #awaited = new Set<number>();
  #missing = new Set<number>();
  #hasMore = false;
  #giveUp?: (nothing: undefined) => void;
  #timer?: number;

  constructor(options: TextsOptions) {
    this.#options = options;
    options.signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  /** Starts a reading. The result is as much of a document as the search uses. */
  asDocument(): PDFDocumentProxy {
    this.skipped = 0;
    this.#hasMore = false;
    const getPage = async (number: number) => ({
      getTextContent: async () => ({ items: [{ str: await this.#read(number) }] }),
    });
    return { getPage } as unknown as PDFDocumentProxy;
  }

  /** Asks for all pages at once, to find out which are here. */
  readFailed(): void {
    if (!this.isBeingRead) return;
    this.#requestUpTo(Infinity);
    if (!this.#timer) this.#lookAgainIn(QUIET_MS);
  }

  async #read(number: number): Promise<string> {
    const { pdf, retries } = this.#options;
    this.isBeingRead = true;
    this.#requestUpTo(number + PAGES_AHEAD);
    if (retries.trouble) this.readFailed();
    const givenUp = new Promise<undefined>((resolve) => (this.#giveUp = resolve));
    const text = this.#missing.has(number)
      ? undefined
      : await Promise.race([this.#texts[number - 1], givenUp]);
    if (text === undefined) this.skipped++;
    this.isBeingRead = number < pdf.numPages;
    if (!this.isBeingRead && this.#hasMore) this.#lookAgainIn(0);
    return text ?? '';
  }

  #requestUpTo(last: number): void {
    const { pdf, getPage } = this.#options;
    for (let number = this.#texts.length + 1; number <= Math.min(last, pdf.numPages); number++) {
      this.#awaited.add(number);
      // A damaged page has no text.
      const text = getPage(number)
        .then(textOf)
        .catch(() => '');
      this.#texts.push(text.finally(() => this.#arrived(number)));
    }
  }

  #arrived(number: number): void {
    this.#awaited.delete(number);
    if (this.#missing.delete(number)) {
      this.#hasMore = true;
      this.#lookAgainIn(this.#missing.size ? QUIET_MS : 0);
    } else if (this.#timer) this.#lookAgainIn(QUIET_MS);
  }

  #lookAgainIn(ms: number): void {
    clearTimeout(this.#timer);
    if (!this.#options.signal.aborted) this.#timer = setTimeout(() => this.#look(), ms);
  }

  #look(): void {
    const { retries, onMore } = this.#options;
    this.#timer = undefined;
    if (retries.trouble && this.isBeingRead) {
      this.#missing = new Set(this.#awaited);
      this.#giveUp?.(undefined);
    }
    if (this.#hasMore && !this.isBeingRead) onMore();
  }
}
