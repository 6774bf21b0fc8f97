// When a frame adds a history entry, WebKit forgets what `replaceState` gave the host's. Other engines need none of this.
import { engine } from '../../host/browser-engine.js';
import { navigationOf } from '../../page/navigation-entry.js';
import { onHistoryWrite } from './host-history.js';

const withoutQuery = () => location.pathname + location.hash;

let known: { page: string; state: unknown } | undefined;
const note = () => (known = { page: withoutQuery(), state: history.state });

/** The host's `history.state`, as it was before WebKit emptied it. */
export const hostState = (): unknown =>
  history.state ?? (known?.page === withoutQuery() ? known.state : null);

export function watchHostState(signal: AbortSignal): void {
  if (engine !== 'webkit') return;
  note();
  onHistoryWrite(note, signal);
  addEventListener('popstate', note, { signal });
}

/** By the address at which a route was entered, the path that its frame was left on. */
const leftOn = new Map<string, string | null>();
let returnedTo: string | undefined;
const noteReturn = (): void => void (returnedTo = location.href);

/** Back within an app also brings the route's first address. Returns the path to go on from, after such a return. */
export function recallPath(signal: AbortSignal, path: () => string | null): string | null | undefined {
  if (engine !== 'webkit') return undefined;
  const { href } = location;
  const isReturn = returnedTo === href;
  returnedTo = undefined;
  signal.addEventListener('abort', () => {
    leftOn.set(href, path());
    // It outlives the element, and must come ahead of the router's listener.
    if (path()) addEventListener('popstate', noteReturn, true);
  });
  return isReturn ? leftOn.get(href) : undefined;
}

/**
 * Back from another page opens the host at the address that it was loaded with. Notes the last one as the reader
 * leaves, and returns it after such a return.
 */
export function recallAddress(signal: AbortSignal): URL | undefined {
  const visit = navigationOf(window);
  if (engine !== 'webkit' || !visit) return undefined;
  const key = `frame-embed-address ${visit.name}`;
  try {
    const storage = sessionStorage;
    addEventListener('pagehide', () => storage.setItem(key, location.href), { signal });
    const last = storage.getItem(key);
    return last && visit.type === 'back_forward' && visit.name === location.href ? new URL(last) : undefined;
  } catch {
    // Storage is blocked, so the frame opens on the page in the address.
    return undefined;
  }
}
