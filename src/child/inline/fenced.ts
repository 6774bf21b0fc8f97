// The browser enforces `scripts` and `network`. This only opens links, and tells the host what was stopped.
import { afterPageListeners, linkOf } from '../../page/links.js';
import type { Link } from '../link.js';
import { addressOf, MIDDLE_BUTTON } from './new-tabs.js';
import { stayOnShow } from './stay-on-show.js';

const LINK_SCHEMES = ['http:', 'https:', 'mailto:', 'tel:', 'sms:'];

/** `isText` is for `scripts="none"`. */
export function serveFence(link: Link, isText: boolean): void {
  // The page's own `function open` would replace the window's.
  const { open } = window;
  const report = (url: string, directive?: string): void =>
    link.sendOnceOpen({ type: 'stopped', url, directive });

  function follow(event: MouseEvent, url: string): void {
    if (event.defaultPrevented || (url.startsWith('javascript:') && !isText)) return;
    event.preventDefault();
    if (!isText) report(url);
    else if (LINK_SCHEMES.some((scheme) => url.startsWith(scheme)))
      open(url, '_blank', 'noopener,noreferrer');
  }

  function onClick(event: MouseEvent): void {
    const target = linkOf(event);
    if (!target || event.button > MIDDLE_BUTTON) return;
    const hasKey = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!target.getAttribute('href')?.startsWith('#'))
      afterPageListeners(event, () => follow(event, addressOf(target)));
    // In a new tab, a link to a fragment would open the host. In this frame, the page's agent follows it.
    else if (hasKey || event.button === MIDDLE_BUTTON) event.preventDefault();
    else target.setAttribute('target', '_self');
  }

  addEventListener('click', onClick, true);
  addEventListener('auxclick', onClick, true);
  addEventListener('securitypolicyviolation', ({ blockedURI, effectiveDirective, disposition }) => {
    if (disposition === 'enforce') report(blockedURI, effectiveDirective);
  });
  stayOnShow(report);
}
