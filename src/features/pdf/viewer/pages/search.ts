import type { EventBus, PDFFindController, PDFLinkService } from '#pdfjs/library.js';
import { FrameEmbedError } from '../../../../shared/errors.js';
import type { Pdfjs } from '../library.js';
import { reveal } from './reveal.js';
import { PageTexts, type TextsOptions } from './texts.js';

/** A phrase, or words of which any may match. */
export type Query = string | string[];

export interface SearchOptions extends Omit<TextsOptions, 'onMore'> {
  events: EventBus;
  links: PDFLinkService;
  container: HTMLElement;
  onChange(): void;
}

const PAGES_BETWEEN_REPORTS = 25;

/** PDF.js's search, with a known end and a count. */
export class Search {
  readonly controller: PDFFindController;
  readonly texts: PageTexts;
  query: Query = '';
  /** Whether pages remain to be searched. */
  isRunning = false;
  readonly #options: SearchOptions;
  /** PDF.js starts at the page that it takes for the current one. */
  #startPage?: number;
  /** A search that is repeated for pages that came late leaves the reader where they are. */
  #staysPut = false;
  #outcome?: { resolve(total: number): void; reject(error: Error): void };
  #isReportDue = false;

  constructor(pdfjs: Pdfjs, options: SearchOptions) {
    this.#options = options;
    const { events, links, container } = options;
    this.texts = new PageTexts({ ...options, onMore: () => this.#repeat() });
    const goTo = (page: number): void => {
      if (!this.#staysPut) links.page = page;
    };
    const linkService = Object.create(links, {
      page: { get: () => this.#startPage ?? links.page, set: goTo },
    });
    const controller = new pdfjs.PDFFindController({ eventBus: events, linkService });
    const setDocument = controller.setDocument.bind(controller);
    controller.setDocument = (pdf) => setDocument(pdf && this.texts.asDocument());
    const match = controller.match.bind(controller);
    controller.match = (query, content, pageIndex) => {
      this.#searched(pageIndex);
      return match(query, content, pageIndex);
    };
    // PDF.js would call scrollIntoView(), which also scrolls the host.
    const scroll = controller.scrollMatchIntoView.bind(controller);
    controller.scrollMatchIntoView = ({ element, ...match }) => {
      const standIn = element && { scrollIntoView: () => this.#staysPut || reveal(element, container) };
      scroll({ ...match, element: standIn as unknown as HTMLElement });
    };
    events.on('updatefindcontrolstate', () => this.#report());
    this.controller = controller;
  }

  get total(): number {
    return this.#countBefore(Infinity);
  }

  /** How many pages a search that has ended could not read. It is repeated when they come. */
  get unsearched(): number {
    return this.query.length && !this.isRunning ? this.texts.skipped : 0;
  }

  /** Which match is shown, from 1, or 0 if none is. */
  get current(): number {
    const { pageIdx, matchIdx } = this.controller.selected!;
    return matchIdx < 0 ? 0 : this.#countBefore(pageIdx) + matchIdx + 1;
  }

  /** Shows the first match, from the top or from the current page, and resolves with the number of all. */
  find(query: Query, fromTop: boolean): Promise<number> {
    this.abandon(new FrameEmbedError('aborted', 'Another search took the place of this one.'));
    this.query = query;
    this.isRunning = query.length > 0;
    this.#startPage = fromTop ? 1 : undefined;
    this.#staysPut = false;
    if (this.isRunning) this.#dispatch('new');
    else this.#options.events.dispatch('findbarclose', {});
    this.#options.onChange();
    if (!this.isRunning) return Promise.resolve(0);
    return new Promise((resolve, reject) => (this.#outcome = { resolve, reject }));
  }

  step(direction: 1 | -1): void {
    if (!this.current) return;
    this.#startPage = undefined;
    this.#staysPut = false;
    this.#dispatch('again', direction < 0);
  }

  /** Rejects the promise of a search that is still running. */
  abandon(error: Error): void {
    this.#outcome?.reject(error);
    this.#outcome = undefined;
  }

  #repeat(): void {
    const { pageIdx } = this.controller.selected!;
    this.controller.setDocument(this.#options.pdf);
    if (!this.query.length) return;
    this.#staysPut = pageIdx >= 0;
    if (this.#staysPut) this.#startPage = pageIdx + 1;
    this.isRunning = true;
    this.#dispatch('new');
  }

  #dispatch(type: string, findPrevious = false): void {
    this.#options.events.dispatch('find', { type, query: this.query, highlightAll: true, findPrevious });
  }

  #countBefore(pageIndex: number): number {
    const pages: number[][] = this.query.length ? this.controller.pageMatches! : [];
    return pages.slice(0, pageIndex).reduce((sum, matches) => sum + matches.length, 0);
  }

  /** Pages are searched in order. PDF.js records a page's matches just after this. */
  #searched(pageIndex: number): void {
    if (pageIndex % PAGES_BETWEEN_REPORTS === 0) this.#report();
    if (pageIndex < this.#options.links.pagesCount - 1) return;
    this.isRunning = false;
    this.#report();
    // A script is given no count that leaves pages out.
    if (this.texts.skipped) return;
    const outcome = this.#outcome;
    this.#outcome = undefined;
    queueMicrotask(() => outcome?.resolve(this.total));
  }

  #report(): void {
    if (this.#isReportDue) return;
    this.#isReportDue = true;
    queueMicrotask(() => {
      this.#isReportDue = false;
      this.#options.onChange();
    });
  }
}
