import { FrameEmbedError } from '../../shared/errors.js';
import type { LoadFacts } from '../loading/context.js';
import { isLargerThan, SLOT } from '../messaging/message-size.js';
import { reportViolation, type Messenger } from '../messaging/trust.js';
import type { CallEntry, CallMessage } from '../../shared/protocol.js';
import { disconnected } from '../../shared/rpc/bounded.js';
import { createEndpoint, type Endpoint } from '../../shared/rpc/endpoint.js';
import { lateBounds, type LateBounds } from './late-bounds.js';
import { isSurelyWithin } from './quick-size.js';

export interface HostCalls {
  call: LateBounds['call'];
  receive: (message: CallMessage) => void;
  /** Calls made so far go to this peer. */
  open(peer: Endpoint['peer']): void;
  /** Rejects the calls that were sent, and with `all` those still waiting for a peer. */
  close(all?: boolean): void;
}

function isEntry(entry: unknown): entry is CallEntry {
  if (!Array.isArray(entry)) return false;
  const { 0: kind, 1: id, 2: value, 3: name } = entry as unknown[];
  if (typeof id !== 'number') return false;
  if (kind === 'return') return true;
  if (typeof name !== 'string') return false;
  if (kind === 'call') return Array.isArray(value);
  return (
    typeof value === 'string' &&
    (kind === 'throw' || (kind === 'refuse' && /^(no-method|too-large)$/.test(name)))
  );
}

/** The host's side of calls. It checks what the page sends, and holds `max-message-size` in both directions. */
export function createHostCalls(host: Messenger, getLoad: () => LoadFacts): HostCalls {
  const tooLarge = () =>
    `The data is larger than the host's max-message-size of ${host.maxMessageSize} bytes.`;
  const refusal = (id: number): CallEntry => ['refuse', id, tooLarge(), 'too-large'];
  const exceeds = (value: unknown) => {
    const limit = host.maxMessageSize;
    return !isSurelyWithin(value, limit) && isLargerThan(value, limit);
  };
  const violates = ({ 0: kind, 2: value, 3: name }: CallEntry) => {
    if (!exceeds(value) && (kind === 'return' || !exceeds(name))) return false;
    reportViolation(host, 'size', getLoad().child?.origin ?? '');
    return true;
  };

  /** An entry is measured before it is cloned, so that nothing moves in vain. */
  const withinLimit = (entry: CallEntry): CallEntry => {
    const { 0: kind, 1: id, 2: value } = entry;
    if (kind === 'call' && exceeds(value)) throw new FrameEmbedError('too-large', tooLarge());
    return kind === 'return' && exceeds(value) ? refusal(id) : entry;
  };

  const endpoint = createEndpoint(() => host.methods, withinLimit);
  const { call, endGrace } = lateBounds(endpoint);
  const { pending, outbox } = endpoint;

  const receiveWithinLimit = (entry: CallEntry, alone?: boolean): void => {
    const { 0: kind, 1: id } = entry;
    if (kind !== 'call' && !pending.has(id)) return;
    if (!violates(entry)) endpoint.receive(entry, alone);
    else if (kind === 'call') endpoint.send(refusal(id));
    else endpoint.receive(refusal(id));
  };

  return {
    call(method, args, options) {
      if (!Array.isArray(args)) throw new TypeError('The arguments of a call go in an array.');
      // Its holes are about to be filled.
      if (args.length > host.maxMessageSize) throw new FrameEmbedError('too-large', tooLarge());
      return call(method, args, options);
    },

    receive(message) {
      if (Array.isArray(message)) return void (isEntry(message) && receiveWithinLimit(message, true));
      const isText = typeof message === 'string';
      // No character of JSON counts for more than a number of one digit does.
      const allFit = isText && message.length * SLOT <= host.maxMessageSize;
      let entries: unknown;
      try {
        entries = endpoint.read(message);
      } catch {
        // The page sent text that is not JSON.
        endpoint.json = false;
      }
      if (!Array.isArray(entries)) return;
      // A clone may be a sparse array that claims a huge length. Object.values skips its holes.
      const all: unknown[] = isText ? entries : Object.values(entries);
      for (let index = 0; index < all.length && endpoint.peer; index++) {
        const entry = all[index];
        if (isEntry(entry)) (allFit ? endpoint.receive : receiveWithinLimit)(entry);
      }
    },

    open(peer) {
      endpoint.peer = peer;
      endpoint.flush();
    },

    close(all) {
      endpoint.peer = undefined;
      endpoint.json = false;
      const unsent = outbox.splice(0).filter(({ value }) => !all && value?.[0] === 'call');
      const unsentIds = new Set(unsent.map(({ value }) => value![1]));
      for (const letter of unsent) outbox.push(letter);
      for (const [id, waiting] of pending) {
        if (unsentIds.has(id)) continue;
        pending.delete(id);
        waiting.reject(disconnected());
      }
      endGrace();
    },
  };
}
