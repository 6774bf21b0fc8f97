import { isWindowMessage } from '../../shared/protocol.js';
import type { TrustedMarkup } from '../attributes/settings.js';
import { engine } from '../browser-engine.js';
import { onWindow } from '../window-events.js';
import { ECHO_TIME, isFragmentMove } from './fragment.js';
import type { Frame } from './frame.js';
import { hasSurelyLoaded, hostVisit, isBlank } from './progress.js';
import { Steering } from './steering.js';

export interface Adoption {
  /** The slot that shows the iframe in the element's box. */
  slot: HTMLSlotElement;
  /** The iframe was in the page before the element was defined. */
  cameFirst: boolean;
  /** The `src` of the iframe whose place it has taken. A blocker puts a copy there, with that as its `data-src`. */
  formerSrc?: string;
  /** Called when someone else has changed the iframe. */
  changed(): void;
}

/** An address of `about:blank` or `javascript:` only holds a place for one that a script will give. */
function addressIn(element: Element, attribute: string): string {
  const address = element.getAttribute(attribute)?.trim() ?? '';
  return /^(about|javascript):/i.test(address) ? '' : address;
}

/**
 * The author's own iframe. It outlives the element's loads, and keeps track of where it has been sent and by whom.
 * Its `src` is all that is ever written to it.
 */
export class AdoptedFrame implements Frame {
  readonly element: HTMLIFrameElement;
  readonly styled: HTMLSlotElement;
  readonly #observer: MutationObserver;
  readonly #steering: Steering;
  #listening?: AbortController;
  #authorsSrc: string;
  #visit = 0;
  #revision = 0;
  #isBlocked: boolean;
  /** Where it was last sent, by anyone. */
  #sentTo: string;
  #mustReload = false;
  /** `unknown` is a page on another origin, whose `load` may have come before we did. */
  #progress: 'pending' | 'unknown' | 'loaded' = 'pending';
  #hasBegun = false;
  #hasGreeted = false;
  #mayHoldLastPage = false;
  /** The browser has put it back on the page where the reader left it. */
  #isRestored: boolean;
  /** Takes the next `load` event, which is not that of a page. */
  #onPassingLoad?: (event: Event) => void;
  #onLoad?: () => void;
  #unloadTimer?: number;

