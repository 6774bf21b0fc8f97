import { authored } from '../attributes/decorator.js';
import { sandboxAllows } from '../frame/build-frame.js';
import type { LoadFacts, StepResult } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';
import { isPortalPage, markupOf } from '../loading/source.js';
import { randomKey } from '../random-key.js';
import { measureOptions } from '../sizing/next-size.js';
import { isPolicyRefused, isTrustedMarkup, trustedMarkup, type TrustedTypes } from '../trusted-types.js';
import { warnOnce } from '../warn.js';
import { childScriptTag, childScriptUrl, GREETING_MS } from './child-script.js';
import { openTabsFor } from './open-tabs.js';
import { reportScriptErrors } from './script-errors.js';
import { isTooLong, TOO_LONG } from './updates.js';
import { prologueOf, withChildScript } from './with-child-script.js';

declare const trustedTypes: TrustedTypes | undefined;

/** Adds the child script to inline HTML, which an opaque origin hides from the host. */
export function prepareInlineHtml(request: FrameRequest, load: LoadFacts): StepResult {
  if (isPortalPage(request.source))
    return { ...request, html: typeof trustedTypes === 'undefined' ? '' : trustedTypes.emptyHTML };
  const { host } = load;
  const source = request.source.html!;
  const isTemplate = source instanceof HTMLTemplateElement;
  const whole = String(markupOf(source));
  if (isTooLong(whole)) return TOO_LONG;

  // Only markup that the page trusts already is vouched for: a plain string stays one.
  const isVouchedFor = isTemplate ? typeof trustedTypes !== 'undefined' : isTrustedMarkup(source);
  if (isVouchedFor && isPolicyRefused()) {
    if (request.prelude) return POLICY_REFUSED;
    warnOnce(host, 'Add frame-embed to the trusted-types directive, or inline HTML cannot be sized.');
    return request;
  }

  const runsScripts = sandboxAllows(load, 'allow-scripts');
  const key = runsScripts ? randomKey() : undefined;
  const markup = request.takesMore ? '' : whole;
  const tags = (key ? serveChildScript(load, key) : '') + (request.prelude?.markup ?? '');
  if (runsScripts) reportScriptErrors(load, prologueOf(markup), request.takesMore ? 0 : tags.length);
  else warnIfUnsized(load);
  const written = withChildScript(markup, tags);
  return { ...request, html: isVouchedFor ? trustedMarkup(written) : written, key };
}

const POLICY_REFUSED = {
  reason: 'blocked',
  message: '"streaming", "scripts" and "network" need our Trusted Types policy.',
  cause: 'trusted-types',
} as const;

/** Returns the child script's tag. */
function serveChildScript(load: LoadFacts, key: string): string {
  const { fence, prelude } = load.request;
  // A sandbox that the author wrote keeps its native meaning.
  const isDefaultSandbox = load.setting('sandbox') === null;
  const opensTabs = isDefaultSandbox && !fence;
  if (opensTabs) openTabsFor(load);
  warnIfSilent(load);
  return childScriptTag(load.host, {
    // Inline HTML can have no other parent than the host that wrote it.
    'data-allowed-origins': '*',
    'data-host': origin,
    'data-key': key,
    'data-opens-tabs': opensTabs ? 'true' : undefined,
    'data-stores': isDefaultSandbox ? 'true' : undefined,
    ...prelude?.attributes,
  });
}

export function warnOfAddress(request: FrameRequest, { host }: LoadFacts): FrameRequest {
  warnOnce(host, '"streaming", "scripts" and "network" apply to inline HTML only. For "src", use "sandbox".');
  return request;
}

function warnIfUnsized(load: LoadFacts): void {
  if (sandboxAllows(load, 'allow-same-origin') || authored(load.host).height || !measureOptions(load).height)
    return;
  warnOnce(
    load.host,
    'Inline HTML cannot be sized in this sandbox. To forbid its scripts, use scripts="none" in place of "sandbox".',
  );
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

/** The parser may be only part of the way through a template. */
export const whenParsed = (request: FrameRequest, load: LoadFacts): Promise<FrameRequest> =>
  new Promise((resolve) => {
    document.addEventListener('readystatechange', () => resolve(request), {
      once: true,
      signal: load.signal,
    });
    load.onEnd(() => resolve(request));
  });
