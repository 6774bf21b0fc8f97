import type { PDFPageView, PDFViewer } from '#pdfjs/library.js';

/** Two opposite corners of a part of a page, in the page's own coordinates, which no rotation changes. */
interface Anchor {
  view: PDFPageView;
  corners: [number, number][];
}

function overlap(first: DOMRect, second: DOMRect): DOMRect {
  const left = Math.max(first.left, second.left);
  const top = Math.max(first.top, second.top);
  const width = Math.min(first.right, second.right) - left;
  const height = Math.min(first.bottom, second.bottom) - top;
  return new DOMRect(left, top, Math.max(width, 0), Math.max(height, 0));
}

function anchorAt(view: PDFPageView, { left, top, right, bottom }: DOMRect): Anchor {
  const page = view.div.getBoundingClientRect();
  const scale = view.width / page.width;
  const corner = (x: number, y: number) =>
    view.getPagePoint((x - page.left) * scale, (y - page.top) * scale) as [number, number];
  return { view, corners: [corner(left, top), corner(right, bottom)] };
}

/** The first line of text in view or, in a scan, what is in view of the current page. */
function findAnchor(viewer: PDFViewer): Anchor {
  const box = viewer.container.getBoundingClientRect();
  for (const text of viewer.container.querySelectorAll('.textLayer span[role=presentation]')) {
    const whole = text.getBoundingClientRect();
    const shown = overlap(whole, box);
    if (!shown.width || shown.height <= whole.height / 2 || !text.textContent.trim()) continue;
    const { pageNumber } = text.closest<HTMLElement>('.page')!.dataset;
    return anchorAt(viewer.getPageView(Number(pageNumber) - 1), shown);
  }
  const view: PDFPageView = viewer.getPageView(viewer.currentPageNumber - 1);
  return anchorAt(view, overlap(view.div.getBoundingClientRect(), box));
}

function scrollToAnchor({ container, pagesRotation }: PDFViewer, { view, corners }: Anchor): void {
  const points = corners.map((corner) => view.viewport.convertToViewportPoint(...corner));
  const [[x1, y1], [x2, y2]] = points as [[number, number], [number, number]];
  const overhang = Math.max(y1, y2) - container.clientHeight;
  // Past a quarter turn, the text runs on towards the top.
  const top = pagesRotation >= 180 ? overhang : Math.min(y1, y2);
  container.scrollTop = view.div.offsetTop + (overhang > 0 ? top : 0);
  container.scrollLeft = view.div.offsetLeft + (x1 + x2 - container.clientWidth) / 2;
}

/** Keeps what the reader is looking at in view while the pages turn. */
export class Rotation {
  readonly #viewer: PDFViewer;
  /** Several turns in a row keep the same line. */
  #last?: { anchor: Anchor; scrollTop: number };

  constructor(viewer: PDFViewer) {
    this.#viewer = viewer;
  }

  /** Returns the number of the page that it has kept in view. */
  around(turn: () => void): number {
    const { container } = this.#viewer;
    const anchor =
      this.#last?.scrollTop === container.scrollTop ? this.#last.anchor : findAnchor(this.#viewer);
    turn();
    scrollToAnchor(this.#viewer, anchor);
    this.#last = { anchor, scrollTop: container.scrollTop };
    return Number(anchor.view.id);
  }
}
