import type { PdfFailure } from '../../failure.js';

/** The pauses between attempts. After the last, only the reader or a returning network starts another. */
const PAUSES_MS = [500, 1000, 2000, 4000, 8000];
/** How many reads are under way at once. A search without a network would otherwise retry each block of the file. */
const MOST_READS = { whileWorking: 32, whileFailing: 8 };

export interface RetryListener {
  /** An attempt failed, for the `count`th time in a row. `isLast` means that no other is planned. */
  onFailure(error: unknown, count: number, isLast: boolean): void;
  /** Something that had failed has arrived. */
  onRecovery(): void;
  /** A read has begun or ended. */
  onActivity(): void;
}

/** Why reads fail, as far as that is known. `until` is a time. */
export type Trouble = { kind: 'busy'; until: number } | { kind: 'offline' | 'expired' | 'unknown' };

/** Repeats the reads that fail. PDF.js takes a failed read for a damaged file, so it never hears of one. */
export class Retries {
  listener?: RetryListener;
  readonly #signal: AbortSignal;
  /** The last error of each read that is failing. */
  readonly #failing = new Map<unknown, Partial<PdfFailure>>();
  readonly #wakers = new Set<() => void>();
  readonly #line: (() => void)[] = [];
  #reads = 0;

  constructor(signal: AbortSignal) {
    this.#signal = signal;
    addEventListener('online', this.retryNow, { signal });
    signal.addEventListener('abort', this.retryNow);
  }

  get isReading(): boolean {
    return this.#reads > 0;
  }

  get trouble(): Trouble | undefined {
    const errors = [...this.#failing.values()];
    if (!errors.length) return undefined;
    const until = Math.max(...errors.map(({ retryAt = 0 }) => retryAt));
    if (until > Date.now()) return { kind: 'busy', until };
    if (errors.some(({ details }) => details?.cause === 'link-expired')) return { kind: 'expired' };
    return { kind: navigator.onLine ? 'unknown' : 'offline' };
  }

  /** Cuts short every pause but one that the server has asked for. */
  readonly retryNow = (): void => this.#wakers.forEach((wake) => wake());

  /** Resolves with the result, however many attempts it takes. Rejects at the end, and with an error that `isFinal`. */
  async persist<T>(attempt: () => Promise<T>, isFinal?: (error: unknown) => boolean): Promise<T> {
    await new Promise<void>((resolve) => {
      this.#line.push(resolve);
      this.#admit();
    });
    try {
      this.listener?.onActivity();
      return await this.#repeat(attempt, isFinal);
    } finally {
      this.#reads--;
      if (this.#failing.delete(attempt) && !this.#signal.aborted) this.listener?.onRecovery();
      this.#admit();
      this.listener?.onActivity();
    }
  }

  #admit(): void {
    const most = this.#failing.size ? MOST_READS.whileFailing : MOST_READS.whileWorking;
    while (this.#reads < most && this.#line.length) {
      this.#reads++;
      this.#line.shift()!();
    }
  }

  async #repeat<T>(attempt: () => Promise<T>, isFinal?: (error: unknown) => boolean): Promise<T> {
    for (let failures = 0; ; failures++) {
      this.#signal.throwIfAborted();
      try {
        const result = await attempt();
        this.#signal.throwIfAborted();
        return result;
      } catch (error) {
        if (this.#signal.aborted || isFinal?.(error)) throw error;
        const { retryAt = 0 } = error as PdfFailure;
        // A server that names a time is asked again at that time, however often it does so.
        const pause = PAUSES_MS[failures] ?? (retryAt ? PAUSES_MS.at(-1) : undefined);
        this.#failing.set(attempt, error as PdfFailure);
        this.listener?.onFailure(error, failures + 1, pause === undefined);
        await Promise.all([this.#pause(pause), this.#waitUntil(retryAt)]);
      }
    }
  }

  async #waitUntil(time: number): Promise<void> {
    while (Date.now() < time && !this.#signal.aborted) await this.#pause(time - Date.now());
  }

  #pause(ms: number | undefined): Promise<void> {
    return new Promise((resolve) => {
      if (this.#signal.aborted) return resolve();
      const wake = (): void => {
        clearTimeout(timer);
        this.#wakers.delete(wake);
        resolve();
      };
      const timer = ms === undefined ? undefined : setTimeout(wake, ms);
      this.#wakers.add(wake);
    });
  }
}
