import { html, render } from 'lit';
import type { PdfText } from '../../surface.js';
import { fill } from '../fill.js';
import type { Reader } from '../reader.js';

/** The pages are drawn in turn, but one that does not come holds the next back only this long. */
const PATIENCE_MS = 200;

/** Small pictures of the pages. One canvas lies under the buttons in view, however many pages there are. */
export class Thumbnails {
  readonly node = Object.assign(document.createElement('div'), { className: 'thumbnails' });
  readonly #reader: Reader;
  readonly #strings: () => PdfText;
  readonly #choose: (page: number) => void;
  readonly #observer = new IntersectionObserver((entries) => this.#onVisibility(entries), {
    root: this.node,
  });
  /** The frames in view, each with its picture once that is drawn, or null if it cannot be. */
  readonly #inView = new Map<HTMLElement, ImageBitmap | null | undefined>();
  readonly #begun = new Set<HTMLElement>();
  #shown = '';
  #rotation = 0;
  #isDrawing = false;

  constructor(reader: Reader, strings: () => PdfText, choose: (page: number) => void) {
    this.#reader = reader;
    this.#strings = strings;
    this.#choose = choose;
  }

  /** Call once the node is in the page. */
  update(): void {
    const { pages } = this.#reader;
    const rotation = pages.viewer.pagesRotation;
    const state = [pages.page, rotation, pages.labels.exist, this.#strings().pdfPage].join();
    if (state === this.#shown) return;
    this.#render();
    if (!this.#shown || rotation !== this.#rotation) this.#observeAfresh();
    this.#shown = state;
    this.#rotation = rotation;

    const { offsetTop, offsetHeight } = this.node.querySelector<HTMLElement>('[aria-current=page]')!;
    const { scrollTop, clientHeight } = this.node;
    this.node.scrollTop = Math.min(offsetTop, Math.max(scrollTop, offsetTop + offsetHeight - clientHeight));
  }

  /** Frees the pictures, until the next update. */
  release(): void {
    this.#observer.disconnect();
    for (const frame of this.#inView.keys()) this.#forget(frame);
    this.#shown = '';
    this.#paint();
  }

  #render(): void {
    const { pages } = this.#reader;
    const text = this.#strings();
    const buttons = Array.from({ length: pages.count }, (_, index) => {
      const page = index + 1;
      const isCurrent = page === pages.page;
      return html`
        <button
          type="button"
          value=${page}
          tabindex=${isCurrent ? 0 : -1}
          aria-label=${fill(text.pdfPage, { page: pages.labels.of(page) })}
          aria-current=${isCurrent ? 'page' : 'false'}
        >
          <span class="frame"></span>${pages.labels.of(page)}
        </button>
      `;
    });
    const grid = html`<div @click=${this.#onClick} @keydown=${this.#onKey}><canvas aria-hidden="true"></canvas>${buttons}</div>`;
    render(grid, this.node);
  }

  readonly #onClick = ({ target }: Event): void => {
    const button = (target as Element).closest('button');
    if (button) this.#choose(Number(button.value));
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const buttons = [...this.node.querySelectorAll('button')];
    const across = buttons.filter(({ offsetTop }) => offsetTop === buttons[0]!.offsetTop).length;
    const forward = getComputedStyle(this.node).direction === 'rtl' ? -1 : 1;
    const step = { ArrowLeft: -forward, ArrowRight: forward, ArrowUp: -across, ArrowDown: across }[event.key];
    if (!step) return;
    event.preventDefault();
    buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
  };

  #observeAfresh(): void {
    this.release();
    for (const frame of this.node.querySelectorAll('.frame')) this.#observer.observe(frame);
  }

  #forget(frame: HTMLElement): void {
    this.#inView.get(frame)?.close();
    this.#inView.delete(frame);
  }

  #onVisibility(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      this.#forget(target as HTMLElement);
      if (isIntersecting) this.#inView.set(target as HTMLElement, undefined);
    }
    this.#paint();
    if (!this.#isDrawing) void this.#drawMissing();
  }

  async #drawMissing(): Promise<void> {
    this.#isDrawing = true;
    const next = (): HTMLElement | undefined =>
      [...this.#inView].find(([frame, picture]) => picture === undefined && !this.#begun.has(frame))?.[0];
    for (let frame = next(); frame; frame = next()) {
      let timer: number | undefined;
      await Promise.race([
        this.#fill(frame),
        new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS))),
      ]);
      clearTimeout(timer);
    }
    this.#isDrawing = false;
  }

  async #fill(frame: HTMLElement): Promise<void> {
    const rotation = this.#rotation;
    this.#begun.add(frame);
    const picture = await this.#draw(frame, rotation).catch(() => null);
    this.#begun.delete(frame);
    if (this.#inView.has(frame) && rotation === this.#rotation) this.#inView.set(frame, picture);
    else picture?.close();
    this.#paint();
    if (!this.#isDrawing) void this.#drawMissing();
  }

  async #draw(frame: HTMLElement, turn: number): Promise<ImageBitmap> {
    const { pdf, pages } = this.#reader;
    const page = await pdf.getPage(Number(frame.closest('button')!.value));
    const rotation = (page.rotate + turn) % 360;
    const { width, height } = page.getViewport({ scale: 1, rotation });
    const scale = Math.min(frame.clientWidth / width, frame.clientHeight / height) * devicePixelRatio;
    const viewport = page.getViewport({ scale, rotation });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: viewport.width,
      height: viewport.height,
    });
    try {
      await page.render({ canvas, viewport }).promise;
      return await createImageBitmap(canvas);
    } finally {
      canvas.width = canvas.height = 0;
      pages.events.dispatch('thumbnailrendered', { pageNumber: page.pageNumber, pdfPage: page });
    }
  }

  #paint(): void {
    const canvas = this.node.querySelector('canvas');
    if (!canvas) return;
    const frames = [...this.#inView.keys()];
    const top = frames.length ? Math.min(...frames.map(({ offsetTop }) => offsetTop)) : 0;
    const bottom = Math.max(top, ...frames.map(({ offsetTop, offsetHeight }) => offsetTop + offsetHeight));
    const density = devicePixelRatio;
    canvas.width = canvas.parentElement!.clientWidth * density;
    canvas.height = (bottom - top) * density;
    Object.assign(canvas.style, { top: `${top}px`, height: `${bottom - top}px` });
    for (const [frame, picture] of this.#inView) {
      frame.classList.toggle('drawn', Boolean(picture));
      if (!picture) continue;
      const x = (frame.offsetLeft + frame.offsetWidth / 2) * density - picture.width / 2;
      const y = (frame.offsetTop - top + frame.offsetHeight / 2) * density - picture.height / 2;
      canvas.getContext('2d')!.drawImage(picture, Math.round(x), Math.round(y));
    }
  }
}
