// Tells the elements with `sync-url` of what the host's own code does to its address.

export interface HistoryWrite {
  /** The address that was replaced or left. */
  before: URL;
  pushed: boolean;
}

const listeners = new Set<(write: HistoryWrite) => void>();
let wrapped = false;
let writing = false;

/** Calls `listener` after each `pushState` and `replaceState` but our own, before the caller goes on. */
export function onHistoryWrite(listener: (write: HistoryWrite) => void, signal: AbortSignal): void {
  // Once for the page: a router may wrap the same methods in turn, so they cannot be unwrapped.
  if (!wrapped) (['pushState', 'replaceState'] as const).forEach(wrap);
  wrapped = true;
  listeners.add(listener);
  signal.addEventListener('abort', () => listeners.delete(listener));
}

function wrap(method: 'pushState' | 'replaceState'): void {
  const original = history[method];
  history[method] = (...parts) => {
    const write = { before: new URL(location.href), pushed: method === 'pushState' };
    original.apply(history, parts);
    if (!writing) for (const listener of [...listeners]) listener(write);
  };
}

/** Throws if the browser refuses. */
export function replaceAddress(state: unknown, address: URL): void {
  writing = true;
  try {
    history.replaceState(state, '', address);
  } finally {
    writing = false;
  }
}
