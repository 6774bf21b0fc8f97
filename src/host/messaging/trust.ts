import type { Settings } from '../attributes/settings.js';
import { FrameViolationEvent } from '../events.js';
import type { LoadFacts } from '../loading/context.js';
import { matchesOrigin, splitList } from '../../shared/origins.js';
import { MAX_DEPTH, type Limit } from '../../shared/rpc/inspect.js';
import type { Methods } from '../../shared/rpc/types.js';
import { warnOnce } from '../warn.js';

/** A message of which nothing is known: its fields can be compared. Name a type of your own to do more. */
export type MessageData = Record<string, unknown>;

/** Says whether a message is the one wanted. Throwing counts as no. As a method, it takes a narrower type too. */
export type Match<T = MessageData> = { accepts(data: T): unknown }['accepts'];

export interface Messenger extends Settings {
  methods: Methods | null;
  readyWhen: Match | null;
}

export function matches(match: Match<never>, data: unknown): boolean {
  try {
    return !!match(data as never);
  } catch {
    return false;
  }
}

/** `*` only for an opaque origin, which has no other name. */
export const targetOf = (origin: string): string => (origin === 'null' ? '*' : origin);

/** Where a page that has not spoken may be. A guess of "null" would be a message to any origin. */
export const trustedOrigins = (load: LoadFacts): string[] => [
  load.origin!,
  ...splitList(load.host.allowedOrigins).filter((origin) => origin !== 'null'),
];

export function isTrusted(load: LoadFacts, origin: string): boolean {
  const isListed = (): boolean =>
    splitList(load.host.allowedOrigins).some((pattern) => matchesOrigin(pattern, origin));
  if (origin !== 'null') return origin === load.origin || isListed();
  // Any page can make itself opaque, so that counts only in the author's own sandbox.
  return load.origin === 'null' && (load.occupant!.isOwn || isListed());
}

/** `isTrusted`, with a violation when it is not. */
export function checkTrust(load: LoadFacts, origin: string): boolean {
  const trusted = isTrusted(load, origin);
  if (!trusted) reportDropped(load.host, 'origin', origin);
  return trusted;
}

const SANDBOXED_STRANGER = 'null, the origin of a sandboxed page, which may be from any site';

const REMEDIES = {
  origin: 'To accept it, add that origin to "allowed-origins".',
  size: 'To accept it, raise "max-message-size".',
  depth: `It is nested more than ${MAX_DEPTH} levels deep. Have the page flatten it.`,
  unreadable:
    'The browser could not read it: it is nested too deep, or holds what cannot leave its own site.',
};

/** Logs why a message was dropped, and fires `violation`. */
export function reportDropped(host: Settings, cause: 'origin' | Limit | 'unreadable', origin: string): void {
  const sender = cause === 'origin' && origin === 'null' ? SANDBOXED_STRANGER : origin;
  warnOnce(host, `Dropped a message from ${sender}. ${REMEDIES[cause]}`);
  host.dispatchEvent(new FrameViolationEvent(cause === 'origin' ? 'origin' : 'size', origin));
}
