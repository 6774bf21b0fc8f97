// The click that opens a layer can have a sequel, which must not close it again.

/** Milliseconds within which a tap belongs to the one before. Not every phone counts taps in `detail`. */
const DOUBLE_TAP_TIME = 350;

/** The second half of a double-click lands on whatever has just appeared: the backdrop, Close, or a consent button. */
export function ignoreSecondClick(layer: HTMLElement, signal: AbortSignal): void {
  const openedAt = performance.now();
  let isQuickTap = false;
  let isOver = false;
  const notePointer = ({ pointerType, timeStamp }: PointerEvent): void => {
    isQuickTap = pointerType === 'touch' && timeStamp - openedAt < DOUBLE_TAP_TIME;
  };
  const filter = (event: MouseEvent): void => {
    // A key or a script clicks with a count of 0.
    if (!event.detail) return;
    isOver ||= event.detail === 1 && !isQuickTap;
    if (isOver) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const options = { capture: true, signal };
  layer.addEventListener('pointerdown', notePointer, options);
  for (const type of ['mousedown', 'click'] as const) layer.addEventListener(type, filter, options);
}

/** A menu in Bootstrap's manner hides at any click that reaches the document, and would take the layer with it. */
export function keepMenuOpen(host: Element, signal: AbortSignal): void {
  if (host.closest('.dropdown-menu'))
    host.addEventListener('click', (event) => event.stopPropagation(), { signal });
}
