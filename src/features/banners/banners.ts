import type { Banner, BannerRecord, ConsentAdapter, ConsentBannerName } from '../../host/consent/banner.js';
import { KEY } from '../../host/consent/banner.js';
import { normalize } from '../../host/consent/store.js';
import { shareWithdrawal } from '../../host/consent/withdrawals.js';
import { warnOnce } from '../../host/warn.js';
import { cookieconsent } from './cookieconsent.js';
import { followVendor } from './follow-vendor.js';
import { cookiebot, cookieyes, onetrust } from './hosted.js';
import { klaroBanner } from './klaro.js';
import type { Vendor } from './vendor.js';
import { complianz, wpConsentApi } from './wordpress.js';

const VENDORS: Record<ConsentBannerName, Vendor> = {
  cookieconsent,
  klaro: klaroBanner,
  cookiebot,
  onetrust,
  cookieyes,
  complianz,
  'wp-consent-api': wpConsentApi,
};

const NOTHING_GRANTED: BannerRecord = { has: () => false, offers: () => false, decide() {} };

/** Makes subscribers look again. */
const announce = (): unknown => dispatchEvent(new CustomEvent(KEY));

const isAdapter = (choice: unknown): choice is ConsentAdapter =>
  ['has', 'request', 'subscribe'].every((name) => typeof Object(choice)[name] === 'function');

function followAdapter(
  adapter: ConsentAdapter,
  changed: () => void,
  warn: (message: string) => void,
): BannerRecord {
  function has(group: string): boolean {
    try {
      // A promise, for one, is no yes.
      return adapter.has(group) === true;
    } catch (error) {
      warn(`The consent adapter's has() failed, which counts as no: ${error}`);
      return false;
    }
  }
  try {
    adapter.subscribe(changed);
  } catch (error) {
    // A withdrawal would go unheard.
    warn(`The consent adapter's subscribe() failed, so nothing is granted: ${error}`);
    return NOTHING_GRANTED;
  }
  return {
    has,
    offers: () => true,
    decide(group, allowed) {
      if (has(group) === allowed) return;
      if (allowed) adapter.request(group);
      else warn(`consent.revoke() cannot change your banner. Withdraw "${group}" there.`);
    },
  };
}

function follow(banner: Banner, choice: unknown): BannerRecord {
  const warn = (message: string): void => warnOnce(banner, message);
  function changed(groups: string[] = []): void {
    for (const group of groups) banner.groups.add(group);
    // A banner changes its choices one by one, with an event for each. Only the outcome counts.
    queueMicrotask(announce);
  }

  if (isAdapter(choice)) return followAdapter(choice, () => changed(), warn);
  if (typeof choice !== 'string') {
    warn(`consent.use() takes a banner's name or { has, request, subscribe }, so nothing is granted.`);
    return NOTHING_GRANTED;
  }
  const name = normalize(choice) as ConsentBannerName;
  if (Object.hasOwn(VENDORS, name))
    return followVendor(name, VENDORS[name], { asked: banner.groups, changed, warn });
  warn(
    `"${choice}" is not a known consent banner, so nothing is granted. Known: ${Object.keys(VENDORS).join(', ')}.`,
  );
  return NOTHING_GRANTED;
}

/** Connects the banner that the site has named, and tells subscribers what it says. */
export function connect(banner: Banner, choice: unknown): BannerRecord {
  // A server has no banner to ask.
  if (!globalThis.document) return NOTHING_GRANTED;
  const record = follow(banner, choice);
  banner.record = {
    ...record,
    decide(group, allowed) {
      record.decide(group, allowed);
      if (!allowed) shareWithdrawal(group);
      announce();
    },
  };
  announce();
  return banner.record;
}
