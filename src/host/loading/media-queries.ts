import type { Settings } from '../attributes/settings.js';
import type { Load } from './load.js';

/** Answers the `media` of an element's `<source>` children, and updates the element when an answer may have changed. */
export class MediaQueries {
  readonly #host: Settings;
  readonly #watched = new Set<MediaQueryList>();
  readonly #lastAnswers = new Map<string, boolean>();

  constructor(host: Settings) {
    this.#host = host;
  }

  matches(media: string, { content, documents, reader }: Load): boolean {
    const query = matchMedia(media);
    if (this.#host.isConnected) {
      query.onchange = () => this.#host.requestUpdate();
      this.#watched.add(query);
    }
    // Turning a phone must not take away a page that the reader has used.
    const isInUse = content && (documents > 1 || reader?.hasEntered);
    if (!isInUse || !this.#lastAnswers.has(media)) this.#lastAnswers.set(media, query.matches);
    return this.#lastAnswers.get(media)!;
  }

  stopWatching(): void {
    for (const query of this.#watched) query.onchange = null;
    this.#watched.clear();
  }
}
