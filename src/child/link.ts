import { matchesOrigin, readOriginPattern, splitList } from '../origins.js';
import { handshake, isHandshake, type ToChild, type ToHost } from '../protocol.js';

/** `open` is local: the host has proved an origin that this page lists. */
type Incoming = ToChild | { type: 'open' };

/** This page's line to the element that frames it. */
export interface Link {
  /** The host is one that this page lists. Until then, send nothing but sizes. */
  readonly open: boolean;
  /** Adds to the hosts that this page trusts. */
  allow(origins: string | readonly string[]): void;
  send(message: ToHost, transfer?: Transferable[]): void;
  on<T extends Incoming['type']>(type: T, listener: (message: Extract<Incoming, { type: T }>) => void): void;
}

export function createLink(): Link {
  const { port1: port, port2 } = new MessageChannel();
  const listeners: [string, (message: never) => void][] = [];
  const patterns: string[] = [];
  let hostOrigin = '';

  const emit = (message: Incoming) =>
    listeners.forEach(([type, listener]) => type === message.type && listener(message as never));

  function review() {
    if (link.open || !hostOrigin) return;
    link.open = patterns.some((pattern) => pattern === '*' || matchesOrigin(pattern, hostOrigin));
    if (!link.open) return console.warn(`frame-embed: ${hostOrigin} is not in allowedOrigins.`);
    link.send({ type: 'open' });
    emit({ type: 'open' });
  }

  const link = {
    open: false,
    allow(origins: string | readonly string[]) {
      for (const entry of splitList(origins)) {
        const pattern = entry === '*' ? entry : readOriginPattern(entry);
        if (pattern) patterns.push(pattern);
        else console.warn('frame-embed: allowedOrigins takes origins like https://example.com.');
      }
      if (patterns.length) link.send({ type: 'knock' });
      review();
    },
    send: (message: ToHost, transfer: Transferable[] = []) => port.postMessage(message, transfer),
    on: (type: string, listener: (message: never) => void) => void listeners.push([type, listener]),
  };

  port.onmessage = ({ data }) =>
    data && (link.open ? data.type !== 'open' : data.type === 'measure') && emit(data);
  addEventListener('message', (event) => {
    if (event.source !== parent || !isHandshake(event.data, 'welcome')) return;
    hostOrigin = event.origin;
    review();
  });
  // A page kept for the Back button comes back with its host, and its port still works.
  addEventListener('pagehide', ({ persisted }) => persisted || link.send({ type: 'bye' }));
  // The host's origin is unknown as yet, and the greeting holds nothing but the port.
  parent.postMessage(handshake('hello'), '*', [port2]);
  return link;
}
