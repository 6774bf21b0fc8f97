// A router builds each address from its own copy of the last one, and that copy lacks what `sync-url` wrote since.
import type { HistoryWrite } from './host-history.js';
import { withHostParam } from './deep-link.js';

/**
 * What to do after the host's code has changed its address. `seen` holds the values of the parameter `name` that a
 * router may still have in its copy.
 * - `restore`: the write lost the parameter, or brought an old value back.
 * - `follow`: it names a page for the frame.
 */
export function answerTo(
  { before, pushed }: HistoryWrite,
  after: URL,
  name: string,
  seen: ReadonlySet<string | null>,
): 'restore' | 'follow' | undefined {
  const value = after.searchParams.get(name);
  // Another path is another route, which may be about to remove the element.
  if (after.pathname !== before.pathname || value === before.searchParams.get(name)) return undefined;
  if (value === null) return 'restore';
  const others = (address: URL): string => {
    const { searchParams, hash } = withHostParam(address, name, null);
    return searchParams + hash;
  };
  // Only a link to that page would add an entry that differs in nothing else.
  const isLink = pushed && others(after) === others(before);
  return isLink || !seen.has(value) ? 'follow' : 'restore';
}
