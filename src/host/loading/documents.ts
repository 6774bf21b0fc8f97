import { FrameNavigateEvent } from '../events.js';
import { hintIfUnsized } from '../failure/advice.js';
import { watchFrameSrc } from '../failure/frame-src.js';
import { expectedOrigin } from '../frame/build-frame.js';
import type { Frame } from '../frame/frame.js';
import { holdsPlaceholder } from '../frame/placeholder.js';
import { ChildLink } from '../messaging/child-link.js';
import { firstDocument, type Occupant } from '../messaging/occupant.js';
import { inlineDocument } from '../other-sources.js';
import type { Load } from './load.js';

/** The documents that come and go in a load's frame. */
export class Documents {
  readonly origin: string;
  readonly occupant: Occupant;
  readonly link: ChildLink;
  readonly #load: Load;
  readonly #holds = new Set<Promise<unknown>>();
  #count = 0;
  #location?: string;

  constructor(load: Load, frame: Frame) {
    const { signal, request } = load;
    this.#load = load;
    this.origin = expectedOrigin(load);
    this.occupant = request.key ? inlineDocument(load, request.key) : firstDocument(load);
    this.link = new ChildLink(load);
    hintIfUnsized(load);
    frame.onLoad(() => void this.#announceDocument(), signal);
    watchFrameSrc(load);
  }

  get count(): number {
    return this.#count;
  }

  hold(work: Promise<unknown>): void {
    this.#holds.add(work);
    void work.then(() => this.#holds.delete(work));
  }

  moveTo(url: string): void {
    const load = this.#load;
    if (url === (this.#location ?? load.request.url?.href) || load.signal.aborted) return;
    this.#location = url;
    load.emit('navigate', url);
    load.host.dispatchEvent(new FrameNavigateEvent(url));
  }

  async #announceDocument(): Promise<void> {
    const load = this.#load;
    const blank = load.request.url?.protocol === 'about:';
    if (!blank && !this.#count && holdsPlaceholder(load)) return;
    // about:blank loads during its insertion.
    if (blank) await undefined;
    // The new document may call for a companion, which may know that it is a failure.
    load.emit('update');
    if (this.#holds.size) await Promise.all(this.#holds);
    const { error } = load;
    this.#count++;
    load.emit('document');
    if (this.#holds.size) await Promise.all(this.#holds);
    const failedAlready =
      error?.reason === 'cookies' || (this.#count === 1 && error && error.reason !== 'timeout');
    // Inline HTML that was overdue has been announced.
    const isOldNews = this.#count === 1 && load.status === 'loaded' && !load.request.link;
    if (load.error === error && !failedAlready && !isOldNews) load.loaded();
  }
}
