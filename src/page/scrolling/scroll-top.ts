import type { Reveal } from '../../shared/protocol.js';

/** Where a window of its own would scroll to, for a request that names a place. */
export function scrollTopFor(
  { top, bottom, block }: Reveal,
  { scrollTop, clientHeight }: Pick<Element, 'scrollTop' | 'clientHeight'>,
): number | undefined {
  if (top === undefined || bottom === undefined || block === 'start') return top;
  const atEnd = bottom - clientHeight;
  if (block === 'end') return atEnd;
  if (block === 'center') return (top + atEnd) / 2;
  return Math.max(Math.min(top, atEnd), Math.min(Math.max(top, atEnd), scrollTop));
}
