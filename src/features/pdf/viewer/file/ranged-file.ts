import { PdfFailure } from '../../failure.js';
import { BLOCK_SIZE, FileReplaced, RangeDownload, type Source } from './range-download.js';

/** A block that a download will reach within so many bytes is waited for, and not asked for again. */
const NEAR = 32 * BLOCK_SIZE;

const isSame = (first: Uint8Array, second: Uint8Array): boolean =>
  first.every((byte, index) => byte === second[index]);

/** A large file that is read piece by piece. It holds each block from its arrival until PDF.js takes it. */
export class RangedFile {
  readonly length: number;
  /** The first block. */
  readonly start: Uint8Array;
  /** Called whenever an answer turns out to be of another file. None of its bytes are used. */
  onReplaced?: () => void;
  readonly #source: Source;
  /** By their positions. */
  readonly #held = new Map<number, Uint8Array>();
  readonly #taken = new Set<number>();
  readonly #downloads = new Set<RangeDownload>();
  #waiting: (() => void)[] = [];
  #isOpen = false;
  /** The last answer that asked us to wait. */
  #refusal?: PdfFailure;

  constructor(source: Source) {
    this.#source = source;
    this.length = source.version.length;
    this.start = new Uint8Array(BLOCK_SIZE);
  }

  /**
   * Fetches the end, which PDF.js reads first, beside the first bytes. Resolves with whether that has shown that the
   * address works again, with ranges, and for the same file.
   */
  async open(firstBytes: Promise<Uint8Array>): Promise<boolean> {
    const begin = (Math.ceil(this.length / BLOCK_SIZE) - 2) * BLOCK_SIZE;
    const [bytes, failure] = await Promise.all([firstBytes, this.#download(begin, this.length)]);
    this.start.set(bytes.subarray(0, BLOCK_SIZE));
    this.#held.set(0, this.start);
    this.#isOpen = !failure && this.#held.has(begin);
    return this.#isOpen;
  }

  /** Hands over these blocks, if they are all here. */
  take(begin: number, end: number): Uint8Array | undefined {
    const positions = this.#positions(begin, end);
    for (const position of positions) this.#taken.delete(position);
    if (!positions.every((position) => this.#held.has(position))) return undefined;
    const bytes = new Uint8Array(end - begin);
    for (const position of positions) {
      bytes.set(this.#held.get(position)!, position - begin);
      this.#held.delete(position);
      this.#taken.add(position);
    }
    return bytes;
  }

  /** One attempt to get the blocks that have not come yet. Rejects with a `PdfFailure`. */
  async fetch(begin: number, end: number): Promise<void> {
    let failure: unknown;
    for (const position of this.#positions(begin, end)) {
      while (!this.#has(position)) {
        // After a failure even a distant download is worth the wait: the address may have expired since it began.
        if (!this.#isComing(position, failure ? Infinity : NEAR)) {
          if (failure) throw failure;
          void this.#download(position, end, (error) => (failure = error));
        }
        await new Promise<void>((resolve) => this.#waiting.push(resolve));
      }
    }
  }

  /** Starts on blocks that will soon be wanted. If that fails, each is asked for when its time comes. */
  fetchAhead(begin: number): void {
    if (!this.#isComing(begin, NEAR)) void this.#download(begin, Math.min(begin + NEAR, this.length));
  }

  #positions(begin: number, end: number): number[] {
    return Array.from(
      { length: Math.ceil((end - begin) / BLOCK_SIZE) },
      (_, index) => begin + index * BLOCK_SIZE,
    );
  }

  #has(position: number): boolean {
    return this.#held.has(position) || this.#taken.has(position);
  }

  #isComing(wanted: number, within: number): boolean {
    return [...this.#downloads].some(
      ({ position, end, isWhole }) =>
        position < wanted + BLOCK_SIZE && wanted < end && (isWhole || wanted - position < within),
    );
  }

  /** Resolves with the failure, if there is one. `onFailure` hears of it before anyone who waits. */
  async #download(begin: number, end: number, onFailure?: (error: unknown) => void): Promise<unknown> {
    const last = this.#positions(begin, end).findLast((position) => !this.#has(position)) ?? begin;
    const download = new RangeDownload(this.#source, begin, Math.min(last + BLOCK_SIZE, end), {
      onBlock: (position, block) => this.#keep(position, block),
      onWhole: () => this.#isOpen && ![...this.#downloads].some(({ isWhole }) => isWhole),
    });
    this.#downloads.add(download);
    try {
      const isBusy = Date.now() < (this.#refusal?.retryAt ?? 0);
      await (isBusy ? Promise.reject(this.#refusal) : download.run());
      return undefined;
    } catch (error) {
      if (error instanceof PdfFailure && error.retryAt) this.#refusal = error;
      if (error instanceof FileReplaced) this.onReplaced?.();
      onFailure?.(error);
      return error;
    } finally {
      this.#downloads.delete(download);
      this.#wake();
    }
  }

  #keep(position: number, block: Uint8Array): void {
    if (position === 0 && !isSame(block, this.start)) throw new FileReplaced();
    if (!this.#has(position)) this.#held.set(position, block);
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
