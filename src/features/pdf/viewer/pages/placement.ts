import type { PDFDocumentProxy, PDFViewer } from '#pdfjs/library.js';
import { namesAPlace, type OpenParameters, type Zoom } from '../../open-parameters.js';
import type { Bookmark } from '../memory.js';
import { targetOf, type Navigation, type Target } from './navigation.js';
import type { PageZoom } from './zoom.js';

export interface PlacementOptions {
  viewer: PDFViewer;
  zoom: PageZoom;
  navigation: Navigation;
  pdf: PDFDocumentProxy;
  /** Resolves when each page has its box. */
  ready: Promise<unknown>;
  signal: AbortSignal;
}

/** Takes the pages to the place and zoom that are asked for, as soon as their box has a size. */
export class Placement {
  /** The first move has been made. */
  isPlaced = false;
  readonly #options: PlacementOptions;
  readonly #viewer: PDFViewer;
  readonly #zoom: PageZoom;
  readonly #navigation: Navigation;
  /** A move that waits until the container has a size. */
  #pendingMove?: () => void;
  #lastRequest?: OpenParameters;

  constructor(options: PlacementOptions) {
    this.#options = options;
    this.#viewer = options.viewer;
    this.#zoom = options.zoom;
    this.#navigation = options.navigation;
  }

  get isVisible(): boolean {
    const { clientWidth, clientHeight } = this.#viewer.container;
    return clientWidth > 0 && clientHeight > 0;
  }

  goTo(page: number): void {
    this.#whenVisible(() => this.#navigation.show({ page }));
  }

  zoomTo(zoom: Zoom): void {
    this.#whenVisible(() => this.#zoom.to(zoom));
  }

  /** Moves to what a fragment asks for or, as far as that is silent, to the bookmark. Rejects if page 1 is damaged. */
  async show(request: OpenParameters, bookmark?: Bookmark): Promise<void> {
    this.#lastRequest = request;
    // A new fragment that names no place leaves the reader where they are.
    if (this.isPlaced && !namesAPlace(request)) {
      if (request.zoom) this.zoomTo(request.zoom);
      return;
    }
    const resumed = bookmark && !namesAPlace(request) ? targetOf(bookmark, bookmark.shownPage) : undefined;
    const named = request.destination ? await this.#navigation.resolve(request.destination) : undefined;
    const target: Target = resumed ??
      named ?? { page: request.page ?? this.#navigation.page, spot: request.spot };
    const page = this.#navigation.nearest(target.page);
    // Once there are pages, one that is slow or missing says so itself.
    const { pdf, ready, signal } = this.#options;
    if (!this.isPlaced) await Promise.all([pdf.getPage(1), pdf.getPage(page).catch(() => {}), ready]);
    if (this.#lastRequest !== request || signal.aborted) return;

    this.#whenVisible(() => {
      this.#navigation.show({ page });
      if (bookmark) this.#zoom.state = bookmark;
      if (request.zoom) this.#zoom.to(request.zoom);
      else if (!this.#viewer.currentScaleValue) this.#zoom.to('page-width');
      this.isPlaced = true;
      this.#navigation.show(target, request.spot?.[0].name === 'FitR');
    });
  }

  /** A box that is hidden loses its scroll position, and one that is resized needs a new fit. */
  layOut(): void {
    const { place, page } = this.#navigation;
    if (!this.isVisible) {
      if (place && !this.#pendingMove) this.#pendingMove = () => this.#navigation.show(targetOf(place, page));
      return;
    }
    this.#zoom.refit();
    this.#movePending();
    this.#viewer.update();
  }

  #whenVisible(move: () => void): void {
    const earlier = this.#pendingMove;
    this.#pendingMove = () => {
      earlier?.();
      move();
    };
    this.#movePending();
  }

  #movePending(): void {
    const move = this.#pendingMove;
    if (!this.isVisible) return;
    this.#pendingMove = undefined;
    move?.();
  }
}
