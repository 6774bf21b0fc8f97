import { sandboxAllows } from '../loading/build-frame.js';
import type { LoadFacts } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';
import { isPortalPage, markupOf } from '../loading/source.js';
import { trustedMarkup, type TrustedTypes } from '../trusted-types.js';
import { warnOnce } from '../warn.js';
import { openTabsFor } from './open-tabs.js';
import { withChildScript } from './with-child-script.js';

declare const trustedTypes: TrustedTypes | undefined;

/** The child script's greeting can arrive after the frame's `load`. */
const GREETING_MS = 1000;

/** Adds the child script to inline HTML, which an opaque origin hides from the host. */
export default async function prepareInlineHtml(
  request: FrameRequest,
  load: LoadFacts,
): Promise<FrameRequest> {
  if (isPortalPage(request.source))
    return { ...request, html: typeof trustedTypes === 'undefined' ? '' : trustedTypes.emptyHTML };
  const { host } = load;
  const source = request.source.html!;
  const isTemplate = source instanceof HTMLTemplateElement;
  if (isTemplate && document.readyState === 'loading') await parsed(load);

  let html = String(markupOf(source));
  if (sandboxAllows(load, 'allow-scripts')) {
    const src = new URL('whole-child.js', import.meta.url).href;
    // A sandbox that the author wrote keeps its native meaning.
    const opensTabs = load.setting('sandbox') === null;
    html = withChildScript(html, {
      src,
      'data-allowed-origins': origin,
      'data-tabs-opened-by': opensTabs ? origin : undefined,
      nonce: host.nonce || pageNonce(),
    });
    if (opensTabs) openTabsFor(load);
    warnIfSilent(load, src);
  }
  // Only markup that the page trusts already is vouched for: a plain string stays one.
  if (typeof trustedTypes === 'undefined' || !(isTemplate || trustedTypes.isHTML(source)))
    return { ...request, html };
  const vouched = trustedMarkup(html);
  if (trustedTypes.isHTML(vouched)) return { ...request, html: vouched };
  warnOnce(host, 'Add frame-embed to the trusted-types directive, or inline HTML cannot be sized.');
  return request;
}

/** Inline HTML inherits the page's policy, and under `'strict-dynamic'` a tag in markup runs only with the nonce. */
const pageNonce = (): string | undefined => [...document.scripts].find(({ nonce }) => nonce)?.nonce;

/** A bundler that ignores `new URL()` leaves the child script behind, and nothing else would say so. */
function warnIfSilent(load: LoadFacts, src: string): void {
  let timer: number | undefined;
  const warn = () =>
    warnOnce(load.host, `Inline HTML is not sized, because ${src.slice(0, 200)} did not run in it.`);
  let greeted = false;
  load.on('loaded', () => {
    if (!greeted && load.documents === 1 && !load.frame!.contentDocument)
      timer = setTimeout(warn, GREETING_MS);
  });
  load.on('child', () => {
    greeted = true;
    clearTimeout(timer);
  });
  load.onEnd(() => clearTimeout(timer));
}

/** The parser may be only part of the way through the template. */
const parsed = (load: LoadFacts) =>
  new Promise<unknown>((resolve) => {
    document.addEventListener('readystatechange', resolve, { once: true, signal: load.signal });
    load.onEnd(() => resolve(undefined));
  });
