import { FrameNavigateEvent } from '../events.js';
import { hintIfUnsized } from '../failure/advice.js';
import { expectedOrigin } from '../frame/build-frame.js';
import { inlineDocument } from '../inline/occupant.js';
import { ChildLink } from '../messaging/child-link.js';
import { firstDocument, type Occupant } from '../messaging/occupant.js';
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

  constructor(load: Load, frame: HTMLIFrameElement) {
    const { signal, request } = load;
    this.#load = load;
    this.origin = expectedOrigin(load);
    this.occupant = request.key ? inlineDocument(load, request.key) : firstDocument(load);
    this.link = new ChildLink(load);
    hintIfUnsized(load);
    frame.addEventListener('load', () => this.#announceDocument(), { signal });
    document.addEventListener('securitypolicyviolation', (event) => this.#checkViolation(event), { signal });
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
    if (!blank && !this.#count && load.frame!.contentDocument?.URL === 'about:blank') return;
    // about:blank loads during its insertion.
    if (blank) await undefined;
    // The new document may call for a companion, which may know that it is a failure.
    load.emit('update');
    if (this.#holds.size) await Promise.all(this.#holds);
    const { error } = load;
    this.#count++;
    load.emit('document');
    if (this.#holds.size) await Promise.all(this.#holds);
    const failedAlready = this.#count === 1 && error && error.reason !== 'timeout';
    if (load.error === error && !failedAlready) load.loaded();
  }

  /** A frame that the host's own policy forbids fires `load` or nothing, but the host hears of the violation. */
  #checkViolation({ effectiveDirective, disposition, blockedURI }: SecurityPolicyViolationEvent): void {
    const { url } = this.#load.request;
    if (effectiveDirective !== 'frame-src' || disposition !== 'enforce' || !url) return;
    // Browsers cut the blocked URL down to its origin or its scheme, and drop its fragment.
    const names = [url.href.split('#')[0], url.origin, `${url.origin}/`, url.protocol.slice(0, -1)];
    if (names.includes(blockedURI))
      this.#load.fail({
        reason: 'blocked',
        message: 'The frame-src policy of this page forbids it.',
        cause: 'frame-src',
      });
  }
}
