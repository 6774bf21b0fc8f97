import { FrameEmbedError } from '../errors.js';

/** Chromium sends a value some thousands of levels deep, and then cannot read it. */
export const MAX_DEPTH = 1000;
/** The bytes that a number, a reference or an empty slot counts for. */
const SLOT = 8;
const FEW_OBJECTS = 8;

export type Limit = 'size' | 'depth';

export interface Inspection {
  /** The limit that the value is past. The walk stops there, so the other fields then tell nothing. */
  exceeds?: Limit;
  /** It is a tree of plain objects, full arrays and primitives. */
  isPlain: boolean;
  /** Any page can read it. A `WebAssembly.Module` or a file handle can be cloned, but not for another site. */
  isPortable: boolean;
}

/** The error for a value that is past a limit. */
export function tooLarge(limit: Limit, maxSize?: number): FrameEmbedError {
  const message =
    limit === 'size'
      ? `The data is larger than the host's max-message-size of ${maxSize} bytes.`
      : `The data is nested more than ${MAX_DEPTH} levels deep. Flatten it.`;
  return new FrameEmbedError('too-large', message);
}

interface Walk extends Inspection {
  /** Below zero, the walk stops. */
  bytesLeft: number;
  /** The objects met so far. Most values have a few, for which a list is quicker to make than a set. */
  readonly firstSeen: object[];
  laterSeen?: Set<object>;
}

/** Walks a value in the order that a clone does, each object once. A string counts one byte per UTF-16 unit. */
export function inspect(value: unknown, maxSize = Infinity, maxDepth = MAX_DEPTH): Inspection {
  const walk: Walk = { isPlain: true, isPortable: true, bytesLeft: maxSize, firstSeen: [] };
  visit(walk, value, maxDepth);
  if (walk.bytesLeft < 0) walk.exceeds ??= 'size';
  return walk;
}

export function checkDepth(value: unknown): void {
  if (inspect(value).exceeds) throw tooLarge('depth');
}

/** Plain data is handled in this one function, since on a fresh page each further call shows in a round trip. */
function visit(walk: Walk, value: unknown, levelsLeft: number): void {
  if (typeof value === 'string') walk.bytesLeft -= value.length || 1;
  else if (typeof value === 'bigint') walk.bytesLeft -= value.toString(16).length / 2;
  else walk.bytesLeft -= SLOT;
  if (typeof value === 'function' || typeof value === 'symbol') walk.isPlain = false;
  if (typeof value !== 'object' || !value) return;

  if (wasSeen(walk, value)) {
    walk.isPlain = false;
  } else if (!levelsLeft) {
    walk.exceeds = 'depth';
    walk.bytesLeft = -1;
  } else if (Array.isArray(value) && value.length > walk.bytesLeft) {
    walk.bytesLeft = -1;
  } else if (Array.isArray(value) && isPlainArray(value)) {
    for (let index = 0; index < value.length && walk.bytesLeft >= 0; index++)
      visit(walk, value[index], levelsLeft - 1);
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    for (const key in value) {
      walk.bytesLeft -= key.length || 1;
      if (walk.bytesLeft < 0) return;
      visit(walk, value[key as never], levelsLeft - 1);
    }
  } else {
    walk.isPlain = false;
    visitInstance(walk, value, levelsLeft - 1);
  }
}

/** Notes an object, and returns whether it had been met before. */
function wasSeen(walk: Walk, object: object): boolean {
  if (walk.firstSeen.includes(object) || walk.laterSeen?.has(object)) return true;
  if (walk.firstSeen.length < FEW_OBJECTS) walk.firstSeen.push(object);
  else walk.laterSeen = (walk.laterSeen ?? new Set<object>()).add(object);
  return false;
}

function count(walk: Walk, bytes: number): void {
  walk.bytesLeft -= bytes;
}

/** Goes by the tag, since `instanceof` misses an object from another window. */
function visitInstance(walk: Walk, object: object, levelsLeft: number): void {
  // Cloning a view copies its whole buffer.
  if (ArrayBuffer.isView(object)) return visit(walk, object.buffer, 1);
  switch (Object.prototype.toString.call(object).slice('[object '.length, -1)) {
    case 'Array':
    case 'Object':
    case 'Date':
      break;
    case 'ArrayBuffer':
      return count(walk, (object as ArrayBuffer).byteLength);
    case 'Blob':
    case 'File':
      return count(walk, (object as Blob).size);
    case 'ImageData':
      return visit(walk, (object as ImageData).data, 1);
    case 'String':
    case 'RegExp':
    case 'BigInt':
      return count(walk, `${object}`.length);
    case 'Set':
      return visitAll(walk, [...(object as Set<unknown>)], levelsLeft);
    case 'Map':
      return visitAll(walk, [...(object as Map<unknown, unknown>)].flat(), levelsLeft);
    case 'Error':
    case 'DOMException': {
      const { name, message, stack, cause } = object as Error;
      visitAll(walk, [name, message, stack, cause], levelsLeft);
      break;
    }
    default:
      walk.isPortable = false;
  }
  visitProperties(walk, object, levelsLeft);
}

function visitAll(walk: Walk, values: unknown[], levelsLeft: number): void {
  for (const value of values) if (walk.bytesLeft >= 0) visit(walk, value, levelsLeft);
}

function visitProperties(walk: Walk, object: object, levelsLeft: number): void {
  for (const key of Object.keys(object)) {
    const isIndex = Array.isArray(object) && `${parseInt(key)}` === key;
    if (!isIndex) count(walk, key.length || 1);
    if (walk.bytesLeft < 0) return;
    visit(walk, object[key as never], levelsLeft);
  }
}

/** Whether an array surely has no holes and no named properties. Listing its keys would make a string of each index. */
const isPlainArray = (array: unknown[]): boolean =>
  array.constructor === Array && Object.values(array).length === array.length && !array.includes(undefined);
