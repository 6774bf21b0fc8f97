import type { EmbedTypes, UnknownEmbed } from '../shared/embed-types.js';
import { isOldBrowser } from '../shared/old-browser.js';
import type { CallMessage, Unreadable } from '../shared/protocol.js';
import { disconnected } from '../shared/rpc/bounded.js';
import { createEndpoint } from '../shared/rpc/endpoint.js';
import { checkDepth } from '../shared/rpc/inspect.js';
import { remote } from '../shared/rpc/remote.js';
import type { CallOptions, Methods, Remote } from '../shared/rpc/types.js';
import { serveCookies } from './cookies/cookies.js';
import { serveDialog } from './dialog.js';
import { accessEmbed, type EmbedAccess } from './embed.js';
import { Link } from './link.js';
import { serveHost } from './serve-host.js';
import { serveSizing, type Sizing } from './sizing.js';
import { accessViewport, type ViewportAccess } from './viewport.js';

export interface ConnectOptions {
  /** The hosts that this page trusts. `https://*.example.com` is allowed, and `*` for a page open to every site. */
  allowedOrigins?: string | readonly string[];
  /** The functions that a trusted host may call. Only own properties count. */
  methods?: Methods;
  /** `required`: where the browser keeps this page from its cookies, ask the user for them and tell the host. */
  cookies?: 'required';
}

/** The framed page's connection to its host. */
export interface HostConnection<Embed extends EmbedTypes = UnknownEmbed>
  extends ViewportAccess, EmbedAccess<Embed> {
  /** Calls one of the element's `methods`, waiting for the connection. */
  call<T = unknown>(method: string, args?: unknown[], options?: CallOptions): Promise<T>;
  /** The element's `methods` as an object. */
  remote<T>(): Remote<T>;
  /** Sends data that arrives as the element's `message` event. It waits for a listed host, and goes to no other. */
  postMessage(data: unknown): void;
  /** Closes the dialog or drawer that this page is in, or ends its expansion. */
  close(): void;
}

interface Page {
  link?: Link;
  sizing?: Sizing;
  /** Takes the `cookies` option as it was written. */
  askForCookies?(option: unknown): void;
  connect(options?: ConnectOptions): HostConnection;
  resize(): void;
}

const UNREADABLE =
  'frame-embed: Dropped a message from the host. The browser could not read it: it is nested too deep, or holds what cannot leave its own site.';

/** This page's side of calls. Those from the host wait until `offer` has named the methods. */
function createCalls() {
  const owner: { methods?: Methods } = {};
  const endpoint = createEndpoint(owner);
  let held: (CallMessage | Unreadable)[] | undefined = [];

  function receive(message: CallMessage | Unreadable): void {
    if (held) held.push(message);
    else if (message.type === 'calls') endpoint.receive(message);
    else if (!endpoint.receiveUnreadable()) console.warn(UNREADABLE);
  }

  function offer(methods?: Methods): void {
    owner.methods = methods || owner.methods;
    // A method may use the connection, which `connect()` has yet to return.
    queueMicrotask(() => {
      const messages = held;
      held = undefined;
      messages?.forEach(receive);
    });
  }

  return { endpoint, receive, offer };
}

function start(): Page {
  const calls = createCalls();
  const isFramed = globalThis.parent && parent !== self;
  // With no link nothing listens, so an old browser never reaches the code that it could not run.
  const link = isFramed && !isOldBrowser() ? new Link(calls.receive) : undefined;
  if (link) {
    link.on('open', () => calls.endpoint.open(link.sendCalls));
    link.on('unreadable', calls.receive);
    serveHost(link);
    serveDialog(link);
  }
  const sizing = link && serveSizing(link);
  const embed = accessEmbed(link);
  const askForCookies = link && serveCookies(link);

  function call<T>(method: string, args: unknown[] = [], options: CallOptions = {}): Promise<T> {
    if (!link) return Promise.reject(disconnected());
    // Spread as a list, a text would arrive as its characters.
    if (typeof args !== 'object' || !args?.[Symbol.iterator])
      return Promise.reject(new TypeError('The arguments of a call go in an array.'));
    return calls.endpoint.call(method, [...args], options) as Promise<T>;
  }

  function postMessage(data: unknown): void {
    if (!link) return;
    checkDepth(data);
    link.sendOnceOpen({ type: 'message', data });
  }

  return {
    link,
    sizing,
    askForCookies,
    resize: () => sizing?.resize(),
    connect(options) {
      if (link) calls.offer(options?.methods);
      link?.allow(options?.allowedOrigins);
      askForCookies?.(options?.cookies);
      const connection: Omit<HostConnection, keyof EmbedAccess> = {
        call,
        remote: () => remote(call),
        postMessage,
        close: () => link?.sendOnceOpen({ type: 'close' }),
        ...accessViewport(link, sizing),
      };
      // Spreading would read its getters once.
      return Object.defineProperties(connection, Object.getOwnPropertyDescriptors(embed)) as HostConnection;
    },
  };
}

const shared = globalThis as Record<symbol, Page | undefined>;

/** One per document, however many copies of the script it loads. */
export const page = (shared[Symbol.for('frame-embed.child')] ??= start());
