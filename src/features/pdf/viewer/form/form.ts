import type { PDFDocumentProxy } from '#pdfjs/library.js';
import type { Transfer } from '../file/transfer.js';
import { Answers, type AnswersOptions } from './answers.js';
import { answersAsText, calculates, readFields, type Field } from './survey.js';

export interface FormOptions extends Omit<AnswersOptions, 'storage'> {
  pdf: PDFDocumentProxy;
  transfer: Transfer;
}

/**
 * Saving takes the whole file, and by then a signed address may have expired. So a form up to this size is fetched whole
 * as it opens, and a larger one at the first answer.
 */
const LARGEST_EAGER_FORM = 32 * 2 ** 20;

/** The document as something to fill in. Most have no fields, and then this does nothing. */
export class Form {
  readonly answers: Answers;
  warnsOfCalculations = false;
  readonly #options: FormOptions;
  #fields: Field[] = [];

  constructor(options: FormOptions) {
    const onChange = (): void => {
      if (this.answers.exist) options.transfer.fetchRest();
      options.onChange();
    };
    this.#options = options;
    this.answers = new Answers({ ...options, storage: options.pdf.annotationStorage, onChange });
    // A form that is damaged shows as much of itself as it can.
    this.#survey().catch(() => {});
  }

  dismissWarning(): void {
    this.warnsOfCalculations = false;
    this.#options.onChange();
  }

  asText(): string {
    return answersAsText(this.answers.fields, this.#fields);
  }

  async #survey(): Promise<void> {
    const { pdf, transfer, onChange } = this.#options;
    this.#fields = await readFields(pdf);
    if (!this.#fields.length && !pdf.isPureXfa) return;
    if (this.answers.exist || transfer.length <= LARGEST_EAGER_FORM) transfer.fetchRest();
    this.warnsOfCalculations = await calculates(pdf, this.#fields);
    onChange();
  }
}
