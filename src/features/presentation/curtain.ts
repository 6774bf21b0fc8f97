import type { LoadFacts } from '../../host/loading/context.js';

/** The longest that a page is kept from view, and that a loaded page gets to connect. In milliseconds. */
export const PATIENCE = 3000;

/** Keeps the frame from view while it waits to be restyled. */
export function createCurtain(load: LoadFacts) {
  const { style } = load.viewport;
  let timer: number | undefined;

  function open() {
    clearTimeout(timer);
    timer = undefined;
    style.opacity = '';
  }

  function close() {
    // The last page is on show, and this one is not.
    if (load.contributed.isReplacing?.()) return;
    // Unlike `visibility`, this lets Chromium go on laying the page out and measuring it.
    style.opacity = '0';
    timer ??= setTimeout(open, PATIENCE);
  }

  load.onEnd(open);
  return { open, close };
}
