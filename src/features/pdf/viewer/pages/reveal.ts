/** The most pixels between the top of what is on screen and a match. There a phone's keyboard does not cover it. */
const HEADROOM = 80;

/** Brings a match into the part of the box that is on screen. The host stays still, unless nothing else will do. */
export function reveal(match: HTMLElement, container: HTMLElement): void {
  const pages = container.querySelector<HTMLElement>('.pdfViewer')!;
  pages.style.paddingBottom = '';
  const box = container.getBoundingClientRect();
  const { offsetTop, height } = visualViewport!;
  const isOnScreen = box.bottom > offsetTop && box.top < offsetTop + height;
  const top = isOnScreen ? Math.max(box.top, offsetTop) : box.top;
  const bottom = isOnScreen ? Math.min(box.bottom, offsetTop + height) : box.bottom;

  const place = match.getBoundingClientRect();
  const scrollTop = container.scrollTop + place.top - top - Math.min(HEADROOM, (bottom - top) / 4);
  container.scrollTop = scrollTop;
  // The last page cannot rise that far, unless there is room below it.
  if (match.getBoundingClientRect().bottom > bottom) {
    pages.style.paddingBottom = `${scrollTop + container.clientHeight - pages.offsetHeight}px`;
    container.scrollTop = scrollTop;
  }
  if (place.left < box.left || place.right > box.right) {
    container.scrollLeft += (place.left + place.right - box.left - box.right) / 2;
  }
  const isInUse = Boolean((container.getRootNode() as ShadowRoot).activeElement);
  if (isInUse && isOnScreen) match.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
