import type { PDFDocumentProxy } from '#pdfjs/library.js';

/** The file with what the reader has typed into it. An untouched file stays the same to the byte. */
export const currentBytes = (pdf: PDFDocumentProxy): Promise<Uint8Array> =>
  pdf.annotationStorage.size ? pdf.saveDocument() : pdf.getData();

/** Saves from memory, because a browser ignores `download` on a link to another origin. */
export class Saver {
  #href = '';

  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => this.#release());
  }

  /** The default type keeps a browser from ever taking an attachment for a page of the host's origin. */
  save(bytes: Uint8Array, name: string, type = 'application/octet-stream'): void {
    // Safari reads the URL only once the reader has agreed, so it lasts until the next is made.
    this.#release();
    this.#href = URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
    Object.assign(document.createElement('a'), { href: this.#href, download: name }).click();
  }

  #release(): void {
    if (this.#href) URL.revokeObjectURL(this.#href);
  }
}
