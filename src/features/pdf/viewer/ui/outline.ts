import { html, nothing, type TemplateResult } from 'lit';
import { icon } from './icons.js';
import type { Destination } from '../../open-parameters.js';
import type { PdfText } from '../../surface.js';
import { fill } from '../fill.js';

/** An entry of the outline, as PDF.js reads it. */
export interface OutlineItem {
  title: string;
  dest: Destination | null;
  /** Only ever an absolute URL of a harmless scheme. */
  url: string | null;
  action?: string;
  items: OutlineItem[];
}

export interface OutlineModel {
  text: PdfText;
  unfolded: ReadonlySet<OutlineItem>;
  toggle(item: OutlineItem): void;
  choose(item: OutlineItem): void;
}

function entry(item: OutlineItem, model: OutlineModel): TemplateResult {
  const { title, url, items } = item;
  const isUnfolded = model.unfolded.has(item);
  const name = title.trim() || '–';
  const link = url
    ? html`<a class="control entry" dir="auto" href=${url} target="_blank" rel="noopener noreferrer nofollow">${name}</a>`
    : html`<button type="button" class="control entry" dir="auto" @click=${() => model.choose(item)}>${name}</button>`;
  const fold = html`
    <button
      type="button"
      class="control fold"
      aria-label=${fill(model.text.pdfSubsections, { title })}
      aria-expanded=${isUnfolded}
      @click=${() => model.toggle(item)}
    >
      ${icon('down')}
    </button>
  `;
  return html`
    <li>
      <div>${link}${items.length ? fold : nothing}</div>
      ${isUnfolded ? outline(items, model) : nothing}
    </li>
  `;
}

export const outline = (items: OutlineItem[], model: OutlineModel): TemplateResult =>
  html`<ul>${items.map((item) => entry(item, model))}</ul>`;
