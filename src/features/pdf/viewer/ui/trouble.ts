// What the viewer says when part of the file does not come.
import { html, nothing, type TemplateResult } from 'lit';
import type { PdfText } from '../../surface.js';
import type { Retries, Trouble } from '../file/retries.js';
import { fill } from '../fill.js';

/** The cause and the remedy, or nothing if neither is known. */
export function adviceFor(trouble: Trouble | undefined, text: PdfText): string {
  switch (trouble?.kind) {
    case 'busy':
      return fill(text.pdfBusy, { time: new Date(trouble.until).toLocaleTimeString() });
    case 'offline':
      return text.pdfOffline;
    case 'expired':
      return text.linkExpired;
    default:
      return '';
  }
}

/** Has a button to try again, unless the server has asked us to wait. */
export function troubleNotice(
  message: string,
  { trouble, retryNow }: Retries,
  text: PdfText,
): TemplateResult {
  const button = html`<button type="button" class="control" @click=${retryNow}>${text.retry}</button>`;
  return html`
    <div class="trouble" role="alert">
      <p dir="auto">${message} ${adviceFor(trouble, text)}</p>
      ${trouble?.kind === 'busy' ? nothing : button}
    </div>
  `;
}
