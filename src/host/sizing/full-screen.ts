import type { LoadFacts } from '../loading/context.js';
import { ECHO_TIME, type Accept } from './next-size.js';

/** The element, or the page in it. */
export const isFullScreen = ({ host }: LoadFacts): boolean =>
  host.contains((host.getRootNode() as Document).fullscreenElement ?? null);

/**
 * A size taken in full screen is the screen's, and a page that fills its frame would keep it for good. It may even
 * arrive just after. So the last one counts only if the page, back in its box, has nothing newer to say.
 */
export function holdInFullScreen(load: LoadFacts, accept: Accept): Accept {
  let held: Parameters<Accept> | undefined;
  /** Set from entering full screen until a while after leaving it. */
  let timer = 0;
  const release = (): void => {
    if (isFullScreen(load)) return;
    timer = 0;
    if (held) accept(...held);
  };
  const hold = (): void => {
    clearTimeout(timer);
    timer = setTimeout(release, ECHO_TIME);
  };
  load.on('frame', () => load.host.addEventListener('fullscreenchange', hold, { signal: load.signal }));
  load.onEnd(() => clearTimeout(timer));
  return (...report) => {
    held = timer || isFullScreen(load) ? report : undefined;
    if (!held) accept(...report);
  };
}
