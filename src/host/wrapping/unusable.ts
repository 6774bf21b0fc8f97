import { authored } from '../attributes/decorator.js';
import type { Settings } from '../attributes/settings.js';
import type { Failure } from '../events.js';
import { hasBrowsersRequest, type Source } from '../loading/source.js';
import { warnOnce } from '../warn.js';

type Names = (keyof Settings)[];

const OF_THE_IFRAME: Names = [
  'sandbox',
  'csp',
  'allow',
  'allowFullscreen',
  'referrerPolicy',
  'credentialless',
  'name',
  'scrolling',
];
const NEED_OWN_SOURCE: Names = ['type', 'pdfViewer', 'pdfHeaders'];
const NEED_OWN_HTML: Names = ['streaming', 'scripts', 'network'];
const NEED_DATA_SRC: Names = ['loading', 'params', 'forwardParams', 'poster'];

/** Values that ask for nothing. */
const NEUTRAL: unknown[] = [undefined, null, false, '', 'all', 'auto', 'eager'];

export const CONSENT_TOO_LATE: Failure = {
  reason: 'unsupported',
  message:
    'The browser has already requested the iframe, and "consent" can hold back only one with "data-src".',
  cause: 'no-data-src',
};

/** Tells the author of the element's settings that cannot apply to an adopted frame. */
export function warnOfUnusable(host: Settings, source: Source): void {
  const own = { ...authored(host), pdfHeaders: host.pdfHeaders };
  const isSet = (key: keyof Settings): boolean =>
    key === 'sandbox' ? own.sandbox !== undefined : !NEUTRAL.includes(own[key]);
  const nameOf = (key: keyof Settings): string =>
    `"${(host.constructor as typeof Settings).elementProperties.get(key)?.attribute || key}"`;
  const warn = (keys: Names, remedy: string): void => {
    const names = keys.filter(isSet).map(nameOf).join(', ');
    if (names) warnOnce(host, `${names} cannot apply to a wrapped iframe. ${remedy}`);
  };
  warn(OF_THE_IFRAME, 'Set that on the iframe itself.');
  warn(NEED_OWN_SOURCE, 'Give the element a "src" in place of the iframe.');
  warn(NEED_OWN_HTML, 'Give the element a "srcdoc" in place of the iframe.');
  if (hasBrowsersRequest(source) && !source.wrapped!.frame!.dataSrc)
    warn(NEED_DATA_SRC, 'Its request has left: give it "data-src" in place of "src".');
}
