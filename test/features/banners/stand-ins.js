// Stand-ins for the banners that are not packages. Each keeps its choices where the real one does.

const fire = (view, target, type) => target.dispatchEvent(new view.CustomEvent(type));
const getCookie = (name) => new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1] ?? '';
const pairs = (choices, yes, no) =>
  Object.entries(choices).map(([group, allowed]) => `${group}:${allowed ? yes : no}`);

function setCookie(name, value) {
  document.cookie = `${name}=${value}; path=/`;
  // Chromium's other documents see it only once the write has gone through, which a read waits for.
  getCookie(name);
}

/** Presses a button that has these attributes. */
function press(view, attributes, onclick) {
  const button = Object.assign(view.document.createElement('button'), { onclick });
  for (const [name, value] of Object.entries(attributes)) button.setAttribute(name, value);
  view.document.body.appendChild(button).click();
}

/** Adds what a visitor does to a stand-in that can `save` some choices. */
function withVisitor({ rejectButton, saveButton, save, ...banner }) {
  const refusal = { [banner.group]: false, [banner.other]: false };
  return {
    ...banner,
    choose: (view, group, allowed) => save(view, { [group]: allowed }),
    reject: (view) => press(view, rejectButton, () => save(view, refusal)),
    switchOff: (view, group) => press(view, saveButton, () => save(view, { ...refusal, [group]: false })),
  };
}

const cookiebot = withVisitor({
  group: 'marketing',
  other: 'statistics',
  rejectButton: { id: 'CybotCookiebotDialogBodyButtonDecline' },
  saveButton: { id: 'CybotCookiebotDialogBodyLevelButtonLevelOptinAllowallSelection' },
  load(view) {
    const stored = getCookie('CookieConsent');
    const groups = ['preferences', 'statistics', 'marketing'];
    const choices = Object.fromEntries(groups.map((group) => [group, stored.includes(`${group}:true`)]));
    view.Cookiebot = {
      consent: { necessary: true, ...choices, method: stored ? 'explicit' : null },
      submitCustomConsent(preferences, statistics, marketing) {
        const chosen = { necessary: true, preferences, statistics, marketing };
        Object.assign(view.Cookiebot.consent, chosen, { method: 'explicit' });
        setCookie('CookieConsent', `{stamp:%27a/b==%27%2C${pairs(chosen, true, false).join('%2C')}%2Cver:1}`);
        fire(view, view, preferences || statistics || marketing ? 'CookiebotOnAccept' : 'CookiebotOnDecline');
      },
    };
    fire(view, view, 'CookiebotOnConsentReady');
  },
  save(view, changes) {
    const { preferences, statistics, marketing } = { ...view.Cookiebot.consent, ...changes };
    view.Cookiebot.submitCustomConsent(preferences, statistics, marketing);
  },
  reopen: (view) => fire(view, view, 'CookiebotOnDecline'),
  allows: (view, group) => view.Cookiebot.consent[group],
});

const onetrust = withVisitor({
  group: 'C0004',
  // Its name starts with the other's.
  other: 'C00041',
  rejectButton: { id: 'onetrust-reject-all-handler' },
  saveButton: { class: 'save-preference-btn-handler' },
  load(view) {
    const ids = ['C0001', 'C0004', 'C00041'];
    function publish(changes) {
      const stored = decodeURIComponent(getCookie('OptanonConsent'));
      const isActive = (id) => id === 'C0001' || stored.includes(`${id}:1`);
      const choices = { ...Object.fromEntries(ids.map((id) => [id, isActive(id)])), ...changes };
      setCookie('OptanonConsent', new URLSearchParams({ datestamp: Date(), groups: pairs(choices, 1, 0) }));
      if (changes) setCookie('OptanonAlertBoxClosed', new Date().toISOString());
      view.OnetrustActiveGroups = `,${ids.filter((id) => choices[id])},`;
      fire(view, view, 'OneTrustGroupsUpdated');
    }
    view.OneTrust = {
      GetDomainData: () => ({ Groups: ids.map((id) => ({ CustomGroupId: id })) }),
      UpdateConsent(kind, change) {
        const [id, value] = change.split(':');
        if (kind === 'Category') publish({ [id]: value === '1' });
      },
    };
    publish();
  },
  save(view, changes) {
    for (const change of pairs(changes, 1, 0)) view.OneTrust.UpdateConsent('Category', change);
  },
  reopen: (view) => fire(view, view, 'OneTrustGroupsUpdated'),
  allows: (view, group) => view.OnetrustActiveGroups.includes(`,${group},`),
});

