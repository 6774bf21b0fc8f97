import { html, nothing, type TemplateResult } from 'lit';
import type { PDFDocumentProxy } from '#pdfjs/library.js';
import { iconButton } from './icons.js';
import type { Panel } from '../../open-parameters.js';
import type { PdfText } from '../../surface.js';
import type { Reader } from '../reader.js';
import { outline, type OutlineItem } from './outline.js';
import { Thumbnails } from './thumbnails.js';
import { troubleNotice } from './trouble.js';

export interface SidebarOptions {
  reader: Reader;
  strings(): PdfText;
  onChange(): void;
  /** The reader chose a place in the document. */
  onChosen(): void;
  close(): void;
  signal: AbortSignal;
}

type Layers = Awaited<ReturnType<PDFDocumentProxy['getOptionalContentConfig']>>;

interface Attachment {
  filename: string;
  content: Uint8Array;
}

/** With their contents, so that a click saves one at once. One that cannot be read is left out. */
async function readAttachments(pdf: PDFDocumentProxy): Promise<Attachment[]> {
  const readings = [...((await pdf.getAttachments()) ?? [])].map(async ([id, { filename }]) => {
    const content = await pdf.getAttachmentContent(id).catch(() => null);
    return content ? { filename, content } : [];
  });
  return (await Promise.all(readings)).flat();
}

const TITLES = {
  outline: 'pdfOutline',
  thumbnails: 'pdfThumbnails',
  attachments: 'pdfAttachments',
  layers: 'pdfLayers',
} as const;

/** The outline, the thumbnails, the attachments and the layers. None is read until the panel is opened. */
export class Sidebar {
  isOpen = false;
  readonly #options: SidebarOptions;
  readonly #thumbnails: Thumbnails;
  readonly #unfolded = new Set<OutlineItem>();
  #wanted: Panel = 'outline';
  #hasRead = false;
  #outline: OutlineItem[] = [];
  #attachments: Attachment[] = [];
  #layers?: Layers;

  constructor(options: SidebarOptions) {
    const { reader, strings, onChosen, signal } = options;
    this.#options = options;
    this.#thumbnails = new Thumbnails(reader, strings, (page) => {
      void reader.pages.navigation.jump({ page });
      onChosen();
    });
    signal.addEventListener('abort', () => this.#thumbnails.release());
  }

  open(panel = this.#wanted): void {
    this.isOpen = true;
    this.#wanted = panel;
    if (!this.#hasRead) this.#read();
    this.#options.onChange();
  }

  template(): TemplateResult {
    const text = this.#options.strings();
    const { retries } = this.#options.reader;
    const shown = this.#shown;
    const tab = (panel: Panel): TemplateResult => html`
      <button type="button" class="control" aria-pressed=${panel === shown} @click=${() => this.open(panel)}>
        ${text[TITLES[panel]]}
      </button>
    `;
    return html`
      <div class="sidebar sheet" role="group" aria-label=${text.pdfSidebar}>
        <div class="bar">
          <div class="tabs">${this.#panels.map(tab)}</div>
          ${iconButton('close', text.pdfClose, this.#options.close)}
        </div>
        ${retries.trouble ? troubleNotice(text.pdfActionFailed, retries, text) : nothing}
        ${shown === 'thumbnails' ? this.#thumbnails.node : html`<div class="list">${this.#list(shown, text)}</div>`}
      </div>
    `;
  }

  /** Call after each render. */
  rendered(): void {
    if (this.isOpen && this.#shown === 'thumbnails') this.#thumbnails.update();
    else this.#thumbnails.release();
  }

  get #panels(): Panel[] {
    const has = {
      outline: this.#outline.length,
      thumbnails: true,
      attachments: this.#attachments.length,
      layers: this.#layers?.getOrder()?.length,
    };
    return (Object.keys(has) as Panel[]).filter((panel) => has[panel]);
  }

  get #shown(): Panel {
    return this.#panels.includes(this.#wanted) ? this.#wanted : 'thumbnails';
  }

  #read(): void {
    const { reader, onChange } = this.#options;
    const { pdf, pages } = reader;
    this.#hasRead = true;
    const readings = [
      pdf.getOutline().then((items) => (this.#outline = (items ?? []) as OutlineItem[])),
      readAttachments(pdf).then((files) => (this.#attachments = files)),
      pages.viewer
        .firstPagePromise!.then(() => pages.viewer.optionalContentConfigPromise)
        .then((layers: Layers | null) => (this.#layers = layers ?? undefined)),
    ];
    // A part that is damaged gets no tab.
    for (const reading of readings) reading.then(onChange, () => {});
  }

  #list(panel: Panel, text: PdfText): TemplateResult {
    if (panel === 'attachments') return html`<ul>${this.#attachments.map(this.#attachment)}</ul>`;
    if (panel === 'layers') return html`<ul>${[...this.#layers!].map(this.#layer)}</ul>`;
    return outline(this.#outline, {
      text,
      unfolded: this.#unfolded,
      toggle: this.#toggle,
      choose: this.#choose,
    });
  }

  readonly #attachment = ({ filename, content }: Attachment): TemplateResult => {
    const save = (): void => this.#options.reader.saveAttachment(content, filename);
    return html`<li><button type="button" class="control entry" dir="auto" @click=${save}>${filename}</button></li>`;
  };

  readonly #layer = ([id, { name, visible }]: [
    string,
    { name: string; visible: boolean },
  ]): TemplateResult => {
    const toggle = (): void => {
      this.#layers!.setVisibility(id, !visible);
      this.#options.reader.pages.viewer.optionalContentConfigPromise = Promise.resolve(this.#layers!);
      this.#options.onChange();
    };
    return html`
      <li><label class="control entry"><input type="checkbox" .checked=${visible} @change=${toggle} />${name}</label></li>
    `;
  };

  readonly #toggle = (item: OutlineItem): void => {
    if (!this.#unfolded.delete(item)) this.#unfolded.add(item);
    this.#options.onChange();
  };

  readonly #choose = (item: OutlineItem): void => {
    const { navigation, links } = this.#options.reader.pages;
    if (item.dest) void navigation.follow(item.dest);
    else if (item.action) links.executeNamedAction(item.action);
    else return this.#toggle(item);
    this.#options.onChosen();
  };
}
