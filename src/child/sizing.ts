import { watchSize } from '../measure/watch-size.js';
import type { Link } from './link.js';

/** Measures the page in the way that the host asks. Returns the function that measures now. */
export function reportSize(link: Link): () => void {
  let watcher: ReturnType<typeof watchSize> | undefined;
  link.on('measure', (options) => {
    watcher?.stop();
    watcher =
      options.width || options.height
        ? watchSize(document, options, (size) => link.send({ type: 'size', ...size }))
        : undefined;
  });
  return () => watcher?.measure();
}
