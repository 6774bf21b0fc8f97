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
