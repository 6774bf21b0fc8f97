import { type Cause, type Choices, type Vendor, choicesOf } from './vendor.js';

interface Service {
  name: string;
  purposes?: string[];
  required?: boolean;
  optOut?: boolean;
}

interface Manager {
  config: { services: Service[]; required?: boolean; optOut?: boolean };
  confirmed: boolean;
  savedConsents: Choices;
  store: { get(): string | null };
  updateConsent(service: string, allowed: boolean): void;
  saveAndApplyConsents(type: string): void;
  watch(watcher: { update(manager: Manager, event: string, data: { type?: string }): void }): void;
}

declare const klaro: { getManager(): Manager };

const services = (): Service[] => klaro.getManager().config.services;
const isRequired = (service: Service): boolean => !!(service.required ?? klaro.getManager().config.required);

/** A group is a service, or else all the services of a purpose. */
function servicesOf(group: string): Service[] {
  const named = services().filter(({ name }) => name === group);
  return named.length ? named : services().filter(({ purposes }) => purposes?.includes(group));
}

function choicesBy(allows: (service: Service) => unknown): Choices {
  const groups = services().flatMap(({ name, purposes = [] }) => [name, ...purposes]);
  return choicesOf(groups, (group) => servicesOf(group).every((one) => isRequired(one) || allows(one)));
}

/** Its `getConsent()` also says yes for a switch that is on by default, or was flipped and not saved. */
function isSaved(service: Service): boolean {
  const { config, confirmed, savedConsents } = klaro.getManager();
  return !!((confirmed || (service.optOut ?? config.optOut)) && savedConsents[service.name]);
}

/** `type` names the button that saved. It is `script` for a button of the site's own. */
function causeOf(type?: string): Cause {
  const refusesAll = services().every((service) => isRequired(service) || !isSaved(service));
  return type === 'decline' || (type === 'script' && refusesAll) ? 'reject' : 'save';
}

export const klaroBanner: Vendor = {
  needs: 'klaro',
  read: () => choicesBy(isSaved),
  readStored() {
    const stored: Choices | null = JSON.parse(decodeURIComponent(klaro.getManager().store.get() ?? 'null'));
    // Klaro asks again when a service is new.
    const isComplete = stored && services().every(({ name }) => name in stored);
    return isComplete ? choicesBy(({ name }) => stored[name]) : undefined;
  },
  erasesToWithdraw: true,
  isAnswered: () => klaro.getManager().confirmed,
  isEssential: (group) => servicesOf(group).every(isRequired),
  write(group, allowed, current) {
    const manager = klaro.getManager();
    const chosen = servicesOf(group);
    // Saving confirms every switch, so the others are first set to what holds now.
    for (const service of services()) {
      manager.updateConsent(service.name, chosen.includes(service) ? allowed : !!current[service.name]);
    }
    manager.saveAndApplyConsents('contextual-accept');
  },
  watch(listener) {
    klaro.getManager().watch({
      update: (_, event, data) => listener(event === 'saveConsents' ? causeOf(data.type) : undefined),
    });
  },
};
