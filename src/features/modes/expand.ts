import type { Settings } from '../../host/attributes/settings.js';
import { clearsSearch } from '../../page/own-layer.js';
import { addRule } from './host-page.js';
import { isOnTop } from './layers.js';
import { isHidden } from './visibility.js';

/** Milliseconds for the page to report the height that it has at its old width. */
const SETTLING_TIME = 400;

/** Keeps the element's box as it is, so that nothing on the host moves. */
function holdPlace(host: Settings, signal: AbortSignal): void {
  const { width, height } = getComputedStyle(host);
  const settled = new AbortController();
  addRule(
    host.shadowRoot!,
    `:host { width: ${width} !important; height: ${height} !important }`,
    settled.signal,
  );
  signal.addEventListener('abort', () => setTimeout(() => settled.abort(), SETTLING_TIME));
}

/**
 * Lifts the stage over the whole window until `signal` aborts. Putting it in a dialog would reload the frame, so it
 * becomes a popover where it is. Safari 16 has none, and makes do with a fixed position.
 */
export function expand(host: Settings, stage: HTMLElement, signal: AbortSignal): void {
  const { scrollX, scrollY } = window;
  const attributes = { role: 'dialog', 'aria-modal': 'true', 'aria-labelledby': 'title', popover: 'manual' };
  holdPlace(host, signal);
  for (const [name, value] of Object.entries(attributes)) stage.setAttribute(name, value);
  stage.showPopover?.();

  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || !isOnTop(host) || clearsSearch(event)) return;
    // Or it would also close a dialog of the host's that the element is in.
    event.preventDefault();
    host.open = false;
  };
  addEventListener('keydown', onKey, { signal });
  signal.addEventListener('abort', () => {
    for (const name of Object.keys(attributes)) stage.removeAttribute(name);
    if (!isHidden(host)) scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' });
  });
}
