import type { Settings } from '../attributes/settings.js';
import type { AdoptedFrame } from '../frame/adopted-frame.js';
import type { LoadFacts } from '../loading/context.js';
import { hasSource, type Source } from '../loading/source.js';

/** Words that consent blockers and lazy loaders use in the attributes and classes of a frame that they hold back. */
const MARKS = /consent|cookie|categor|cmplz|lazy|^data-name$/i;

const isMarked = (element: Element): boolean =>
  [...element.getAttributeNames(), element.className].some((word) => MARKS.test(word));

/** What an adopted frame's attributes ask to show. Other scripts use `data-src` too, and theirs is not ours to load. */
export function sourceOf(frame: AdoptedFrame, asksConsent: boolean): Source {
  const { element, authorsSrc, dataSrc, visit } = frame;
  const wrapped = { frame, visit };
  const held = { ...wrapped, isHeld: true };
  if (element.hasAttribute('srcdoc')) return { html: element.srcdoc, wrapped };
  // Such a frame has been restored from a copy of the page, or a player has added to its address.
  if (authorsSrc) return { address: authorsSrc, wrapped: dataSrc && asksConsent ? held : wrapped };
  const isOurs = dataSrc && !frame.isBlocked && (asksConsent || !isMarked(element));
  return isOurs ? { address: dataSrc, wrapped: held } : { wrapped };
}

/** The frame has no address, and no link or form has filled it. */
export const isEmpty = ({ status, request }: LoadFacts): boolean =>
  status === 'idle' && !hasSource(request.source);

/** The settings that an adopted frame has as attributes of its own. */
export function settingsOf(frame: HTMLIFrameElement): Partial<Settings> {
  return {
    sandbox: frame.getAttribute('sandbox')?.toLowerCase() ?? null,
    allow: frame.getAttribute('allow'),
    allowFullscreen: frame.allowFullscreen,
    referrerPolicy: (frame.referrerPolicy as ReferrerPolicy) || null,
    credentialless: frame.hasAttribute('credentialless'),
    name: frame.getAttribute('name'),
    scrolling: frame.getAttribute('scrolling')?.toLowerCase() ?? null,
  };
}
