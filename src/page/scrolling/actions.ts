import { linkOf } from '../links.js';
import { findAnchor } from '../measure/anchors.js';
import { isRendered } from '../measure/box.js';
import type { View } from '../measure/types.js';

/** As long as browsers let a gesture count, in milliseconds. */
const JUST_AFTER = 5000;

/** What the reader does in a page. Events that a script makes do not count. */
export class ReaderActions {
  readonly #view: View;
  #last?: Event;
  #lastAt = 0;
  /** What the reader last pointed at, or typed in. */
  target?: Element;
  /** The place in the page that the link which they have just clicked names. */
  linkedTo?: Element;

  constructor(view: View, onAction: () => void) {
    this.#view = view;
    for (const type of ['mousedown', 'click', 'keydown', 'change', 'pointerover']) {
      const note = (event: Event): void => {
        if (!event.isTrusted) return;
        this.target = event.composedPath()[0] as Element;
        if (type === 'pointerover') return;
        this.#last = event;
        this.#lastAt = Date.now();
        const place = findAnchor(view.document, type === 'click' ? linkOf(event)?.hash : '');
        // A tab or a dialog that is hidden until the click is no place to scroll to.
        this.linkedTo = isRendered(place) ? place : undefined;
        onAction();
      };
      view.addEventListener(type, note, true);
    }
  }

  /** The page's listeners are handling an action right now. */
  get underWay(): boolean {
    return !!this.#last?.eventPhase;
  }

  get recent(): boolean {
    const { navigator, document, frameElement } = this.#view;
    // An action in a frame within this one, or in a host that scripts this page, leaves only its activation.
    const elsewhere = frameElement || document.activeElement?.localName.includes('frame');
    if (elsewhere && navigator.userActivation?.isActive) return true;
    return Date.now() - this.#lastAt < JUST_AFTER;
  }
}
