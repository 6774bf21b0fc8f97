import { disconnected } from '../rpc/bounded.js';
import { createEndpoint } from '../rpc/endpoint.js';
import { remote } from '../rpc/remote.js';
import type { CallOptions, Methods, Remote } from '../rpc/types.js';
import { createLink } from './link.js';
import { serveHost } from './presentation.js';
import { reportSize } from './sizing.js';

export interface ConnectOptions {
  /** The hosts that this page trusts. `https://*.example.com` is allowed, and `*` for a page open to every site. */
  allowedOrigins?: string | readonly string[];
  /** The functions that a trusted host may call. Only own properties count. */
  methods?: Methods;
}

/** The framed page's connection to its host. */
export interface HostConnection {
  /** Calls one of the element's `methods`, waiting for the connection. */
  call<T = unknown>(method: string, args?: unknown[], options?: CallOptions): Promise<T>;
  /** The element's `methods` as an object. */
  remote<T>(): Remote<T>;
}

interface Page {
  allow(origins: string): void;
  connect(options?: ConnectOptions): HostConnection;
  resize(): void;
}

function start(): Page {
  const link = globalThis.parent !== globalThis.self && globalThis.parent ? createLink() : undefined;
  let methods: Methods | undefined;
  /** Calls that came before `connect()` named the methods. */
  let early: unknown[] | undefined = [];
  const endpoint = createEndpoint(() => methods);
  link?.on('open', () => endpoint.open(link.send));
  if (link) serveHost(link);
  link?.on('calls', ({ batch }) => (early ? early.push(batch) : endpoint.receive(batch)));

  const call = (link ? endpoint.call : () => Promise.reject(disconnected())) as HostConnection['call'];
  const connection: HostConnection = { call, remote: () => remote(call) };

  return {
    allow: (origins) => link?.allow(origins),
    resize: link ? reportSize(link) : () => {},
    connect(options = {}) {
      methods = options.methods ?? methods;
      link?.allow(options.allowedOrigins ?? '');
      // A method may use the connection, which the caller does not have yet.
      queueMicrotask(() => {
        early?.forEach(endpoint.receive);
        early = undefined;
      });
      return connection;
    },
  };
}

const shared = globalThis as Record<symbol, Page | undefined>;

/** One per document, however many copies of the script it loads. */
export const page = (shared[Symbol.for('frame-embed.child')] ??= start());
