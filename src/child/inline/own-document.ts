// To the host, inline HTML and any page that takes its place have the same window and the same origin. This tells them apart.
import { PROTOCOL_VERSION, type Leaving } from '../../shared/protocol.js';
import type { Link } from '../link.js';

/** A page in another process may have taken this one's place, and the order to unload be up to so many milliseconds behind. */
const UNLOAD_TIME = 50;

export function vouchForDocument(link: Link, key: string, hostOrigin: string): void {
  const host = parent;
  link.key = key;
  // The port belongs to this document, so what comes by it can reach no other.
  link.on('post', ({ data }, ports) => {
    const event = new MessageEvent('message', { data, origin: hostOrigin, ports: [...ports] });
    // Firefox's constructor refuses a window of another process.
    dispatchEvent(Object.defineProperty(event, 'source', { value: host }));
  });
  link.on('ping', () => setTimeout(() => link.send({ type: 'pong' }), UNLOAD_TIME));

  // A window message arrives ahead of the next page's, unless Chromium holds it back after a click; the host sees that
  // case by the origin. Browsers skip either event at times.
  const leaving: Leaving = { frameEmbed: PROTOCOL_VERSION, type: 'leaving', key };
  const announce = (event: Event): void => {
    if (!(event as PageTransitionEvent).persisted) host.postMessage(leaving, '*');
  };
  for (const type of ['beforeunload', 'pagehide']) addEventListener(type, announce, true);
}
