import type { Settings } from '../attributes/settings.js';
import { AdoptedFrame } from '../frame/adopted-frame.js';
import type { Load } from '../loading/load.js';
import type { Source } from '../loading/source.js';
import { create } from '../view/dom.js';
import { warnOnce } from '../warn.js';
import { isBeingDefined } from './definition.js';
import { warnOfUnusable } from './unusable.js';
import { isEmpty, sourceOf } from './wrapped-source.js';

const CHILD_FRAME = ':scope>iframe:not([slot])';

/** For an element with no source of its own: finds its `iframe` child, and follows whoever changes or replaces it. */
export class Wrapper {
  readonly #host: Settings;
  readonly #changed = (): void => this.#host.requestUpdate();
  /** The iframe that was waiting when the element was defined. */
  readonly #firstComer: Element | null;
  #children?: MutationObserver;
  /** Made with the first iframe. From then on the element shows its children, also when a script has put others there. */
  #slot?: HTMLSlotElement;
  #frame?: AdoptedFrame;

  constructor(host: Settings) {
    this.#host = host;
    this.#firstComer = isBeingDefined() ? host.querySelector(CHILD_FRAME) : null;
  }

  get hasChildFrame(): boolean {
    return !!this.#host.querySelector(CHILD_FRAME);
  }

  /** What the children ask to show, or nothing if the element has never had an iframe among them. */
  read(): Source | undefined {
    const host = this.#host;
    const element = host.querySelector<HTMLIFrameElement>(CHILD_FRAME);
    const isBuried = !element && host.querySelector(':scope>:not([slot]) iframe');
    if (isBuried) warnOnce(host, 'The iframe is left as it is, since it is not a direct child.');
    if (element || isBuried) this.#slot ??= create('slot', { part: 'frame' });
    if (element !== (this.#frame?.element ?? null)) this.#adopt(element);
    if (host.isConnected) this.#watch();
    if (!this.#frame) return this.#slot && { wrapped: {} };
    this.#frame.catchUp();
    const source = sourceOf(this.#frame, host.consent !== null);
    warnOfUnusable(host, source);
    return source;
  }

  /** Observers report only after the script that made a change, which may already be speaking to the new page. */
  catchUp(): void {
    const hasNewChildren = this.#children?.takeRecords().length;
    if (this.#frame?.catchUp() || hasNewChildren) this.#changed();
  }

  /** Shows the children in the box, unless the load is holding their frame back or has failed. */
  present(load: Load): void {
    const { wrapped } = load.request.source;
    const isHeldBack = !!wrapped?.isHeld && !load.frame;
    if (isHeldBack) wrapped.frame!.unloadSoon();
    load.viewport.classList.toggle('wraps', !!wrapped);
    load.viewport.classList.toggle('empty', isEmpty(load));
    if (!wrapped || isHeldBack || load.signal.aborted) this.#slot?.remove();
    else if (!this.#slot!.parentNode) load.viewport.append(this.#slot!);
  }

  /** The element has a source of its own. */
  letGo(): void {
    this.#adopt(null);
    this.stopWatching();
  }

  stopWatching(): void {
    this.#children?.disconnect();
    this.#children = undefined;
    this.#frame?.stopWatching();
  }

  #watch(): void {
    this.#frame?.watch();
    if (this.#children) return;
    this.#children = new MutationObserver(this.#changed);
    this.#children.observe(this.#host, { childList: true });
  }

  #adopt(element: HTMLIFrameElement | null): void {
    const last = this.#frame;
    last?.stopWatching();
    // No consent could be withdrawn from a page that we started and no longer watch.
    if (last && !last.authorsSrc && last.element.parentNode === this.#host) last.unloadSoon();
    const adoption = {
      slot: this.#slot!,
      cameFirst: element === this.#firstComer,
      formerSrc: last?.authorsSrc,
      changed: this.#changed,
    };
    this.#frame = element ? new AdoptedFrame(element, adoption) : undefined;
  }
}
