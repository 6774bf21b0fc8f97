// What a page tells a host that it trusts: by the child script, or to a host that can reach into it.
import { FORM_EVENTS, listenForForms } from '../shared/forms.js';
import type { PageNews } from '../shared/protocol.js';
import { navigationOf } from './navigation-entry.js';

type Report = (news: PageNews) => void;

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  formData: FormData | null;
}

/** How the browser came by this document. It hides a redirect that passed through another origin. */
export function arrivalOf(view: Window): { redirected: boolean; again: boolean } {
  const entry = navigationOf(view);
  return { redirected: !!entry?.redirectCount, again: !!entry && entry.type !== 'navigate' };
}

/** Reports the document and its title, each form that it posts, and when it begins to give way to another. */
export function watchVisit(view: Window, report: Report): void {
  report({ type: 'visit', url: view.location.href, ...arrivalOf(view) });
  watchTitle(view.document, report);
  watchPosts(view, (action) => report({ type: 'form', action }));
  watchDepartures(view, report);
}

function watchTitle(page: Document, report: Report): void {
  let last: string | undefined;
  function check(): void {
    // An element named "title" hides the document's own property.
    const title = Reflect.get(Document.prototype, 'title', page);
    const mayYetCome = !title && page.readyState === 'loading';
    if (title === last || mayYetCome) return;
    last = title;
    report({ type: 'title', title });
  }
  const everything = { childList: true, subtree: true, characterData: true };
  if (page.head) new MutationObserver(check).observe(page.head, everything);
  page.addEventListener('DOMContentLoaded', check);
  check();
}

/** Many a page has its own `var navigation`, for its menu. */
function onNavigate(view: Window, listener: (event: NavigateEvent) => void): void {
  const { navigation } = view as Window & { navigation?: EventTarget };
  navigation?.addEventListener?.('navigate', (event) => listener(event as NavigateEvent));
}

/** Reports where a form is posted to, and nothing for a later navigation that is not a POST. */
function watchPosts(view: Window, report: (action?: string) => void): void {
  let isKnown = false;
  const listener = listenForForms(({ action, target, isCertain }) => {
    // Chromium reads a form's data once more, for its `navigate` event.
    if (!['', '_self', view.name].includes(target) || (isKnown && !isCertain)) return;
    isKnown = isCertain;
    report(action);
  });
  for (const type of FORM_EVENTS) view.addEventListener(type, listener, true);
  // This also sees a form in a shadow root, but in Chromium it overlooks a button's `formmethod`.
  onNavigate(view, ({ destination, formData }) => {
    if (!isKnown && !destination.sameDocument) report(formData ? destination.url : undefined);
    isKnown = false;
  });
}

function watchDepartures(view: Window, report: Report): void {
  let opensApp = false;
  let decide: (() => void) | undefined;
  const settle = (): void => {
    decide?.();
    decide = undefined;
  };
  onNavigate(view, ({ destination }) => (opensApp = /^(?!https?:|blob:|about:)/.test(destination.url)));
  view.addEventListener('beforeunload', (event) => {
    // Chromium fires this for a mailto: link too.
    const stays = opensApp;
    const at = Date.now();
    opensApp = false;
    decide = () => stays || event.defaultPrevented || event.returnValue || report({ type: 'leave', at });
    // A later listener may ask the user to stay.
    setTimeout(settle);
  });
  // In a busy host, the timer can come after the next page's `load`.
  view.addEventListener('pagehide', settle, true);
}
