// Banners that their vendors serve.
import { type Choices, type Vendor, choicesOf, cookie, pairsOf } from './vendor.js';

declare const Cookiebot: {
  consent: Record<string, unknown>;
  submitCustomConsent(preferences: boolean, statistics: boolean, marketing: boolean): void;
};

const COOKIEBOT_GROUPS = ['necessary', 'preferences', 'statistics', 'marketing'];

export const cookiebot: Vendor = {
  needs: 'Cookiebot',
  events: ['CookiebotOnConsentReady', 'CookiebotOnAccept', 'CookiebotOnDecline'],
  buttons: {
    reject:
      '#CybotCookiebotDialogBodyButtonDecline, #CybotCookiebotDialogBodyLevelButtonLevelOptinDeclineAll, #CookiebotWidget-btn-withdraw',
    save: '#CybotCookiebotDialogBodyLevelButtonLevelOptinAllowallSelection',
  },
  read: () => choicesOf(COOKIEBOT_GROUPS, (one) => Cookiebot.consent[one]),
  readStored() {
    const stored = pairsOf(cookie('CookieConsent'));
    return stored.marketing ? choicesOf(COOKIEBOT_GROUPS, (one) => stored[one] === 'true') : undefined;
  },
  isAnswered: () => Cookiebot.consent.method === 'explicit',
  isEssential: (group) => group === 'necessary',
  write(group, allowed, current) {
    const { preferences, statistics, marketing }: Choices = { ...current, [group]: allowed };
    Cookiebot.submitCustomConsent(!!preferences, !!statistics, !!marketing);
  },
};

declare const OnetrustActiveGroups: string;
declare const window: {
  OneTrust?: {
    GetDomainData?(): { Groups: { CustomGroupId: string; Status?: string }[] };
    UpdateConsent?(kind: 'Category', change: string): void;
    ToggleInfoDisplay(): void;
  };
};

/** They stand in for the site's own list until the whole of OneTrust's script is there. */
const STANDARD_GROUPS = ['C0001', 'C0002', 'C0003', 'C0004', 'C0005'];

const onetrustGroups = () => window.OneTrust?.GetDomainData?.().Groups;
/** Its other cookie is there from the start, with the defaults. */
const isOnetrustAnswered = (): boolean => !!cookie('OptanonAlertBoxClosed');

export const onetrust: Vendor = {
  needs: 'OnetrustActiveGroups',
  events: ['OneTrustGroupsUpdated', 'OTConsentApplied'],
  buttons: {
    reject: '#onetrust-reject-all-handler, .ot-pc-refuse-all-handler',
    save: '.save-preference-btn-handler',
  },
  read() {
    const active = OnetrustActiveGroups.split(',').filter(Boolean);
    const all = onetrustGroups()?.map(({ CustomGroupId }) => CustomGroupId);
    return choicesOf([...(all ?? STANDARD_GROUPS), ...active], (group) => active.includes(group));
  },
  readStored() {
    const groups = new URLSearchParams(cookie('OptanonConsent')).get('groups');
    if (!groups || !isOnetrustAnswered()) return undefined;
    const stored = pairsOf(groups);
    return choicesOf(Object.keys(stored), (group) => stored[group] === '1');
  },
  isAnswered: isOnetrustAnswered,
  isEssential: (group) =>
    group === 'C0001' ||
    onetrustGroups()?.find(({ CustomGroupId }) => CustomGroupId === group)?.Status === 'always active',
  write(group, allowed) {
    if (window.OneTrust?.UpdateConsent)
      window.OneTrust.UpdateConsent('Category', `${group}:${Number(allowed)}`);
    else window.OneTrust?.ToggleInfoDisplay();
  },
};

declare function getCkyConsent(): {
  activeLaw: string;
  categories: Choices;
  isUserActionCompleted: boolean;
  languageCode: string;
};
declare function revisitCkyConsent(): void;

const cookieyesStore = (): Record<string, string> => pairsOf(cookie('cookieyes-consent'));

export const cookieyes: Vendor = {
  needs: 'getCkyConsent',
  events: ['cookieyes_consent_update', 'cookieyes_banner_load'],
  buttons: {
    reject: '[data-cky-tag=reject-button], [data-cky-tag=detail-reject-button]',
    save: '[data-cky-tag=detail-save-button], [data-cky-tag=detail-category-preview-save-button]',
  },
  read() {
    const { activeLaw, categories, isUserActionCompleted, languageCode } = getCkyConsent();
    // Where the site shows no banner there never is a law: it stores "action:no", and then picks a language.
    const showsNoBanner = !activeLaw && !!languageCode && cookieyesStore().action === 'no';
    if (!activeLaw && !showsNoBanner) return undefined;
    // A category that is ticked in advance is no consent where the law asks for an opt-in.
    const counts = isUserActionCompleted || activeLaw === 'ccpa' || showsNoBanner;
    return choicesOf(Object.keys(categories), (one) => categories[one] && (counts || one === 'necessary'));
  },
  readStored() {
    const stored = cookieyesStore();
    return stored.action === 'yes'
      ? choicesOf(Object.keys(stored), (one) => stored[one] === 'yes')
      : undefined;
  },
  isAnswered: () => getCkyConsent().isUserActionCompleted,
  isEssential: (group) => group === 'necessary',
  write: () => revisitCkyConsent(),
};
