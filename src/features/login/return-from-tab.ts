import type { LoadFacts } from '../../host/loading/context.js';

/** The middle button and the context menu open a tab too. */
const OPENING_EVENTS = ['click', 'auxclick', 'contextmenu'];

/** Loads the app again when the user comes back from a tab that our link opened, where they may have signed in. */
export function resumeOnReturn(load: LoadFacts): void {
  const { host, signal, contributed } = load;
  let opened: unknown;
  let hasLeft = false;

  function noteLink(event: Event): void {
    // The author's own link takes the place of the fallback's.
    if (!event.composedPath().some((node) => (node as Element).localName === 'a')) return;
    opened = contributed.setback!();
    hasLeft = false;
  }

  function leave(): void {
    // The window also loses the focus to a frame of its own.
    if (document.hidden || !document.hasFocus()) hasLeft = true;
  }

  function comeBack(): void {
    const setback = contributed.setback!();
    if (hasLeft && setback && setback === opened && !setback.isPageUsed())
      setback.resume(host.matches(':focus-within'));
  }

  for (const type of OPENING_EVENTS) host.shadowRoot!.addEventListener(type, noteLink, { signal });
  // A tab in another window leaves this one visible, and a phone changes tabs with no change of focus.
  addEventListener('blur', leave, { signal });
  addEventListener('focus', comeBack, { signal });
  document.addEventListener('visibilitychange', () => (document.hidden ? leave() : comeBack()), { signal });
}
