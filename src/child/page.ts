import { isOldBrowser } from '../shared/old-browser.js';
import type { CallMessage } from '../shared/protocol.js';
import { bounded, disconnected } from '../shared/rpc/bounded.js';
import { createEndpoint } from '../shared/rpc/endpoint.js';
import { remote } from '../shared/rpc/remote.js';
import type { CallOptions, Methods, Remote } from '../shared/rpc/types.js';
import { serveDialog } from './dialog.js';
import { Link } from './link.js';
import { serveHost } from './presentation.js';
import { serveSizing, type Sizing } from './sizing.js';
import { accessViewport, type ViewportAccess } from './viewport.js';

export interface ConnectOptions {
  /** The hosts that this page trusts. `https://*.example.com` is allowed, and `*` for a page open to every site. */
  allowedOrigins?: string | readonly string[];
  /** The functions that a trusted host may call. Only own properties count. */
  methods?: Methods;
}

/** The framed page's connection to its host. */
export interface HostConnection extends ViewportAccess {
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
  connect(options?: ConnectOptions): HostConnection;
  resize(): void;
}

function start(): Page {
  let methods: Methods | undefined;
  let offerMethods: (value?: unknown) => void;
  // Calls wait for `connect()` to name the methods.
  const offered = new Promise((resolve) => (offerMethods = resolve));
  const endpoint = createEndpoint(() => methods);
  const receive = (message: CallMessage) =>
    Array.isArray(message)
      ? endpoint.receive(message, true)
      : endpoint.read(message).forEach((entry) => endpoint.receive(entry));
  // With no link nothing listens, so an old browser never reaches the code that it could not run.
  const link =
    globalThis.parent && parent !== self && !isOldBrowser()
      ? new Link((message) => (methods ? receive(message) : offered.then(() => receive(message))))
      : undefined;
  if (link) {
    link.on('open', () => {
      endpoint.peer = link.sendCalls;
      endpoint.flush();
    });
    serveHost(link);
    serveDialog(link);
  }

  const call: HostConnection['call'] = (method, args = [], options = {}) =>
    bounded(`"${method}"`, options, (settle) => {
      if (!link) throw disconnected();
      // Spread as a list, a text would arrive as its characters.
      if (typeof args !== 'object' || !args?.[Symbol.iterator])
        throw new TypeError('Arguments go in an array.');
      return endpoint.ask(settle, method, args, options);
    });
  const sizing = link && serveSizing(link);
  return {
    link,
    sizing,
    resize: () => sizing?.resize(),
    connect: (options) => {
      methods = options?.methods || methods;
      link?.allow(options?.allowedOrigins, !!methods);
      offerMethods();
      return {
        call,
        remote: () => remote(call),
        postMessage: (data) => link?.sendOnceOpen({ type: 'message', data }),
        close: () => link?.sendOnceOpen({ type: 'close' }),
        ...accessViewport(link, sizing),
      };
    },
  };
}

const shared = globalThis as Record<symbol, Page | undefined>;

/** One per document, however many copies of the script it loads. */
export const page = (shared[Symbol.for('frame-embed.child')] ??= start());
