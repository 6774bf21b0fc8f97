import { loadFeature } from '../loading/loader.js';
import { chunkFailure, warnOnce } from '../warn.js';

/** The consent banners that need no adapter of your own. */
export type ConsentBannerName =
  'cookieconsent' | 'klaro' | 'cookiebot' | 'onetrust' | 'cookieyes' | 'complianz' | 'wp-consent-api';

/** Connects any other consent banner. It is given group names in lower case. */
export interface ConsentAdapter {
  /** Whether the banner allows the group now. Only `true` is a yes. */
  has(group: string): boolean;
  /** The visitor pressed "Always allow": grant the group, or open the banner's preferences. */
  request(group: string): void;
  /** Call `listener` when the banner has loaded, and whenever a choice changes. */
  subscribe(listener: () => void): void;
}

/** The banner, once the chunk that talks to it has arrived. */
export interface BannerRecord {
  has(group: string): boolean;
  /** Whether a grant of this group could reach the banner. */
  offers(group: string): boolean;
  decide(group: string, allowed: boolean): void;
  /** Takes up what another tab has changed, and tells subscribers. */
  refresh?(): void;
}

/** The site's banner, which every copy of this module shares. */
export interface Banner {
  /** The groups that subscribers hear of. An adapter cannot list them, so they are noted as they are asked about. */
  groups: Set<string>;
  record?: BannerRecord;
  /** Fetches that chunk, again if it has failed. */
  connect(): Promise<BannerRecord>;
}

/** Names the storage entry, the meta tag, and the window event by which copies of this module tell of a change. */
export const KEY = 'frame-embed-consent';

/** What lasts as long as the page. As a set, it holds the grants that storage refused. */
export const pageState = (): Set<string> & { banner?: Banner; withdrawals?: Map<string, number> } =>
  ((globalThis as Record<symbol, Set<string>>)[Symbol.for(KEY)] ??= new Set());

export function useBanner(choice: ConsentBannerName | ConsentAdapter): void {
  const banner: Banner = {
    groups: new Set(),
    async connect() {
      const banners = await loadFeature('banners');
      return (banner.record ??= banners.connect(banner, choice));
    },
  };
  pageState().banner = banner;
  banner.connect().catch((cause) => warnOnce(banner, chunkFailure(cause)));
}

/** The banner that `consent.use()` named, or else the meta tag. */
export function currentBanner(): Banner | undefined {
  const meta = globalThis.document?.querySelector<HTMLMetaElement>(`meta[name=${KEY}]`);
  if (meta && !pageState().banner) useBanner(meta.content as ConsentBannerName);
  return pageState().banner;
}
