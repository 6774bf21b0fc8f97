import { SLOT } from '../../host/messaging/message-size.js';

/** In bytes. It also bounds the depth of the walk, and ends a cycle. */
const SMALL = 2000;

/** What is left of `room` once a value is in it. Below zero if it does not fit, or holds more than plain data. */
function roomAfter(value: unknown, room: number): number {
  if (typeof value === 'string') return room - (value.length || 1);
  room -= SLOT;
  if (typeof value !== 'object' || !value) return typeof value === 'bigint' ? -1 : room;

  if (Array.isArray(value)) {
    // Named properties would go uncounted, and so could one in the place of a hole.
    if (value.length > room || Object.keys(value).length !== value.length) return -1;
    for (let index = 0; index < value.length && room >= 0; index++)
      room = value[index] === undefined ? -1 : roomAfter(value[index], room);
  } else {
    if (value.constructor !== Object) return -1;
    for (const key in value) if (room >= 0) room = roomAfter(value[key as never], room - (key.length || 1));
  }
  return room;
}

/** A quick answer for the small, plain values that most calls carry. Where it is no, `isLargerThan` decides. */
export const isSurelyWithin = (value: unknown, limit: number): boolean =>
  roomAfter(value, limit < SMALL ? limit : SMALL) >= 0;
