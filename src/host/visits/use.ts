import { onFocusMove } from '../frame/focus-moves.js';
import { ACTIVATION_TIME } from '../frame/reader.js';
import type { LoadFacts } from '../loading/context.js';

/** Whether the user has used the page that is in the frame now. They were often in the frame before it came. */
export class PageUse {
  #since = 0;
  #hadFocus = false;
  #isUsed = false;

  constructor(load: LoadFacts) {
    const reader = load.reader!;
    const startAfresh = (): void => {
      this.#since = performance.now();
      this.#hadFocus = reader.hasFocus;
      this.#isUsed = false;
    };
    const look = (): void => {
      // The click that led to this page goes on counting for a while.
      const isNewAction = !this.#hadFocus || performance.now() - this.#since > ACTIVATION_TIME;
      if (reader.acts && isNewAction) this.#isUsed = true;
      this.#hadFocus = reader.hasFocus;
    };
    load.on('document', startAfresh);
    load.onEnd(onFocusMove(look));
  }

  get isUsed(): boolean {
    return this.#isUsed;
  }
}
