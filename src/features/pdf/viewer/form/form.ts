import type { PDFDocumentProxy } from '#pdfjs/library.js';
import type { Ranges } from '../file/download.js';
import { Retries } from '../file/retries.js';
import { Answers, type AnswersOptions } from './answers.js';
import { answersAsText, calculates, readFields, type Field } from './survey.js';

export interface FormOptions extends Omit<AnswersOptions, 'storage'> {
  pdf: PDFDocumentProxy;
  /** Absent if the whole file is here. */
  ranges?: Ranges;
}

/** A form up to this size is fetched whole as it opens, and a larger one at the first answer. */
const LARGEST_EAGER_FORM = 32 * 2 ** 20;

/** The document as something to fill in. Most have no fields, and then this does nothing. */
export class Form {
  readonly answers: Answers;
  warnsOfCalculations = false;
  readonly #options: FormOptions;
  #fields: Field[] = [];
  #isFetchingRest = false;

  constructor(options: FormOptions) {
    const onChange = (): void => {
      if (this.answers.exist) this.#fetchRest();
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
    const { pdf, ranges, onChange } = this.#options;
    this.#fields = await readFields(pdf);
    if (!this.#fields.length && !pdf.isPureXfa) return;
    if (this.answers.exist || (ranges && ranges.length <= LARGEST_EAGER_FORM)) this.#fetchRest();
    this.warnsOfCalculations = await calculates(pdf, this.#fields);
    onChange();
  }

  /** Saving takes the whole file, and by then a signed address may have expired. */
  #fetchRest(): void {
    const { ranges, signal } = this.#options;
    if (!ranges || this.#isFetchingRest) return;
    this.#isFetchingRest = true;
    // No page waits for this, so the reader hears nothing of a failure.
    void new Retries({ onFailure() {}, onRecovery() {}, signal }).persist(ranges.readRest);
  }
}
