/** A text that no page can guess. `crypto.randomUUID()` is missing on `http:` hosts. */
export const randomKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');
