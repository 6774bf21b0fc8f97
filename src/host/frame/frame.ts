import type { TrustedMarkup } from '../attributes/settings.js';
import { create, setAttributes, type Attributes } from '../view/dom.js';

/** The box that holds an element's frame, or a view in its place. */
export const createBox = (): HTMLElement => create('div', { class: 'viewport' });

/** A frame in the box that holds a policy. It stands in for the page's own frame, which goes inside it. */
export interface Fence {
  readonly element: HTMLIFrameElement;
  enclose(frame: HTMLIFrameElement): void;
}

/** The embed's iframe, whoever made it. Nothing else gives it an address, shows it or takes it away. */
export interface Frame {
  readonly element: HTMLIFrameElement;
  /** What to style, in order to place or scale the frame. */
  readonly styled: HTMLElement;
  /** A move has made the browser start the frame again. */
  readonly hasLostWindow: boolean;
  /** The page was running before the load could listen, so what it said then is lost. */
  readonly hasHeadStart: boolean;
  /** The page before this load's may still be there, with a child script that has yet to greet. */
  readonly mayHoldLastPage: boolean;
  setAddress(url: URL): void;
  /** Throws where the page takes only TrustedHTML. */
  setMarkup(html: string | TrustedMarkup): void;
  /** Calls `listener` for each document that loads. */
  onLoad(listener: () => void, signal: AbortSignal): void;
  attach(box: HTMLElement): void;
  remove(): void;
}

/** An iframe that the element makes, in its shadow root. */
export class OwnFrame implements Frame {
  readonly element: HTMLIFrameElement;
  readonly hasHeadStart = false;
  readonly mayHoldLastPage = false;
  readonly #inner: HTMLIFrameElement;
  readonly #fence?: Fence;
  #window?: Window | null;

  /** Each request gets a new one, since reusing one would add a history entry, and apply `sandbox` too late. */
  constructor(attributes: Attributes, fence?: Fence) {
    this.#inner = create('iframe', { part: 'frame', ...attributes });
    this.#fence = fence;
    this.element = fence?.element ?? this.#inner;
  }

  get styled(): HTMLElement {
    return this.element;
  }

  /** Firefox gives a frame in a shadow root a new window when the root's host moves. */
  get hasLostWindow(): boolean {
    return this.element.contentWindow !== this.#window;
  }

  setAddress(url: URL): void {
    this.element.src = url.href;
  }

  setMarkup(html: string | TrustedMarkup): void {
    this.#inner.srcdoc = html as string;
  }

  update(attributes: Attributes): void {
    setAttributes(this.#inner, attributes);
  }

  onLoad(listener: () => void, signal: AbortSignal): void {
    this.element.addEventListener('load', listener, { signal });
  }

  /** This starts the request. */
  attach(box: HTMLElement): void {
    if (this.#fence) this.#fence.enclose(this.#inner);
    else box.append(this.element);
    this.#window = this.element.contentWindow;
  }

  remove(): void {
    this.element.remove();
  }
}
