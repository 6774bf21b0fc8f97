import { authored } from '../attributes/decorator.js';
import type { CompanionContext } from '../loading/context.js';
import { ancestry } from '../../page/measure/box.js';
import type { ToPage, WindowMessage } from '../../shared/protocol.js';
import {
  clamp,
  scrollersAmong,
  readerWindow,
  scaleOf,
  toPixels,
  type ReaderWindow,
  type Scrollers,
  windowHeight,
} from './geometry.js';
import { Pin } from './pin.js';

/** A host that is itself in a tall frame has no real window, and a hero as tall as that would grow for ever. */
const TALLEST_FRAMED_VH = 1400;
const isFramed = (): boolean => parent !== self;

interface Sizes {
  window: number;
  vh: number;
}

export const tellPage = (load: CompanionContext, message: ToPage): void =>
  (load.child ?? { send: load.contributed.tellPage }).send?.(message);

/** Gives a page that leans on its viewport the reader's window: a pinned frame if it is taller than that. */
export class HostWindow {
  readonly #load: CompanionContext;
  readonly #frame: HTMLIFrameElement;
  readonly #pin: Pin;
  #watching?: AbortController;
  #outerClips?: IntersectionObserver;
  /** How much of the frame the frames around the host cut off, in client pixels. */
  #clipped = { above: 0, below: 0 };
  #scrollers: Scrollers = { panes: [], onTop: false };
  #tallest = windowHeight();
  #sizes?: Sizes;
  #leans = false;
  #pinned = false;
  #printing = false;
  #turn = 0;
  #told = '';

