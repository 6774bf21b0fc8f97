import { FrameEmbedError, type FrameEmbedErrorCode } from '../errors.js';
import type { CallBatch, CallEntry, CallMessage } from '../protocol.js';
import type { Settle } from './bounded.js';
import { writeLetter, type Letter } from './letter.js';
import type { CallOptions, Methods } from './types.js';

/** One side of the calls between a host and a child. It believes its peer: the host checks entries first. */
export interface Endpoint {
  /** Calls that have no answer yet, by id. */
  readonly pending: Map<number, Settle<unknown>>;
  /** What has not been sent yet. A call that is given up meanwhile loses its `value`. */
  readonly outbox: Letter[];
  /** Sends to the peer, while there is one. */
  peer?: (message: CallMessage, transfer?: Transferable[]) => void;
  /** The peer reads the short forms: a lone entry, and a batch as JSON. */
  json?: boolean;
  /** Sends a call, whose answer goes to `settle`. Returns the function that gives it up. */
  ask(settle: Settle<unknown>, method: string, args: unknown[], options: CallOptions): () => void;
  /** The entries of a batch, whose form also tells what the peer reads. */
  read(message: CallBatch | string): CallEntry[];
  /** Takes an entry, which came `alone` or in a batch. */
  receive(entry: CallEntry, alone?: boolean): void;
  /** Sends an entry at the end of the task, with all that join it. One that is likely to stay `alone` need not wait. */
  send(entry: CallEntry, alone?: boolean, transfer?: Transferable[]): Letter | void;
  flush(): void;
}

/** `vet` sees each entry before it is copied, and may throw or give another in its place. */
export function createEndpoint(
  getMethods: () => Methods | null | undefined,
  vet = (entry: CallEntry) => entry,
): Endpoint {
  const pending: Endpoint['pending'] = new Map();
  const outbox: Letter[] = [];
  let lastId = 0;

  /** Runs one of this side's methods, and sends what comes of it. */
  async function answer(id: number, args: unknown[], name: string, alone?: boolean): Promise<void> {
    const asker = endpoint.peer;
    const reply = (entry: CallEntry) => {
      if (endpoint.peer === asker) endpoint.send(entry, alone);
    };
    try {
      const methods = Object(getMethods()) as Record<string, unknown>;
      const method = Object.hasOwn(methods, name) && methods[name];
      if (typeof method !== 'function') return reply(['refuse', id, `No method "${name}".`, 'no-method']);
      let result = method.apply(methods, args);
      // A result that is ready is copied now, before the batch's next call can change it.
      if (result?.then) result = await result;
      // JSON would write `undefined` as `null`.
      reply(result === undefined ? ['return', id] : ['return', id, result]);
    } catch (thrown) {
      const error = Object(thrown) as Partial<Error>;
      reply(['throw', id, `${error.message ?? thrown}`, `${error.name ?? 'Error'}`]);
    }
  }

  const endpoint: Endpoint = {
    pending,
    outbox,

    send(entry, alone, transfer) {
      if (alone && !outbox.length && endpoint.peer) return endpoint.peer(vet(entry), transfer);
      const letter = writeLetter(vet(entry), transfer);
      if (outbox.push(letter) === 1) queueMicrotask(endpoint.flush);
      return letter;
    },

    flush() {
      if (!endpoint.peer) return;
      const letters = outbox.splice(0).filter((letter) => letter.value);
      if (!letters.length) return;
      if (endpoint.json && letters.every((letter) => letter.json))
        return endpoint.peer(`[${letters.map((letter) => letter.json)}]`);
      const batch = letters.map((letter) => (letter.json ? JSON.parse(letter.json) : letter.value));
      endpoint.peer(
        { type: 'calls', batch, json: true },
        letters.flatMap((letter) => letter.transfer ?? []),
      );
    },

    ask(settle, method, args, options) {
      const id = ++lastId;
      // Until the end of the task, a signal can still take the call back.
      const alone = endpoint.json && !pending.size && !options.signal;
      const letter = endpoint.send(['call', id, [...args], `${method}`], alone, options.transfer);
      pending.set(id, settle);
      return () => {
        pending.delete(id);
        if (letter) letter.value = undefined;
      };
    },

    read(message) {
      const isText = typeof message === 'string';
      endpoint.json = isText || message.json;
      return isText ? JSON.parse(message) : message.batch;
    },

    // Read as an array, an entry would cost an iterator.
    receive({ 0: kind, 1: id, 2: value, 3: name }, alone) {
      if (kind === 'call') return void answer(id, value as unknown[], name!, alone);
      const call = pending.get(id);
      pending.delete(id);
      if (kind === 'return') call?.resolve(value);
      if (kind === 'throw') call?.reject(Object.assign(new Error(value as string), { name }));
      if (kind === 'refuse') call?.reject(new FrameEmbedError(name as FrameEmbedErrorCode, value as string));
    },
  };
  return endpoint;
}
