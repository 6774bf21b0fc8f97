import { sandboxAllows } from '../frame/build-frame.js';
import type { LoadFacts, StepResult } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';
import { isPortalPage, markupOf } from '../loading/source.js';
import { randomKey } from '../random-key.js';
import {
  emptyMarkup,
  isPolicyRefused,
  isTrustedMarkup,
  trustedMarkup,
  type TrustedTypes,
} from '../trusted-types.js';
import { warnOnce } from '../warn.js';
import { childScriptTag } from './child-script.js';
import { openTabsFor } from './open-tabs.js';
import { reportScriptErrors } from './script-errors.js';
import { isTooLong, TOO_LONG } from './updates.js';
import { warnIfSilent, warnIfUnsized } from './warnings.js';
import { prologueOf, withChildScript } from './with-child-script.js';

declare const trustedTypes: TrustedTypes | undefined;

/** Adds the child script to inline HTML, which an opaque origin hides from the host. */
export function prepareInlineHtml(request: FrameRequest, load: LoadFacts): StepResult {
  if (isPortalPage(request.source)) return { ...request, html: emptyMarkup() };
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

/** The parser may be only part of the way through a template. */
export const whenParsed = (request: FrameRequest, load: LoadFacts): Promise<FrameRequest> =>
  new Promise((resolve) => {
    document.addEventListener('readystatechange', () => resolve(request), {
      once: true,
      signal: load.signal,
    });
    load.onEnd(() => resolve(request));
  });
