import type { PdfText } from '../../surface.js';
import { fill } from '../fill.js';

/** Names a page, and whatever PDF.js leaves nameless on it, for a screen reader. */
export function namePage(page: HTMLElement, label: string, text: PdfText): void {
  page.ariaLabel = fill(text.pdfPage, { page: label });
  for (const link of page.querySelectorAll('a:not([title])')) {
    if (!link.textContent) link.ariaLabel = text.pdfLink;
  }
  for (const field of page.querySelectorAll<HTMLInputElement>('input, select, textarea')) {
    if (field.ariaLabel || field.labels?.[0]?.textContent) continue;
    // The title is the description that the form's author wrote.
    field.ariaLabel = field.closest('section')?.title || field.name || text.pdfField;
  }
  for (const icon of page.querySelectorAll('.textAnnotation > img, .fileAttachmentAnnotation > img')) {
    icon.setAttribute('alt', icon.matches('.textAnnotation > *') ? text.pdfNote : text.pdfAttachments);
  }
}

/** The fields stand in the host's page, so a browser would fill them with what it has saved for the host. */
export function refuseAutofill(page: HTMLElement): void {
  for (const field of page.querySelectorAll<HTMLInputElement>('input, select, textarea')) {
    // Password managers disregard "off".
    field.autocomplete = field.type === 'password' ? 'new-password' : 'off';
  }
}