  constructor(element: HTMLIFrameElement, { slot, cameFirst, formerSrc, changed }: Adoption) {
    this.element = element;
    this.styled = slot;
    this.#steering = new Steering(element, (change) => this.#write(change));
    this.#authorsSrc = addressIn(element, 'src');
    this.#sentTo = this.#authorsSrc && element.src;
    this.#isBlocked = !!formerSrc && formerSrc === this.dataSrc;
    this.#observer = new MutationObserver((records) => {
      this.#takeChanges(records);
      changed();
    });

    this.#isRestored =
      hostVisit()?.type === 'back_forward' && (cameFirst || document.readyState === 'loading');
    // A sandbox hides even the blank page that a new frame starts with.
    const isNew = !cameFirst && element.hasAttribute('sandbox');
    const hasRequest = this.#authorsSrc || element.hasAttribute('srcdoc');
    if (!element.contentWindow || !hasRequest || isNew || isBlank(element)) return;
    this.#hasBegun = true;
    if (hasSurelyLoaded(element)) this.#progress = 'loaded';
    else if (!element.contentDocument) this.#progress = 'unknown';
  }

  /** The `src` that anyone but the element has given it. */
  get authorsSrc(): string {
    return this.#authorsSrc;
  }

  get dataSrc(): string {
    return addressIn(this.element, 'data-src');
  }

  /** Another script has taken its `src` away. */
  get isBlocked(): boolean {
    return this.#isBlocked;
  }

  /** Counts the times that someone else has made it load anew. */
  get visit(): number {
    return this.#visit;
  }

  /** Counts the changes to its other attributes. */
  get revision(): number {
    return this.#revision;
  }

  get hasLostWindow(): boolean {
    return this.element.contentWindow !== this.#steering.window;
  }

  get hasHeadStart(): boolean {
    return this.#hasBegun;
  }

  get mayHoldLastPage(): boolean {
    return this.#mayHoldLastPage;
  }

  /** Nothing tells whether its `load` event is still to come. */
  get isInDoubt(): boolean {
    return this.#progress === 'unknown';
  }

  watch(): void {
    if (this.#listening) return;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    this.#observer.observe(this.element, { attributes: true });
    this.element.addEventListener('load', (event) => this.#takeLoad(event), { signal });
    const stop = onWindow<MessageEvent>('message', (event) => this.#takeMessage(event));
    signal.addEventListener('abort', stop);
  }

  stopWatching(): void {
    this.catchUp();
    this.#observer.disconnect();
    this.#listening?.abort();
    this.#listening = undefined;
  }

  /** Takes the changes of this very task. Returns whether there were any. */
  catchUp(): boolean {
    const records = this.#observer.takeRecords();
    const { hasLostWindow } = this;
    this.#takeChanges(records);
    if (hasLostWindow) {
      this.#steering.takeWindow();
      // While it was out of the page, nobody watched it.
      if (this.element.src !== this.#sentTo) this.#authorsSrc = addressIn(this.element, 'src');
      this.#beginVisit();
      this.#mayHoldLastPage = false;
    }
    return hasLostWindow || records.length > 0;
  }

  /** The next address or markup is loaded even if it is the one on show. */
  askForReload(): void {
    this.#mustReload = true;
  }

  /** Takes a page that is in doubt for loaded. */
  presumeLoaded(): void {
    if (this.isInDoubt) this.#finish();
  }

  setAddress(url: URL): void {
    const { href } = url;
    const isThere = href === this.#sentTo;
    const isReadersChoice =
      this.#isRestored || (this.element.getRootNode() as Document).activeElement === this.element;
    if (!this.#authorsSrc && !isThere) this.#navigate(href, () => this.#steering.writeSrc(href));
    else if (this.#mustReload) this.#replacePage(href);
    else if (isThere || isReadersChoice) return;
    else if (this.#hasBegun && isFragmentMove(this.#sentTo, href)) {
      this.#moveInPage(href);
      this.#steering.window!.location.replace(href);
    } else if (engine === 'webkit') this.#navigate(href, () => this.#steering.startAfresh(href));
    else this.#replacePage(href);
  }

  setMarkup(html: string | TrustedMarkup): void {
    if (this.#mustReload) this.#navigate('', () => this.#write(() => (this.element.srcdoc = html as string)));
  }

  onLoad(listener: () => void, signal: AbortSignal): void {
    this.#onLoad = listener;
    signal.addEventListener('abort', () => (this.#onLoad = undefined));
    if (this.#progress === 'loaded') queueMicrotask(() => signal.aborted || listener());
  }

  attach(box: HTMLElement): void {
    clearTimeout(this.#unloadTimer);
    this.#unloadTimer = undefined;
    if (!this.styled.parentNode) box.append(this.styled);
  }

  /** It stays where it is. The element stops showing it. */
  remove(): void {
    this.styled.style.cssText = '';
  }

  /** Empties a frame that the element holds back, unless a load takes it over in this task. */
  unloadSoon(): void {
    // On Back the browser brings back the last page, also to a frame with no `src`.
    if (!this.#sentTo && !this.#isRestored) return;
    this.#unloadTimer ??= setTimeout(() => this.#unload());
  }

  #unload(): void {
    const isUnderWay = this.#progress !== 'loaded';
    this.#unloadTimer = undefined;
    this.#navigate('', () => {
      // A new window's blank page loads at once.
      this.#onPassingLoad = () => {};
      this.#steering.empty(isUnderWay);
    });
    this.#authorsSrc = '';
  }

  #takeChanges(records: MutationRecord[]): void {
    const { element } = this;
    const changed = records.map(({ attributeName }) => attributeName);
    const hasMarkup = element.hasAttribute('srcdoc');
    if (changed.some((name) => name !== 'src')) this.#revision++;
    if (changed.includes('srcdoc')) this.#beginVisit();
    if (!changed.includes('src')) return;
    const hadPage = !!this.#sentTo;
    this.#authorsSrc = addressIn(element, 'src');
    this.#isBlocked = !this.#authorsSrc && (hadPage || this.#isBlocked);
    if (hasMarkup) return;
    if (isFragmentMove(this.#sentTo, element.src)) {
      this.#moveInPage(element.src);
      return;
    }
    this.#beginVisit();
    if (this.#isBlocked) this.#onPassingLoad = () => {};
  }

  #beginVisit(): void {
    this.#visit++;
    this.#navigate(addressIn(this.element, 'src') && this.element.src);
  }

  /** Notes that the frame is on its way to another document, after `send` has seen to that. */
  #navigate(href: string, send?: () => void): void {
    this.#onPassingLoad = undefined;
    this.#mayHoldLastPage = !!this.#sentTo && !this.#hasGreeted;
    send?.();
    this.#sentTo = href;
    this.#progress = 'pending';
    this.#hasBegun = this.#hasGreeted = this.#mustReload = this.#isRestored = false;
  }

  #moveInPage(href: string): void {
    this.#sentTo = href;
    if (this.#progress !== 'loaded' || this.element.contentDocument) return;
    const until = performance.now() + ECHO_TIME;
    this.#onPassingLoad = ({ timeStamp }) => timeStamp > until && this.#finish();
  }

  #replacePage(href: string): void {
    const steering = this.#steering;
    const go = (): void => (this.element.referrerPolicy ? steering.writeSrc(href) : steering.replace(href));
    // From the page itself, that would be a mere move to the fragment.
    const mayStay = href.includes('#') && !isBlank(this.element);
    // Chromium drops the order if a page is about to arrive. Either that page or the blank one then fires `load`.
    const mayBeOvertaken = engine === 'chromium' && !!this.#sentTo && !this.#hasBegun;
    this.#navigate(href, () => {
      if (!mayStay && !mayBeOvertaken) return go();
      this.#onPassingLoad = go;
      steering.replace('about:blank');
    });
  }

  /** Keeps a change of our own from being taken for the author's. */
  #write(change: () => void): void {
    this.#takeChanges(this.#observer.takeRecords());
    change();
    this.#observer.takeRecords();
  }

  #takeMessage({ source, data }: MessageEvent<unknown>): void {
    if (source !== this.#steering.window) return;
    this.#hasBegun = true;
    if (!isWindowMessage(data, 'hello')) return;
    this.#hasGreeted = true;
    if (data.loaded === true) this.presumeLoaded();
    else if (data.loaded === false && this.isInDoubt) this.#progress = 'pending';
  }

  #takeLoad(event: Event): void {
    const pass = this.#onPassingLoad;
    this.#onPassingLoad = undefined;
    if (pass) pass(event);
    else if (this.#progress === 'loaded' || !isBlank(this.element)) this.#finish();
  }

  #finish(): void {
    this.#progress = 'loaded';
    this.#hasBegun = true;
    this.#mayHoldLastPage = false;
    this.#onLoad?.();
  }
}
