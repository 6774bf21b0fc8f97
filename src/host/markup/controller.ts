import type { ReactiveController, ReactiveElement } from 'lit';
import { mendCutValues, mendLinks } from './cut-values.js';
import { warnIfSelfClosed } from './self-closed.js';

/** Makes sense of markup that was written for an iframe, or that an editor has changed. */
export class MarkupController implements ReactiveController {
  readonly #host: ReactiveElement;
  #hasRead = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#hasRead) return;
    mendCutValues(this.#host);
    // The parser may have yet to add the children.
    if (document.readyState === 'loading') document.addEventListener('readystatechange', this.#readChildren);
    else this.#readChildren();
  }

  hostUpdate(): void {
    const { style } = this.#host;
    // An inline iframe keeps its size, as any replaced element does. No other inline box has one.
    if (style.display === 'inline') style.display = 'inline-flex';
  }

  hostDisconnected(): void {
    document.removeEventListener('readystatechange', this.#readChildren);
  }

  readonly #readChildren = (): void => {
    document.removeEventListener('readystatechange', this.#readChildren);
    this.#hasRead = true;
    mendLinks(this.#host);
    warnIfSelfClosed(this.#host);
  };
}
