import { type Choices, type Vendor, choicesOf } from './vendor.js';

interface Category {
  enabled?: boolean;
  readOnly?: boolean;
  services?: Record<string, unknown>;
}

interface Stored {
  categories?: string[];
  services?: Record<string, string[]>;
  revision: number;
  data: unknown;
}

declare const CookieConsent: {
  getConfig(field: 'categories'): Record<string, Category>;
  getConfig(field: 'revision'): number | undefined;
  getCookie(): Stored;
  setCookieData(change: { value: unknown }): void;
  validConsent(): boolean;
  acceptedCategory(category: string): boolean;
  acceptedService(service: string, category: string): boolean;
  acceptCategory(categories: string[]): void;
  acceptService(services: string[], category: string): void;
  showPreferences(): void;
};

const categories = (): Record<string, Category> => CookieConsent.getConfig('categories');
const names = (): string[] => Object.keys(categories());
const servicesOf = (category: string): string[] => Object.keys(categories()[category]?.services ?? {});
const categoryOf = (group: string): string =>
  names().includes(group) ? group : names().find((name) => servicesOf(name).includes(group))!;

function choicesBy(
  hasCategory: (category: string) => unknown,
  hasService: (service: string, category: string) => unknown,
): Choices {
  const services = names().map((name) => choicesOf(servicesOf(name), (one) => hasService(one, name)));
  return Object.assign({}, ...services, choicesOf(names(), hasCategory));
}

const read = (): Choices => choicesBy(CookieConsent.acceptedCategory, CookieConsent.acceptedService);

function readStored(): Choices | undefined {
  const { categories: accepted, services, revision } = CookieConsent.getCookie();
  if (!accepted || revision < (CookieConsent.getConfig('revision') ?? 0)) return undefined;
  return choicesBy(
    (category) => accepted.includes(category),
    (service, category) => services?.[category]?.includes(service),
  );
}

/** It stores a choice only if that differs from its memory, so one that undoes another tab's would be lost. */
function storeMemory(): void {
  if (!CookieConsent.validConsent() || JSON.stringify(read()) === JSON.stringify(readStored())) return;
  CookieConsent.setCookieData({ value: CookieConsent.getCookie().data });
}

/** Both of its setters can allow more than they are asked to, so each is used only where it does not. */
function write(group: string, allowed: boolean, current: Choices): void {
  const wanted = { ...current, [group]: allowed };
  const category = categoryOf(group);
  const others = names().filter((name) => name !== category);
  const memory = read();
  // acceptCategory() accepts every service of each category.
  const hasPartialChoice = others.some(
    (name) => current[name] && servicesOf(name).some((one) => !current[one]),
  );
  // acceptService() accepts each category that is ticked by default, and what it remembers of the others.
  const hasUnacceptedDefault = others.some(
    (name) => categories()[name]!.enabled && !categories()[name]!.readOnly && !current[name],
  );
  const isBehind = others
    .flatMap((name) => [name, ...servicesOf(name)])
    .some((one) => memory[one] !== current[one]);

  if (group === category && !hasPartialChoice) {
    CookieConsent.acceptCategory(names().filter((name) => wanted[name]));
  } else if (group !== category && !hasUnacceptedDefault && !isBehind) {
    CookieConsent.acceptService(
      servicesOf(category).filter((service) => wanted[service]),
      category,
    );
  } else {
    return CookieConsent.showPreferences();
  }
  storeMemory();
}

export const cookieconsent: Vendor = {
  needs: 'CookieConsent',
  // It shows its dialog again, with no other event, when it is reset and run anew.
  events: ['cc:onConsent', 'cc:onChange', 'cc:onModalShow'],
  buttons: {
    reject: '#cc-main [data-role=necessary], [data-cc=accept-necessary]',
    save: '#cc-main :is([data-role=save], [data-role=all]), [data-cc=accept-custom], [data-cc=accept-all]',
  },
  afterPress: storeMemory,
  read,
  readStored,
  erasesToWithdraw: true,
  isAnswered: () => CookieConsent.validConsent(),
  isEssential: (group) => !!categories()[categoryOf(group)]?.readOnly,
  write,
};
