import type { EventBus, PDFDocumentProxy, PDFLinkService, PDFPageView, PDFViewer } from '#pdfjs/library.js';
import type { Destination } from '../../open-parameters.js';
import type { PdfText } from '../../surface.js';
import type { Retries } from '../file/retries.js';
import type { Pdfjs } from '../library.js';
import type { Bookmark } from '../memory.js';
import { saveAttachmentsOnPress } from './attachments.js';
import { watchZoomGestures } from './gestures.js';
import { PageLabels } from './labels.js';
import { MissingPages } from './missing.js';
import { namePage, refuseAutofill } from './names.js';
import { Navigation } from './navigation.js';
import { Placement } from './placement.js';
import { Rotation } from './rotation.js';
import { Search } from './search.js';
import { PageSizes } from './sizes.js';
import { watchDensity, watchSize } from './watch.js';
import { PageZoom } from './zoom.js';

export interface PagesOptions {
  pdfjs: Pdfjs;
  pdf: PDFDocumentProxy;
  container: HTMLDivElement;
  retries: Retries;
  strings(): PdfText;
  /** Something that the controls show has changed. */
  onChange(): void;
  /** The reader has come to another place. */
  onMove(bookmark: Bookmark): void;
  saveAttachment(content: Uint8Array, name: string): void;
  signal: AbortSignal;
}

type ViewerOptions = ConstructorParameters<typeof PDFViewer>[0];

interface PageEvent {
  source: PDFPageView;
  pageNumber: number;
  error?: unknown;
}

/** PDF.js's own translator knows only English here, and writes innerHTML. */
const NO_TRANSLATOR = { pause() {}, resume() {}, translate() {} };

/** Our styles draw the icons of notes and attachments. PDF.js appends a file name, which the # disarms. */
const NO_IMAGE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>#';
/** How many pages out of view stay drawn. PDF.js would keep ten, and phones limit the memory of all canvases together. */
const SPARE_PAGES = 4;

/** The scrolling pages: PDF.js's viewer, joined to the parts that we add. */
export class Pages {
  readonly events: EventBus;
  readonly links: PDFLinkService;
  readonly viewer: PDFViewer;
  readonly zoom: PageZoom;
  readonly navigation: Navigation;
  readonly placement: Placement;
  readonly search: Search;
  readonly missing: MissingPages;
  labels = new PageLabels();
  readonly #options: PagesOptions;
  readonly #rotation: Rotation;
  readonly #firstDrawn: Promise<unknown>;

