import { FrameEmbedError } from '../errors.js';
import { onAbort, onTimeout } from './give-up.js';

export interface WaitOptions {
  /** Milliseconds until it rejects with the code `timeout`. The default is 30,000; `0` is never. */
  timeout?: number;
  /** Rejects it with the code `aborted`. */
  signal?: AbortSignal;
}

export interface Settle<T> {
  resolve(value: T): void;
  reject(error: Error): void;
}

const DEFAULT_TIMEOUT = 30_000;

export const disconnected = (): Error => new FrameEmbedError('disconnected', 'No page is connected.');

/** A promise that always settles. `start` returns its clean-up, and `what` names it in errors. */
export function bounded<T>(
  what: string,
  { timeout = DEFAULT_TIMEOUT, signal }: WaitOptions,
  start: (settle: Settle<T>) => () => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw aborted(what);
    const settle: Settle<T> = {
      resolve(value) {
        finish();
        resolve(value);
      },
      reject(error) {
        finish();
        reject(error);
      },
    };
    // A call leaves first, so that the other side is at work during the rest.
    const cleanUp = start(settle);
    const stopTimer = onTimeout(timeout, () => settle.reject(timedOut(what, timeout)));
    const stopListening = signal && onAbort(signal, () => settle.reject(aborted(what)));
    const finish = (): void => {
      stopTimer();
      stopListening?.();
      cleanUp();
    };
  });
}

const aborted = (what: string): Error => new FrameEmbedError('aborted', `${what}: aborted.`);

const timedOut = (what: string, ms: number): Error =>
  new FrameEmbedError('timeout', `${what}: timeout after ${ms} ms.`);
