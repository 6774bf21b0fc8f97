import { html, nothing, type TemplateResult } from 'lit';
import { icon, iconButton, type IconName } from './icons.js';
import type { PdfText, Subject } from '../../surface.js';
import { fill } from '../fill.js';
import type { Pages } from '../pages/pages.js';

export interface Action {
  icon: IconName;
  label: string;
  act(): void;
}

export interface ToolbarModel {
  pages: Pages;
  subject: Subject;
  hidden: boolean;
  /** A new tab gets the file from its server, and so without them. */
  hasAnswers: boolean;
  sidebar: Toggle;
  search: Toggle;
  menu: Toggle;
  /** They stand in the menu until the toolbar is wide enough for them. */
  shortcuts: Action[];
  others: Action[];
}

export interface Toggle {
  isOpen: boolean;
  toggle(): void;
}

export const openLink = ({ file, referrerPolicy }: Subject, label: string): TemplateResult => html`
  <a
    class="control"
    href=${file.href}
    target="_blank"
    rel="noopener"
    referrerpolicy=${referrerPolicy ?? nothing}
    aria-label=${label}
  >
    ${icon('open')}${label}
  </a>
`;

function pageField(pages: Pages, text: PdfText): TemplateResult {
  function goToTyped({ target }: Event): void {
    const field = target as HTMLInputElement;
    const page = pages.labels.pageCalled(field.value);
    if (page !== undefined) pages.placement.goTo(page);
    field.value = pages.labels.of(pages.page);
  }
  function step(event: KeyboardEvent): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    pages.placement.goTo(pages.page + (event.key === 'ArrowUp' ? -1 : 1));
  }
  const count = fill(text.pdfPageCount, { count: pages.count });
  return html`
    <input
      class="control"
      inputmode=${pages.labels.exist ? 'text' : 'numeric'}
      enterkeyhint="go"
      autocomplete="off"
      autocapitalize="off"
      aria-label=${text.pdfPageNumber}
      aria-describedby="count"
      .value=${pages.labels.of(pages.page)}
      @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
      @change=${goToTyped}
      @keydown=${step}
    /><span id="count">${pages.labels.exist ? `(${pages.page} ${count})` : count}</span>
  `;
}

function zoomControls({ zoom }: Pages, text: PdfText): TemplateResult {
  const percent = `${Math.round(zoom.factor * 100)}%`;
  return html`
    <div class="zoom">
      ${iconButton('zoomOut', text.pdfZoomOut, () => zoom.step(-1))}
      <button
        type="button"
        class="control percent"
        title=${text.pdfFitWidth}
        aria-label="${percent}, ${text.pdfFitWidth}"
        @click=${() => zoom.to('page-width')}
      >
        ${percent}
      </button>
      ${iconButton('zoomIn', text.pdfZoomIn, () => zoom.step(1))}
    </div>
  `;
}

const toggleButton = (name: IconName, label: string, { isOpen, toggle }: Toggle): TemplateResult => html`
  <button
    type="button"
    class="control"
    id="${name}-button"
    title=${label}
    aria-label=${label}
    aria-expanded=${isOpen}
    @click=${toggle}
  >
    ${icon(name)}
  </button>
`;

function moveInMenu(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const controls = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.control')];
  const shown = controls.filter((control) => control.offsetWidth);
  shown.at((shown.indexOf(event.target as HTMLElement) + step) % shown.length)?.focus();
}

function menu({ pages, subject, hasAnswers, menu, shortcuts, others }: ToolbarModel): TemplateResult {
  const text = subject.strings();
  function item(action: Action): TemplateResult {
    const choose = (): void => {
      menu.toggle();
      action.act();
    };
    return html`<button type="button" class="control" @click=${choose}>${icon(action.icon)}${action.label}</button>`;
  }
  return html`
    <div class="more" @keydown=${moveInMenu}>
      ${toggleButton('menu', text.pdfMenu, menu)}
      <div class="menu sheet" role="group" aria-label=${text.pdfMenu} ?hidden=${!menu.isOpen}>
        ${zoomControls(pages, text)}
        <div class="shortcuts">${shortcuts.map(item)}</div>
        ${others.map(item)}
        ${subject.needsHeaders ? nothing : openLink(subject, hasAnswers ? text.pdfOpenWithoutAnswers : text.open)}
      </div>
    </div>
  `;
}

export function toolbar(model: ToolbarModel): TemplateResult {
  const { pages, subject, hidden, sidebar, search, shortcuts } = model;
  const text = subject.strings();
  return html`
    <div class="bar toolbar ${search.isOpen ? 'searching' : ''}" ?hidden=${hidden}>
      ${toggleButton('sidebar', text.pdfSidebar, sidebar)}
      <div class="position">${pageField(pages, text)}</div>
      ${zoomControls(pages, text)}
      <div class="actions">
        ${toggleButton('search', text.pdfSearch, search)}
        <div class="shortcuts">${shortcuts.map(({ icon, label, act }) => iconButton(icon, label, act))}</div>
        ${menu(model)}
      </div>
    </div>
  `;
}
