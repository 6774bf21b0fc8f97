import type { ToHost, ToPage } from '../shared/protocol.js';
import type { MeasureOptions, Size } from '../shared/size.js';
import { innerSize } from './measure/scroller.js';
import type { Bound, View } from './measure/types.js';
import { SizeWatcher, type Findings, type Windowed } from './measure/watch-size.js';
import { hasLightText, suitsDarkHost } from './scrolling/backdrop.js';
import { Floats } from './scrolling/floats.js';
import { isMoreThanText } from './scrolling/plain-text.js';
import { watchResizes } from './scrolling/resizes.js';
import { Scroller } from './scrolling/scroller.js';
import { findSections } from './scrolling/sections.js';

/** A page can turn off the reader's window, or only our placing of its boxes. */
export type OptOut = 'all' | 'boxes';

export interface PageHost {
  send(message: ToHost): void;
  /** The page trusts this host with more than its size and where the reader's actions lead. */
  trusted(): boolean;
  optsOut(): OptOut | undefined;
}

/** Measures a page and gives it the reader's window. It runs in the child script, and in the host for a same-origin page. */
export class PageAgent implements Windowed {
  readonly #doc: Document;
  readonly #host: PageHost;
  readonly #scroller: Scroller;
  readonly #floats: Floats;
  readonly #watcher: SizeWatcher;
  #options: MeasureOptions = { height: false, width: false };
  /** Some box is designed in `vh`. */
  #hasSections = false;
  #isLive = false;
  #leans = false;
  #clear = false;
  #told = '';

  constructor(doc: Document, host: PageHost) {
    this.#doc = doc;
    this.#host = host;
    this.#scroller = new Scroller(doc, {
      ...host,
      passesOn: () => this.passesOn,
      beforeReveal: () => this.#watcher.catchUp(),
      wantWindow: () => this.#wantWindow(),
      isPlain: () => this.passesOn && !this.#leans && !this.#isLive,
    });
    this.#floats = new Floats(doc, {
      pinned: () => this.pinned,
      pointedAt: () => this.#scroller.actions.target,
      onOverlay: (least) => this.#scroller.reveal({ least }),
    });
    this.#watcher = new SizeWatcher(doc, {
      window: () => this,
      after: (size, findings) => this.#afterMeasuring(size, findings),
      report: (size) => host.send({ type: 'size', ...size }),
    });
    watchResizes(doc.defaultView as View, this.#floats, () => this.#watcher.review());
  }

  /** The frame shows all of the page, so the host has a part in its scrolling. */
  get passesOn(): boolean {
    return !!this.#options.window && !this.#options.capped;
  }

  get pinned(): boolean {
    return this.#scroller.follower.pinned;
  }

  receive(message: ToPage): void {
    if (message.type === 'measure') return this.measure(message);
    if (message.type === 'arrive') return this.#scroller.arrive();
    const wasPinned = this.pinned;
    this.#watcher.postpone();
    this.#scroller.follow(message);
    this.#floats.place(message.above, message.below);
    if (wasPinned !== this.pinned) this.#watcher.review();
  }

  /** Reports at once, with new options if it is given any. With neither side it rests. */
  measure(options = this.#options): void {
    this.#options = this.#host.optsOut() === 'all' ? { ...options, window: 0, vh: 0 } : options;
    if (this.#options.window) this.#scroller.start();
    this.#watcher.measure(this.#options);
  }

  /** Keeps the next thorough reading back, while more of the page arrives. */
  postpone(): void {
    this.#watcher.postpone();
  }

  /** Lets the page be, as if it had no host. */
  rest(): void {
    this.measure({ height: false, width: false });
    this.receive({ type: 'window', above: 0, below: 0, turn: 0 });
    this.#scroller.follower.turn = 0;
    this.#told = '';
  }

  sections(bound: Bound[], vh?: number): Bound[] {
    const sections = vh ? findSections(this.#doc, bound, vh) : [];
    this.#hasSections = sections.length > 0;
    return sections;
  }

  beforeMeasuring(): boolean {
    return this.#scroller.follower.beforeMeasuring();
  }

  scrollHeight(last: number): number | undefined {
    const scroller = this.#doc.scrollingElement;
    const frame = innerSize(this.#doc, 'Height');
    if (!this.pinned || !scroller || scroller.scrollHeight <= frame) return undefined;
    const scrollbar = frame - scroller.clientHeight;
    const height = scroller.scrollHeight + scrollbar;
    // A scroll height is rounded to the nearest pixel, and a thorough reading upward.
    return Math.abs(height - last) > 1 ? height : last;
  }

  #wantWindow(): void {
    if (this.#isLive || this.#leans) return;
    this.#isLive = true;
    queueMicrotask(() => this.#watcher.review());
  }

  /** Returns the size with room for the page's dialogs and menus, up to the height of the reader's window. */
  #afterMeasuring(size: Size, { candidates, thorough, stylesFloats }: Findings): Size {
    const doc = this.#doc;
    const { window: reader } = this.#options;
    if (!reader) return size;
    const placesBoxes = !this.#host.optsOut();
    this.#floats.consider(candidates);
    const room = Math.min(reader, Math.ceil(this.#floats.review(placesBoxes)));
    if (thorough) this.#isLive ||= isMoreThanText(doc, !!stylesFloats);
    // A page keeps its window once it has one, since each change moves all of it.
    this.#leans ||= this.#hasSections || this.#floats.lean || (this.#isLive && !this.#floats.menuOpen);
    this.#leans &&= placesBoxes;
    if (thorough && doc.readyState === 'complete') this.#clear = this.#mayBeOnDark() && suitsDarkHost(doc);
    const rootChanged = thorough || candidates.some((box) => box.contains(doc.body));
    this.#scroller.afterMeasuring(rootChanged, this.#leans && size.whole === 'both');

    const needs = {
      // The parser may have yet to reach the page's scripts.
      window: this.#leans || (placesBoxes && doc.readyState === 'loading'),
      clear: this.#clear,
      scrolls: this.#leans && size.whole === 'both',
    };
    const latest = JSON.stringify(needs);
    if (latest !== this.#told) this.#host.send({ type: 'needs', ...needs });
    this.#told = latest;
    return room > (size.height ?? 0) ? { ...size, height: room } : size;
  }

  /** A frame takes its preference from its host. WebKit's does not, but light text is a sign too. */
  #mayBeOnDark(): boolean {
    const { body, defaultView } = this.#doc;
    return (
      this.#clear || defaultView!.matchMedia('(prefers-color-scheme: dark)').matches || hasLightText(body)
    );
  }
}
