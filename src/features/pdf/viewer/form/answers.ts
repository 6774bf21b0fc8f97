// What the reader has typed in a form, and the guard against losing it.
import type { PDFDocumentProxy } from '#pdfjs/library.js';
import type { Fields, Memory } from '../memory.js';

export interface AnswersOptions {
  storage: PDFDocumentProxy['annotationStorage'];
  memory: Memory;
  /** Holds the fields. */
  container: HTMLElement;
  /** The answers, or what is known of them, have changed. */
  onChange(): void;
  signal: AbortSignal;
}

/** A button that resets the form changes fields too. */
const EDITING_EVENTS = ['input', 'change', 'click'];

const askBeforeLeaving = (event: BeforeUnloadEvent): void => {
  event.preventDefault();
  // Chrome before 119 goes by this alone.
  event.returnValue = true;
};

export class Answers {
  /** What was typed at another address of this file, which may differ only in its signature. */
  offer?: Fields;
  readonly #options: AnswersOptions;
  readonly #setValue: AnswersOptions['storage']['setValue'];
  readonly #answered = new Set<string>();
  /** The password fields among them. */
  readonly #secret = new Set<string>();
  #editing?: Event;
  #revision = 0;
  /** While some answers are in no downloaded file. The listener would keep Firefox from caching the page. */
  #guard?: AbortController;

  constructor(options: AnswersOptions) {
    const { storage, memory, container, signal } = options;
    this.#options = options;
    this.#setValue = storage.setValue.bind(storage);
    // PDF.js tells only of the first change.
    storage.setValue = (id, value) => {
      this.#setValue(id, value);
      this.#noteChange(id);
    };
    for (const type of EDITING_EVENTS) {
      container.addEventListener(type, (event) => (this.#editing = event), { capture: true, signal });
    }
    signal.addEventListener('abort', () => this.#guard?.abort());

    const { draft } = memory;
    if (draft) this.#fillIn(draft.fields);
    else this.offer = memory.closestDraft?.fields;
    if (draft && !draft.isDownloaded) this.#startGuard();
  }

  get exist(): boolean {
    return this.#answered.size > 0;
  }

  /** All but passwords. */
  get fields(): Fields {
    const ids = [...this.#answered].filter((id) => !this.#secret.has(id));
    return Object.fromEntries(ids.map((id) => [id, this.#options.storage.getRawValue(id)])) as Fields;
  }

  /** A field that the reader has filled in meanwhile stays as it is. */
  acceptOffer(): void {
    this.#fillIn(this.offer ?? {});
    this.offer = undefined;
    this.#changed();
  }

  declineOffer(): void {
    this.offer = undefined;
    this.#options.onChange();
  }

  /** Call as a download takes the answers, and call the result once the browser has the file. */
  beginDownload(): () => void {
    const revision = this.#revision;
    return () => {
      if (revision !== this.#revision || !this.exist) return;
      this.#guard?.abort();
      this.#guard = undefined;
      this.#keep(true);
    };
  }

  #fillIn(fields: Fields): void {
    for (const [id, value] of Object.entries(fields)) {
      if (this.#answered.has(id)) continue;
      this.#setValue(id, Object(value));
      this.#answered.add(id);
    }
  }

  #noteChange(id: string): void {
    const event = this.#editing;
    // PDF.js also sets values as it draws a page.
    if (!event || event.eventPhase === Event.NONE) return;
    if ((event.target as HTMLInputElement).type === 'password') this.#secret.add(id);
    this.#answered.add(id);
    this.#changed();
  }

  #changed(): void {
    this.#revision++;
    this.#startGuard();
    this.#keep(false);
    this.#options.onChange();
  }

  #keep(isDownloaded: boolean): void {
    const { fields } = this;
    if (Object.keys(fields).length) this.#options.memory.keep(fields, isDownloaded);
  }

  #startGuard(): void {
    if (this.#guard || this.#options.signal.aborted) return;
    this.#guard = new AbortController();
    // A listener of its own, since another viewer on the page may stop its guard first.
    addEventListener('beforeunload', (event) => askBeforeLeaving(event), { signal: this.#guard.signal });
  }
}
