import { startTimer } from '../../shared/timer.js';
import type { Failure, FailureCause, FrameFailure } from '../events.js';

export type FrameStatus = 'idle' | 'waiting' | 'loading' | 'loaded' | 'error';

export interface LoadState {
  readonly status: FrameStatus;
  readonly error: FrameFailure | null;
  readonly cause?: FailureCause;
  readonly showsFallback: boolean;
}

const MOVES: Record<FrameStatus, FrameStatus[]> = {
  // A frame with only a name loads what a link or a form sends to it.
  idle: ['waiting', 'loading', 'loaded'],
  // It waits for a chunk, and then for the reader. A form may fill a lazy frame meanwhile.
  waiting: ['waiting', 'loading', 'loaded', 'error'],
  // A prompt's chunk may find that consent is missing after all.
  loading: ['waiting', 'loading', 'loaded', 'error'],
  // Each further document loads or fails in turn.
  loaded: ['loaded', 'error'],
  // After a timeout, or an error that a listener has cancelled, the load goes on.
  error: ['waiting', 'loading', 'loaded', 'error'],
};

/** The one owner of a load's status, and of the clock that can end it in a timeout. */
export class StatusMachine {
  #state: LoadState = { status: 'idle', error: null, showsFallback: false };
  #timer?: number;
  readonly #signal: AbortSignal;
  readonly #changed: () => void;

  constructor(signal: AbortSignal, changed: () => void) {
    this.#signal = signal;
    this.#changed = changed;
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  get state(): LoadState {
    return this.#state;
  }

  /** Returns whether the move was allowed. Every move stops the clock. */
  enter(status: FrameStatus, failure?: Failure): boolean {
    if (this.#signal.aborted || !MOVES[this.#state.status].includes(status)) return false;
    clearTimeout(this.#timer);
    const { cause, ...error } = failure ?? {};
    this.#state = {
      status,
      error: failure ? (error as FrameFailure) : null,
      cause,
      showsFallback: !!failure,
    };
    this.#changed();
    return true;
  }

  hideFallback(): void {
    this.#state = { ...this.#state, showsFallback: false };
  }

  /** Calls `expire` unless the status moves within so many milliseconds. */
  startClock(ms: number, expire: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = startTimer(expire, ms);
  }
}
