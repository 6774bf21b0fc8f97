// A tab that sandboxed HTML opens inherits the sandbox, where most sites break. So the host opens it instead.
import { afterPageListeners, linkOf } from '../../page/links.js';
import { PROTOCOL_VERSION, type TabRequest } from '../../shared/protocol.js';

export const MIDDLE_BUTTON = 1;

/** Hands the host each web link that the reader opens outside this frame. */
export function delegateNewTabs(key: string): void {
  const host = parent;
  const delegate = (event: MouseEvent): void => {
    const url = event.isTrusted && !event.defaultPrevented && urlForNewTab(event);
    if (!url) return;
    event.preventDefault();
    const request: TabRequest = { frameEmbed: PROTOCOL_VERSION, type: 'tab', url, key };
    // Not by the port: only a window message is sure to arrive with the reader's gesture.
    host.postMessage(request, { targetOrigin: '*', includeUserActivation: true } as WindowPostMessageOptions);
  };
  for (const type of ['click', 'auxclick'] as const) {
    addEventListener(type, (event) => afterPageListeners(event, delegate), true);
  }
}

export const addressOf = ({ href }: HTMLAnchorElement | SVGAElement): string =>
  typeof href === 'string' ? href : new URL(href.baseVal, document.baseURI).href;

function urlForNewTab(event: MouseEvent): string | undefined {
  const link = linkOf(event);
  if (!link || link.hasAttribute('download') || event.button > MIDDLE_BUTTON) return undefined;
  const url = addressOf(link);
  const askedFor = event.button === MIDDLE_BUTTON || event.ctrlKey || event.metaKey || event.shiftKey;
  return /^https?:/.test(url) && (askedFor || leavesFrame(link)) ? url : undefined;
}

/** `_top` and `_parent` count, because the sandbox would leave such a link dead. */
function leavesFrame(link: Element): boolean {
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  if (!target || target.toLowerCase() === '_self' || target === window.name) return false;
  return ![...document.querySelectorAll('iframe')].some((frame) => frame.name === target);
}
