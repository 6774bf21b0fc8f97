import type { TrustedMarkup } from '../attributes/settings.js';
import { create, setAttributes, type Attributes } from '../view/dom.js';

/** The box that holds an element's frame, or a view in its place. */
export const createBox = (): HTMLElement => create('div', { class: 'viewport' });

/** The embed's iframe. Nothing else makes one, puts it in the page or takes it out. */
export class Frame {
  readonly element: HTMLIFrameElement;
  #window?: Window | null;

  /** Each request gets a new one, since reusing one would add a history entry, and apply `sandbox` too late. */
  constructor(attributes: Attributes) {
    this.element = create('iframe', { part: 'frame', ...attributes });
  }

  /** Firefox gives a frame in a shadow root a new window when the root's host moves. */
  get hasLostWindow(): boolean {
    return this.element.contentWindow !== this.#window;
  }

  setAddress(url: URL): void {
    this.element.src = url.href;
  }

  /** Throws where the page takes only TrustedHTML. */
  setMarkup(html: string | TrustedMarkup): void {
    this.element.srcdoc = html as string;
  }

  update(attributes: Attributes): void {
    setAttributes(this.element, attributes);
  }

  /** This starts the request. */
  attach(box: HTMLElement): void {
    box.append(this.element);
    this.#window = this.element.contentWindow;
  }

  remove(): void {
    this.element.remove();
  }
}
