import type { AnchorMessage } from '../../shared/protocol.js';

/** The element that a fragment such as `#terms` names. */
export function findAnchor(doc: Document, hash?: string): Element | undefined {
  // No fragment is not the same as `name=""`.
  if (!hash) return undefined;
  let name = hash.slice(1);
  try {
    name = decodeURIComponent(name);
  } catch {
    // A stray % stands for itself.
  }
  return doc.getElementById(name) ?? doc.getElementsByName(name)[0];
}

/** Reports each click on a link to a fragment, and how far down the frame its target is, if the page has one. */
export function reportAnchors(doc: Document, report: (message: AnchorMessage) => void): void {
  doc.addEventListener('click', (event) => {
    const hash = (event.target as Partial<Element>).closest?.<HTMLAnchorElement>('[href^="#"]')?.hash;
    if (!hash) return;
    // The page may yet cancel the click. If not, the browser follows the link, so `:target` and the focus are as usual.
    setTimeout(() => {
      if (!event.defaultPrevented)
        report({ type: 'anchor', hash, y: findAnchor(doc, hash)?.getBoundingClientRect().top });
    });
  });
}
