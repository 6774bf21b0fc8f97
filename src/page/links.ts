/** The link that a click is on, through shadow roots. An SVG link's `href` and `target` are not strings. */
export const linkOf = (event: Event): HTMLAnchorElement | undefined =>
  event.composedPath().find((node): node is HTMLAnchorElement => !!(node as Element).matches?.(':any-link'));

/** The page may cancel a click, or stop it on its way up, so the last word is wherever it ends. */
export function afterPageListeners<E extends Event>(event: E, listener: (event: E) => void): void {
  const dispatch = new AbortController();
  setTimeout(() => dispatch.abort());
  const path = event.composedPath();
  for (const target of path) {
    const ifLast = (heard: Event): void => {
      if (heard === event && (event.cancelBubble || target === path.at(-1))) listener(event);
    };
    target.addEventListener(event.type, ifLast, { signal: dispatch.signal });
  }
}
