import { withoutFragment } from '../frame/fragment.js';

export interface Visit {
  url: string;
  redirected: boolean;
  /** By a reload, or by Back or Forward. */
  again: boolean;
}

/**
 * Tells the pages that a GET gave from the answers to forms, whose address shows something else or nothing. No browser
 * tells a page its own method, so this goes by what the page before it posted.
 */
export class Trail {
  /** Where the navigation under way posts to. */
  #action?: string;
  /** The document on show, if it is an answer. */
  #answer?: string;
  /** For each address that the user may come back to, whether only a form has led there. */
  readonly #onlyPosted = new Map<string, boolean>();
  #sawLastPage = false;

  get isEmpty(): boolean {
    return !this.#onlyPosted.size;
  }

  /** Without an action, the navigation is not a POST. */
  post(action?: string): void {
    this.#action = action && withoutFragment(action);
  }

  /** A page that tells nothing has been on show. */
  loseSight(): void {
    this.#sawLastPage = false;
  }

  /** Returns the method of the document's request, where what led to it was seen. */
  arrive({ url, redirected, again }: Visit): 'GET' | 'POST' | undefined {
    const resource = withoutFragment(url);
    const wasPosted = again ? this.#onlyPosted.get(resource) : resource === this.#action;
    const isAnswer = !!wasPosted && !redirected;
    const wasSeen = this.#sawLastPage;
    this.#onlyPosted.set(resource, isAnswer && this.#onlyPosted.get(resource) !== false);
    this.#answer = isAnswer ? resource : undefined;
    this.#action = undefined;
    this.#sawLastPage = true;
    if (isAnswer) return 'POST';
    return wasSeen ? 'GET' : undefined;
  }

  isAnswer(url: string): boolean {
    return withoutFragment(url) === this.#answer;
  }
}
