// Which features a load needs, and the chunk that each one lives in.
import { whenNearViewport } from './near-viewport.js';
import type { Load } from './load.js';

export interface Feature {
  when(load: Load): unknown;
  /** Resolves with a module whose default export does the work. */
  get(): Promise<{ default(load: Load): unknown }>;
  /** If its chunk fails, the load goes on without it instead of ending in the link. */
  optional?: boolean;
}

/** Awaited in order. They work out the request and hold it back, and contact no third party. */
export const waitingSteps: Feature[] = [
  { when: ({ host }) => host.loading === 'lazy', get: async () => ({ default: whenNearViewport }) },
];

/** Awaited in order, once the frame may load. */
export const loadingSteps: Feature[] = [
  { when: ({ url }) => !url, get: () => import('../inline/inline.js'), optional: true },
];

/** Started beside the frame, each the first time that its `when` holds. All are optional. */
export const companions: Feature[] = [
  { when: isSameOrigin, get: () => import('../same-origin/inspect.js') },
  { when: isSameOrigin, get: () => import('../sizing/same-origin.js') },
];

/** Also after a redirect or a link has brought the frame to this origin. */
function isSameOrigin({ origin: expected, url, frame }: Load): boolean {
  const page = frame?.contentDocument;
  return expected === origin || url?.origin === origin || (!!page && page.URL !== 'about:blank');
}
