// Some scripts cancel the reader's click, and ask the host to follow the link or to scroll instead.
import { sandboxAllows } from '../../host/frame/build-frame.js';
import { leadWindowTo } from '../../host/inline/lead-to.js';
import type { LoadFacts } from '../../host/loading/context.js';
import { isTrusted } from '../../host/messaging/trust.js';
import { moveHost } from '../../host/scrolling/move-host.js';
import { warnOnce } from '../../host/warn.js';
import { webUrl } from '../../shared/web-url.js';
import { readRequest } from './dialects.js';
import type { ResizeOptions } from './parse-options.js';

const TOP_NAVIGATION = ['allow-top-navigation', 'allow-top-navigation-by-user-activation'];

/** Obeys a trusted page, while the reader acts in it. */
export function serveRequests(load: LoadFacts, options: () => ResizeOptions): void {
  load.on('message', ({ data, origin }) => {
    const request = readRequest(data);
    if (!request || !isTrusted(load, origin)) return;
    if (request.kind === 'scroll') load.contributed.scrollToOffset!(request.y);
    else if (request.kind === 'post') openPost(load, request.address, request.secret, origin);
    else if (request.address.startsWith('#')) showHostAnchor(load, request.address, options());
    else followLink(load, webUrl(request.address, location.href));
  });
  load.on('child', (message) => {
    if (message.type !== 'anchor' || !options().inPageLinks) return;
    const { hash, y } = message;
    moveHost(load, y === undefined ? { to: 'host-anchor', hash } : { to: 'offset', y });
  });
}

function showHostAnchor(load: LoadFacts, hash: string, { inPageLinks }: ResizeOptions): void {
  if (!inPageLinks) {
    const remedy = `To allow it, set resize-options='{"inPageLinks": true}'.`;
    warnOnce(load.host, `The page was not let to scroll the host to a place outside its frame. ${remedy}`);
  } else if (load.reader!.acts) moveHost(load, { to: 'host-anchor', hash });
}

/** WordPress's embed code has this in its address, so the author's pasting it is what allows the page's links. */
const secretOf = ({ request, host }: LoadFacts): string | null | undefined =>
  /#.*\bsecret=([a-z\d]+)/i.exec(request.source.address ?? '')?.[1] ?? host.getAttribute('data-secret');

/** As WordPress's own host does: only to the embedded site, and with the secret also out of a sandbox. */
function openPost(load: LoadFacts, address: string, secret: unknown, origin: string): void {
  const url = webUrl(address, load.request.url);
  if (!url || (url.host !== load.request.url?.host && url.origin !== origin)) return;
  if (!secret || secret !== secretOf(load)) followLink(load, url);
  else if (load.reader!.acts) leadWindowTo(load, url);
}

/** Only where the frame could lead the reader away by itself. */
function followLink(load: LoadFacts, url?: URL): void {
  const refuse = (why: string): void =>
    warnOnce(load.host, `The page was not let to lead the window away. ${why}`);
  if (!url) return;
  if (!TOP_NAVIGATION.some((token) => sandboxAllows(load, token)))
    refuse(
      'To allow it, add allow-top-navigation-by-user-activation to "sandbox", or use WordPress\'s own embed code.',
    );
  else if (load.frame!.contentDocument) location.assign(url);
  else if (load.reader!.surelyActs) leadWindowTo(load, url);
  else refuse('It may do so only on a click or a key press in it.');
}
