// What the viewer says over its pages, or until it has any.
import { html, nothing, type TemplateResult } from 'lit';
import { icon, iconButton } from './icons.js';
import type { PdfText } from '../../surface.js';
import { fill } from '../fill.js';
import type { Reader } from '../reader.js';
import { adviceFor, troubleNotice } from './trouble.js';

/** For what the reader starts. Its failure is shown in the viewer, and is no fault of the host's. */
export const quietly = (work: Promise<unknown>): void => void work.catch(() => {});

export const progressNotice = (
  label: string,
  fraction: number | undefined,
  link: unknown,
): TemplateResult => html`
  <div class="notice">
    <label for="progress" dir="auto">${label}</label>
    <progress id="progress" value=${fraction ?? nothing}></progress>
    <div class="way-out">${link}</div>
  </div>
`;

export function passwordPrompt(
  text: PdfText,
  lastWasWrong: boolean,
  answer: (password: string) => void,
): TemplateResult {
  function submit({ currentTarget }: Event): void {
    const field = (currentTarget as Element).parentElement!.querySelector('input')!;
    answer(field.value);
    field.value = '';
    field.focus();
  }
  function submitOnEnter(event: KeyboardEvent): void {
    if (event.key === 'Enter') submit(event);
  }
  // No <form>: a host inside a sandbox without allow-forms could not submit one.
  return html`
    <div class="notice">
      <label for="password" aria-live="polite">${lastWasWrong ? text.pdfWrongPassword : text.pdfPassword}</label>
      <input
        class="control"
        id="password"
        type="password"
        autocomplete="off"
        aria-invalid=${lastWasWrong}
        @keydown=${submitOnEnter}
      />
      <button type="button" class="control" @click=${submit}>${text.pdfUnlock}</button>
    </div>
  `;
}

/** Makes buttons that go once they are pressed, and so pass the focus on first. */
const passingButtons =
  (refocus: () => void) =>
  (content: unknown, act: () => void): TemplateResult => {
    const press = (): void => {
      refocus();
      act();
    };
    return html`<button type="button" class="control" @click=${press}>${content}</button>`;
  };

/** How much a search has left out, and what to do about that. */
export function searchNotice({ pages, retries }: Reader, text: PdfText): TemplateResult | undefined {
  const count = pages.search.unsearched;
  return count ? troubleNotice(fill(text.pdfUnsearched, { count }), retries, text) : undefined;
}

/** What the reader of a form should know before typing. It stands above the pages, and covers no field. */
export function formNotices(reader: Reader, text: PdfText, refocus: () => void): TemplateResult {
  const { form } = reader;
  const button = passingButtons(refocus);
  const notice = (message: string, action: TemplateResult, close: () => void): TemplateResult => html`
    <div class="form-notice">
      <div><span dir="auto">${message}</span>${action}</div>
      ${iconButton('close', text.pdfClose, () => {
        refocus();
        close();
      })}
    </div>
  `;
  const download = button(text.pdfDownload, () => quietly(reader.download()));
  const useAnswers = button(text.pdfUseAnswers, () => reader.useEarlierAnswers());
  return html`
    <div class="form-notices" role="status">
      ${form.warnsOfCalculations ? notice(text.pdfCalculates, download, () => form.dismissWarning()) : nothing}
      ${form.answers.offer ? notice(text.pdfEarlierAnswers, useAnswers, () => form.answers.declineOffer()) : nothing}
    </div>
  `;
}

/** The print or download that is being prepared or, after a link, the way back. */
export function statusBar(reader: Reader, text: PdfText, refocus: () => void): TemplateResult | undefined {
  const { tasks, pages, form } = reader;
  const button = passingButtons(refocus);
  const task = tasks.current;
  const advice = adviceFor(reader.retries.trouble, text);
  if (task?.hasFailed) {
    return html`
      <div class="status sheet" role="alert">
        <span dir="auto">${text.pdfActionFailed} ${advice}</span>
        ${button(text.retry, () => quietly(task.again()))}
        ${form.answers.exist ? button(text.pdfSaveAnswers, () => reader.downloadAnswers()) : nothing}
        ${button(text.pdfClose, () => tasks.cancel())}
      </div>
    `;
  }
  if (task) {
    return html`
      <div class="status sheet waiting" role="status">
        <label>${text[task.name]}<progress value=${task.fraction ?? nothing}></progress></label>
        ${advice ? html`<span dir="auto">${advice}</span>` : nothing}
        ${button(text.pdfCancel, () => tasks.cancel())}
      </div>
    `;
  }
  const { previousPage } = pages.navigation;
  if (!previousPage) return undefined;
  const label = fill(text.pdfBack, { page: pages.labels.of(previousPage) });
  function dismiss(): void {
    refocus();
    pages.navigation.forgetWayBack();
  }
  return html`
    <div class="status sheet pill">
      ${button([icon('back'), label], () => pages.navigation.back())}${iconButton('close', text.pdfClose, dismiss)}
    </div>
  `;
}
