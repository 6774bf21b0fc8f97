import type { PDFDocumentProxy, PDFViewer } from '#pdfjs/library.js';
import type { Destination, Spot } from '../../open-parameters.js';

/** The corner of the box, in the coordinates of the page that it is on. */
export interface Place {
  page: number;
  left: number;
  top: number;
}

export interface Target {
  page: number;
  spot?: Spot;
  /** The page that counts as current there, if that is not `page`. */
  shownPage?: number;
}

const SPOT_KINDS = ['XYZ', 'Fit', 'FitH', 'FitV', 'FitB', 'FitBH', 'FitBV', 'FitR'];

/** How many points the reader may scroll before the page that fills most of the box is the current one again. */
const HOLDING_DISTANCE = 20;

export const targetOf = ({ page, left, top }: Place, shownPage?: number): Target => ({
  page,
  shownPage,
  spot: [{ name: 'XYZ' }, left, top],
});

/** Moves through the document, and keeps the way back from links. */
export class Navigation {
  readonly #viewer: PDFViewer;
  readonly #pdf: PDFDocumentProxy;
  readonly #trail: (Place & { shownPage: number })[] = [];
  readonly #onChange: () => void;
  #latest?: Target;
  #held?: { page: number; place: Place };

  constructor(viewer: PDFViewer, pdf: PDFDocumentProxy, onChange: () => void) {
    this.#viewer = viewer;
    this.#pdf = pdf;
    this.#onChange = onChange;
  }

  get place(): Place | undefined {
    const location = this.#viewer._location as { pageNumber: number; left: number; top: number } | null;
    return location ? { page: location.pageNumber, left: location.left, top: location.top } : undefined;
  }

  /** The page that the reader was taken to or, once they have scrolled, the one that fills most of the box. */
  get page(): number {
    return this.#held?.page ?? this.#viewer.currentPageNumber;
  }

  /** The page that `back` returns to. */
  get previousPage(): number | undefined {
    return this.#trail.at(-1)?.shownPage;
  }

  nearest(page: number): number {
    return Math.max(1, Math.min(this.#pdf.numPages, Math.trunc(page)));
  }

  /** Where a destination is, or nothing if the document has no such place. */
  async resolve(destination: Destination): Promise<Target | undefined> {
    try {
      const explicit =
        typeof destination === 'string' ? await this.#pdf.getDestination(destination) : destination;
      const [page, ...spot] = explicit as Exclude<Destination, string>;
      const index = Number.isInteger(page) ? (page as number) : await this.#pdf.getPageIndex(page as never);
      return { page: this.nearest(index + 1), spot: SPOT_KINDS.includes(spot[0].name) ? spot : undefined };
    } catch {
      return undefined;
    }
  }

  /** `zooms` lets a rectangle choose the zoom. A link never does: on a phone that would lose the fit. */
  show({ page, spot, shownPage = page }: Target, zooms = false): void {
    this.#viewer.scrollPageIntoView({
      pageNumber: this.nearest(page),
      destArray: spot && [null, ...spot],
      ignoreDestinationZoom: !zooms,
    });
    this.hold(this.nearest(shownPage));
  }

  /** Makes this page the current one, for as long as the box stays where it is now. */
  hold(page: number): void {
    this.#viewer.update();
    const { place } = this;
    this.#held = place && { page, place };
    this.#onChange();
  }

  /** Call whenever the box may have scrolled. */
  moved(): void {
    const { place } = this;
    const from = this.#held?.place;
    if (!from || !place) return;
    const distance = Math.hypot(place.left - from.left, place.top - from.top);
    if (place.page === from.page && distance < HOLDING_DISTANCE) return;
    this.#held = undefined;
    this.#onChange();
  }

  /** Goes to a place, and leaves a way back. */
  async jump(target: Target): Promise<void> {
    const { place } = this;
    if (place) this.#trail.push({ ...place, shownPage: this.page });
    this.#latest = target;
    // The page may be slow to come, or fail. Only when it has come is its size known, and so the spot on it.
    this.show({ page: target.page });
    const { container } = this.#viewer;
    const { scrollTop } = container;
    await this.#pdf.getPage(target.page).catch(() => {});
    const hasMovedOn = Math.abs(container.scrollTop - scrollTop) > container.clientHeight / 2;
    if (this.#latest === target && !hasMovedOn) this.show(target);
  }

  async follow(destination: Destination): Promise<void> {
    const target = await this.resolve(destination);
    if (target) await this.jump(target);
  }

  back(): void {
    const place = this.#trail.pop();
    this.#latest = undefined;
    if (place) this.show(targetOf(place, place.shownPage));
  }

  forgetWayBack(): void {
    this.#trail.length = 0;
    this.#onChange();
  }

  /** Scrolls by a screen, or turns the page where a whole one fits. */
  turn(direction: 1 | -1): void {
    const { container } = this.#viewer;
    const fits = this.#viewer.getPageView(this.page - 1).height <= container.clientHeight + 1;
    if (fits) this.show({ page: this.page + direction });
    else container.scrollTop += direction * container.clientHeight * 0.9;
  }
}
