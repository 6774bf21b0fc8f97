import { FrameEmbedError } from '../../shared/errors.js';
import { disconnected, type Settle } from '../../shared/rpc/bounded.js';
import { matches, type Match } from './trust.js';

/** Each message is tried on every `waitFor()`, so the work grows with the square of their number. */
const MOST_WAITS = 10_000;

export interface Waiter extends Settle<unknown> {
  /** Without one, any message will do. */
  match?: Match<never>;
}

const accepts = ({ match }: Waiter, data: unknown): boolean => !match || matches(match, data);

/** The `waitFor()`s and `request()`s that have no answer yet, oldest first. Adding one returns its removal. */
export class Waiters {
  readonly #waits = new Set<Waiter>();
  readonly #requests = new Set<Waiter>();

  addWait(wait: Waiter): () => void {
    if (this.#waits.size >= MOST_WAITS)
      throw new FrameEmbedError(
        'too-large',
        `${MOST_WAITS} waitFor() are pending. Use one message listener.`,
      );
    this.#waits.add(wait);
    return () => this.#waits.delete(wait);
  }

  addRequest(request: Waiter): () => void {
    this.#requests.add(request);
    return () => this.#requests.delete(request);
  }

  /** Every wait sees a message, but it is the reply to one request only, and to none that is still queued. */
  answeredBy(data: unknown, requestsHaveLeft: boolean): Waiter[] {
    const answered = [...this.#waits].filter((wait) => accepts(wait, data));
    if (!requestsHaveLeft) return answered;
    for (const request of this.#requests) if (accepts(request, data)) return [...answered, request];
    return answered;
  }

  /** The request whose reply is the next message, whatever that holds. */
  get nextInTurn(): Waiter | undefined {
    const [oldest] = this.#requests;
    return oldest?.match ? undefined : oldest;
  }

  rejectRequests(): void {
    for (const request of this.#requests) request.reject(disconnected());
  }

  rejectAll(): void {
    this.rejectRequests();
    for (const wait of this.#waits) wait.reject(disconnected());
  }
}
