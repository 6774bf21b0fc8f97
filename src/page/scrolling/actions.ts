import { linkOf } from '../links.js';
import type { View } from '../measure/types.js';

/** As long as browsers let a gesture count, in milliseconds. */
const JUST_AFTER = 5000;
/** A fling or a smooth scroll goes on for up to so long after the hand has stopped. */
const MOMENTUM = 2500;
const SCROLL_KEY = /^(Arrow(Up|Down)|Page(Up|Down)|Home|End| )$/;
const EVENTS = ['mousedown', 'click', 'keydown', 'beforeinput', 'change', 'submit', 'pointerover'];
/** In a text field, only these may lead somewhere. */
const COMMAND_KEYS = ['Enter', 'Tab', 'Escape'];

function isTyping(event: Event, target: HTMLElement): boolean {
  // Enter in a one-line field types nothing.
  if (event.type === 'beforeinput')
    return target.localName !== 'input' || (event as InputEvent).inputType !== 'insertLineBreak';
  if (!target.matches?.(':read-write')) return false;
  // A field fires `change` when a script moves on from it, as one for a PIN does after each digit.
  if (event.type === 'change') return true;
  return event.type === 'keydown' && !COMMAND_KEYS.includes((event as KeyboardEvent).key);
}

/** What the reader does in a page. Events that a script makes do not count. */
export class ReaderActions {
  readonly #view: View;
  #last?: Event;
  #lastAt = 0;
  #lastWasTyping = false;
  #scrolledAt = 0;
  /** What the reader last pointed at, or typed in. */
  target?: Element;

  /** `onAction` hears of all but typing, and whether the action leads to another place or page. */
  constructor(view: View, onAction: (leads: boolean) => void) {
    this.#view = view;
    const note = (event: Event): void => {
      if (!event.isTrusted) return;
      this.target = event.composedPath()[0] as Element;
      if (event.type === 'pointerover') return;
      this.#last = event;
      this.#lastAt = Date.now();
      this.#lastWasTyping = isTyping(event, this.target as HTMLElement);
      if (SCROLL_KEY.test((event as KeyboardEvent).key) && !this.#lastWasTyping)
        this.#scrolledAt = this.#lastAt;
      if (!this.#lastWasTyping)
        onAction((event.type === 'click' && !!linkOf(event)) || event.type === 'submit');
    };
    const noteScroll = ({ isTrusted }: Event): void => {
      if (!isTrusted) return;
      this.#scrolledAt = Date.now();
      this.#lastWasTyping = false;
    };
    for (const type of EVENTS) view.addEventListener(type, note, true);
    for (const type of ['wheel', 'touchmove'])
      view.addEventListener(type, noteScroll, { capture: true, passive: true });
  }

  /** The page's listeners are handling an action right now. */
  get underWay(): boolean {
    return !!this.#last?.eventPhase;
  }

  get typing(): boolean {
    return this.#lastWasTyping && Date.now() - this.#lastAt < JUST_AFTER;
  }

  /** They are scrolling the page, by wheel, finger or key. */
  get scrolling(): boolean {
    return Date.now() - this.#scrolledAt < MOMENTUM;
  }

  /** Only the host knows whether they have turned to it since. */
  get hasActed(): boolean {
    const { navigator, document, frameElement } = this.#view;
    // An action in a frame within this one, or in a host that scripts this page, leaves only its activation.
    const elsewhere = frameElement || document.activeElement?.localName.includes('frame');
    if (elsewhere && navigator.userActivation?.isActive) return true;
    return !!this.#last || this.scrolling;
  }
}