  constructor(load: CompanionContext) {
    this.#load = load;
    this.#frame = load.frame!;
    this.#pin = new Pin(load.viewport, this.#frame);
    load.on('update', () => this.#watching && this.#layOut());
    load.onEnd(() => this.reset());
  }

  get pinned(): boolean {
    return this.#pinned;
  }

  /** In the page's pixels. They are kept up to date only for a page that leans on them. */
  get sizes(): Sizes {
    if (!this.#sizes && this.#load.viewport.offsetWidth) this.#sizes = this.#measure();
    return this.#sizes ?? { window: windowHeight(), vh: windowHeight() };
  }

  get reader(): ReaderWindow {
    if (!this.#watching) this.#scrollers = scrollersAmong(ancestry(this.#load.viewport));
    return readerWindow(this.#scrollers, this.#watching ? this.#tallest : windowHeight());
  }

  /** Takes a page's word on whether it leans on its viewport. */
  serve(leans: boolean): void {
    this.#leans = leans;
    this.#watching ??= this.#watch();
    this.#layOut();
  }

  /** The page has scrolled by itself, for the so-manieth time. */
  noteTurn(turn: number): void {
    this.#turn = turn;
  }

  /** The page has gone. */
  reset(): void {
    this.#watching?.abort();
    this.#watching = undefined;
    this.#leans = this.#pinned = false;
    this.#turn = 0;
    this.#told = '';
    this.#pin.release();
  }

  #watch(): AbortController {
    const watching = new AbortController();
    const options = { capture: true, passive: true, signal: watching.signal };
    const ancestors = ancestry(this.#load.viewport);
    // Scroll events do not leave a shadow root.
    for (const root of new Set(ancestors.map((element) => element.getRootNode()))) {
      root.addEventListener('scroll', ({ target }) => this.#onScroll(target), options);
    }
    addEventListener('resize', () => this.#layOut(), options);
    for (const type of ['beforeprint', 'afterprint']) {
      const follow = (): void => {
        this.#printing = type === 'beforeprint';
        this.#keepInStep();
      };
      addEventListener(type, follow, options);
    }
    // What grows above the box moves it, and changes the size of something around it.
    const sizes = new ResizeObserver(() =>
      // A new size within this callback would raise its "loop" error in the host.
      requestAnimationFrame(() => watching.signal.aborted || this.#layOut()),
    );
    for (const element of ancestors) sizes.observe(element);
    if (isFramed()) this.#outerClips = this.#watchOuterFrames();
    watching.signal.addEventListener('abort', () => {
      sizes.disconnect();
      this.#outerClips?.disconnect();
    });
    return watching;
  }

  /** Only an observer knows what the frames around the host cut off. */
  #watchOuterFrames(): IntersectionObserver {
    const observer = new IntersectionObserver(
      (entries) => {
        const { boundingClientRect: whole, intersectionRect: seen, isIntersecting } = entries.at(-1)!;
        this.#clipped = isIntersecting
          ? { above: seen.top - whole.top, below: whole.bottom - seen.bottom }
          : { above: 0, below: 0 };
        this.#keepInStep();
      },
      { threshold: Array.from({ length: 101 }, (_, percent) => percent / 100) },
    );
    observer.observe(this.#frame);
    return observer;
  }

  #onScroll(target: EventTarget | null): void {
    if (target === document || this.#scrollers.panes.includes(target as HTMLElement)) this.#keepInStep();
  }

  /** `100vh` is the `height` attribute if that is a length, and otherwise the reader's window. */
  #measure(): Sizes {
    const { viewport, host } = this.#load;
    const { own } = this.reader;
    const pageScale = scaleOf(this.#frame);
    const height = Math.round((own.bottom - own.top) / pageScale);
    const given = String(authored(host).height ?? '');
    const isLength = given && !given.includes('%');
    const fromAttribute = isLength
      ? Math.round((toPixels(given, viewport) * scaleOf(viewport)) / pageScale)
      : 0;
    return {
      window: height,
      vh: fromAttribute || (isFramed() ? Math.min(height, TALLEST_FRAMED_VH) : height),
    };
  }

  #layOut(): void {
    const { viewport } = this.#load;
    this.#scrollers = scrollersAmong(ancestry(viewport));
    const touch = matchMedia('(pointer: coarse)').matches;
    this.#tallest = Math.max(windowHeight(), touch ? toPixels('100lvh', viewport) : 0);
    const sizes = this.#measure();
    if (viewport.offsetWidth && (sizes.window !== this.#sizes?.window || sizes.vh !== this.#sizes.vh)) {
      this.#sizes = sizes;
      this.#load.changed();
    }
    this.#keepInStep();
  }

  #keepInStep(): void {
    const load = this.#load;
    const { viewport, host } = load;
    if (this.#frame.matches(':fullscreen') || !viewport.offsetWidth) return;
    const { height: pageHeight = 0, whole } = load.contributed.fit!();
    const serves = this.#leans && !!whole && host.viewport === 'reader' && !host.crop && !this.#printing;
    const { own, seen, padding, scroller } = this.reader;
    const scale = scaleOf(viewport);
    const zoom = scaleOf(this.#frame) / scale;
    const box = viewport.getBoundingClientRect();
    const height = (own.bottom - own.top) / scale;
    const farthest = box.height / scale - height;
    const offset = clamp((own.top - box.top) / scale, 0, farthest);

    // A box that is taller than its page, as by `min-height`, would scroll farther than the page can.
    this.#pinned = serves && farthest >= 1 && box.height / scale < pageHeight + 2;
    if (this.#pinned) {
      this.#pin.place({
        offset,
        farthest,
        height,
        top: own.top,
        padding,
        inPane: scroller !== window,
        scale,
        zoom,
      });
    } else if (serves && isFramed()) this.#pin.askForWindow(zoom);
    else this.#pin.release();

    const frame = this.#frame.getBoundingClientRect();
    const hidden = (length: number): number =>
      serves ? Math.round(clamp(length, 0, frame.height) / scale / zoom) : 0;
    this.#tell({
      type: 'window',
      y: this.#pinned ? offset / zoom : undefined,
      above: hidden(Math.max(seen.top - frame.top, this.#clipped.above)),
      below: hidden(Math.max(frame.bottom - seen.bottom, this.#clipped.below)),
      turn: this.#turn,
    });
  }

  #tell(message: WindowMessage): void {
    const latest = JSON.stringify(message);
    if (latest !== this.#told) tellPage(this.#load, message);
    this.#told = latest;
  }
}
