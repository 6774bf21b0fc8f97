import type { BannerRecord } from '../../host/consent/banner.js';
import { normalize } from '../../host/consent/store.js';
import { EVERY_GROUP, noteWithdrawal, shareWithdrawal } from '../../host/consent/withdrawals.js';
import { type Standing, isRejection, trackStanding } from './standing.js';
import type { Cause, Vendor } from './vendor.js';

const LOOK_EVERY_MS = 200;
/** After this long the banner is reported missing, and looked for less often. */
const PATIENCE_MS = 10_000;
const LOOK_LATER_EVERY_MS = 2000;

interface Context {
  /** The groups that have been asked about. */
  asked: Set<string>;
  /** The choices of these groups may have changed. */
  changed(groups?: string[]): void;
  warn(message: string): void;
}

/** Not every banner has an event for its arrival. */
function whenLoaded(isLoaded: () => unknown, loaded: () => void, overdue: () => void, waited = 0): void {
  if (isLoaded()) return loaded();
  if (waited >= PATIENCE_MS) overdue();
  const pause = waited < PATIENCE_MS ? LOOK_EVERY_MS : LOOK_LATER_EVERY_MS;
  setTimeout(() => whenLoaded(isLoaded, loaded, overdue, waited + pause), pause);
}

function causeOfClick({ buttons }: Vendor, event: Event): Cause | undefined {
  const isOn = (selector: string): boolean =>
    event.composedPath().some((node) => (node as Partial<Element>).matches?.(selector));
  if (buttons && isOn(buttons.reject)) return 'reject';
  return buttons && isOn(buttons.save) ? 'save' : undefined;
}

/** Answers from a known vendor's banner, which may load before us, after us or never. */
export function followVendor(name: string, vendor: Vendor, { asked, changed, warn }: Context): BannerRecord {
  const standing = trackStanding(vendor, asked);
  let reported: Standing | undefined;
  /** Of what the banner does in the current task. */
  let cause: Cause | undefined;

  function refresh(): void {
    const now = standing();
    if (!now || JSON.stringify(now) === JSON.stringify(reported)) return;
    if (!reported) vendor.watch?.(hear);
    else if (isRejection(reported, now, cause)) noteWithdrawal(EVERY_GROUP);
    reported = now;
    changed(Object.keys(now.choices).map(normalize));
  }

  function hear(newCause?: Cause): void {
    // A banner changes its choices one by one, with an event for each. Only the outcome counts.
    queueMicrotask(refresh);
    if (!newCause) return;
    cause = newCause;
    setTimeout(() => (cause = undefined));
    if (cause !== 'reject') return;
    shareWithdrawal(EVERY_GROUP);
    changed();
  }

  function onClick(event: Event): void {
    const pressed = causeOfClick(vendor, event);
    if (!pressed) return;
    setTimeout(() => {
      vendor.afterPress?.();
      refresh();
    });
    hear(pressed);
  }

  /** The banner's spelling of a group and its choice, if the banner is there and has that group. */
  function find(group: string): [spelling: string, allowed: boolean] | undefined {
    asked.add(group);
    const choices = standing()?.choices;
    if (!choices) return undefined;
    const found = Object.entries(choices).find(([spelling]) => normalize(spelling) === group);
    if (!found) warn(`${name} has no consent group "${group}". It has: ${Object.keys(choices).join(', ')}.`);
    return found;
  }

  // Capturing also hears the events that are sent to the document and do not bubble.
  for (const type of vendor.events ?? []) addEventListener(type, () => hear(), true);
  addEventListener('click', onClick, true);
  whenLoaded(standing, refresh, () =>
    warn(`${name} has not loaded, so nothing is granted. The page needs the global ${vendor.needs}.`),
  );

  return {
    has: (group) => !!find(group)?.[1],
    offers: (group) => !!find(group),
    refresh,
    decide(group, allowed) {
      const found = find(group);
      const current = standing()?.choices;
      if (!current) return warn(`${name} has not loaded, so it cannot record a choice.`);
      if (!found || found[1] === allowed) return;
      hear('save');
      vendor.write(found[0], allowed, current);
    },
  };
}
