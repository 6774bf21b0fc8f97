/** Runs an action so many milliseconds after it was first asked for, however often it is asked meanwhile. */
export class Delay {
  readonly #action: () => void;
  readonly #ms: number;
  #timer?: number;

  constructor(action: () => void, ms: number) {
    this.#action = action;
    this.#ms = ms;
  }

  start(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#action();
    }, this.#ms);
  }

  /** Starts the wait afresh, if there is one. */
  postpone(): void {
    if (!this.#timer) return;
    this.cancel();
    this.start();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
