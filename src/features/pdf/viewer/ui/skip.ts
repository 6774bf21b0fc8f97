// On a touch screen each swipe over the viewer moves its pages, and a long PDF would hold the reader for fifty of them.
import { html, type TemplateResult } from 'lit';
import { scrollersAmong } from '../../../../host/scrolling/geometry.js';
import { ancestry, isFixed } from '../../../../page/measure/box.js';
import type { PdfText } from '../../surface.js';
import { icon } from './icons.js';

/** 1 is down the page. */
type Direction = 1 | -1;

/** How many pixels a finger must travel to make a swipe. */
const SWIPE = 20;

const roomIn = ({ scrollTop, scrollHeight, clientHeight }: Element, direction: Direction): number =>
  direction > 0 ? scrollHeight - clientHeight - scrollTop : scrollTop;

/** What scrolls the host around this node. In a dialog or in full screen, nothing does. */
function paneAround(node: Element): Element | null {
  const ancestors = ancestry(node);
  const fixed = ancestors.findIndex(isFixed);
  const { panes, onTop } = scrollersAmong(fixed < 0 ? ancestors : ancestors.slice(0, fixed + 1));
  return panes[0] ?? (onTop || fixed >= 0 ? null : document.scrollingElement);
}

/** A button that takes the host past the viewer, in the direction of the reader's last swipe. */
export class Skip {
  readonly #surface: HTMLElement;
  readonly #onChange: () => void;
  #direction?: Direction;

  constructor(surface: HTMLElement, scroller: HTMLElement, onChange: () => void, signal: AbortSignal) {
    this.#surface = surface;
    this.#onChange = onChange;
    let lastY = 0;
    const onMove = ({ touches }: TouchEvent): void => {
      const distance = lastY - touches[0]!.clientY;
      if (touches.length > 1 || Math.abs(distance) < SWIPE) return;
      lastY -= distance;
      const direction = distance > 0 ? 1 : -1;
      const pane = paneAround(surface);
      const isHeld = roomIn(scroller, direction) > scroller.clientHeight;
      this.#offer(isHeld && pane && roomIn(pane, direction) > SWIPE ? direction : undefined);
    };
    scroller.addEventListener('touchstart', ({ touches }) => (lastY = touches[0]!.clientY), {
      passive: true,
      signal,
    });
    scroller.addEventListener('touchmove', onMove, { passive: true, signal });
    // Whoever taps in the viewer means to stay, and the button covers some of the page.
    surface.addEventListener('click', () => this.#offer(undefined), { signal });
  }

  template(text: PdfText): TemplateResult | undefined {
    if (!this.#direction) return undefined;
    return html`
      <div class="status sheet pill">
        <button type="button" class="control" @click=${this.#skip}>
          ${icon(this.#direction > 0 ? 'down' : 'up')}${text.pdfSkip}
        </button>
      </div>
    `;
  }

  #offer(direction: Direction | undefined): void {
    if (direction === this.#direction) return;
    this.#direction = direction;
    this.#onChange();
  }

  readonly #skip = (): void => {
    const pane = paneAround(this.#surface);
    const isDown = this.#direction === 1;
    this.#offer(undefined);
    if (!pane) return;
    const { top, bottom } = this.#surface.getBoundingClientRect();
    const paneTop = pane === document.scrollingElement ? 0 : pane.getBoundingClientRect().top;
    const behavior = matchMedia('(prefers-reduced-motion)').matches ? 'instant' : 'smooth';
    pane.scrollBy({ top: isDown ? bottom - paneTop : top - paneTop - pane.clientHeight, behavior });
  };
}
