// Whether an element may show its page: by a grant, or by a "Load once" that has not been taken back.
import { currentBanner } from '../../host/consent/banner.js';
import { consent, normalize } from '../../host/consent/store.js';
import { lastWithdrawal } from '../../host/consent/withdrawals.js';
import type { LoadFacts, StepContext } from '../../host/loading/context.js';
import { lookAgain, onConsentNews } from './record.js';

/** The last withdrawal before each element's "Load once". One may come while the element has no load to hear of it. */
const allowedAfter = new WeakMap<Element, number>();

export const groupOf = ({ host, request }: LoadFacts): string | undefined =>
  host.consent === null ? undefined : (host.consent as string) || request.url?.host || location.host;

export function allowOnce(load: StepContext, group: string): void {
  lookAgain();
  allowedAfter.set(load.host, lastWithdrawal(normalize(group)));
  load.remember({ allowedOnce: true });
}

export function isPermitted({ host, memory }: LoadFacts, group: string): boolean {
  if (consent.has(group)) return true;
  return !!memory.allowedOnce && lastWithdrawal(normalize(group)) <= allowedAfter.get(host)!;
}

/** Returns the element to its prompt, unless it is still permitted. */
export function enforce(load: StepContext, group: string): void {
  if (load.signal.aborted || isPermitted(load, group)) return;
  load.remember({ activated: false, allowedOnce: false, play: false });
  load.restart();
}

export function endOnWithdrawal(load: StepContext, group: string): void {
  const stop = onConsentNews(() => {
    const banner = currentBanner();
    // A banner that was named just now may well say yes.
    if (banner && !banner.record) return;
    // A grant takes the place of "Load once", so that its end is the end of both.
    if (consent.has(group)) load.remember({ allowedOnce: false });
    enforce(load, group);
  });
  load.onEnd(stop);
}
