import type { AnchorMessage } from '../protocol.js';

/** Reports each click on a link to a fragment, and how far down the frame its target is, if the page has one. */
export function reportAnchors(doc: Document, report: (message: AnchorMessage) => void): void {
  doc.addEventListener('click', (event) => {
    const hash = (event.target as Element).closest<HTMLAnchorElement>('[href^="#"]')?.hash;
    // The browser follows the link first, so that `:target` and the focus are as usual.
    setTimeout(() => {
      if (hash && !event.defaultPrevented) {
        report({ type: 'anchor', hash, y: doc.querySelector(':target')?.getBoundingClientRect().top });
      }
    });
  });
}
