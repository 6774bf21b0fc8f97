import { measureOptions } from '../sizing/next-size.js';
import { Delay } from '../../shared/delay.js';
import { authored } from '../attributes/decorator.js';
import { givenScrolling } from '../frame/build-frame.js';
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
import { moveHost } from './move-host.js';
import { isFramed, UNCLIPPED, watchClipping, type Clipping } from './outer-frames.js';
import type { Permission } from './permission.js';
import { Pin } from './pin.js';

/** A host that is itself in a tall frame has no real window, and a hero as tall as that would grow for ever. */
const TALLEST_FRAMED_VH = 1400;
/** Milliseconds between the news that a page in a frame of its own height gets of the reader's place. */
const PLAIN_INTERVAL = 150;
/** After the host has been scrolled one way, the page may take it the other only after so many milliseconds. */
const TURNING_TIME = 400;
/** The host makes up a lead of the page's at so many times its speed, so that neither jumps. */
const CATCH_UP = 3;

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
  readonly #permission: Permission;
  #watching?: AbortController;
  #clipped = UNCLIPPED;
  #scrollers: Scrollers = { panes: [], onTop: false };
  #tallest = windowHeight();
  #sizes?: Sizes;
  /** Until a page has spoken, it is taken to need a window. */
  #leans?: boolean;
  #canScroll = false;
  #hasSize = false;
  #pageScrolls = false;
  #spans = false;
  /** Where the page has scrolled to by itself, until the host is scrolled by anything else. */
  #pageTop?: number;
  #offset = 0;
  #lastScroll = { at: -Infinity, direction: 0 };
  #timer?: number;
  readonly #tellSoon = new Delay(() => this.#load.signal.aborted || this.#keepInStep(), PLAIN_INTERVAL);
  #printing = false;
  #turn = 0;
  #told = '';

  constructor(load: CompanionContext, permission: Permission) {
    this.#permission = permission;
    this.#load = load;
    this.#frame = load.frame!;
    this.#pin = new Pin(load.viewport, load.styledFrame!);
    load.on('update', () => this.#watching && this.#layOut());
    load.on('child', ({ type }) => type === 'hello' && this.awaitPage());
    load.on('size', ({ size }) => {
      if (!('height' in size) || !(load.child || load.documents)) return;
      this.#hasSize = true;
      // A page that needs no window may not say so.
      if (this.#leans === undefined) this.serve();
    });
    load.onEnd(() => {
      clearTimeout(this.#timer);
      this.#tellSoon.cancel();
      this.#watching?.abort();
      this.#pin.release();
    });
  }

  get pageScrolls(): boolean {
    return this.#pageScrolls;
  }

  /** The pinned frame fills the reader's window. */
  get spans(): boolean {
    return this.#spans;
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

  /** Takes a page's word on whether it leans on its viewport, and can scroll itself. */
  serve(leans = false, canScroll = false): void {
    this.#leans = leans;
    this.#canScroll = canScroll;
    if (leans || this.#load.child || this.#frame.contentDocument) this.#watching ??= this.#watch();
    if (this.#watching) this.#layOut();
  }

  /** A new page must not find a viewport as tall as the last page, nor lose the place that the browser restores. */
  awaitPage(): void {
    this.#leans = this.#pageTop = undefined;
    this.#hasSize = false;
    this.#turn = 0;
    this.#told = '';
    this.#watching ??= this.#watch();
    this.#layOut();
  }

  /** The page has scrolled by itself, for the so-manieth time. Without `top`, it is put back. */
  followPage(turn: number, top?: number): void {
    const from = this.#pageTop ?? Math.max(0, this.#offset);
    const { at, direction } = this.#lastScroll;
    const turnsBack = performance.now() - at < TURNING_TIME && Math.sign(top! - from) === -direction;
    const goOn = (most: number): void => {
      if (this.#pageTop !== undefined && most)
        moveHost(this.#load, { to: 'scroll-position', top: this.#pageTop, most }, this.reader);
      this.#keepInStep(true);
    };
    this.#turn = turn;
    this.#pageTop = top;
    goOn(turnsBack ? 0 : CATCH_UP * Math.abs(top! - from));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(goOn, turnsBack ? TURNING_TIME : PLAIN_INTERVAL, Infinity);
  }

  #watch(): AbortController | undefined {
    // The end of a load is also its page's goodbye.
    if (this.#load.signal.aborted) return undefined;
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
    watching.signal.addEventListener('abort', () => sizes.disconnect());
    if (isFramed()) watchClipping(this.#frame, (clipping) => this.#onClipping(clipping), watching.signal);
    return watching;
  }

  #onClipping(clipping: Clipping): void {
    this.#clipped = clipping;
    this.#keepInStep();
  }

  #onScroll(target: EventTarget | null): void {
    if (target !== document && !this.#scrollers.panes.includes(target as HTMLElement)) return;
    if (this.#leans === false) this.#tellSoon.start();
    else this.#keepInStep();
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

  /** `followed`: if the host has moved, that was to follow the page. */
  #keepInStep(followed = false): void {
    const load = this.#load;
    const { viewport, host } = load;
    if (this.#frame.matches(':fullscreen') || !viewport.offsetWidth) return;
    const { height: pageHeight = Infinity, whole } = load.contributed.fit!();
    const hasWindow =
      !!measureOptions(load).height && host.viewport === 'reader' && !host.crop && !this.#printing;
    const serves = hasWindow && this.#leans !== false && (!!whole || !this.#hasSize);
    const { own, seen, padding, scroller } = this.reader;
    const scale = scaleOf(viewport);
    const zoom = scaleOf(this.#frame) / scale;
    const box = viewport.getBoundingClientRect();
    const height = (own.bottom - own.top) / scale;
    const farthest = box.height / scale - height;
    const reach = (own.top - box.top) / scale;
    const offset = clamp(reach, 0, farthest);
    const scrolledBy = reach / zoom - this.#offset;
    this.#offset = reach / zoom;
    if (!followed && Math.abs(scrolledBy) >= 1) {
      this.#pageTop = undefined;
      this.#lastScroll = { at: performance.now(), direction: Math.sign(scrolledBy) };
      this.#permission.noteHostScroll();
    }

    // A box that is taller than its page, as by `min-height`, would scroll farther than the page can.
    const pinned = serves && farthest >= 1 && box.height / scale < pageHeight + 2;
    if (pinned) {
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
    } else if (serves && farthest < 1) this.#pin.cap(height / zoom);
    else this.#pin.release();

    const pageScrolls = pinned && this.#canScroll && this.#permission.trusted && !givenScrolling(load);
    if (pageScrolls !== this.#pageScrolls) load.changed();
    this.#pageScrolls = pageScrolls;
    const isCutOff = this.#clipped.above + this.#clipped.below > 1;
    this.#spans = pageScrolls && Math.abs(reach - offset) < 1 && !isCutOff;

    const frame = this.#frame.getBoundingClientRect();
    const hidden = (length: number): number =>
      hasWindow && whole ? Math.round(clamp(length, 0, frame.height) / scale / zoom) : 0;
    this.#tell({
      type: 'window',
      y: pinned ? (this.#pageTop ?? offset / zoom) : undefined,
      spans: this.#spans,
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