  constructor(options: PagesOptions) {
    const { pdfjs, pdf, container, onChange, signal } = options;
    this.#options = options;
    this.events = new pdfjs.EventBus();
    this.links = new pdfjs.PDFLinkService({
      eventBus: this.events,
      externalLinkTarget: pdfjs.LinkTarget.BLANK,
    });
    const getPage = pdf.getPage.bind(pdf);
    this.search = new Search(pdfjs, { ...options, getPage, events: this.events, links: this.links });
    this.viewer = this.#createViewer();
    const sizes = new PageSizes(this.viewer);
    this.zoom = new PageZoom(this.viewer, sizes);
    this.#rotation = new Rotation(this.viewer);
    this.navigation = new Navigation(this.viewer, pdf, onChange);
    this.missing = new MissingPages(pdfjs, this.viewer, options.retries, options.strings);

    const ready = this.#next('pagesinit').then(() => {
      // PDF.js makes each page a landmark, which would bury the host's own.
      for (const page of container.querySelectorAll('.page')) page.role = 'group';
    });
    const { viewer, zoom, navigation } = this;
    this.placement = new Placement({ viewer, zoom, navigation, pdf, ready, signal });
    const text = this.#next(pdf.isPureXfa ? 'xfalayerrendered' : 'textlayerrendered');
    this.#firstDrawn = this.#next('pagerendered').then(({ error }) => error ?? text);
    this.#interceptPages(getPage, sizes);
    this.#listen();
    this.#connectLinks();
    this.viewer.setDocument(pdf);
    this.#watch();
    void this.#readLabels();
    signal.addEventListener('abort', () => this.viewer.setDocument(null!));
  }

  get count(): number {
    return this.#options.pdf.numPages;
  }

  get page(): number {
    return this.navigation.page;
  }

  /** Where the reader is, once there is such a place. */
  get bookmark(): Bookmark | undefined {
    const { place, page } = this.navigation;
    return place && { ...place, shownPage: page, ...this.zoom.state };
  }

  rotate(degrees: number): void {
    this.navigation.hold(this.#rotation.around(() => this.zoom.rotate(degrees)));
  }

  /** PDF.js reads the value of a field only as it makes it. */
  redraw(): void {
    for (const view of this.viewer.getCachedPageViews()) view.reset();
    this.viewer.update();
  }

  /** Resolves when a page can be read, or at once where the browser would draw none. */
  async drawn(): Promise<void> {
    if (this.placement.isVisible && !document.hidden) await this.#firstDrawn;
  }

  #createViewer(): PDFViewer {
    const { pdfjs, container, saveAttachment } = this.#options;
    // With no scripting manager, the document's scripts have nowhere to run. An `abortSignal` would end listeners
    // that all the viewers on the page share.
    const viewer = new pdfjs.PDFViewer({
      container,
      eventBus: this.events,
      linkService: this.links,
      findController: this.search.controller,
      downloadManager: { openOrDownloadData: saveAttachment },
      l10n: NO_TRANSLATOR,
      annotationMode: pdfjs.AnnotationMode.ENABLE_FORMS,
      annotationEditorMode: pdfjs.AnnotationEditorType.DISABLE,
      removePageBorders: true,
      imageResourcesPath: NO_IMAGE,
      // It would paint the document's selection, which does not see into a shadow root.
      enableSelectionRendering: false,
    } as unknown as ViewerOptions);
    // PDF.js would first draw page 1 at full size, and make the page that is wanted wait for that.
    const update = viewer.update.bind(viewer);
    viewer.update = () => {
      if (this.placement.isPlaced) update();
    };
    return viewer;
  }

  /** Every page that is to be drawn passes here first. */
  #interceptPages(getPage: PDFDocumentProxy['getPage'], sizes: PageSizes): void {
    const { pdf, signal } = this.#options;
    pdf.getPage = async (number) => {
      try {
        const pages = await Promise.all([getPage(1), getPage(number)]);
        if (!signal.aborted) pages.forEach((page) => sizes.adopt(page));
        return pages[1];
      } catch (error) {
        if (!signal.aborted) this.missing.markDamaged(number);
        throw error;
      } finally {
        // PDF.js would go on to draw a page that arrives after the end, and log errors in the host's console.
        if (signal.aborted) await new Promise(() => {});
      }
    };
  }

  #connectLinks(): void {
    const { links, navigation } = this;
    links.setViewer(this.viewer);
    links.setDocument(this.#options.pdf);
    links.goToDestination = (destination) => navigation.follow(destination as Destination);
    // PDF.js has emptied an address that it does not trust, and would throw at that in the middle of an XFA form.
    const addAttributes = links.addLinkAttributes.bind(links);
    links.addLinkAttributes = (link, url, newWindow) => url && addAttributes(link, url, newWindow);
    links.setHistory({ back: () => navigation.back(), forward() {} });
  }

  #listen(): void {
    const { events, missing } = this;
    const { onChange, onMove } = this.#options;
    events.on('pagechanging', onChange);
    events.on('scalechanging', onChange);
    events.on('updateviewarea', () => {
      this.navigation.moved();
      missing.update();
      onMove(this.bookmark!);
    });
    events.on('pagerendered', ({ pageNumber, error }: PageEvent) => {
      if (error) missing.markDamaged(pageNumber);
      else missing.update();
      this.#freeSparePages();
    });
    // A zoom hides the text for a moment, which would take the focus out of the viewer.
    events.on('textlayerrendered', ({ source }: PageEvent) =>
      source.textLayer?.div.removeAttribute('tabindex'),
    );
    for (const type of ['pagerender', 'annotationlayerrendered', 'xfalayerrendered']) {
      events.on(type, ({ source }: PageEvent) => this.#name(source));
    }
  }

  #freeSparePages(): void {
    const { ids } = this.viewer._getVisiblePages() as { ids?: Set<unknown> };
    const oldestFirst: PDFPageView[] = [...this.viewer.getCachedPageViews()];
    const spare = oldestFirst.filter(({ id, canvas }) => canvas && !ids?.has(id));
    for (const view of spare.slice(0, -SPARE_PAGES)) view.destroy();
  }

  #name({ div, id }: PDFPageView): void {
    namePage(div, this.labels.of(Number(id)), this.#options.strings());
    refuseAutofill(div);
  }

  #next(type: string): Promise<PageEvent> {
    return new Promise((resolve) => this.events.on(type, resolve));
  }

  async #readLabels(): Promise<void> {
    this.labels = new PageLabels(await this.#options.pdf.getPageLabels().catch(() => null));
    if (!this.labels.exist) return;
    for (const view of this.viewer.getCachedPageViews()) this.#name(view);
    this.#options.onChange();
  }

  #watch(): void {
    const { container, signal } = this.#options;
    watchSize(container, () => this.placement.layOut(), signal);
    watchDensity(() => this.viewer.refresh(), signal);
    watchZoomGestures(container, this.zoom, signal);
    saveAttachmentsOnPress(container, signal);

    // PDF.js copies the document's selection, which in some browsers does not see into a shadow root.
    const copyNatively = (event: Event): void => {
      if (!getSelection()?.toString()) event.stopPropagation();
    };
    container.addEventListener('copy', copyNatively, { capture: true, signal });
  }
}
