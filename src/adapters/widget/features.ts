// The widget's build takes this in place of host/features.ts. It is one file, so it leaves out what is only for other
// people's pages: a vendor's own has the child script, and is neither a PDF nor a service's embed.
import { watchDocuments } from '../../features/same-origin/navigation.js';
import type { FeatureName } from '../../host/features.js';
import type { Companion, Step } from '../../host/loading/context.js';

const idle: Companion = () => {};
const passOn: Step = (request) => request;

export const mayBeService = (): boolean => false;

export const languages = {
  de: () => import('../../features/languages/de.js'),
  es: () => import('../../features/languages/es.js'),
  fr: () => import('../../features/languages/fr.js'),
  it: () => import('../../features/languages/it.js'),
  ja: () => import('../../features/languages/ja.js'),
  nl: () => import('../../features/languages/nl.js'),
  pl: () => import('../../features/languages/pl.js'),
  pt: () => import('../../features/languages/pt.js'),
};

export const features: Record<FeatureName, () => Promise<object>> = {
  ...languages,
  banners: () => import('../../features/banners/banners.js'),
  keys: () => import('../../features/keys/keys.js'),
  login: () => import('../../features/login/login.js'),
  modes: () => import('../../features/modes/modes.js'),
  presentation: () => import('../../features/presentation/presentation.js'),
  prompt: () => import('../../features/prompt/prompt.js'),
  'sync-url': () => import('../../features/sync-url/sync.js'),
  verify: () => import('../../features/verify/verify.js'),

  inline: async () => ({ restrict: passOn, stream: passOn }),
  links: async () => ({ recognizeLink: passOn, identifyService: passOn }),
  pdf: async () => ({ default: passOn }),
  'resize-scripts': async () => ({ default: idle }),
  // The child script sizes the page, but leaves its address and its title to a host that can read them.
  'same-origin': async () => ({ default: watchDocuments }),
};
