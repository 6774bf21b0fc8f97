import { FrameEmbedError } from '../../shared/errors.js';
import type { Load } from '../loading/load.js';
import { checkDepth } from '../../shared/rpc/inspect.js';
import { snapshot } from '../../shared/rpc/snapshot.js';
import { isTrusted, matches, targetOf, trustedOrigins, type Messenger } from './trust.js';

const MOST_QUEUED = 100_000;
/** How long a new document gets to say that it is ready, before a signal just ahead of its `load` counts. */
const READY_GRACE = 500;
/** The same for a page that may have said so before we could listen. */
const LATE_READY_GRACE = 3000;

interface OutgoingMessage {
  value: unknown;
  transfer: Transferable[];
  /** The only origin that may get it, once that is known. */
  origin?: string;
}

/** Holds outgoing messages until the page can take them, and keeps each to the origin that it was meant for. */
export class Outbox {
  readonly #host: Messenger;
  readonly #queue = new Set<OutgoingMessage>();
  #load?: Load;
  #loaded = false;
  /** The trusted origin that spoke last. */
  #heard?: string;
  #ready = false;
  #loadedAt = 0;
  /** Set by a ready signal that may be the next document's. The earlier this time, the less likely that is. */
  #doubtSince = 0;
  #grace?: number;

  constructor(host: Messenger) {
    this.#host = host;
  }

  get isOpen(): boolean {
    const load = this.#load!;
    if (!this.#loaded || !load.frame || (this.#host.readyWhen && !this.#ready)) return false;
    // What is posted to an opaque origin reaches whichever document is there.
    return load.origin !== 'null' || isTrusted(load, 'null');
  }

  attach(load: Load, sameSource: boolean): void {
    if (!sameSource) this.#queue.clear();
    this.#load = load;
    this.#heard = undefined;
    this.#loaded = false;
    this.#ready = false;
    this.#doubtSince = 0;
    load.on('document', () => {
      if (load.documents > 1) this.#nextDocument(load);
      else if (load.cameLate && !this.#ready)
        this.#grace = setTimeout(() => this.#becomeReady(), LATE_READY_GRACE);
      this.#loadedAt = performance.now();
      this.#doubtSince = 0;
    });
    load.on('loaded', () => {
      this.#loaded = true;
      this.#flush();
    });
    load.on('update', () => this.#flush());
    load.on('child', ({ type }) => {
      if (type === 'hello') this.#flush();
    });
    load.onEnd(() => clearTimeout(this.#grace));
  }

  /** Returns a function that takes the message back, if it has not gone yet. */
  post(data: unknown, transfer: Transferable[] = [], origin = this.#heard): () => void {
    checkDepth(data);
    this.#flush();
    if (this.isOpen) {
      this.#send({ value: data, transfer, origin });
      return () => {};
    }
    if (this.#queue.size >= MOST_QUEUED)
      throw new FrameEmbedError('too-large', `The queue is full: it holds ${MOST_QUEUED} messages.`);
    const message = { ...snapshot(data, transfer), origin };
    this.#queue.add(message);
    return () => this.#queue.delete(message);
  }

  /** Takes note of a message from a trusted origin. */
  hear(origin: string, data?: unknown): void {
    const moved = this.#lastHeardAnother(origin);
    if (!this.#heard) this.#pin(origin);
    this.#heard = origin;
    const { readyWhen } = this.#host;
    if (!readyWhen || !matches(readyWhen, data)) return;
    this.#doubtSince = this.#ready || moved ? performance.now() : this.#loadedAt;
    this.#becomeReady();
  }

  #lastHeardAnother(origin: string): boolean {
    return this.#heard !== undefined && this.#heard !== origin;
  }

  #becomeReady(): void {
    clearTimeout(this.#grace);
    this.#ready = true;
    this.#flush();
  }

  #nextDocument(load: Load): void {
    // Each opaque document has an origin of its own.
    if (load.origin === 'null') this.#queue.clear();
    this.#pin(load.origin!);
    this.#ready = false;
    clearTimeout(this.#grace);
    // A signal ahead of this `load` may be the last page's or this one's. Wait for a fresh one, but not for ever.
    if (this.#doubtSince) {
      const wait = READY_GRACE + 2 * (performance.now() - this.#doubtSince);
      this.#grace = setTimeout(() => this.#becomeReady(), wait);
    }
  }

  /** Keeps what is queued for this origin, unless it is meant for another. */
  #pin(origin: string): void {
    for (const message of this.#queue) message.origin ??= origin;
  }

  #flush(): void {
    if (!this.isOpen) return;
    for (const message of this.#queue) this.#send(message);
    this.#queue.clear();
  }

  #send({ value, transfer, origin }: OutgoingMessage): void {
    const load = this.#load!;
    if (origin && (this.#lastHeardAnother(origin) || !isTrusted(load, origin))) return;
    if (load.origin === 'null' && load.occupant!.post(value, transfer)) return;
    // A page that has not spoken may be at any trusted origin. The browser delivers only to the right one.
    const guesses = load.origin === 'null' || transfer.length ? [load.origin!] : trustedOrigins(load);
    for (const target of origin ? [origin] : new Set(guesses)) {
      if (!target.includes('*')) load.frame!.contentWindow?.postMessage(value, targetOf(target), transfer);
    }
  }
}
