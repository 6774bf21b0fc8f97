/** PDF.js saves a file that is pinned to a page on a double click or Ctrl+Enter, and a phone has neither. */
export function saveAttachmentsOnPress(container: HTMLElement, signal: AbortSignal): void {
  const iconAt = ({ target }: Event): Element | null | undefined =>
    (target as Element).closest('.fileAttachmentAnnotation')?.querySelector(':scope > :is(img, div)');
  const save = (event: Event): unknown => iconAt(event)?.dispatchEvent(new MouseEvent('dblclick'));

  function onClick(event: MouseEvent): void {
    if (event.detail < 2) save(event);
  }
  function onKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) save(event);
  }
  /** Its first click has saved the file. */
  function onDoubleClick(event: MouseEvent): void {
    if (event.isTrusted && iconAt(event)) event.stopPropagation();
  }
  container.addEventListener('click', onClick, { signal });
  container.addEventListener('keydown', onKey, { signal });
  container.addEventListener('dblclick', onDoubleClick, { capture: true, signal });
}
