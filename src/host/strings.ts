import type { Settings } from './attributes/settings.js';
import type { failureStrings } from './failure/strings.js';
import { languages, type FeatureStrings } from './features.js';
import { featureForRender } from './loading/loader.js';

export const defaultStrings = {
  /** The frame's name when it has no `title`. */
  untitled: 'Embedded content',
  loading: 'Loading…',
  failed: 'This content could not be shown here.',
  slow: 'This is taking longer than expected.',
  open: 'Open in a new tab',
  retry: 'Try again',
};

/** Every visible string. A feature's English is in its own chunk. */
export type FrameEmbedStrings = typeof defaultStrings & typeof failureStrings & FeatureStrings;

/** In Firefox, `:lang()` does not look out of a shadow root. */
export const langOf = (element?: Element): string | undefined =>
  element &&
  (element.closest<HTMLElement>('[lang]')?.lang ?? langOf((element.getRootNode() as ShadowRoot).host));

const isTranslated = (language: string): language is keyof typeof languages =>
  Object.hasOwn(languages, language);

/** The author's strings, over those of the nearest `lang` once they are here, over the English ones. */
export function translate<T extends object>(host: Settings, english: T): T {
  const language = langOf(host)?.toLowerCase().split(/\W/)[0] ?? '';
  const translated = isTranslated(language) ? featureForRender(host, language)?.strings : undefined;
  return { ...english, ...translated, ...host.strings };
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}\p{sc=Syriac}\p{sc=Nko}\p{sc=Adlam}]/u;

/** A view runs the way that its main sentence does, which without a translation is not the page's way. */
export const directionOf = (sentence: string): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT.test(sentence) ? 'rtl' : 'ltr';
