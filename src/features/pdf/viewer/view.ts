import { html, nothing, render, type TemplateResult } from 'lit';
import type { FrameEmbedPdf } from '../../../host/pdf.js';
import { parseOpenParameters, type OpenParameters } from '../open-parameters.js';
import type { Subject, Surface } from '../surface.js';
import type { Transfer, TransferOptions } from './file/transfer.js';
import { guardLinks } from './links.js';
import type { Bookmark } from './memory.js';
import { Reader } from './reader.js';
import { scriptApi } from './script-api.js';
import type { Supplies } from './start.js';
import { Controls } from './ui/controls.js';
import { passwordPrompt, progressNotice } from './ui/notices.js';
import { controlStyles } from './ui/control-styles.js';
import { pageStyles } from './ui/page-styles.js';
import { openLink } from './ui/toolbar.js';
import { adviceFor } from './ui/trouble.js';

export interface ViewOptions extends Subject, TransferOptions {
  /** Where the reader was in the file that this one has replaced. */
  resumed?: Bookmark;
  /** The author's, which says what the document may open and download. */
  sandbox: string | null;
  warn(message: string): void;
  /** For a link in the document. */
  openTab(url: URL): void;
  /** Bytes have arrived, or the server has asked us to wait, and the document is not open yet. */
  onProgress(): void;
  /** A page can be read, or the reader is asked for a password. Called once. */
  onLoad(): void;
  onPageChange(page: number, pageCount: number): void;
  /** `foundPdf` tells whether the server's answer began as a PDF does. */
  onFailure(error: unknown, foundPdf: boolean): void;
  /** The server has another file by now, and nothing would be lost by opening that. */
  onReplaced(bookmark?: Bookmark): void;
}

/** Until there are pages to keep, the link serves the reader better than a long wait. */
const ATTEMPTS_BEFORE_OPEN = 3;
/** How often the element's timeout is started afresh during a wait that the server has asked for. */
const WAITING_PULSE_MS = 250;

/** The PDF.js viewer. It releases all that it holds when it fails or its signal aborts. */
export class PdfView implements Surface {
  readonly node: HTMLElement;
  /** For the host's script, while there are pages. */
  api?: FrameEmbedPdf;
  readonly #root: ShadowRoot;
  readonly #options: ViewOptions;
  readonly #life: AbortController;
  readonly #transfer: Transfer;
  #parameters: OpenParameters;
  #notice?: () => TemplateResult;
  #reader?: Reader;
  #controls?: Controls;
  #hasPassword = false;
  #loaded = false;
  #pulse?: number;
  /** The page that the host last heard of. The one that the document opens at is no news. */
  #announcedPage?: number;

