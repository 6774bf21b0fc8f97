import type { LoadFacts } from '../loading/context.js';

/** Whether the frame has the empty document that it starts with. */
export function holdsPlaceholder({ frame, request }: LoadFacts): boolean {
  const address = frame?.contentDocument?.URL;
  return address === 'about:blank' || (address === 'about:srcdoc' && !!request.startEmpty);
}
