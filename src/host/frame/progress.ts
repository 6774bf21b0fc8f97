// What can be told of a frame that began to load with nobody listening. Of a page on another origin, the only trace is
// an entry in the host's Resource Timing.
import { navigationOf } from '../../page/navigation-entry.js';
import { engine } from '../browser-engine.js';
import { withoutFragment } from './fragment.js';

/** Browsers keep so many entries, unless a page asks for more. */
const TIMING_BUFFER = 250;

const resources = () => performance.getEntriesByType('resource') as PerformanceResourceTiming[];

export const hostVisit = () => navigationOf(window);

const entryOf = ({ src }: HTMLIFrameElement): PerformanceResourceTiming | undefined =>
  resources().find(
    ({ initiatorType, name }) => initiatorType === 'iframe' && withoutFragment(name) === withoutFragment(src),
  );

export const isBlank = (frame: HTMLIFrameElement): boolean => frame.contentDocument?.URL === 'about:blank';

export function hasSurelyLoaded(frame: HTMLIFrameElement): boolean {
  const page = frame.contentDocument;
  if (page) return page.readyState === 'complete';
  const entry = entryOf(frame);
  // Only Chromium makes the entry at `load`. The others do with the response, but the host's own `load` waits for the frame's.
  return !!entry && (engine === 'chromium' || entry.responseEnd < (hostVisit()?.loadEventStart ?? 0));
}

/** The host is still loading, and lacks the entry that it would have. */
export const isSurelyLoading = (frame: HTMLIFrameElement): boolean =>
  document.readyState !== 'complete' &&
  frame.src.startsWith('http') &&
  resources().length < TIMING_BUFFER &&
  !entryOf(frame);
