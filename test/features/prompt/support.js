import { afterTest } from '../../support/browser.js';

export const KEY = 'frame-embed-consent';

export function forgetConsentAfterEach(consent, ...groups) {
  // Registered first, so it runs last: after a blocked storage is back.
  beforeEach(() =>
    afterTest(() => {
      groups.forEach(consent.revoke);
      localStorage.clear();
    }),
  );
}

/** Until the test ends, reading `localStorage` throws, as it does when a visitor blocks site data. */
export function blockStorage() {
  const original = Object.getOwnPropertyDescriptor(window, 'localStorage');
  Object.defineProperty(window, 'localStorage', {
    configurable: true,
    get() {
      throw new DOMException('Access is denied for this document.', 'SecurityError');
    },
  });
  afterTest(() => Object.defineProperty(window, 'localStorage', original));
}
