import { SAME, afterTest, attach, captureWarnings, create, expect } from '../../support/browser.js';
import { nextEvent, requestsTo, serve, until } from '../../support/browser.js';

export const KEY = 'frame-embed-consent';
export const MODULE = `${SAME}/dist/frame-embed.js`;

export const meta = (name) => `<meta name="${KEY}" content="${name}">`;
export const storeGrant = (group) =>
  localStorage.setItem(KEY, JSON.stringify({ version: 1, granted: [group] }));
export const buttonsOf = (element) => [...(element.shadowRoot?.querySelectorAll('[part~=activate]') ?? [])];
export const button = (element, text) =>
  until(() => buttonsOf(element).find((one) => one.textContent.includes(text)));
export const asks = (element) => button(element, 'Load once');
export const loads = (element) => until(() => element.status === 'loaded');

/** A page of its own for each test, since a banner is named for a page's whole life. */
export async function openPage(markup) {
  const frame = attach(
    create('iframe', { src: await serve(`<!doctype html>${markup}<body>`, SAME), height: 500 }),
  );
  await nextEvent(frame, 'load');
  const view = frame.contentWindow;
  return {
    view,
    warnings: captureWarnings(view.console),
    /** Loads our script, and resolves with its `consent`. */
    start: async (query = '') => (await view.eval(`import('${MODULE}${query}')`)).consent,
    async embed(consent, loading = 'eager') {
      const element = view.document.createElement('frame-embed');
      element.setAttribute('src', await serve('<p>Video'));
      element.setAttribute('consent', consent);
      element.setAttribute('loading', loading);
      return view.document.body.appendChild(element);
    },
  };
}

export async function startedPage(markup) {
  const page = await openPage(markup);
  return { ...page, consent: await page.start() };
}

export async function expectHeld(element) {
  await asks(element);
  expect(element.status).to.equal('waiting');
  expect(await requestsTo(element.src)).to.eql([]);
}

/** Removes what the banners and we have stored. */
export function forgetChoicesAfterEach() {
  beforeEach(() =>
    afterTest(() => {
      localStorage.clear();
      for (const entry of document.cookie.split('; '))
        document.cookie = `${entry.split('=')[0]}=; path=/; max-age=0`;
    }),
  );
}
