// Each banner as a page has it: how it is loaded, and what a visitor does in it. `view` is that page's window.
import { until } from '../../support/browser.js';
import { standIns } from './stand-ins.js';

function addScript(view, src) {
  const script = Object.assign(view.document.createElement('script'), { src });
  view.document.head.append(script);
  return new Promise((resolve, reject) => Object.assign(script, { onload: resolve, onerror: reject }));
}

export async function runCookieConsent(view, categories, more) {
  if (!view.CookieConsent)
    await addScript(view, '/node_modules/vanilla-cookieconsent/dist/cookieconsent.umd.js');
  const sections = Object.keys(categories).map((name) => ({ title: name, linkedCategory: name }));
  const buttons = {
    acceptAllBtn: 'Accept all',
    acceptNecessaryBtn: 'Reject all',
    savePreferencesBtn: 'Save',
  };
  const en = {
    consentModal: { title: 'Cookies' },
    preferencesModal: { title: 'Choose', sections, ...buttons },
  };
  await view.CookieConsent.run({
    hideFromBots: false,
    cookie: { useLocalStorage: true, name: 'banner' },
    categories,
    language: { default: 'en', translations: { en } },
    ...more,
  });
}

export async function runKlaro(view, services) {
  view.klaroConfig = { storageMethod: 'localStorage', storageName: 'banner', services };
  await addScript(view, '/node_modules/klaro/dist/klaro-no-css.js');
  return view.klaro.getManager();
}

/** Presses a button in CookieConsent's preferences: `all`, `necessary` or `save`. */
export function pressInCookieConsent(view, role) {
  view.CookieConsent.showPreferences();
  view.document.querySelector(`.pm [data-role=${role}]`).click();
}

async function pressInKlaro(view, selector) {
  view.klaro.show(undefined, true);
  (await until(() => view.document.querySelector(`.cookie-modal ${selector}`))).click();
}

/**
 * `group` is the one that embeds use, and `other` one that they must leave alone.
 * `load` adds the banner; `choose` saves a choice in it; `allows` asks the banner itself.
 * `reject` presses its "Reject all"; `switchOff` unticks a group and presses "Save"; `reopen` only shows it again.
 */
export const banners = {
  cookieconsent: {
    group: 'Video',
    other: 'analytics',
    load: (view) => runCookieConsent(view, { necessary: { readOnly: true }, Video: {}, analytics: {} }),
    choose(view, group, allowed) {
      const others = view.CookieConsent.getUserPreferences().acceptedCategories.filter(
        (one) => one !== group,
      );
      view.CookieConsent.acceptCategory(allowed ? [...others, group] : others);
    },
    allows: (view, group) => view.CookieConsent.acceptedCategory(group),
    reject: (view) => pressInCookieConsent(view, 'necessary'),
    switchOff(view, group) {
      view.CookieConsent.showPreferences();
      view.document.querySelector(`.pm input[value=${group}]`).click();
      pressInCookieConsent(view, 'save');
    },
    reopen: (view) => view.CookieConsent.show(true),
  },

  klaro: {
    group: 'youTube',
    other: 'matomo',
    load: (view) =>
      runKlaro(view, [
        { name: 'session', purposes: ['functional'], required: true },
        { name: 'youTube', purposes: ['media'] },
        { name: 'matomo', purposes: ['analytics'] },
      ]),
    choose(view, group, allowed) {
      view.klaro.getManager().updateConsent(group, allowed);
      view.klaro.getManager().saveAndApplyConsents();
    },
    allows: (view, group) => view.klaro.getManager().savedConsents[group],
    reject(view) {
      const manager = view.klaro.getManager();
      if (!manager.confirmed) return pressInKlaro(view, '.cn-decline');
      // It has that button only until the first answer, so this is a site's own.
      manager.changeAll(false);
      return manager.saveAndApplyConsents();
    },
    switchOff(view, group) {
      view.klaro.getManager().updateConsent(group, false);
      return pressInKlaro(view, '.cm-btn-accept');
    },
    reopen: (view) => view.klaro.show(undefined, true),
  },

  ...standIns,
};
