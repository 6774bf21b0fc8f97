import type { TrustedMarkup } from './attributes/settings.js';
import type { Failure } from './events.js';

/** What we use of the `trustedTypes` global, which TypeScript's DOM types and some browsers lack. */
export interface TrustedTypes {
  emptyHTML: TrustedMarkup;
  isHTML(value: unknown): boolean;
  createPolicy<Rules>(name: string, rules: Rules): Rules;
}
declare const trustedTypes: TrustedTypes;

/**
 * The policy of this name, made on first use. Where there are no Trusted Types, or the page refuses
 * the name, it is `rules` itself. A policy lives as long as the page, so `rules` must close over nothing.
 */
export function policy<Rules>(name: string, rules: Rules): Rules {
  // A page allows each name once, yet runs two copies of this module behind `frame-embed.js?ver=1`.
  const key = Symbol.for(`${name} policy`);
  if (!(key in globalThis)) {
    let value = rules;
    try {
      value = trustedTypes.createPolicy(name, rules);
    } catch {
      // The page may still take a string.
    }
    Object.defineProperty(globalThis, key, { value });
  }
  return Reflect.get(globalThis, key);
}

const MARKUP_RULES = { createHTML: (html: string): string | TrustedMarkup => html };

/**
 * Vouches for our own templates, or for markup that the page trusts already. Without the policy,
 * the string comes back as it is. The build makes our copy of lit-html call this.
 */
export const trustedMarkup = (html: string): string | TrustedMarkup =>
  policy('frame-embed', MARKUP_RULES).createHTML(html);

/** An empty `srcdoc` that needs no policy. */
export const emptyMarkup = (): string | TrustedMarkup =>
  typeof trustedTypes === 'undefined' ? '' : trustedTypes.emptyHTML;

export const isTrustedMarkup = (value: unknown): boolean =>
  typeof trustedTypes !== 'undefined' && trustedTypes.isHTML(value);

export const UNTRUSTED_MARKUP: Failure = {
  reason: 'blocked',
  message: '"srcdoc" needs TrustedHTML on this page.',
  cause: 'trusted-html',
};

/** The page has a `trusted-types` directive that leaves our policy out. */
export const isPolicyRefused = (): boolean =>
  typeof trustedTypes !== 'undefined' && !trustedTypes.isHTML(trustedMarkup(''));
