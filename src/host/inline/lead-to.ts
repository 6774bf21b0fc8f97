// A request that the host starts carries the host's `SameSite=Strict` cookies and its referrer, also after a redirect
// from any site. So a link that we follow for a page is followed by a sandboxed document, which belongs to no site.
import { escapeAttribute } from '../../shared/escape-attribute.js';
import type { LoadFacts } from '../loading/context.js';
import { trustedMarkup } from '../trusted-types.js';
import { create } from '../view/dom.js';
import { warnOnce } from '../warn.js';
import { childScriptTag } from './child-script.js';

/** A frame that leads its whole window to `url`. It shows the link, in case its script does not run. */
function createGuide({ host }: LoadFacts, url: URL): HTMLIFrameElement | undefined {
  const address = escapeAttribute(url.href);
  const link = `<a href="${address}" target="_top" rel="noreferrer">${address}</a>`;
  const guide = create('iframe', {
    sandbox: 'allow-scripts allow-top-navigation allow-downloads',
    width: '100%',
    frameborder: '0',
  });
  try {
    guide.srcdoc = trustedMarkup(link + childScriptTag(host, { 'data-follows-link': 'true' })) as string;
    return guide;
  } catch {
    warnOnce(host, "Add frame-embed to the trusted-types directive, or the page's links cannot be followed.");
    return undefined;
  }
}

/** The tab has no sandbox and no opener. */
export function leadNewTabTo(load: LoadFacts, url: URL): void {
  // A sandboxed host belongs to no site itself, and cannot reach into the tab.
  if (origin === 'null') return void open(url, '_blank', 'noopener,noreferrer');
  const guide = createGuide(load, url);
  const tab = guide && open('', '_blank');
  if (!tab) return;
  tab.opener = null;
  tab.document.body.append(guide);
}

export function leadWindowTo(load: LoadFacts, url: URL): void {
  const guide = createGuide(load, url);
  if (!guide) return;
  guide.style.setProperty('display', 'none', 'important');
  load.host.renderRoot.append(guide);
  load.onEnd(() => guide.remove());
}
