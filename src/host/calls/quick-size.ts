import { SLOT } from '../messaging/message-size.js';

/** The walk does not remember what it has seen, so these end a cycle, or a value that is shared many times over. */
const MOST_LEVELS = 16;
const MOST_BYTES = 1_000_000;

/** What is left of `room` once a value is in it. Below zero if it does not fit, or holds more than plain data. */
function roomAfter(value: unknown, room: number, level: number): number {
  if (typeof value === 'string') return room - (value.length || 1);
  room -= SLOT;
  if (typeof value !== 'object' || !value) return typeof value === 'bigint' ? -1 : room;
  if (level > MOST_LEVELS) return -1;

  if (Array.isArray(value)) {
    // Named properties would go uncounted, and so could one in the place of a hole.
    if (value.length > room || Object.keys(value).length !== value.length) return -1;
    for (let index = 0; index < value.length && room >= 0; index++)
      room = value[index] === undefined ? -1 : roomAfter(value[index], room, level + 1);
  } else {
    if (value.constructor !== Object) return -1;
    for (const key in value) {
      if (room < 0) break;
      room = roomAfter(value[key as never], room - (key.length || 1), level + 1);
    }
  }
  return room;
}

/** A quick answer for the plain values that most calls carry. Where it is no, `isLargerThan` decides. */
export const isSurelyWithin = (value: unknown, limit: number): boolean =>
  roomAfter(value, limit < MOST_BYTES ? limit : MOST_BYTES, 0) >= 0;
