import { html, type TemplateResult } from 'lit';
import { iconButton } from './icons.js';
import type { PdfText } from '../../surface.js';
import { fill } from '../fill.js';
import type { Search } from '../pages/search.js';

export interface SearchBarModel {
  search: Search;
  text: PdfText;
  find(query: string): void;
  close(): void;
}

function countOf({ query, current, total, isRunning }: Search, text: PdfText): string {
  if (!query.length) return '';
  if (current) return fill(text.pdfMatches, { current, total: isRunning ? `${total}…` : total });
  return isRunning || total ? text.pdfSearching : text.pdfNoMatches;
}

export function searchBar({ search, text, find, close }: SearchBarModel): TemplateResult {
  function onKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing) search.step(event.shiftKey ? -1 : 1);
  }
  return html`
    <div class="bar search" role="group" aria-label=${text.pdfSearch}>
      <input
        class="control"
        id="query"
        role="searchbox"
        dir="auto"
        enterkeyhint="search"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-label=${text.pdfSearch}
        placeholder=${text.pdfSearch}
        @input=${({ target }: Event) => find((target as HTMLInputElement).value)}
        @keydown=${onKey}
      />
      <span id="matches" role="status" aria-busy=${search.isRunning}>${countOf(search, text)}</span>
      ${iconButton('up', text.pdfPreviousMatch, () => search.step(-1))}
      ${iconButton('down', text.pdfNextMatch, () => search.step(1))}
      ${iconButton('close', text.pdfClose, close)}
    </div>
  `;
}
