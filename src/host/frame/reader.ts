import type { LoadFacts } from '../loading/context.js';
import { onWindow } from '../window-events.js';
import { hasMissedFocus, onFocusMove } from './focus-moves.js';

/** Browsers let a click or a key press count for up to so many milliseconds. */
export const ACTIVATION_TIME = 5000;
/** Focus that the host gave to the frame is a sign of use once a page has been on show for so many milliseconds. */
const TIME_TO_BEGIN = 1000;

/** What the host can see for itself of the reader's doings in a frame, or in a view. A page can claim anything. */
export class Reader {
  readonly #content: HTMLElement;
  #wasActing = false;
  #hasEntered = false;
  #wasLedIn = false;
  #shownAt = Infinity;
  #actedAt = -Infinity;
  /** The last click or key press in the host that cannot have been the reader's way into the frame. */
  #hostInputAt = -Infinity;

  constructor(load: LoadFacts, content: HTMLElement) {
    this.#content = content;
    // Such input may be what made this frame.
    if (navigator.userActivation.isActive && matchMedia('(hover)').matches)
      this.#hostInputAt = performance.now();
    load.on('document', () => (this.#shownAt = Math.min(this.#shownAt, performance.now())));
    load.onEnd(onFocusMove(() => this.#look()));
    load.onEnd(onWindow('wheel', () => this.forgetAction()));
    load.onEnd(
      onWindow<PointerEvent>('pointerdown', (event) => this.#noteHostInput(event.pointerType === 'touch')),
    );
    load.onEnd(onWindow<KeyboardEvent>('keydown', (event) => this.#noteHostInput(event.key === 'Tab')));
  }

  get hasFocus(): boolean {
    return (this.#content.getRootNode() as Document | ShadowRoot).activeElement === this.#content;
  }

  /** They have just clicked or pressed a key, and the focus is here. */
  get acts(): boolean {
    return this.hasFocus && navigator.userActivation.isActive;
  }

  /** The same, and the page cannot have taken the focus by script after a click or a key press in the host. */
  get surelyActs(): boolean {
    const isAlone = performance.now() - this.#hostInputAt > ACTIVATION_TIME;
    return this.acts && (isAlone || this.#content.matches(':hover'));
  }

  /** Milliseconds since they were last seen to act here. Whatever they do in the host makes it infinite. */
  get sinceAction(): number {
    return this.acts ? 0 : performance.now() - this.#actedAt;
  }

  /** The focus has been here, on a host page that they have used. */
  get hasEntered(): boolean {
    this.#look();
    return this.#hasEntered;
  }

  /** They may have typed here. */
  get hasUsed(): boolean {
    return this.hasEntered && (!this.#wasLedIn || performance.now() - this.#shownAt > TIME_TO_BEGIN);
  }

  /** For when the page says that they are acting. Returns whether that is so. */
  noteAction(): boolean {
    const { acts } = this;
    if (acts) this.#actedAt = performance.now();
    return acts;
  }

  forgetAction(): void {
    this.#actedAt = -Infinity;
  }

  /** The host gives the frame the focus. */
  leadIn(options?: FocusOptions): void {
    this.#wasLedIn = !this.hasUsed;
    this.#hostInputAt = -Infinity;
    this.#content.focus(options);
  }

  #look(): void {
    const { hasFocus, acts } = this;
    if (acts && !this.#wasActing) this.noteAction();
    if ((hasFocus || hasMissedFocus()) && navigator.userActivation.hasBeenActive) this.#hasEntered = true;
    this.#wasActing = acts;
  }

  /** The host sees nothing of a finger on the frame, and Tab leads into it. */
  #noteHostInput(mayGoOnToFrame: boolean): void {
    // The focus has yet to leave.
    this.#look();
    this.forgetAction();
    this.#hostInputAt = mayGoOnToFrame ? -Infinity : performance.now();
  }
}
