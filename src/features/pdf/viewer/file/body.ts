import { PdfFailure } from '../../failure.js';

const MIB = 2 ** 20;
/** PDF.js keeps a file in one buffer, even one that it reads in ranges. */
export const LARGEST_FILE = 2047 * MIB;
/** A file that is read whole is held twice for a moment. */
const LARGEST_WHOLE_FILE = 1024 * MIB;
/** An answer that does not say how long it is may never end. */
const LARGEST_UNANNOUNCED_FILE = 256 * MIB;

export const interrupted = (): PdfFailure =>
  new PdfFailure('unreachable', 'The download of the PDF was interrupted.');

const tooLarge = (limit: number): PdfFailure =>
  new PdfFailure('unsupported', `The PDF is too large to show here: over ${Math.ceil(limit / MIB)} MiB.`);

/** The content of a response, read as far as it is wanted. */
export class Body {
  /** What the server announced, or 0. A compressed answer holds more. */
  readonly length: number;
  readonly #reader?: ReadableStreamDefaultReader<Uint8Array>;
  readonly #request: AbortController;
  readonly #onProgress: (fraction?: number) => void;
  readonly #chunks: Uint8Array[] = [];
  #received = 0;

  constructor(response: Response, request: AbortController, onProgress: (fraction?: number) => void) {
    this.length = Number(response.headers.get('content-length')) || 0;
    this.#reader = response.body?.getReader();
    this.#request = request;
    this.#onProgress = onProgress;
  }

  /** Everything so far, once that is at least `wanted` bytes or the content has ended. */
  async readUpTo(wanted: number): Promise<Uint8Array> {
    const limit = Math.max(this.length, LARGEST_UNANNOUNCED_FILE);
    while (this.#reader && this.#received < wanted) {
      const { value } = await this.#reader.read().catch(() => Promise.reject(interrupted()));
      if (!value) break;
      this.#chunks.push(value);
      this.#received += value.length;
      if (this.#received > limit) throw tooLarge(limit);
      this.#onProgress(this.length ? Math.min(1, this.#received / this.length) : undefined);
    }
    return this.#join();
  }

  async readAll(): Promise<Uint8Array> {
    if (this.length > LARGEST_WHOLE_FILE) throw tooLarge(LARGEST_WHOLE_FILE);
    return this.readUpTo(Infinity);
  }

  cancel(): void {
    this.#request.abort();
  }

  #join(): Uint8Array {
    const bytes = new Uint8Array(this.#received);
    let offset = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }
}
