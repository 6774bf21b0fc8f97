import type { CompanionContext, Contribution } from '../loading/context.js';
import { mendCutValues, mendLinks } from './cut-values.js';
import { honourLayout, legacyAttributes } from './legacy.js';
import { releaseSwallowedContent } from './self-closed.js';

/** Makes sense of markup that was written for an iframe, or that an editor has changed. */
export default function readPastedMarkup({ host, signal }: CompanionContext): Contribution {
  mendCutValues(host);
  mendLinks(host);
  honourLayout(host);
  void releaseSwallowedContent(host, signal);
  return { frameAttributes: () => legacyAttributes(host) };
}
