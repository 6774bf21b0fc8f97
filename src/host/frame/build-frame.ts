import type { Failure } from '../events.js';
import { defaultStrings, translate } from '../strings.js';
import type { LoadFacts } from '../loading/context.js';
import { hasSource, isPortalPage, markupOf } from '../loading/source.js';
import { UNTRUSTED_MARKUP } from '../trusted-types.js';
import { OwnFrame, type Frame } from './frame.js';

const INLINE_SANDBOX = 'allow-scripts allow-forms allow-popups';

/** They have no property. Each means on the iframe what it meant on the author's, if anything. */
const LEGACY_ATTRIBUTES = [
  'marginwidth',
  'marginheight',
  'webkitallowfullscreen',
  'mozallowfullscreen',
  'allowpaymentrequest',
  'aria-label',
];

/** The sandbox in force, or null for none. */
function sandboxOf(load: LoadFacts): string | null {
  const { url, source } = load.request;
  if (source.wrapped) return load.setting('sandbox');
  const inline = url
    ? /^data:(?!application\/pdf)/i.test(url.href)
    : hasSource(source) && !isPortalPage(source);
  return load.request.sandbox ?? load.setting('sandbox') ?? (inline ? INLINE_SANDBOX : null);
}

export const sandboxAllows = (load: LoadFacts, token: string): boolean =>
  sandboxOf(load)?.split(/\s+/).includes(token) ?? true;

/** The origin that the page will have: "null" when it is opaque. */
export function expectedOrigin(load: LoadFacts): string {
  const { url } = load.request;
  if (!sandboxAllows(load, 'allow-same-origin')) return 'null';
  return !url || url.protocol === 'about:' ? origin : url.origin;
}

/** The author's `scrolling`. The element turns it off by itself too, but never on an adopted frame. */
export const givenScrolling = (load: LoadFacts): string | null =>
  load.request.source.wrapped ? load.setting('scrolling') : load.host.scrolling;

/** A title may well start with a quotation, so only an editor's backward quote is taken off. */
export const givenTitle = ({ host, request }: LoadFacts): string =>
  (host.title || (request.source.wrapped?.frame?.element.title ?? '')).replace(/^”(.*?)[”″]?$/, '$1');

export const titleOf = (load: LoadFacts): string =>
  givenTitle(load) || (load.request.service?.name ?? translate(load.host, defaultStrings).untitled);

function makeFrame(load: LoadFacts): Frame {
  const liveAttributes = () => ({
    title: titleOf(load),
    name: load.setting('name'),
    scrolling: load.setting('scrolling'),
  });
  const frame = new OwnFrame(
    {
      ...Object.fromEntries(LEGACY_ATTRIBUTES.map((name) => [name, load.host.getAttribute(name)])),
      ...liveAttributes(),
      sandbox: sandboxOf(load),
      csp: load.setting('csp'),
      allow: load.setting('allow'),
      allowfullscreen: load.setting('allowFullscreen'),
      referrerpolicy: load.setting('referrerPolicy'),
      credentialless: load.setting('credentialless'),
      loading: load.memory.aimedAt ? 'lazy' : null,
    },
    load.request.fence,
  );
  load.on('update', () => frame.update(liveAttributes()));
  return frame;
}

/** The frame for a load's request, with every attribute in place. */
export function buildFrame(load: LoadFacts): Frame | Failure {
  const { url, html, source } = load.request;
  const frame = source.wrapped?.frame ?? makeFrame(load);
  load.request.startEmpty?.(frame.element);
  try {
    if (url) frame.setAddress(url);
    else if (hasSource(source)) frame.setMarkup(html ?? markupOf(source.html!));
    return frame;
  } catch {
    return UNTRUSTED_MARKUP;
  }
}
