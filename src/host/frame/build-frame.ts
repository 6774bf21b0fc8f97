import type { Failure } from '../events.js';
import { defaultStrings, translate } from '../strings.js';
import type { LoadFacts } from '../loading/context.js';
import { hasSource, isPortalPage, markupOf } from '../loading/source.js';
import { Frame } from './frame.js';

const INLINE_SANDBOX = 'allow-scripts allow-forms allow-popups';

/** They have no property. Each means on the iframe what it meant on the author's, if anything. */
const LEGACY_ATTRIBUTES = [
  'marginwidth',
  'marginheight',
  'webkitallowfullscreen',
  'mozallowfullscreen',
  'csp',
  'aria-label',
];

/** The sandbox in force, or null for none. */
function sandboxOf(load: LoadFacts): string | null {
  const { url, source } = load.request;
  const inline = url
    ? /^data:(?!application\/pdf)/i.test(url.href)
    : hasSource(source) && !isPortalPage(source);
  return load.setting('sandbox') ?? (inline ? INLINE_SANDBOX : null);
}

export const sandboxAllows = (load: LoadFacts, token: string): boolean =>
  sandboxOf(load)?.split(/\s+/).includes(token) ?? true;

/** The origin that the page will have: "null" when it is opaque. */
export function expectedOrigin(load: LoadFacts): string {
  const { url } = load.request;
  if (!sandboxAllows(load, 'allow-same-origin')) return 'null';
  return !url || url.protocol === 'about:' ? origin : url.origin;
}

/** A title may well start with a quotation, so only an editor's backward quote is taken off. */
export const titleOf = ({ host }: LoadFacts): string =>
  host.title.replace(/^”(.*?)[”″]?$/, '$1') || translate(host, defaultStrings).untitled;

/** The frame for a load's request, with every attribute in place. */
export function buildFrame(load: LoadFacts): Frame | Failure {
  const { url, html, source } = load.request;
  const liveAttributes = () => ({
    title: titleOf(load),
    name: load.setting('name'),
    scrolling: load.setting('scrolling'),
  });
  const frame = new Frame({
    ...Object.fromEntries(LEGACY_ATTRIBUTES.map((name) => [name, load.host.getAttribute(name)])),
    ...liveAttributes(),
    sandbox: sandboxOf(load),
    allow: load.setting('allow'),
    allowfullscreen: load.setting('allowFullscreen'),
    referrerpolicy: load.setting('referrerPolicy'),
    credentialless: load.setting('credentialless'),
    loading: load.memory.aimedAt ? 'lazy' : null,
  });
  load.on('update', () => frame.update(liveAttributes()));
  try {
    if (url) frame.setAddress(url);
    else if (hasSource(source)) frame.setMarkup(html ?? markupOf(source.html!));
    return frame;
  } catch {
    return { reason: 'blocked', message: '"srcdoc" needs TrustedHTML on this page.', cause: 'trusted-html' };
  }
}
