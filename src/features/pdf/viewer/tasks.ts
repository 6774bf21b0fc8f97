import { FrameEmbedError } from '../../../shared/errors.js';

export type TaskName = 'pdfPreparingPrint' | 'pdfPreparingDownload';
type Work = (signal: AbortSignal, onProgress: (fraction: number) => void) => Promise<void>;

/** What the reader is waiting for: a print or a download, one at a time. */
export class Tasks {
  current?: { name: TaskName; fraction?: number; hasFailed?: boolean; again(): Promise<void> };
  readonly #onChange: () => void;
  #running = new AbortController();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The work's signal aborts when it is cancelled or, even after it has ended, when the next begins. */
  async run(name: TaskName, work: Work): Promise<void> {
    this.cancel();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const task: Tasks['current'] = { name, again: () => this.run(name, work) };
    const aborted = new Promise<never>((_, reject) =>
      signal.addEventListener('abort', () => reject(signal.reason)),
    );
    const onProgress = (fraction: number): void => {
      task.fraction = fraction;
      this.#onChange();
    };
    this.current = task;
    this.#onChange();
    try {
      await Promise.race([work(signal, onProgress), aborted]);
      if (this.current === task) this.current = undefined;
    } catch (error) {
      task.hasFailed = true;
      throw error;
    } finally {
      this.#onChange();
    }
  }

  cancel(): void {
    this.current = undefined;
    this.#running.abort(new FrameEmbedError('aborted', 'It was cancelled, or the PDF is no longer shown.'));
    this.#onChange();
  }

  /** Ends the task that is running, and offers to try it again. */
  fail(error: unknown): void {
    if (this.current) this.#running.abort(error);
  }
}
