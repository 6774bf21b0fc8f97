import type { CallEntry, CallMessage } from '../../shared/protocol.js';

/** Keeps what is well formed of a `calls` message, since the framed page can send anything. */
export function readCalls({ batch, next }: { batch?: unknown; next?: unknown }): CallMessage {
  return {
    type: 'calls',
    batch: Array.isArray(batch) ? withoutHoles(batch).filter(isEntry) : [],
    next: Array.isArray(next) && typeof next[1] === 'number' ? [next[0], next[1]] : undefined,
  };
}

/** A clone may be a sparse array that claims a huge length. */
const withoutHoles = (list: unknown[]): unknown[] => (list.length > 1 ? Object.values(list) : list);

function isEntry(entry: unknown): entry is CallEntry {
  if (!Array.isArray(entry)) return false;
  const { 0: kind, 1: id, 2: value, 3: name } = entry as unknown[];
  if (typeof id !== 'number') return false;
  switch (kind) {
    case 'call':
      return Array.isArray(value) && typeof name === 'string';
    case 'return':
      return true;
    case 'throw':
      return typeof value === 'string' && typeof name === 'string';
    case 'refuse':
      return typeof value === 'string' && (name === 'no-method' || name === 'too-large');
    default:
      return false;
  }
}
