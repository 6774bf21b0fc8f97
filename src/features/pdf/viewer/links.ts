// The document's links stand in the host's page, so the browser would take each for a link of the host's own.

export interface LinkOptions {
  /** Whether a link may leave the document. It may log why not. */
  mayOpen(): boolean;
  /** Opens the address as a request from no site. */
  openTab(url: URL): void;
  signal: AbortSignal;
}

const DOCUMENT_LINK = ':is(.pdfViewer, .sidebar) a';
const MIDDLE_BUTTON = 1;

/** Takes over each way to follow a link of the document, on a page or in the outline. */
export function guardLinks(surface: HTMLElement, { mayOpen, openTab, signal }: LinkOptions): void {
  const linkOf = ({ target }: Event) => (target as Element).closest<HTMLAnchorElement>(DOCUMENT_LINK);

  function follow(event: MouseEvent): void {
    const link = linkOf(event);
    if (!link || (event.type === 'auxclick' && event.button !== MIDDLE_BUTTON)) return;
    // PDF.js follows a link within the document itself. Its address is that of the host's page.
    if (!link.target || !mayOpen()) return event.preventDefault();
    // An address for mail or the telephone makes no request.
    if (!link.protocol.startsWith('http')) return;
    event.preventDefault();
    openTab(new URL(link.href));
  }
  /** Its "Open link in new tab" would pass us by. */
  function refuseMenu(event: Event): void {
    if (linkOf(event)) event.preventDefault();
  }
  surface.addEventListener('click', follow, { signal });
  surface.addEventListener('auxclick', follow, { signal });
  surface.addEventListener('contextmenu', refuseMenu, { signal });
}
