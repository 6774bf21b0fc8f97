// Banners that are WordPress plugins. They read their cookies each time, so they know of other tabs.
import { cookiebot, cookieyes, onetrust } from './hosted.js';
import { type Buttons, type Vendor, choicesOf } from './vendor.js';

type Verdict = 'allow' | 'deny';

declare function cmplz_has_consent(category: string): boolean;
declare function cmplz_set_consent(category: string, verdict: Verdict): void;
declare function cmplz_set_service_consent(service: string, allowed: boolean): void;
declare function cmplz_get_cookie(name: string): string;
declare function wp_has_consent(category: string): boolean;
declare function wp_set_consent(category: string, verdict: Verdict): void;
declare function consent_api_get_cookie(name: string): string;
declare const consent_api: { cookie_prefix: string };
declare const window: {
  complianz?: { geoip?: string | number };
  // Not every version of Complianz has these.
  cmplz_has_service_consent?(service: string, category: string): boolean;
  cmplz_enable_category?(category: string, service: string): void;
  cmplz_set_banner_status?(status: 'dismissed'): void;
  cmplz_fire_categories_event?(): void;
  cmplz_track_status?(): void;
  waitfor_consent_hook?: unknown;
  wp_consent_type?: string;
  wp_fallback_consent_type?: string;
};

const CATEGORIES = ['functional', 'preferences', 'statistics', 'marketing'];

const isDeniedInComplianz = (): boolean => cmplz_get_cookie('marketing') === 'deny';

export const complianz: Vendor = {
  needs: 'cmplz_has_consent',
  events: [
    'cmplz_status_change',
    'cmplz_status_change_service',
    'cmplz_fire_categories',
    'wp_consent_type_defined',
  ],
  buttons: { reject: '.cmplz-deny', save: '.cmplz-save-preferences, .cmplz-manage-consent-container' },
  read(asked) {
    // Until it has looked up the visitor's region it answers for the site's, which may be opt-out.
    if (Number(window.complianz?.geoip) === 1 && !window.wp_consent_type) return undefined;
    // It has no list of services. One that the visitor has not chosen by name follows its category.
    const hasService = window.cmplz_has_service_consent;
    return {
      ...(hasService && choicesOf(asked, (service) => hasService(service, 'marketing'))),
      ...choicesOf(CATEGORIES, (category) => cmplz_has_consent(category)),
    };
  },
  isAnswered: isDeniedInComplianz,
  isEssential: (group) => group === 'functional',
  /** The calls of the buttons on Complianz's own placeholders. The last two tell tag managers and its records. */
  write(group, allowed) {
    if (CATEGORIES.includes(group)) {
      cmplz_set_consent(group, allowed ? 'allow' : 'deny');
      window.cmplz_set_banner_status?.('dismissed');
    } else {
      cmplz_set_service_consent(group, allowed);
      if (allowed) for (const service of ['general', group]) window.cmplz_enable_category?.('', service);
    }
    window.cmplz_fire_categories_event?.();
    window.cmplz_track_status?.();
  },
  watch(listener) {
    // It also revokes as it starts, if the cookie policy has changed. Then it goes on to erase its cookies.
    const onRevoke = (): void => queueMicrotask(() => listener(isDeniedInComplianz() ? 'reject' : 'start'));
    addEventListener('cmplz_revoke', onRevoke, true);
  },
};

const anyBannersButton = (kind: keyof Buttons): string =>
  [complianz, cookiebot, cookieyes, onetrust].map(({ buttons }) => buttons![kind]).join();

export const wpConsentApi: Vendor = {
  needs: 'wp_has_consent and a consent type',
  events: ['wp_listen_for_consent_change', 'wp_consent_type_defined'],
  buttons: { reject: anyBannersButton('reject'), save: anyBannersButton('save') },
  read() {
    // It says yes to everything while no banner has set a type. One that is about to set it asks others to wait.
    const type =
      window.wp_consent_type ?? (window.waitfor_consent_hook ? '' : window.wp_fallback_consent_type);
    return type
      ? choicesOf([...CATEGORIES, 'statistics-anonymous'], (one) => wp_has_consent(one))
      : undefined;
  },
  isAnswered: () => consent_api_get_cookie(`${consent_api.cookie_prefix}_marketing`) === 'deny',
  isEssential: (group) => group === 'functional' || group === 'statistics-anonymous',
  write: (group, allowed) => wp_set_consent(group, allowed ? 'allow' : 'deny'),
  // A banner that starts sets the type, and may write its defaults as refusals.
  watch: (listener) => addEventListener('wp_consent_type_defined', () => listener('start'), true),
};
