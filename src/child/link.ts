import {
  handshake,
  isWindowMessage,
  type CallMessage,
  type Handshake,
  type ToChild,
  type ToHost,
} from '../shared/protocol.js';
import { HostList, knownHost } from './host-list.js';

/**
 * These three are local. `open`: the host has proved an origin that this page lists. `shut`: it has another.
 * `seek`: another element, or another load of the same one, takes this page over.
 */
type Incoming = ToChild | { type: 'open' } | { type: 'shut' } | { type: 'seek' };
type Listener<Message> = (message: Message, ports: readonly MessagePort[]) => void;

/** What a page with no list obeys. */
const FROM_ANY_HOST = ['measure', 'window', 'arrive', 'dismissible', 'hidden'];
/** What a page says once, and is still so when another element takes it over. */
const STANDING = ['visit', 'url', 'title', 'cookies', 'watch', 'unwatch'];
/** The page's own scripts get so many milliseconds at most to name its hosts, before any host has its size. */
const TIME_TO_LIST = 1000;

function keepLast(messages: Map<string, ToHost>, message: ToHost): void {
  messages.delete(message.type);
  messages.set(message.type, message);
}

/** This page's line to the element that frames it. */
export class Link {
  /** Shows the host that this is the inline HTML which it wrote. */
  key?: string;
  // A page's own `var parent` replaces the window's.
  readonly #host = parent;
  readonly #hosts = new HostList();
  readonly #listeners: Listener<Incoming>[] = [];
  readonly #onCalls: (message: CallMessage) => void;
  /** The last message of each type, for as long as it is not known whether this host may have it. */
  readonly #unsent = new Map<string, ToHost>();
  readonly #unheard = new Map<string, Incoming>();
  readonly #standing = new Map<string, ToHost>();
  /** What waits for the link to open, in order. */
  readonly #untilOpen: ToHost[] = [];
  /** The element that has taken the page over has yet to hear what stands. */
  #owesStanding = false;
  #port?: MessagePort;
  #hostOrigin = knownHost();
  #open = false;
  #mayGreet = true;
  #mayYetList = document.readyState !== 'complete';

