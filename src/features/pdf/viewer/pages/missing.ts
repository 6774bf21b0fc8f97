// What a page shows in place of content that has not come.
import { html, render, type TemplateResult } from 'lit';
import type { PDFPageView, PDFViewer } from '#pdfjs/library.js';
import type { PdfText } from '../../surface.js';
import type { Retries } from '../file/retries.js';
import type { Pdfjs } from '../library.js';
import { troubleNotice } from '../ui/trouble.js';

const notice = (message: string, role: 'alert' | 'status'): TemplateResult =>
  html`<div role=${role}><p dir="auto">${message}</p></div>`;

export class MissingPages {
  readonly #viewer: PDFViewer;
  readonly #retries: Retries;
  readonly #strings: () => PdfText;
  readonly #states: Pdfjs['RenderingStates'];
  readonly #notices = new Map<PDFPageView, HTMLElement>();
  readonly #damaged = new Set<number>();
  /** The pages that PDF.js was working on when a read failed. */
  readonly #stuck = new Set<PDFPageView>();
  #working?: PDFPageView;

  constructor(pdfjs: Pdfjs, viewer: PDFViewer, retries: Retries, strings: () => PdfText) {
    this.#viewer = viewer;
    this.#retries = retries;
    this.#strings = strings;
    this.#states = pdfjs.RenderingStates;

    // PDF.js draws one page at a time, so a page that is stuck would keep its neighbours blank.
    const queue = viewer.renderingQueue!;
    const { FINISHED, PAUSED } = this.#states;
    const choose = queue.getHighestPriority.bind(queue);
    queue.getHighestPriority = (...parameters) => {
      this.#working = choose(...parameters) as PDFPageView;
      return this.#working;
    };
    queue.isViewFinished = (view) =>
      view.renderingState === FINISHED ||
      (view.renderingState !== PAUSED && this.#stuck.has(view as PDFPageView));
  }

  readFailed(): void {
    if (this.#working) this.#stuck.add(this.#working);
    this.#viewer.update();
  }

  readRecovered(): void {
    this.#stuck.clear();
    this.#viewer.update();
  }

  markDamaged(page: number): void {
    this.#damaged.add(page);
    this.update();
  }

  update(): void {
    const isTroubled = this.#retries.isReading || this.#damaged.size > 0;
    const visible = isTroubled
      ? (this.#viewer._getVisiblePages() as { views: { view: PDFPageView }[] }).views
      : [];
    const missing = visible.map(({ view }) => view).filter((view) => this.#isMissing(view));
    for (const [view, node] of this.#notices) {
      if (missing.includes(view)) continue;
      if (node.matches(':focus-within')) this.#viewer.container.focus({ preventScroll: true });
      node.remove();
      this.#notices.delete(view);
    }
    for (const view of missing) this.#explain(view);
  }

  #isMissing({ id, renderingState }: PDFPageView): boolean {
    return (
      this.#damaged.has(Number(id)) || (this.#retries.isReading && renderingState !== this.#states.FINISHED)
    );
  }

  #explain(view: PDFPageView): void {
    const text = this.#strings();
    const node = this.#notices.get(view) ?? document.createElement('div');
    this.#notices.set(view, node);
    // PDF.js empties a page whenever it starts on it afresh.
    if (!node.isConnected) view.div.append(node);
    const isDamaged = this.#damaged.has(Number(view.id));
    const hasFailed = Boolean(this.#retries.trouble);
    node.className = isDamaged || hasFailed ? 'missing' : 'arriving';
    if (isDamaged) render(notice(text.pdfPageDamaged, 'alert'), node);
    else if (hasFailed) render(troubleNotice(text.pdfPageFailed, this.#retries, text), node);
    else render(notice(text.loading, 'status'), node);
  }
}
