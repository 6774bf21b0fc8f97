import { address } from '../attributes/parsers.js';
import type { Settings, TrustedMarkup } from '../attributes/settings.js';
import type { AdoptedFrame } from '../frame/adopted-frame.js';
import { warnOnce } from '../warn.js';

/** The author's iframe, as it was when a source was read from it. An element that has lost its iframe has no `frame`. */
export interface Wrapped {
  readonly frame?: AdoptedFrame;
  readonly visit?: number;
  /** The element starts its load, from `data-src`. */
  readonly isHeld?: boolean;
}

/** What the author asks to show: an address, HTML or neither. */
export interface Source {
  readonly address?: string;
  readonly html?: string | TrustedMarkup | HTMLTemplateElement;
  readonly wrapped?: Wrapped;
}

/** The empty page that React's portal draws in. It holds no author's markup, so it has no sandbox. */
export const isPortalPage = ({ html }: Source): unknown => (html as { portal?: true } | undefined)?.portal;

/** The author's own markup, for a frame that the element makes. */
export const isInlineHtml = (source: Source): boolean =>
  source.html !== undefined && !source.wrapped && !isPortalPage(source);

/** An editor may wrap children in a paragraph. */
const childrenNamed = <K extends 'source' | 'template'>(host: Element, tag: K) => [
  ...host.querySelectorAll<HTMLElementTagNameMap[K]>(`:scope>${tag},:scope>p>${tag}`),
];

/** `matches` answers a media query. */
export function readSource(host: Settings, matches: (media: string) => boolean): Source {
  const html = host.srcdoc || childrenNamed(host, 'template')[0];
  if (html) return { html };

  const read = (source: Element, name: string) =>
    address(source.getAttribute(name) ?? '', (problem) => warnOnce(host, `<source ${name}> ${problem}.`));
  const chosen = childrenNamed(host, 'source').find(
    (source) => read(source, 'src') && matches(read(source, 'media')),
  );
  const url = chosen ? read(chosen, 'src') : host.src;
  // An empty srcdoc gives way, because frameworks write one for "not set".
  return url ? { address: url } : { html: host.srcdoc ?? undefined };
}

export const hasSource = ({ address, html }: Source): boolean => (address ?? html) !== undefined;

export const isSameSource = (a: Source, b: Source): boolean => a.address === b.address && a.html === b.html;

/** Whether both are of one visit of one adopted frame, or neither is wrapped. */
export const isSameWrapped = ({ wrapped: a }: Source, { wrapped: b }: Source): boolean =>
  !a === !b && a?.frame === b?.frame && a?.visit === b?.visit && a?.isHeld === b?.isHeld;

/** The browser makes the request for an adopted frame by itself, so no step can change it or hold it back. */
export const hasBrowsersRequest = (source: Source): boolean =>
  !!source.wrapped && !source.wrapped.isHeld && hasSource(source);

/** React appends a template's children to the element, where the parser puts them in its `content`. */
function withContent(template: HTMLTemplateElement): HTMLTemplateElement {
  if (!template.hasChildNodes()) return template;
  const copy = template.content.ownerDocument.importNode(template, true);
  copy.content.append(...copy.childNodes);
  return copy;
}

export const markupOf = <T>(html: T | HTMLTemplateElement): T | string =>
  // eslint-disable-next-line no-restricted-properties -- This reads markup, and parses none.
  html instanceof HTMLTemplateElement ? withContent(html).innerHTML : html;
