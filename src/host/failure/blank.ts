import { holdsPlaceholder } from '../frame/placeholder.js';
import type { LoadFacts } from '../loading/context.js';

/** Milliseconds between looks. No event tells that a page has begun to arrive. */
const INTERVAL = 250;

const watched = new WeakSet<LoadFacts>();

/**
 * Whether the frame is known to show nothing, so that a notice can take its place. A page that has partly arrived
 * may be of use, and a sandbox hides which of the two it is.
 */
function showsNothing(load: LoadFacts): boolean {
  if (!load.frame) return !load.request.view;
  return !load.documents && holdsPlaceholder(load);
}

/** As `showsNothing`, and the element renders again once that is no longer so. */
export function isBlank(load: LoadFacts): boolean {
  const blank = showsNothing(load);
  if (blank && !watched.has(load)) {
    watched.add(load);
    const timer = setInterval(() => {
      if (showsNothing(load)) return;
      clearInterval(timer);
      watched.delete(load);
      load.host.requestUpdate();
    }, INTERVAL);
    load.onEnd(() => clearInterval(timer));
  }
  return blank;
}
