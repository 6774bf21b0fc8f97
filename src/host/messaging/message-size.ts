/** What a number, a reference or an empty slot counts for. */
export const SLOT = 8;

/**
 * Whether a cloned value holds more than `limit` bytes. A string counts one byte per UTF-16 unit. It stops at the
 * limit, and keeps its own stack, because the sender chooses the depth.
 */
export function isLargerThan(value: unknown, limit: number): boolean {
  if (typeof value === 'string') return value.length > limit;
  let left = limit;
  const objects = new Set<object>();
  const count = (item: unknown) => {
    left -=
      typeof item === 'string'
        ? item.length || 1
        : typeof item === 'bigint'
          ? item.toString(16).length / 2
          : SLOT;
    if (item && typeof item === 'object') objects.add(item);
    return left < 0;
  };

  count(value);
  // A Set's iterator also visits what is added on the way, and each object once.
  for (const object of objects) {
    const isArray = Array.isArray(object);
    if (isArray && object.length > left) return true;
    // Most objects are plain, and asking each for its class is what takes the time.
    if (!isArray && object.constructor !== Object) {
      left -= object instanceof ArrayBuffer ? object.byteLength : object instanceof Blob ? object.size : 0;
      for (const part of hiddenParts(object)) if (count(part)) return true;
      // Their properties would count the same content again.
      if (ArrayBuffer.isView(object) || object instanceof String || object instanceof Blob) continue;
    }
    // Platform objects such as ImageData and FileList keep their content in inherited getters.
    for (const key in object) {
      if ((!(isArray && +key >= 0) && count(key)) || count(object[key as never])) return true;
    }
  }
  return left < 0;
}

/** What an object holds beside its properties. */
function* hiddenParts(object: object): Iterable<unknown> {
  // Cloning a view copies its whole buffer.
  if (ArrayBuffer.isView(object)) yield object.buffer;
  if (object instanceof String || object instanceof RegExp || object instanceof BigInt) yield `${object}`;
  if (object instanceof Error) yield* [object.message, object.stack, object.cause];
  if (object instanceof Map) yield* object.keys();
  if (object instanceof Map || object instanceof Set) yield* object.values();
}
