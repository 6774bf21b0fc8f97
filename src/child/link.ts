import { matchesOrigin, splitList } from '../shared/origins.js';
import {
  handshake,
  isWindowMessage,
  type CallBatch,
  type CallMessage,
  type ToChild,
  type ToHost,
} from '../shared/protocol.js';

/** `open` is local: the host has proved an origin that this page lists. */
type Incoming = Exclude<ToChild, CallBatch> | { type: 'open' };

const FROM_ANY_HOST = ['measure', 'window', 'arrive', 'dismissible', 'hidden'];

/** This page's line to the element that frames it. */
export interface Link {
  /** The host is one that this page lists. Until then, send nothing but sizes and where the reader's actions lead. */
  open?: boolean;
  /** Adds to the hosts that this page trusts. */
  allow(origins?: string | readonly string[], offersMethods?: boolean): void;
  send(message: ToHost | CallMessage, transfer?: Transferable[]): void;
  /** Sends a message as it is now, once the host is known to be listed. */
  sendOnceOpen(message: ToHost): void;
  on<T extends Incoming['type']>(type: T, listener: (message: Extract<Incoming, { type: T }>) => void): void;
}

/** Calls go straight to `onCalls`, since a round of the listeners would delay each one. */
export function createLink(onCalls: (message: CallMessage) => void): Link {
  // A page's own `var parent` replaces the window's.
  const host = parent;
  const { port1, port2 } = new MessageChannel();
  const listeners: ((message: Incoming) => void)[] = [];
  const trusted: string[] = [];

  const emit = (message: Incoming) => listeners.forEach((listener) => listener(message));

  const link: Link = {
    allow(origins = '', methods) {
      trusted.push(...splitList(origins));
      if (trusted.length) link.send({ type: 'knock', methods });
    },
    send: port1.postMessage.bind(port1) as Link['send'],
    sendOnceOpen(message) {
      if (link.open) return link.send(message);
      const copy = structuredClone(message);
      link.on('open', () => link.send(copy));
    },
    on: (type, listener) => listeners.push((message) => message.type === type && listener(message as never)),
  };

  port1.onmessage = ({ data }) => {
    // Only the short forms of calls have no type.
    const { type = 'calls' } = data;
    if (link.open || FROM_ANY_HOST.includes(type)) (type === 'calls' ? onCalls : emit)(data);
  };
  addEventListener('message', ({ source, data, origin }) => {
    if (link.open || source !== host || !isWindowMessage(data, 'welcome')) return;
    link.open = trusted.some((entry) => entry === '*' || matchesOrigin(entry, origin));
    if (!link.open) return console.warn(`frame-embed: ${origin} is not in allowedOrigins.`);
    link.send({ type: 'open' });
    emit({ type: 'open' });
  });
  // A page kept for the Back button comes back with its host, and its port still works.
  addEventListener('pagehide', ({ persisted }) => persisted || link.send({ type: 'bye' }));
  // The host's origin is unknown as yet, and the greeting holds nothing but the port.
  host.postMessage(handshake('hello'), '*', [port2]);
  return link;
}
