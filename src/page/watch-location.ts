/** Reports a window's URL now, and after each move that keeps its document. It may report one URL twice. */
export function watchLocation(view: Window, report: (url: string) => void): void {
  const { history, navigation } = view as Window & { navigation?: EventTarget };
  const check = () => report(view.location.href);
  // Many a page has its own `var navigation`, for its menu.
  navigation?.addEventListener?.('currententrychange', check);
  view.addEventListener('popstate', check);
  afterHistoryWrites(history, check);
  check();
}

/** These fire no event where the Navigation API is missing (WebKit) or silent (an opaque origin). */
function afterHistoryWrites(history: History, listener: () => void): void {
  for (const name of ['pushState', 'replaceState'] as const) {
    const original = history[name];
    history[name] = (...parts) => {
      original.apply(history, parts);
      listener();
    };
  }
}
