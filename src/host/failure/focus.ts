// A button that starts a load goes away, and would take a keyboard user's place in the page with it.
import type { LoadFacts } from '../loading/context.js';
import { isBlank } from './blank.js';

export const hasFocus = (host: Element): boolean =>
  host.contains((host.getRootNode() as Document).activeElement);

/** The first button or link of the prompt or the failure on show. */
export const firstAction = (host: Element): HTMLElement | null | undefined =>
  host.shadowRoot?.querySelector<HTMLElement>('.stage .action') ??
  host.querySelector<HTMLElement>(':scope>a:not([slot]),:scope>:not([slot]) a');

/** Passes the focus to the frame, and on to "Try again" if that fails, unless the user has gone elsewhere. */
export function passFocusOn(load: LoadFacts): void {
  const { host, signal } = load;
  const options = { preventScroll: true };
  const isOurs = (): boolean => document.activeElement === document.body || hasFocus(host);

  async function toFailure(): Promise<void> {
    await host.updateComplete;
    // The user may be typing in a page that has partly arrived.
    if (isOurs() && (signal.aborted || isBlank(load)))
      (host.shadowRoot!.querySelector<HTMLElement>('[part=retry]') ?? firstAction(host))?.focus(options);
  }

  function toLatePage(): void {
    if (host.shadowRoot!.activeElement?.matches('[part=retry]')) host.focus(options);
  }

  host.addEventListener('loadstart', () => isOurs() && host.focus(options), { once: true, signal });
  host.addEventListener('error', toFailure, { once: true, signal });
  host.addEventListener('load', toLatePage, { once: true, signal });
}