  constructor(options: ViewOptions, { root, transfer, open, life }: Supplies) {
    this.#root = root;
    this.node = root.host as HTMLElement;
    root.adoptedStyleSheets.push(pageStyles.styleSheet!, controlStyles.styleSheet!);
    this.#options = options;
    this.#life = life;
    this.#transfer = transfer;
    transfer.onProgress = this.#onProgress;
    transfer.onReplaced = this.#onReplaced;
    transfer.retries.listener = {
      onFailure: this.#readFailed,
      onRecovery: () => this.#reader?.readRecovered(),
      onActivity: () => this.#reader?.pages.missing.update(),
    };
    this.#parameters = parseOpenParameters(new URL(options.file.href).hash);
    this.node.focus = (how) => (this.#part('#password') ?? this.#part('.scroller')).focus(how);
    life.signal.addEventListener('abort', () => {
      this.api = undefined;
      transfer.retries.listener = undefined;
      clearTimeout(this.#pulse);
    });
    this.#open(open).catch(this.#fail);
  }

  /** Follows a new fragment, without loading the file again. */
  moveTo(hash: string): void {
    this.#parameters = parseOpenParameters(hash);
    this.#reader?.pages.placement
      .show(this.#parameters)
      .then(() => this.#controls?.obey(this.#parameters), this.#fail);
    this.update();
  }

  readonly update = (): void => {
    if (this.#life.signal.aborted) return;
    const controls = this.#controls;
    const view = html`
      <div class="surface" role="group" aria-label=${this.#options.title()}>
        ${controls?.bars()}
        <div class="body">
          ${controls?.sidebar()}
          <div class="stage">
            <div
              class="scroller"
              role="document"
              aria-label=${this.#options.strings().pdfDocument}
              tabindex=${controls ? 0 : -1}
            >
              <div class="pdfViewer"></div>
            </div>
            ${this.#notice?.()}${controls?.status()}
          </div>
        </div>
      </div>
    `;
    render(view, this.#root);
    controls?.rendered();
    // By then PDF.js has finished its move, and a listener may safely start another.
    queueMicrotask(this.#announcePage);
  };

  async #open(open: Supplies['open']): Promise<void> {
    const { signal } = this.#life;
    const subject = this.#options;
    this.#showProgress();
    // The element's first event comes before any news of ours.
    this.#pulse = setTimeout(this.#waitIfAsked);
    const [pdfjs, pdf] = await open({
      askPassword: this.#askPassword,
      isSearching: () => Boolean(this.#reader?.pages.search.texts.isBeingRead),
    });
    signal.throwIfAborted();

    this.#root.adoptedStyleSheets = [pdfjs.styles, ...this.#root.adoptedStyleSheets];
    const shared = { subject, onChange: this.update, signal };
    const container = this.#part<HTMLDivElement>('.scroller');
    const surface = this.#part('.surface');
    const reader = new Reader({
      ...shared,
      pdfjs,
      pdf,
      transfer: this.#transfer,
      container,
      hasPassword: this.#hasPassword,
      maySaveAttachment: () => this.#sandboxPermits('allow-downloads', 'An attachment'),
    });
    const controls = new Controls({ ...shared, reader, surface });
    const mayOpen = (): boolean => this.#sandboxPermits('allow-popups', 'A link');
    guardLinks(surface, { mayOpen, openTab: subject.openTab, signal });
    this.#reader = reader;
    this.#controls = controls;
    controls.obey({ ...this.#parameters, search: undefined });
    await reader.open(this.#parameters, subject.resumed);
    signal.throwIfAborted();

    this.api = scriptApi(reader, controls, signal);
    this.#announcedPage = reader.pages.page;
    this.#setNotice(undefined);
    controls.obey(this.#parameters);
    await reader.pages.drawn();
    this.#reportLoad();
  }

  #part<T extends HTMLElement>(selector: string): T {
    return this.#root.querySelector<T>(selector)!;
  }

  #sandboxPermits(token: string, what: string): boolean {
    const { sandbox, warn } = this.#options;
    if (sandbox === null || sandbox.toLowerCase().split(/\s+/).includes(token)) return true;
    warn(`${what} in the PDF was not opened. Add ${token} to "sandbox" to permit that.`);
    return false;
  }

  #showProgress(): void {
    const subject = this.#options;
    const { fraction, retries } = this.#transfer;
    this.#notice = () =>
      progressNotice(
        adviceFor(retries.trouble, subject.strings()) || subject.strings().pdfLoading,
        fraction,
        subject.needsHeaders ? nothing : openLink(subject, subject.strings().open),
      );
    this.update();
  }

  readonly #onProgress = (): void => {
    if (this.#loaded) return;
    this.#options.onProgress();
    if (!this.#reader) this.#showProgress();
  };

  /** A wait that the server has asked for is no timeout. */
  readonly #waitIfAsked = (): void => {
    clearTimeout(this.#pulse);
    if (this.#loaded || this.#transfer.retries.trouble?.kind !== 'busy') return;
    this.#onProgress();
    this.#pulse = setTimeout(this.#waitIfAsked, WAITING_PULSE_MS);
  };

  /** The answers in a form belong to the old file, so that one stays. */
  readonly #onReplaced = (): void => {
    if (this.#life.signal.aborted || this.#reader?.form.answers.exist) return;
    const bookmark = this.#reader?.pages.bookmark ?? this.#options.resumed;
    this.#life.abort();
    this.#options.onReplaced(bookmark);
  };

  readonly #askPassword = (lastWasWrong: boolean): Promise<string> =>
    new Promise((answer) => {
      this.#hasPassword = true;
      this.#setNotice(() => passwordPrompt(this.#options.strings(), lastWasWrong, answer));
      // The reader may take any time to answer, which is no timeout.
      this.#reportLoad();
    });

  readonly #readFailed = (error: unknown, count: number, isLast: boolean): void => {
    this.#waitIfAsked();
    if (!this.api) {
      if (count >= ATTEMPTS_BEFORE_OPEN) this.#fail(error);
      return;
    }
    this.#reader!.readFailed(error, isLast);
    // The page says what is wrong with it, and the others can be read.
    if (count >= ATTEMPTS_BEFORE_OPEN) this.#reportLoad();
  };

  #setNotice(notice: (() => TemplateResult) | undefined): void {
    const hadFocus = this.#root.activeElement?.matches('.notice *, .scroller');
    this.#notice = notice;
    this.update();
    if (hadFocus) this.node.focus({ preventScroll: true });
  }

  #reportLoad(): void {
    if (this.#loaded || this.#life.signal.aborted) return;
    this.#loaded = true;
    this.#options.onLoad();
  }

  readonly #announcePage = (): void => {
    if (!this.api || this.#life.signal.aborted || this.api.page === this.#announcedPage) return;
    this.#announcedPage = this.api.page;
    this.#options.onPageChange(this.api.page, this.api.pageCount);
  };

  readonly #fail = (error: unknown): void => {
    if (this.#life.signal.aborted) return;
    this.#life.abort();
    this.#options.onFailure(error, this.#transfer.foundPdf);
  };
}
