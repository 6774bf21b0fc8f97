import type { Load } from '../lifecycle/load.js';
import { watchSize } from '../measure/watch-size.js';
import { sidesOf } from './next-size.js';

/** Measures a same-origin page from the host, so that it needs no script. */
export default function measureDocuments(load: Load): void {
  let watcher: { stop(): void } | undefined;
  const watch = () => {
    watcher?.stop();
    const doc = load.frame!.contentDocument;
    watcher =
      doc && !load.child ? watchSize(doc, sidesOf(load), (size) => load.emit('size', size)) : undefined;
  };
  load.on('loaded', watch);
  load.onEnd(() => watcher?.stop());
}
