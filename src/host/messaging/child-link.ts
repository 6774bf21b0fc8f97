import { handshake, type ToHost } from '../../shared/protocol.js';
import type { Child } from '../loading/context.js';
import type { Load } from '../loading/load.js';
import { randomKey } from '../random-key.js';
import { checkTrust, isTrusted, targetOf } from './trust.js';

/** How far the handshake has come: the page has listed hosts, been told our origin, and found it in its list. */
type Stage = 'greeted' | 'knocked' | 'welcomed' | 'accepted';

/** These count before each side trusts the other. Whoever acts on one checks the page's origin as it needs. */
const FROM_ANY_PAGE = ['size', 'needs', 'acts', 'reveal', 'escape', 'pong'];
/** A page that the host can read is watched directly for these. */
const SEEN_DIRECTLY = ['visit', 'title', 'form', 'leave'];

/** The host's end of the port to the child script, kept true to the frame's document. */
export class ChildLink {
  readonly #load: Load;
  #port?: MessagePort;
  #child?: Omit<Child, 'open'> & { open: boolean };
  #stage: Stage = 'greeted';
  /** By the clock that the page shares. */
  #loadedAt = 0;
  /** What the answer to our `seek` will show. */
  #seekKey?: string;

  constructor(load: Load) {
    this.#load = load;
    load.on('frame', () => load.cameLate && this.#seek());
    load.on('update', () => this.#review());
    load.on('document', () => (this.#loadedAt = Date.now()));
    load.onEnd(() => this.#close());
  }

  get child(): Child | undefined {
    return this.#child;
  }

  /** Takes a `hello`. */
  connect(origin: string, port: MessagePort, key: unknown): void {
    // A greeting that crossed our `seek` was from the same document.
    const isAnswer = key !== undefined && key === this.#seekKey;
    this.#close(!isAnswer);
    this.#load.occupant!.greet(key);
    this.#port = port;
    this.#stage = 'greeted';
    this.#child = { origin, open: false, send: port.postMessage.bind(port) as Child['send'] };
    // Chromium gives `null` for a message that is too deep to read.
    port.onmessage = ({ data }) => this.#receive(data ?? { type: 'unreadable' });
    port.onmessageerror = () => this.#receive({ type: 'unreadable' });
    this.#load.emit('child', { type: 'hello' });
  }

  /** Asks a child script that greeted too early to do so again. Nobody knows which origin the frame has come to. */
  #seek(): void {
    this.#seekKey = randomKey();
    this.#load.frame!.contentWindow?.postMessage({ ...handshake('seek'), key: this.#seekKey }, '*');
  }

  #close(hasGone = true): void {
    if (!this.#port) return;
    this.#port.onmessage = null;
    this.#port.onmessageerror = null;
    this.#port.close();
    this.#port = undefined;
    this.#child = undefined;
    if (hasGone) this.#load.emit('child', { type: 'bye' });
  }

  /** Trust can come and go with `allowed-origins`. */
  #review(): void {
    const load = this.#load;
    const child = this.#child;
    if (!child) return;
    const trusted = isTrusted(load, child.origin);
    if (trusted && this.#stage === 'knocked' && !load.mayHoldLastPage) {
      // Only a window message proves our origin to the child.
      const welcome = { ...handshake('welcome'), saysReady: true };
      load.frame!.contentWindow?.postMessage(welcome, targetOf(child.origin));
      this.#stage = 'welcomed';
    }
    const open = trusted && this.#stage === 'accepted';
    if (child.open === open) return;
    child.open = open;
    if (open) load.emit('connecting');
    load.emit('child', { type: open ? 'open' : 'shut' });
    if (!open) return;
    child.send({ type: 'ready' });
    load.host.dispatchEvent(new Event('connect'));
  }

  #receive(message: ToHost): void {
    const load = this.#load;
    const { origin, open } = this.#child!;
    const type: unknown = message.type;
    // These two are the host's own news, which a page must not be able to forge.
    if (typeof type !== 'string' || type === 'hello' || type === 'shut') return;
    switch (message.type) {
      case 'bye':
        return this.#close();
      case 'knock':
        if (this.#stage === 'greeted') checkTrust(load, origin);
        // The page may have added to its list since the last welcome.
        if (this.#stage !== 'accepted') this.#stage = 'knocked';
        return this.#review();
      case 'open':
        if (this.#stage !== 'greeted') this.#stage = isTrusted(load, origin) ? 'accepted' : 'welcomed';
        return this.#review();
      case 'calls':
        if (open) load.onCalls(message);
        return;
      case 'url':
        if (open) this.#reportMove(origin, message.url);
        return;
      default:
        // In WebKit the next page's `load` can overtake this, and nothing is on its way any more.
        if (message.type === 'leave' && message.at <= this.#loadedAt) return;
        if (SEEN_DIRECTLY.includes(type) && load.frame!.contentDocument) return;
        if (open || FROM_ANY_PAGE.includes(type)) load.emit('child', message);
    }
  }

  /** The page chooses what its child script sends, so only a URL on its own origin is believed. */
  #reportMove(origin: string, url: unknown): void {
    const load = this.#load;
    const prefix = `${origin === 'null' ? load.request.url?.origin : origin}/`;
    // A page that the host can read is watched directly, and those reports come sooner.
    if (typeof url === 'string' && url.startsWith(prefix) && !load.frame!.contentDocument)
      load.reportMove(url);
  }
}
