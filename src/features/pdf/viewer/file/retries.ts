/** The pauses between attempts. After the last, only the reader or a returning network starts another. */
const PAUSES_MS = [500, 1000, 2000, 4000, 8000];

export interface RetryOptions {
  /** An attempt failed, for the `count`th time in a row. `isLast` means that no other is planned. */
  onFailure(error: unknown, count: number, isLast: boolean): void;
  /** Something that had failed has arrived. */
  onRecovery(): void;
  signal: AbortSignal;
}

/** Repeats the reads that fail. PDF.js takes a failed read for a damaged file, so it never hears of one. */
export class Retries {
  readonly #options: RetryOptions;
  readonly #failing = new Set<unknown>();
  readonly #wakers = new Set<() => void>();

  constructor(options: RetryOptions) {
    this.#options = options;
    addEventListener('online', this.retryNow, { signal: options.signal });
    options.signal.addEventListener('abort', this.retryNow);
  }

  get isFailing(): boolean {
    return this.#failing.size > 0;
  }

  readonly retryNow = (): void => this.#wakers.forEach((wake) => wake());

  /** Resolves with the result, however many attempts it takes, or with nothing once the signal has aborted. */
  async persist<T>(attempt: () => Promise<T>): Promise<T | undefined> {
    const { signal, onFailure, onRecovery } = this.#options;
    for (let failures = 0; !signal.aborted; failures++) {
      try {
        const result = await attempt();
        if (this.#failing.delete(attempt)) onRecovery();
        return signal.aborted ? undefined : result;
      } catch (error) {
        const pause = PAUSES_MS[failures];
        this.#failing.add(attempt);
        if (signal.aborted) break;
        onFailure(error, failures + 1, pause === undefined);
        if (!signal.aborted) await this.#pause(pause);
      }
    }
    return undefined;
  }

  #pause(ms: number | undefined): Promise<void> {
    return new Promise((resolve) => {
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
