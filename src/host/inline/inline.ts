import { sandboxAllows } from '../frame/build-frame.js';
import type { LoadFacts } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';
import { isPortalPage, markupOf } from '../loading/source.js';
import { isPolicyRefused, trustedMarkup, type TrustedTypes } from '../trusted-types.js';
import { warnOnce } from '../warn.js';
import { childScriptTag, childScriptUrl } from './child-script.js';
import { openTabsFor } from './open-tabs.js';
import { withChildScript } from './with-child-script.js';

declare const trustedTypes: TrustedTypes | undefined;

/** The child script's greeting can arrive after the frame's `load`. */
const GREETING_MS = 1000;

/** Adds the child script to inline HTML, which an opaque origin hides from the host. */
export async function prepareInlineHtml(request: FrameRequest, load: LoadFacts): Promise<FrameRequest> {
  if (isPortalPage(request.source))
    return { ...request, html: typeof trustedTypes === 'undefined' ? '' : trustedTypes.emptyHTML };
  const { host } = load;
  const source = request.source.html!;
  const isTemplate = source instanceof HTMLTemplateElement;
  if (isTemplate && document.readyState === 'loading') await parsed(load);

  const markup = String(markupOf(source));
  const runsScripts = sandboxAllows(load, 'allow-scripts');
  const key = runsScripts ? crypto.getRandomValues(new Uint32Array(4)).join('-') : undefined;
  // A sandbox that the author wrote keeps its native meaning.
  const opensTabs = load.setting('sandbox') === null;
  const data = {
    // Inline HTML can have no other parent than the host that wrote it.
    'data-allowed-origins': '*',
    'data-host': origin,
    'data-key': key,
    'data-opens-tabs': opensTabs ? 'true' : undefined,
  };
  const written = runsScripts ? withChildScript(markup, childScriptTag(host, data)) : markup;

  // Only markup that the page trusts already is vouched for: a plain string stays one.
  const isVouchedFor = typeof trustedTypes !== 'undefined' && (isTemplate || trustedTypes.isHTML(source));
  if (isVouchedFor && isPolicyRefused()) {
    warnOnce(host, 'Add frame-embed to the trusted-types directive, or inline HTML cannot be sized.');
    return request;
  }
  if (opensTabs) openTabsFor(load);
  if (runsScripts) warnIfSilent(load);
  return { ...request, html: isVouchedFor ? trustedMarkup(written) : written, key };
}

/** A bundler that ignores `new URL()` leaves the child script behind, and nothing else would say so. */
function warnIfSilent(load: LoadFacts): void {
  let timer: number | undefined;
  const warn = () =>
    warnOnce(
      load.host,
      `Inline HTML is not sized, and no message passes, because ${childScriptUrl().slice(0, 200)} did not run in it. Serve that file, and allow it in script-src.`,
    );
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
