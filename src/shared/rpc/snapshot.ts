export interface Snapshot<T> {
  value: T;
  transfer: Transferable[];
}

/** A value as it is now, with the objects to transfer when it is sent. Throws if it cannot be cloned. */
export const snapshot = <T>(value: T, transfer: Transferable[] = []): Snapshot<T> =>
  structuredClone({ value, transfer }, { transfer });

/** Copies what `inspect` has found plain. Each use of `structuredClone` costs more than all the rest of a call. */
export function copyPlain<T>(value: T): T {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(copyPlain) as T;
  // Spreading keeps a key named `__proto__` as a key.
  const copy = { ...value };
  for (const key in copy) {
    if (typeof copy[key] === 'object' && Object.hasOwn(copy, key)) copy[key] = copyPlain(copy[key]);
  }
  return copy;
}
