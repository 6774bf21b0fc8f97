import { FrameEmbedError } from '../errors.js';
import type { CallBatch } from '../protocol.js';
import { bounded, disconnected, type Settle } from './bounded.js';
import { snapshot } from './snapshot.js';
import type { CallOptions, Methods } from './types.js';

/** `call` names a method, `throw` an exception and `refuse` an error code. */
type Entry = [kind: 'call' | 'return' | 'throw' | 'refuse', id: number, value: unknown, name?: string];
type Send = (message: CallBatch, transfer: Transferable[]) => void;

/** A longer batch is ignored, so that a sparse array cannot hang the receiver. */
const LONGEST_BATCH = 1000;

const isPrimitive = (value: unknown) => Object(value) !== value && typeof value !== 'symbol';

export interface Endpoint {
  call(method: string, args?: unknown[], options?: CallOptions): Promise<unknown>;
  receive(batch: unknown): void;
  /** Calls made so far go to this peer. */
  open(send: Send): void;
  /** Rejects the calls that were sent, and with `all` those still waiting for a peer. */
  close(all?: boolean): void;
}

/** One side of the calls between a host and a child. `refusal` says why a value is too large, if it is. */
export function createEndpoint(
  getMethods: () => Methods | null | undefined,
  refusal?: (value: unknown, incoming?: boolean) => string | undefined,
): Endpoint {
  const pending = new Map<number, Settle<unknown>>();
  /** Calls are keyed by their id, and replies by themselves. */
  const outbox = new Map<unknown, [Entry, Transferable[]]>();
  let send: Send | undefined;
  let lastId = 0;

  function flush() {
    const waiting = send ? [...outbox.values()] : [];
    if (send) outbox.clear();
    while (waiting.length) {
      const part = waiting.splice(0, LONGEST_BATCH);
      send!(
        { type: 'calls', batch: part.map(([entry]) => entry) },
        part.flatMap(([, transfer]) => transfer),
      );
    }
  }

  /** Copying each entry now keeps its values as they were, and lets one that cannot be cloned fail alone. */
  function enqueue(key: unknown, entry: Entry, values: unknown[], transfer?: Transferable[]) {
    const item = !transfer && values.every(isPrimitive) ? [entry, []] : snapshot(entry, transfer);
    if (!outbox.size) queueMicrotask(flush);
    outbox.set(key, item as [Entry, Transferable[]]);
  }

  async function answer(id: number, args: unknown, name: string) {
    const asker = send;
    const reply = (...entry: Entry) => send === asker && enqueue(entry, entry, [entry[2]]);
    const methods = getMethods() as Record<string, unknown> | undefined;
    let tooLarge = refusal?.([name, args], true);
    if (!tooLarge) {
      const method = methods && Object.hasOwn(methods, name) && methods[name];
      if (typeof method !== 'function')
        return reply('refuse', id, `There is no method "${name}".`, 'no-method');
      try {
        const result: unknown = await method.apply(methods, args);
        tooLarge = refusal?.(result);
        if (!tooLarge) return reply('return', id, result);
      } catch (error) {
        const thrown = Object(error) as Partial<Error>;
        return reply('throw', id, String(thrown.message ?? error), String(thrown.name ?? 'Error'));
      }
    }
    return reply('refuse', id, tooLarge, 'too-large');
  }

  function receiveEntry([kind, id, value, name]: Entry) {
    if (typeof id !== 'number' || (kind !== 'return' && typeof name !== 'string')) return;
    if (kind === 'call') return void (Array.isArray(value) && answer(id, value, name!));
    const call = outbox.has(id) ? undefined : pending.get(id);
    const tooLarge = call && refusal?.(value, true);
    const message = typeof value === 'string' ? value : '';
    if (tooLarge) call.reject(new FrameEmbedError('too-large', tooLarge));
    else if (kind === 'return') call?.resolve(value);
    else if (kind === 'throw') call?.reject(Object.assign(new Error(message), { name }));
    else if (kind === 'refuse')
      call?.reject(new FrameEmbedError(name === 'too-large' ? name : 'no-method', message));
  }

  return {
    call: (method, args = [], options = {}) =>
      bounded(`The call to "${method}"`, options, (settle) => {
        if (!Array.isArray(args)) throw new TypeError('The arguments of a call go in an array.');
        const tooLarge = refusal?.(args);
        if (tooLarge) throw new FrameEmbedError('too-large', tooLarge);
        const id = ++lastId;
        enqueue(id, ['call', id, [...args], String(method)], args, options.transfer);
        pending.set(id, settle);
        return () => {
          pending.delete(id);
          outbox.delete(id);
        };
      }),

    receive(batch) {
      if (!send || !Array.isArray(batch) || batch.length > LONGEST_BATCH) return;
      for (const entry of batch) if (Array.isArray(entry)) receiveEntry(entry as Entry);
    },

    open(peer) {
      send = peer;
      flush();
    },

    close(all) {
      send = undefined;
      for (const [id, call] of pending) if (all || !outbox.has(id)) call.reject(disconnected());
      for (const key of outbox.keys()) if (!pending.has(key as number)) outbox.delete(key);
    },
  };
}
