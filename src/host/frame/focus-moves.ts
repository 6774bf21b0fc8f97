import { onWindow } from '../window-events.js';

/** Milliseconds between looks. No event tells a page that the focus has gone from one of its frames to another. */
const INTERVAL = 250;

const listeners = new Set<() => void>();
let stops: (() => void)[] = [];
let timer: number | undefined;

function isInFrame(root: DocumentOrShadowRoot = document): boolean {
  const active = root.activeElement;
  return active?.shadowRoot ? isInFrame(active.shadowRoot) : active instanceof HTMLIFrameElement;
}

function look(): void {
  clearTimeout(timer);
  for (const listener of listeners) listener();
  timer = listeners.size && isInFrame() ? setTimeout(look, INTERVAL) : undefined;
}

/** At `blur`, Firefox has yet to say where the focus is. */
function lookSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(look);
}

/** A page that has never had the focus hears nothing as it goes to one of its frames, so it may have been in any. */
export const hasMissedFocus = (): boolean => timer === undefined && isInFrame();

/** Calls `listener` whenever the focus may have moved into a frame or a view. Returns a function that stops it. */
export function onFocusMove(listener: () => void): () => void {
  if (!listeners.size) stops = [onWindow('blur', lookSoon), onWindow('focusin', lookSoon)];
  listeners.add(listener);
  if (isInFrame()) lookSoon();
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    for (const stop of stops) stop();
    clearTimeout(timer);
    timer = undefined;
  };
}
