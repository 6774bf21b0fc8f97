import type { CallEntry } from '../protocol.js';
import { snapshot, type Parcel } from './snapshot.js';

/** Past so many objects, or items in an array, the browser's own clone is as quick. */
const MOST_ITEMS = 32;
const LONGEST_TEXT = 2000;

/** An entry of a batch, as it was when it was sent. With `json`, that is the copy, and `value` is the original. */
export interface Letter extends Partial<Parcel<CallEntry>> {
  json?: string;
}

/** Whether a value is small, and comes back from JSON as it would from a clone. */
function suitsJson(value: unknown, seen: unknown[]): boolean {
  if (typeof value === 'string') return value.length < LONGEST_TEXT;
  if (typeof value === 'number') return isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || !value) return value === null || typeof value === 'boolean';
  // A clone keeps cycles and shared references.
  if (seen.includes(value) || seen.push(value) > MOST_ITEMS) return false;

  if (Array.isArray(value)) {
    // Named properties would be lost. A hole fails as `undefined`.
    if (value.length > MOST_ITEMS || Object.keys(value).length !== value.length) return false;
    for (const item of value) if (!suitsJson(item, seen)) return false;
  } else {
    if (Object.getPrototypeOf(value) !== Object.prototype) return false;
    for (const key in value) if (!suitsJson(value[key as never], seen)) return false;
  }
  return !('toJSON' in value);
}

/**
 * Copying each entry at once keeps its values as they were, and lets one that cannot be cloned fail alone.
 * `structuredClone` costs more per use than all the rest of a call, so JSON does it where it can.
 */
export function writeLetter(entry: CallEntry, transfer?: Transferable[]): Letter {
  // Some old libraries give every array a `toJSON`.
  const suits = !transfer && !('toJSON' in entry) && (entry.length < 3 || suitsJson(entry[2], []));
  return suits ? { value: entry, json: JSON.stringify(entry) } : snapshot(entry, transfer);
}
