import type { PDFPageView, PDFViewer } from '#pdfjs/library.js';
import { MAX_ZOOM, MIN_ZOOM, type Zoom } from '../../open-parameters.js';
import type { PageSizes } from './sizes.js';

export interface ZoomState {
  /** A way to fit, or the factor of the first page. */
  zoom: string;
  even: boolean;
  rotation: number;
}

export interface Point {
  clientX: number;
  clientY: number;
}

const STEP = 1.25;
const DOUBLE_TAP_FACTOR = 2.5;
/** However tiny or huge a page is, it can be zoomed this far either way from its fit. */
const LEEWAY = 4;
/** During a gesture the old drawing is stretched. It is drawn afresh after this long a rest. */
const GESTURE_REST_MS = 200;
/** PDF.js does that only for these scales, and rounds them to hundredths. */
const GESTURE_SCALES = { min: 0.1, max: 25, rounding: 0.005 };

/** How large the pages are, and which way up. */
export class PageZoom {
  readonly #viewer: PDFViewer;
  readonly #sizes: PageSizes;
  /** Before rounding, so that small moves add up. */
  #gestureScale = 0;

  constructor(viewer: PDFViewer, sizes: PageSizes) {
    this.#viewer = viewer;
    this.#sizes = sizes;
  }

  /** The current page's size, as a factor of its real one. */
  get factor(): number {
    return this.#viewer.currentScale * this.#sizes.stretchOf(this.#current?.pdfPage);
  }

  get state(): ZoomState {
    const { currentScaleValue, pagesRotation } = this.#viewer;
    return { zoom: currentScaleValue, even: this.#sizes.even, rotation: pagesRotation };
  }

  set state({ zoom, even, rotation }: ZoomState) {
    this.#viewer.pagesRotation = rotation;
    this.#sizes.refresh();
    this.#sizes.even = even;
    this.#viewer.currentScaleValue = zoom;
  }

  /** A number is a factor of each page's real size. A fit makes them all one width. */
  to(zoom: Zoom): void {
    this.state = { ...this.state, zoom: String(zoom), even: typeof zoom === 'string' };
  }

  /** Applies the fit again, to a box that has changed size. */
  refit(): void {
    const zoom = this.#viewer.currentScaleValue;
    if (zoom) this.#viewer.currentScaleValue = zoom;
  }

  step(steps: number): void {
    this.#multiply(STEP ** steps);
  }

  /** Zooms so that what is under the point stays there. */
  around(point: Point, factor: number): void {
    const viewer = this.#viewer;
    const { currentScale } = viewer;
    const isSameGesture = Math.abs(this.#gestureScale - currentScale) <= GESTURE_SCALES.rounding;
    const scale = this.#limit((isSameGesture ? this.#gestureScale : currentScale) * factor);
    this.#gestureScale = scale;
    this.#holding(point, () => {
      if (scale < GESTURE_SCALES.min || scale > GESTURE_SCALES.max) viewer.currentScale = scale;
      else viewer.updateScale({ scaleFactor: scale / currentScale, drawingDelay: GESTURE_REST_MS });
    });
  }

  /** From the fit to a size for reading, and back. */
  toggle(point: Point): void {
    const isEnlarged = this.#viewer.currentScale > this.#fittedScale * 1.05;
    this.#holding(point, () => (isEnlarged ? this.to('page-width') : this.#multiply(DOUBLE_TAP_FACTOR)));
  }

  rotate(degrees: number): void {
    this.state = { ...this.state, rotation: this.#viewer.pagesRotation + degrees };
  }

  get #current(): PDFPageView | undefined {
    return this.#viewer.getPageView(this.#viewer.currentPageNumber - 1);
  }

  get #fittedScale(): number {
    const view = this.#current;
    return view ? (this.#viewer.container.clientWidth / view.width) * view.scale : 1;
  }

  #multiply(factor: number): void {
    this.#viewer.currentScale = this.#limit(this.#viewer.currentScale * factor);
  }

  #limit(scale: number): number {
    const fitted = this.#fittedScale;
    const smallest = Math.min(MIN_ZOOM, fitted / LEEWAY);
    const largest = Math.max(MAX_ZOOM, fitted * LEEWAY);
    return Math.min(largest, Math.max(smallest, scale));
  }

  /** PDF.js's own sums for this leave out the margins of a page that is narrower than the box. */
  #holding({ clientX, clientY }: Point, change: () => void): void {
    const { container } = this.#viewer;
    const root = container.getRootNode() as ShadowRoot;
    const page = root.elementFromPoint(clientX, clientY)?.closest('.page') ?? this.#current!.div;
    const before = page.getBoundingClientRect();
    change();
    const after = page.getBoundingClientRect();
    const factor = after.width / before.width;
    container.scrollLeft += after.left + (clientX - before.left) * factor - clientX;
    container.scrollTop += after.top + (clientY - before.top) * factor - clientY;
    this.#viewer.update();
  }
}
