import { engine } from '../browser-engine.js';

/** The ways of sending the author's iframe somewhere. Each browser has a fault that rules out some of them. */
export class Steering {
  readonly #element: HTMLIFrameElement;
  readonly #write: (change: () => void) => void;
  #window: Window | null;

  /** `write` makes a change to the iframe's attributes. */
  constructor(element: HTMLIFrameElement, write: (change: () => void) => void) {
    this.#element = element;
    this.#write = write;
    this.#window = element.contentWindow;
  }

  /** The iframe has another once someone else has moved or removed it. */
  get window(): Window | null {
    return this.#window;
  }

  takeWindow(): void {
    this.#window = this.#element.contentWindow;
  }

  /** Adds no history entry and touches no attribute, but does not mind the frame's referrer policy. */
  replace(href: string): void {
    const target = this.#window!.location;
    // WebKit takes the referrer from the page whose method it is.
    const { replace } = this.#element.contentDocument ? location : target;
    Reflect.apply(replace, target, [href]);
  }

  writeSrc(href: string): void {
    if (engine === 'webkit' && this.#element.referrerPolicy) this.startAfresh(href);
    else this.#write(() => (this.#element.src = href));
  }

  /**
   * Makes this the first request of a new window. WebKit minds an iframe's referrer policy for no other, and on Back it
   * returns to the page that `replace()` took away.
   */
  startAfresh(href: string): void {
    this.#write(() => (this.#element.src = href));
    this.#renewWindow();
  }

  /** `isUnderWay`: a page has been asked for, and has yet to load. */
  empty(isUnderWay: boolean): void {
    this.#write(() => this.#element.removeAttribute('src'));
    // In Chromium a page that is about to arrive overtakes about:blank. Only a new window is sure to stop it.
    if (isUnderWay) this.#renewWindow();
    // Or Back would bring the page again.
    else this.#element.contentWindow?.location.replace('about:blank');
  }

  /** Inserts the iframe again in its place. */
  #renewWindow(): void {
    this.#element.parentNode?.insertBefore(this.#element, this.#element.nextSibling);
    this.takeWindow();
  }
}
