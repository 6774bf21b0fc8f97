// After a reload or Back, the browser looks for the reader's place while the host loads, when a frame has no size yet.
// So the element then starts at the height that it was left with.
import { hostVisit } from '../frame/progress.js';
import type { CompanionContext } from '../loading/context.js';
import { onWindow } from '../window-events.js';

/** For so many milliseconds after the host's `load`, the reader has not begun to scroll it. */
const JUST_LOADED = 1000;

interface Saved {
  height: number;
  scrollY: number;
}

function withStorage<T>(
  { request }: CompanionContext,
  use: (storage: Storage, key: string) => T,
): T | undefined {
  try {
    const { address } = request.source;
    return address ? use(sessionStorage, `frame-embed-height ${location.pathname} ${address}`) : undefined;
  } catch {
    // Storage is blocked or full.
    return undefined;
  }
}

/** Returns whether there was a height to take. */
export function recallHeight(load: CompanionContext): boolean {
  const visit = hostVisit();
  if (!visit || visit.type === 'navigate') return false;
  const hasLoaded = visit.loadEventEnd > 0;
  if (hasLoaded && performance.now() - visit.loadEventEnd > JUST_LOADED) return false;
  const saved = withStorage(load, (storage, key) => JSON.parse(storage.getItem(key)!) as Saved | null);
  if (!saved) return false;
  load.reportSize({ height: saved.height });
  // By then the browser has stopped looking.
  if (hasLoaded && history.scrollRestoration === 'auto')
    scrollTo({ top: saved.scrollY, behavior: 'instant' });
  return true;
}

export function saveHeightOnLeaving(load: CompanionContext): void {
  const save = (): void => {
    const { height, whole } = load.contributed.fit!();
    withStorage(load, (storage, key) =>
      whole && scrollY ? storage.setItem(key, JSON.stringify({ height, scrollY })) : storage.removeItem(key),
    );
  };
  load.onEnd(onWindow('pagehide', save));
}
