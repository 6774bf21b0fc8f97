import type { LoadFacts } from '../../host/loading/context.js';
import { scrollToAnchor, scrollToOffset, watchPosition } from '../../host/scrolling/watch-position.js';
import type { ResizeOptions } from './parse-options.js';

/** Answers `scrollTo()`, `onViewport()` and in-page links. The host passes these on only from a trusted page. */
export function serveChild(load: LoadFacts, options: () => ResizeOptions): void {
  let stopWatching: (() => void) | undefined;
  load.on('child', (message) => {
    if (/^(watch|bye|shut)$/.test(message.type)) stopWatching?.();
    if (message.type === 'watch') stopWatching = reportViewport(load);
    if (message.type === 'scroll') scrollToOffset(load, message.y);
    if (message.type === 'anchor' && options().inPageLinks) {
      if (message.y === undefined) scrollToAnchor(message.hash);
      else scrollToOffset(load, message.y);
    }
  });
}

function reportViewport(load: LoadFacts): () => void {
  let last = '';
  return watchPosition(load, (view) => {
    const latest = JSON.stringify(view);
    if (latest !== last && load.child?.open) load.child.send({ type: 'viewport', view });
    last = latest;
  });
}
