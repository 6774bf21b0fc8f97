import { chunkFailure, warnOnce } from '../warn.js';
import { KEY, currentBanner, pageState, useBanner } from './banner.js';
import { shareWithdrawal } from './withdrawals.js';

/** Hears that `group` (in lower case) was granted or revoked. */
export type ConsentListener = (group: string, granted: boolean) => void;

const VERSION = 1;
/** When to look again. A banner's cookie changes with no event, and a page in the back/forward cache misses them all. */
export const TRIGGERS = [KEY, 'storage', 'pageshow', 'visibilitychange', 'focus'];

export const normalize = (group: string): string => group.trim().toLowerCase();

function saved(): string[] {
  try {
    const { version, granted } = JSON.parse(localStorage.getItem(KEY)!);
    if (version === VERSION) return granted.map(normalize);
  } catch {
    // Missing, blocked or corrupt storage all mean "ask again".
  }
  return [];
}

/** Every group that may be granted. */
const candidates = (): string[] => [...(currentBanner()?.groups ?? [...saved(), ...pageState()])];

function has(group: string): boolean {
  const banner = currentBanner();
  banner?.groups.add(group);
  return banner ? !!banner.record?.has(group) : candidates().includes(group);
}

function decide(group: string, allowed: boolean): void {
  const banner = currentBanner();
  if (banner) {
    void banner.connect().then(
      (record) => record.decide(group, allowed),
      (cause) => warnOnce(banner, chunkFailure(cause)),
    );
    return;
  }

  const granted = saved().filter((other) => other !== group);
  if (allowed) granted.push(group);
  pageState().delete(group);
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, granted }));
  } catch {
    if (allowed) pageState().add(group);
  }
  if (!allowed) shareWithdrawal(group);
  globalThis.dispatchEvent?.(new CustomEvent(KEY, { detail: group }));
}

/** The visitor's choices for the groups that `consent` attributes name. Group names ignore case. */
export const consent = {
  /** Loads the group's embeds, here and in the site's other tabs, and remembers the choice. */
  grant: (group: string): void => decide(normalize(group), true),

  /** Unloads the group's embeds, here and in the site's other tabs. They ask again. */
  revoke: (group: string): void => decide(normalize(group), false),

  has: (group: string): boolean => has(normalize(group)),

  /** Makes the site's consent banner the only record: stored grants are then neither read nor written. */
  use: useBanner,

  /** Calls `listener` for each change, whichever prompt, script or tab made it. Returns a function that stops it. */
  subscribe(listener: ConsentListener): () => void {
    const known = new Set(candidates().filter(has));
    const report = () => {
      for (const group of [...known, ...candidates()]) {
        const granted = has(group);
        if (granted === known.has(group)) continue;
        known[granted ? 'add' : 'delete'](group);
        listener(group, granted);
      }
    };
    TRIGGERS.forEach((type) => globalThis.addEventListener?.(type, report));
    return () => TRIGGERS.forEach((type) => globalThis.removeEventListener?.(type, report));
  },
};