const cookieyes = withVisitor({
  group: 'advertisement',
  other: 'analytics',
  opensPreferences: true,
  rejectButton: { 'data-cky-tag': 'reject-button' },
  saveButton: { 'data-cky-tag': 'detail-save-button' },
  load(view) {
    const isYes = (name) => getCookie('cookieyes-consent').includes(`${name}:yes`);
    const categories = {
      necessary: true,
      analytics: isYes('analytics'),
      advertisement: isYes('advertisement'),
    };
    const state = {
      activeLaw: 'gdpr',
      categories,
      isUserActionCompleted: isYes('action'),
      languageCode: 'en',
    };
    view.getCkyConsent = () => state;
    view.revisitCkyConsent = () => (view.preferencesShown = true);
    fire(view, view.document, 'cookieyes_banner_load');
  },
  save(view, changes) {
    const state = Object.assign(view.getCkyConsent(), { isUserActionCompleted: true });
    Object.assign(state.categories, changes);
    setCookie('cookieyes-consent', pairs({ action: true, ...state.categories }, 'yes', 'no'));
    fire(view, view.document, 'cookieyes_consent_update');
  },
  reopen: (view) => fire(view, view.document, 'cookieyes_consent_update'),
  allows: (view, group) => view.getCkyConsent().categories[group],
});

const COMPLIANZ_BUTTONS = {
  rejectButton: { class: 'cmplz-deny' },
  saveButton: { class: 'cmplz-save-preferences' },
};
const verdicts = (changes) =>
  Object.entries(changes).map(([group, allowed]) => [group, allowed ? 'allow' : 'deny']);

const complianz = withVisitor({
  group: 'marketing',
  other: 'statistics',
  ...COMPLIANZ_BUTTONS,
  /** `view.calls` lists the calls that change something. */
  load(view) {
    const stored = (name) => getCookie(`cmplz_${name}`);
    const services = () => JSON.parse(stored('consented_services') || '{}');
    view.complianz = { geoip: '', consenttype: 'optin' };
    view.cmplz_get_cookie = stored;
    view.cmplz_has_consent = (category) =>
      category === 'functional' ||
      (stored(category) ? stored(category) === 'allow' : view.complianz.consenttype === 'optout');
    view.cmplz_has_service_consent = (service, category) =>
      services()[service] ?? view.cmplz_has_consent(category);
    const actions = {
      set_consent(category, value) {
        if (stored(category) === value) return;
        setCookie(`cmplz_${category}`, value);
        fire(view, view.document, 'cmplz_status_change');
      },
      set_service_consent(service, allowed) {
        setCookie('cmplz_consented_services', JSON.stringify({ ...services(), [service]: allowed }));
        fire(view, view.document, 'cmplz_status_change_service');
      },
      fire_categories_event: () => fire(view, view.document, 'cmplz_fire_categories'),
    };
    view.calls = [];
    for (const name of [...Object.keys(actions), 'enable_category', 'set_banner_status', 'track_status']) {
      view[`cmplz_${name}`] = (...values) => {
        view.calls.push([name, ...values].join(' '));
        actions[name]?.(...values);
      };
    }
    actions.fire_categories_event();
  },
  save: (view, changes) => verdicts(changes).forEach((change) => view.cmplz_set_consent(...change)),
  reopen: (view) => view.cmplz_fire_categories_event(),
  allows: (view, group) => view.cmplz_has_consent(group),
});

const wpConsentApi = withVisitor({
  group: 'marketing',
  other: 'statistics',
  ...COMPLIANZ_BUTTONS,
  load(view) {
    view.consent_api = { cookie_prefix: 'wp_consent' };
    view.consent_api_get_cookie = getCookie;
    view.wp_fallback_consent_type = '';
    view.wp_consent_type = 'optin';
    view.wp_has_consent = (category) =>
      !view.wp_consent_type || getCookie(`wp_consent_${category}`) === 'allow';
    view.wp_set_consent = (category, value) => {
      if (getCookie(`wp_consent_${category}`) === value) return;
      setCookie(`wp_consent_${category}`, value);
      fire(view, view.document, 'wp_listen_for_consent_change');
    };
    fire(view, view.document, 'wp_consent_type_defined');
  },
  save: (view, changes) => verdicts(changes).forEach((change) => view.wp_set_consent(...change)),
  // As a banner that starts late and writes its defaults.
  reopen(view) {
    fire(view, view.document, 'wp_consent_type_defined');
    view.wp_set_consent('marketing', 'deny');
  },
  allows: (view, group) => view.wp_has_consent(group),
});

export const standIns = { cookiebot, onetrust, cookieyes, complianz, 'wp-consent-api': wpConsentApi };
