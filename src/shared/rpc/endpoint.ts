import { FrameEmbedError, type FrameEmbedErrorCode } from '../errors.js';
import type { CallBatch, CallEntry } from '../protocol.js';
import type { Settle } from './bounded.js';
import { quickCopy, type Copy } from './quick-copy.js';
import { snapshot } from './snapshot.js';
import type { Methods } from './types.js';

/** Past so many bytes in an entry, writing and parsing JSON costs more than it saves. */
const LARGEST_JSON = 2000;

/** An entry on its way out. A call that is given up meanwhile loses its `value`. */
type Letter = Partial<Copy<CallEntry>>;

/** One side of the calls between a host and a child. It believes its peer: the host checks entries first. */
export interface Endpoint {
  /** Calls that have no answer yet, by id. */
  readonly pending: Map<number, Settle<unknown>>;
  /** What has not been sent yet. */
  readonly outbox: Letter[];
  /** Sends to the peer, while there is one. */
  peer?: (message: CallBatch | string, transfer?: Transferable[]) => void;
  /** The peer reads batches as JSON. */
  json?: boolean;
  /** Sends a call, whose answer goes to `settle`. Returns the function that gives it up. */
  ask(settle: Settle<unknown>, method: string, args: unknown[], transfer?: Transferable[]): () => void;
  /** The entries of a batch, whose form also tells what the peer reads. */
  read(message: CallBatch | string): CallEntry[];
  receive(entry: CallEntry): void;
  /** Runs one of this side's methods, and sends what comes of it. */
  answer(id: number, args: unknown[], name: string): void;
  /** Copies an entry into the outbox, which is sent at the end of the task. */
  send(entry: CallEntry): void;
  flush(): void;
}

/** Copying each entry at once keeps its values as they were, and lets one that cannot be cloned fail alone. */
const copyEntry = (entry: CallEntry, transfer?: Transferable[]): Copy<CallEntry> =>
  (!transfer && quickCopy(entry)) || snapshot(entry, transfer);

export function createEndpoint(getMethods: () => Methods | null | undefined, copy = copyEntry): Endpoint {
  const pending: Endpoint['pending'] = new Map();
  const outbox: Letter[] = [];
  let lastId = 0;

  const flush = () => {
    if (!endpoint.peer) return;
    const batch: CallEntry[] = [];
    const transfer: Transferable[] = [];
    // Some old libraries give every array a `toJSON`.
    let asJson = endpoint.json && !('toJSON' in batch);
    for (const letter of outbox.splice(0)) {
      if (!letter.value) continue;
      batch.push(letter.value);
      if (letter.transfer) transfer.push(...letter.transfer);
      asJson &&= letter.size! < LARGEST_JSON;
    }
    if (!batch.length) return;
    if (asJson) endpoint.peer(JSON.stringify(batch));
    else endpoint.peer({ type: 'calls', batch, json: true }, transfer);
  };

  const send = (entry: CallEntry, transfer?: Transferable[]): Letter => {
    const letter = copy(entry, transfer);
    if (outbox.push(letter) === 1) void Promise.resolve().then(flush);
    return letter;
  };

  const endpoint: Endpoint = {
    pending,
    outbox,
    send,
    flush,

    ask(settle, method, args, transfer) {
      const id = ++lastId;
      const letter = send(['call', id, [...args], `${method}`], transfer);
      pending.set(id, settle);
      return () => {
        pending.delete(id);
        letter.value = undefined;
      };
    },

    read(message) {
      const isText = typeof message === 'string';
      endpoint.json = isText || message.json;
      return isText ? JSON.parse(message) : message.batch;
    },

    async answer(id, args, name) {
      const asker = endpoint.peer;
      const reply = (entry: CallEntry) => {
        if (endpoint.peer === asker) send(entry);
      };
      try {
        const methods = Object(getMethods()) as Record<string, unknown>;
        const method = Object.hasOwn(methods, name) && methods[name];
        if (typeof method !== 'function') return reply(['refuse', id, `No method "${name}".`, 'no-method']);
        const result = method.apply(methods, args);
        // A result that is ready is copied now, before the batch's next call can change it.
        reply(['return', id, result?.then ? await result : result]);
      } catch (thrown) {
        const error = Object(thrown) as Partial<Error>;
        reply(['throw', id, `${error.message ?? thrown}`, `${error.name ?? 'Error'}`]);
      }
    },

    // Read as an array, an entry would cost an iterator.
    receive({ 0: kind, 1: id, 2: value, 3: name }) {
      if (kind === 'call') return endpoint.answer(id, value as unknown[], name!);
      const call = pending.get(id);
      pending.delete(id);
      if (kind === 'return') call?.resolve(value);
      if (kind === 'throw') call?.reject(Object.assign(new Error(value as string), { name }));
      if (kind === 'refuse') call?.reject(new FrameEmbedError(name as FrameEmbedErrorCode, value as string));
    },
  };
  return endpoint;
}
