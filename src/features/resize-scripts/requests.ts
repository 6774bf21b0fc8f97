// Some scripts cancel the reader's click, and ask the host to follow the link or to scroll instead.
import { sandboxAllows } from '../../host/loading/build-frame.js';
import type { LoadFacts } from '../../host/loading/context.js';
import { readerActsIn } from '../../host/messaging/reader.js';
import { isTrusted } from '../../host/messaging/trust.js';
import { webUrl } from '../../shared/web-url.js';
import { readRequest } from './dialects.js';
import { scrollToAnchor, scrollToOffset } from '../../host/scrolling/watch-position.js';

/** Obeys a trusted page, while the reader acts in it. */
export function serveRequests(load: LoadFacts): void {
  load.on('message', ({ data, origin }) => {
    const request = readRequest(data);
    if (!request || !isTrusted(load, origin) || !readerActsIn(load)) return;
    if (request.kind === 'scroll') scrollToOffset(load, request.y);
    else if (request.kind === 'post') openPost(load, request.address, origin);
    else if (request.address.startsWith('#')) scrollToAnchor(request.address);
    else navigateHost(load, request.address);
  });
}

/** As WordPress's own host does: also out of a sandbox, which its embed code has, but only to the embedded site. */
function openPost({ request }: LoadFacts, address: string, origin: string): void {
  const url = webUrl(address, request.url);
  if (url && (url.host === request.url?.host || url.origin === origin)) window.open(url, '_top');
}

/** Only where the frame could lead the reader away by itself. */
function navigateHost(load: LoadFacts, address: string): void {
  const tokens = ['allow-top-navigation', 'allow-top-navigation-by-user-activation'];
  const url = webUrl(address, location.href);
  if (url && tokens.some((token) => sandboxAllows(load, token))) location.assign(url);
}
