// What the prompt needs to know of the record of consent, which is our own or the site's banner.
import { currentBanner } from '../../host/consent/banner.js';
import { TRIGGERS, consent, normalize } from '../../host/consent/store.js';
import { navigationOf } from '../../page/navigation-entry.js';

/** A window beside the one in which the visitor chooses is never hidden, and its banner's cookie changes in silence. */
const LOOK_EVERY_MS = 1000;

const listeners = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

function haveDeferredScriptsRun(): boolean {
  if (document.readyState !== 'interactive') return document.readyState === 'complete';
  return navigationOf(window)?.domContentLoadedEventStart !== 0;
}

const afterDeferredScripts = (signal: AbortSignal): Promise<unknown> =>
  new Promise((resolve) => {
    document.addEventListener('DOMContentLoaded', resolve, { signal });
    // A page that is stopped has no DOMContentLoaded.
    document.addEventListener('readystatechange', () => haveDeferredScriptsRun() && resolve(true), {
      signal,
    });
    signal.addEventListener('abort', resolve);
  });

/** Waits until a stored grant can no longer be overruled by the page naming a banner, and for that banner's adapter. */
export async function whenRecordIsKnown(group: string, signal: AbortSignal): Promise<void> {
  if (!currentBanner() && consent.has(group) && !haveDeferredScriptsRun()) await afterDeferredScripts(signal);
  await currentBanner()?.connect();
}

/** A banner that is absent, or lacks the group, cannot take a grant. */
export function canGrant(group: string): boolean {
  const banner = currentBanner();
  return !banner || !!banner.record?.offers(normalize(group));
}

/** Takes up what the visitor has told the banner in another tab. */
export const lookAgain = (): void => currentBanner()?.record?.refresh?.();

function keepLooking(): void {
  if (currentBanner()) timer ??= setInterval(lookAgain, LOOK_EVERY_MS);
}

function tellListeners(): void {
  lookAgain();
  keepLooking();
  for (const listener of [...listeners]) if (listeners.has(listener)) listener();
}

/** Calls `listener` whenever consent may have changed, and when a banner arrives. Returns a function that stops it. */
export function onConsentNews(listener: () => void): () => void {
  listeners.add(listener);
  for (const type of TRIGGERS) addEventListener(type, tellListeners);
  keepLooking();
  return () => {
    listeners.delete(listener);
    if (listeners.size) return;
    for (const type of TRIGGERS) removeEventListener(type, tellListeners);
    clearInterval(timer);
    timer = undefined;
  };
}
