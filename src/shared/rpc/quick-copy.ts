import type { CallEntry } from '../protocol.js';
import type { Parcel } from './snapshot.js';

/** Past so many objects, or items in an array, the browser's own clone is as quick. */
const MOST = 32;
/** No less than the host counts for a value and its key, beside their text. */
const SLOT = 9;

export interface Copy<T> extends Parcel<T> {
  /** At most how many bytes its value holds. It is finite only if that would come back from JSON the same. */
  size?: number;
}

/**
 * Gives an entry a copy of its value, if that is a small tree of plain objects, arrays and common primitives.
 * Otherwise it returns false. `structuredClone` costs more per use than all the rest of a call.
 */
export function quickCopy(entry: CallEntry): Copy<CallEntry> | false {
  const tally = { value: entry, size: 0 };
  const value = copy(entry[2], tally, []);
  if (!tally.size) return false;
  entry[2] = value;
  return tally;
}

/**
 * Adds to the size, which becomes NaN for a value that only a clone can copy. It deepens shallow copies, in one
 * function: on a fresh page, building an object key by key is slower, and so is each further function.
 */
function copy(value: unknown, tally: { size: number }, seen: unknown[]): unknown {
  const isText = typeof value === 'string';
  tally.size += isText ? SLOT + value.length : SLOT;
  if (value === undefined || Object.is(value, -0)) tally.size += Infinity;
  if (isText || value == null || typeof value === 'boolean' || Number.isFinite(value)) return value;

  const isArray = Array.isArray(value);
  // With no holes and no named properties.
  const isPlain = isArray
    ? value.length <= MOST && Object.keys(value).length === value.length && !value.includes(undefined)
    : Object.getPrototypeOf(value) === Object.prototype;
  // A clone keeps cycles and shared references.
  if (!isPlain || seen.includes(value) || seen.push(value) > MOST) return (tally.size = NaN);

  if (isArray) {
    const items = [...value];
    for (let index = 0; index < items.length; index++) items[index] = copy(items[index], tally, seen);
    return items;
  }
  const object: Record<string, unknown> = { ...value };
  for (const key in object) {
    tally.size += key.length;
    const item = copy(object[key], tally, seen);
    if (Object.hasOwn(object, key)) object[key] = item;
  }
  return object;
}
