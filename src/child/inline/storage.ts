// In an opaque origin, reading `localStorage` or `document.cookie` throws. These last as long as the document.

/** In characters, as browsers allow an origin. */
const QUOTA = 5 * 2 ** 20;

function createStorage(): Storage {
  const items = new Map<string, string>();
  let used = 0;
  const sizeOf = (key: string): number => (items.has(key) ? key.length + items.get(key)!.length : 0);

  const methods = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem(name: unknown, content: unknown) {
      const [key, value] = [String(name), String(content)];
      const needed = used - sizeOf(key) + key.length + value.length;
      if (needed > QUOTA) throw new DOMException('The storage is full.', 'QuotaExceededError');
      used = needed;
      items.set(key, value);
    },
    removeItem(key: unknown) {
      used -= sizeOf(String(key));
      items.delete(String(key));
    },
    clear() {
      used = 0;
      items.clear();
    },
  };
  const storage: Storage = Object.create(Object.setPrototypeOf(methods, Storage.prototype));

  // Each item is also a property, unless a method has its name.
  const isItem = (key: string | symbol): key is string =>
    typeof key === 'string' && items.has(key) && !(key in storage);
  return new Proxy(storage, {
    get: (_, key) => (isItem(key) ? items.get(key) : Reflect.get(storage, key)),
    has: (_, key) => isItem(key) || key in storage,
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      isItem(key)
        ? { value: items.get(key), writable: true, enumerable: true, configurable: true }
        : undefined,
    set(_, key, value) {
      methods.setItem(key, value);
      return true;
    },
    deleteProperty(_, key) {
      methods.removeItem(key);
      return true;
    },
  });
}

function splitPair(text: string): [name: string, value: string] {
  const at = text.indexOf('=');
  return [text.slice(0, Math.max(at, 0)).trim(), text.slice(at + 1).trim()];
}

/** When a cookie with these attributes expires, or NaN if it does not. */
function expiryOf(attributes: string[]): number {
  const values = new Map(attributes.map(splitPair).map(([name, value]) => [name.toLowerCase(), value]));
  const seconds = parseInt(values.get('max-age') ?? '', 10);
  return Number.isNaN(seconds) ? Date.parse(values.get('expires') ?? '') : Date.now() + seconds * 1000;
}

function createCookieJar(): PropertyDescriptor {
  const cookies = new Map<string, { text: string; expiry: number }>();
  return {
    get: () =>
      [...cookies.values()].flatMap(({ text, expiry }) => (expiry <= Date.now() ? [] : [text])).join('; '),
    set(line: unknown) {
      const [pair = '', ...attributes] = String(line).split(';');
      const [name, value] = splitPair(pair);
      if (name || value)
        cookies.set(name, { text: name ? `${name}=${value}` : value, expiry: expiryOf(attributes) });
    },
  };
}

export function storeInMemory(): void {
  for (const name of ['localStorage', 'sessionStorage']) {
    const storage = createStorage();
    Object.defineProperty(window, name, { get: () => storage, configurable: true, enumerable: true });
  }
  Object.defineProperty(document, 'cookie', { ...createCookieJar(), configurable: true });
}
