import { FrameEmbedError, type FrameEmbedErrorCode } from '../errors.js';
import type { CallEntry, CallMessage } from '../protocol.js';
import { bounded, disconnected, type Settle } from './bounded.js';
import { inspect, MAX_DEPTH, tooLarge, type Inspection } from './inspect.js';
import { copyPlain, snapshot } from './snapshot.js';
import type { CallOptions, Methods } from './types.js';

// Entries are read by index here. On a fresh page, the iterator that `[kind, id] = entry` makes shows in a round trip.

type Peer = (message: CallMessage, transfer?: Transferable[]) => void;

/** The element, or the framed page. */
export interface EndpointOwner {
  readonly methods?: Methods | null;
  readonly maxMessageSize?: number;
}

/** One side of the calls between a host and a child. It believes its peer: the host checks entries first. */
export interface Endpoint {
  call(method: string, args: unknown[], options: CallOptions): Promise<unknown>;
  /** Calls made so far go to this peer. */
  open(peer: Peer): void;
  /** Rejects the calls that have no answer. With `keepUnsent`, those that have not left wait for the next peer. */
  close(options?: { keepUnsent: boolean }): void;
  receive(message: CallMessage): void;
  /** Takes a message that the browser could not read. Returns whether it is known to be a call or a result, which fails. */
  receiveUnreadable(): boolean;
}

interface Queued {
  entry: CallEntry;
  transfer?: Transferable[];
  isPortable: boolean;
}

const UNREADABLE = 'The data cannot be read in the page that it was sent to.';

/** The array around a call's arguments does not count as a level. */
export const inspectEntry = (entry: CallEntry, maxSize?: number): Inspection =>
  inspect(entry[2], maxSize, entry[0] === 'call' ? MAX_DEPTH + 1 : MAX_DEPTH);

const refusal = (id: number, { message, code }: FrameEmbedError): CallEntry => ['refuse', id, message, code];

/** `findFault` may give a reason to refuse a call from the peer, or the answer to one. */
export function createEndpoint(
  owner: EndpointOwner,
  findFault?: (entry: CallEntry) => FrameEmbedError | undefined,
): Endpoint {
  /** Calls that have no answer yet, by id. */
  const pending = new Map<number, Settle<unknown>>();
  /** What waits for the running script to end, or for a peer. */
  const queue = new Set<Queued>();
  let peer: Peer | undefined;
  let lastId = 0;
  /** What the peer has said that its next message holds. */
  let announced: CallMessage['next'];

  /** Queues an entry, unless it may go `atOnce`. Throws if it cannot be cloned, or is a call past a limit. */
  function send(entry: CallEntry, atOnce: boolean, transfer?: Transferable[]): Queued | void {
    const kind = entry[0];
    const maxSize = kind === 'call' || kind === 'return' ? owner.maxMessageSize : Infinity;
    const { exceeds, isPlain, isPortable } = inspectEntry(entry, maxSize);
    if (exceeds && kind === 'call') throw tooLarge(exceeds, maxSize);
    if (exceeds) return send(refusal(entry[1], tooLarge(exceeds, maxSize)), atOnce);
    if (atOnce && isPortable && peer && !queue.size) return peer({ type: 'calls', batch: [entry] }, transfer);

    // Copying now keeps the values as they are, and lets one that cannot be cloned fail alone.
    const copy = isPlain && !transfer ? { value: copyPlain(entry), transfer } : snapshot(entry, transfer);
    const queued = { entry: copy.value, transfer: copy.transfer, isPortable };
    if (!queue.size) queueMicrotask(flush);
    queue.add(queued);
    return queued;
  }

  function flush(): void {
    if (!peer) return;
    const batch: CallEntry[] = [];
    const moved: Transferable[] = [];
    for (const { entry, transfer, isPortable } of queue) {
      if (isPortable) {
        batch.push(entry);
        if (transfer) moved.push(...transfer);
      } else {
        // A message that cannot be read is lost whole. So this entry goes by itself, and the peer is told which it is.
        peer({ type: 'calls', batch: batch.splice(0), next: [entry[0], entry[1]] }, moved.splice(0));
        peer({ type: 'calls', batch: [entry] }, transfer);
      }
    }
    queue.clear();
    if (batch.length) peer({ type: 'calls', batch }, moved);
  }

  /** Runs one of this side's methods, and sends what comes of it. */
  async function answer(id: number, args: unknown, name: string, atOnce: boolean): Promise<void> {
    const caller = peer;
    const reply = (entry: CallEntry): void => {
      if (peer === caller) send(entry, atOnce);
    };
    try {
      const methods = Object(owner.methods) as Record<string, unknown>;
      const method = Object.hasOwn(methods, name) && methods[name];
      if (typeof method !== 'function') return reply(['refuse', id, `No method "${name}".`, 'no-method']);
      let result = method.apply(methods, args);
      // A result that is ready is copied now, before the batch's next call can change it.
      if (result?.then) result = await result;
      reply(result === undefined ? ['return', id] : ['return', id, result]);
    } catch (thrown) {
      const error = Object(thrown) as Partial<Error>;
      reply(['throw', id, String(error.message ?? thrown), String(error.name ?? 'Error')]);
    }
  }

  function settle({ 0: kind, 1: id, 2: value, 3: name }: CallEntry): void {
    const call = pending.get(id);
    if (kind === 'return') call?.resolve(value);
    if (kind === 'throw') call?.reject(Object.assign(new Error(value as string), { name }));
    if (kind === 'refuse') call?.reject(new FrameEmbedError(name as FrameEmbedErrorCode, value as string));
  }

  /** Gives a failure to whichever side made the call. */
  function fail(received: CallEntry[0], failure: CallEntry): void {
    if (received !== 'call') settle(failure);
    else if (peer) send(failure, false);
  }

  function take(entry: CallEntry, isAlone: boolean): void {
    const { 0: kind, 1: id, 2: value, 3: name } = entry;
    if (kind !== 'call' && !pending.has(id)) return;
    const fault = findFault?.(entry);
    if (fault) fail(kind, refusal(id, fault));
    else if (kind === 'call') void answer(id, value, name!, isAlone);
    else settle(entry);
  }

  return {
    call: (method, args, options) =>
      bounded(`"${method}"`, options, (call) => {
        const id = ++lastId;
        // A call that is queued can still be taken back by its signal.
        const atOnce = !pending.size && !options.signal;
        const queued = send(['call', id, args, `${method}`], atOnce, options.transfer);
        pending.set(id, call);
        return () => {
          pending.delete(id);
          if (queued) queue.delete(queued);
        };
      }),

    open(newPeer) {
      peer = newPeer;
      flush();
    },

    close(options) {
      peer = undefined;
      announced = undefined;
      const kept = new Set<number>();
      for (const queued of queue) {
        if (options?.keepUnsent && queued.entry[0] === 'call') kept.add(queued.entry[1]);
        else queue.delete(queued);
      }
      for (const [id, call] of pending) if (!kept.has(id)) call.reject(disconnected());
    },

    receive({ batch, next }) {
      announced = next;
      // A method may close the connection.
      for (let index = 0; index < batch.length && peer; index++) take(batch[index]!, batch.length === 1);
    },

    receiveUnreadable() {
      if (!announced) return false;
      fail(announced[0], ['throw', announced[1], UNREADABLE, 'DataCloneError']);
      announced = undefined;
      return true;
    },
  };
}
