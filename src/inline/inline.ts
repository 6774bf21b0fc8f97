import type { TrustedMarkup } from '../attributes/settings.js';
import { markupOf, sandboxAllows } from '../lifecycle/frame.js';
import type { Load } from '../lifecycle/load.js';
import { isPortalPage } from '../lifecycle/source.js';
import { warnOnce } from '../warn.js';
import { withChildScript } from './with-child-script.js';

interface Policy {
  createHTML(html: string): TrustedMarkup;
}
declare const trustedTypes:
  | {
      emptyHTML: TrustedMarkup;
      isHTML(value: unknown): boolean;
      createPolicy(name: string, rules: Policy): Policy;
    }
  | undefined;

let policy: Policy | undefined;

/** Adds the child script to inline HTML, which an opaque origin hides from the host. */
export default async function prepareInlineHtml(load: Load): Promise<void> {
  if (isPortalPage(load.source)) {
    load.html = typeof trustedTypes === 'undefined' ? '' : trustedTypes.emptyHTML;
    return;
  }
  const { host } = load;
  const source = load.source.html!;
  const isTemplate = source instanceof HTMLTemplateElement;
  if (isTemplate && document.readyState === 'loading') await parsed(load);

  let html = String(markupOf(source));
  if (sandboxAllows(load, 'allow-scripts')) {
    html = withChildScript(html, {
      src: new URL('child.js', import.meta.url).href,
      'data-allowed-origins': origin,
      nonce: host.nonce,
    });
  }
  // Only markup that the page trusts already is vouched for: a plain string stays one.
  if (typeof trustedTypes === 'undefined' || !(isTemplate || trustedTypes.isHTML(source))) {
    load.html = html;
    return;
  }
  try {
    policy ??= trustedTypes.createPolicy('frame-embed', { createHTML: (markup) => markup });
    load.html = policy.createHTML(html);
  } catch {
    warnOnce(host, 'Add frame-embed to the trusted-types directive, or inline HTML cannot be sized.');
  }
}

/** The parser may be only part of the way through the template. */
const parsed = (load: Load) =>
  new Promise<unknown>((resolve) => {
    document.addEventListener('readystatechange', resolve, { once: true, signal: load.signal });
    load.onEnd(() => resolve(undefined));
  });
