import { FrameViolationEvent } from '../../host/events.js';
import type { LoadFacts } from '../../host/loading/context.js';

/** A script can make up origins without end. */
const MOST_ORIGINS = 1000;
const NETWORK_SCHEMES = ['http:', 'https:', 'ws:', 'wss:'];

/** A report may name `inline`, `eval` or a bare scheme in place of an address. */
function originOf(address: unknown): string | undefined {
  try {
    const { protocol, origin } = new URL(address as string);
    return NETWORK_SCHEMES.includes(protocol) ? origin : undefined;
  } catch {
    return undefined;
  }
}

/** Fires `violation` once for each origin that `network` stops. Returns the function that takes a stopped request. */
export function reportViolations(load: LoadFacts): (address: unknown, directive?: unknown) => void {
  const { network } = load.host;
  const reported = new Set<string>();
  const report = (address: unknown, directive?: unknown): void => {
    const origin = originOf(address);
    // What `network` allows was stopped by `scripts`, or by the host's own policy.
    const isAllowed = network === 'all' || (network === 'images' && directive === 'img-src');
    if (!origin || isAllowed || reported.has(origin) || reported.size >= MOST_ORIGINS) return;
    reported.add(origin);
    load.host.dispatchEvent(new FrameViolationEvent('network', origin));
  };
  load.on('child', (message) => message.type === 'stopped' && report(message.url, message.directive));
  return report;
}
