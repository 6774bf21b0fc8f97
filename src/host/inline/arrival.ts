import { sandboxAllows } from '../frame/build-frame.js';
import type { Load } from '../loading/load.js';
import { GREETING_MS } from './child-script.js';

/** Milliseconds that HTML which is on show gets to reach its size: with no child script to say when it has, and with one. */
const PATIENCE = GREETING_MS;
const CHILD_PATIENCE = 3000;
const POLL_INTERVAL = 20;

/**
 * A frame's `load` waits for every picture, and a tracking pixel may never answer. So this finds out sooner when inline
 * HTML can be read, and calls `onReady` once it has its size too. Returns the function that tells the first.
 */
export function watchArrival(load: Load, onReady: () => void): () => boolean {
  let isShown = false;
  let isPainted = false;
  let awaitsZoom = false;
  let timer: number | undefined;

  function awaitSize(): void {
    clearTimeout(timer);
    timer = setTimeout(onReady, load.child ? CHILD_PATIENCE : PATIENCE);
  }

  function show(): void {
    if (isShown) return;
    isShown = true;
    awaitSize();
    load.changed();
  }

  /** No event tells the host that a document has been parsed, and of one that it cannot read it learns nothing. */
  function poll(): void {
    const page = load.frame!.contentDocument;
    if (page && (page.URL === 'about:blank' || page.readyState === 'loading'))
      timer = setTimeout(poll, POLL_INTERVAL);
    else show();
  }

  load.on('frame', () => {
    if (!sandboxAllows(load, 'allow-scripts')) timer = setTimeout(poll, POLL_INTERVAL);
  });
  load.on('size', ({ size }) => {
    if (size.height === undefined) return;
    show();
    awaitsZoom = load.host.zoom === 'shrink' && !!size.reach;
    if (isPainted && !awaitsZoom) onReady();
  });
  load.on('child', ({ type }) => {
    // The greeting can come after the frame's `load`.
    if (type === 'hello' && isShown) awaitSize();
    if (type === 'shown') show();
    if (type !== 'painted') return;
    isPainted = true;
    if (!awaitsZoom) onReady();
  });
  load.on('document', () => {
    show();
    // The host measures such a page in its next update.
    if (!sandboxAllows(load, 'allow-scripts')) setTimeout(() => awaitsZoom || onReady());
  });
  load.on('overdue', () => {
    // What is still missing is no reason to call readable HTML a failure.
    if (isShown && !load.request.takesMore?.()) load.loaded();
    return isShown;
  });
  load.onEnd(() => clearTimeout(timer));
  return () => isShown;
}
