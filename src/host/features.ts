// Everything that loads on first use, one chunk each. This is the only file of the host that imports a feature.
import type { loginStrings } from '../features/login/strings.js';
import type { modeStrings } from '../features/modes/strings.js';
import type { pdfStrings } from '../features/pdf/strings.js';
import type { promptStrings } from '../features/prompt/strings.js';

export { mayBeService } from '../features/links/hosts.js';
export type { ModeController } from '../features/modes/modes.js';

export type FeatureStrings = typeof promptStrings &
  typeof modeStrings &
  typeof pdfStrings &
  typeof loginStrings;

/** The strings of each language but English, by its tag. */
export const languages = {
  de: () => import('../features/languages/de.js'),
  es: () => import('../features/languages/es.js'),
  fr: () => import('../features/languages/fr.js'),
  it: () => import('../features/languages/it.js'),
  ja: () => import('../features/languages/ja.js'),
  nl: () => import('../features/languages/nl.js'),
  pl: () => import('../features/languages/pl.js'),
  pt: () => import('../features/languages/pt.js'),
};

export const features = {
  ...languages,
  banners: () => import('../features/banners/banners.js'),
  inline: () => import('../features/inline/inline.js'),
  keys: () => import('../features/keys/keys.js'),
  links: () => import('../features/links/links.js'),
  login: () => import('../features/login/login.js'),
  modes: () => import('../features/modes/modes.js'),
  pdf: () => import('../features/pdf/pdf.js'),
  presentation: () => import('../features/presentation/presentation.js'),
  prompt: () => import('../features/prompt/prompt.js'),
  'resize-scripts': () => import('../features/resize-scripts/resize-scripts.js'),
  'same-origin': () => import('../features/same-origin/same-origin.js'),
  'sync-url': () => import('../features/sync-url/sync.js'),
  verify: () => import('../features/verify/verify.js'),
};

export type FeatureName = keyof typeof features;
export type Feature<Name extends FeatureName> = Awaited<ReturnType<(typeof features)[Name]>>;