  /** Calls go straight to `onCalls`, since a round of the listeners would delay each one. */
  constructor(onCalls: (message: CallMessage) => void) {
    this.#onCalls = onCalls;
    addEventListener('message', (event) => this.#takeWelcome(event));
    addEventListener('message', (event) => this.#takeSeek(event));
    // A page kept for the Back button comes back with its host, and its port still works.
    addEventListener('pagehide', ({ persisted }) => {
      if (!persisted) this.#port?.postMessage({ type: 'bye' });
    });
    // The script that has started this may be about to give a list.
    queueMicrotask(() => this.#review());

    const stopWaiting = (): void => {
      this.#mayYetList = false;
      this.#release();
    };
    setTimeout(stopWaiting, TIME_TO_LIST);
    // Deferred scripts have run by then, and the page's own listeners by the next task.
    for (const type of ['DOMContentLoaded', 'load'])
      addEventListener(type, () => setTimeout(stopWaiting), { once: true });
  }

  /** The host is one that this page lists, and trusts it. Until then, send nothing but sizes and where actions lead. */
  get open(): boolean {
    return this.#open;
  }

  /** Where the browser or the host has told it. */
  get hostOrigin(): string | undefined {
    return this.#hostOrigin;
  }

  /** The page lists hosts, and this one is not known to be among them. */
  get distrustsHost(): boolean {
    return this.#hosts.isGiven && !this.#isListed;
  }

  /** Adds to the hosts that this page trusts. */
  allow(origins: string | readonly string[] = ''): void {
    this.#hosts.add(origins);
    queueMicrotask(() => this.#review());
  }

  /** Holds the greeting back. Call it in the task that starts the script. */
  greetAfter(preparation: Promise<unknown>): void {
    this.#mayGreet = false;
    void preparation.then(() => {
      this.#mayGreet = true;
      this.#review();
    });
  }

  send(message: ToHost): void {
    const maySend = this.#hosts.isGiven ? this.#isListed : !this.#mayYetList;
    if (STANDING.includes(message.type)) keepLast(this.#standing, message);
    if (maySend) this.#port?.postMessage(message);
    else keepLast(this.#unsent, message);
  }

  /** Only for a link that is open. */
  readonly sendCalls = (message: CallMessage, transfer?: Transferable[]): void =>
    this.#port!.postMessage(message, transfer!);

  /** Sends a message as it is now, once the link is open. */
  sendOnceOpen(message: ToHost): void {
    if (this.#open) this.send(message);
    else this.#untilOpen.push(structuredClone(message));
  }

  on<T extends Incoming['type']>(type: T, listener: Listener<Extract<Incoming, { type: T }>>): void {
    this.#listeners.push((message, ports) => {
      if (message.type === type) listener(message as never, ports);
    });
  }

  get #isListed(): boolean {
    return this.#hosts.covers(this.#hostOrigin);
  }

  #review(answer?: Partial<Handshake>): void {
    if (!this.#mayGreet) return;
    if (this.#hosts.isGiven && this.#hostOrigin && !this.#isListed) return this.#shut();
    this.#port ??= this.#greet(answer);
    if (this.#hosts.isGiven) this.#port.postMessage({ type: 'knock' });
    this.#release();
  }

  #greet(answer?: Partial<Handshake>): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const target = this.#hostOrigin ? '*' : this.#hosts.target;
    port1.onmessage = ({ data, ports }) => {
      // The browser has handed the port to no other origin.
      if (!this.#hostOrigin && target !== '*') this.#learnOrigin(target);
      // Chromium gives `null` for a message that is too deep to read.
      this.#receive(data ?? { type: 'unreadable' }, ports);
    };
    port1.onmessageerror = () => this.#receive({ type: 'unreadable' }, []);
    const hello = { ...handshake('hello'), ...answer };
    if (this.key) hello.key = this.key;
    this.#host.postMessage(hello, target, [port2]);
    return port1;
  }

  #shut(): void {
    console.warn(
      `frame-embed: ${this.#hostOrigin} is not in allowedOrigins, so it gets nothing from this page, not even its size. Add it to the list.`,
    );
    this.#port?.postMessage({ type: 'bye' });
    this.#port?.close();
    this.#port = undefined;
    this.#unheard.clear();
    this.#emit({ type: 'shut' });
    this.#unsent.clear();
  }

  #learnOrigin(origin: string): void {
    this.#hostOrigin = origin;
    this.#release();
  }

  /** An element that came after this page has missed its greeting. */
  #takeSeek({ source, data }: MessageEvent<unknown>): void {
    if (!this.#port || source !== this.#host || !isWindowMessage(data, 'seek')) return;
    this.#port.close();
    this.#port = undefined;
    this.#owesStanding = true;
    this.#emit({ type: 'seek' });
    this.#review({ key: data.key, loaded: document.readyState === 'complete' });
  }

  #takeWelcome({ source, data, origin }: MessageEvent<unknown>): void {
    if (!this.#port || source !== this.#host || !isWindowMessage(data, 'welcome')) return;
    if (this.#open) {
      this.send({ type: 'open' });
      if (this.#owesStanding) for (const message of [...this.#standing.values()]) this.send(message);
      this.#owesStanding = false;
      return;
    }
    if (!this.#hosts.isGiven) return;
    this.#learnOrigin(origin);
    if (!this.#isListed) return this.#shut();
    this.#open = true;
    this.send({ type: 'open' });
    this.#emit({ type: 'open' });
    if (!data.saysReady) this.#emit({ type: 'ready' });
    for (const message of this.#untilOpen.splice(0)) this.send(message);
  }

  #receive(message: Incoming, ports: readonly MessagePort[]): void {
    if (message.type === 'calls') {
      if (this.#open) this.#onCalls(message);
      return;
    }
    // Whoever wrote the key wrote the whole page.
    if (this.#open || this.key) return this.#emit(message, ports);
    if (!FROM_ANY_HOST.includes(message.type)) return;
    if (!this.#hosts.isGiven || this.#isListed) this.#emit(message);
    else this.#unheard.set(message.type, message);
  }

  /** Lets go of what was held back, if it now may. */
  #release(): void {
    const drain = <Message>(held: Map<string, Message>): Message[] => {
      const messages = [...held.values()];
      held.clear();
      return messages;
    };
    for (const message of drain(this.#unsent)) this.send(message);
    if (this.#isListed) for (const message of drain(this.#unheard)) this.#emit(message);
  }

  #emit(message: Incoming, ports: readonly MessagePort[] = []): void {
    for (const listener of this.#listeners) listener(message, ports);
  }
}
