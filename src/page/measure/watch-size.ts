import { Delay } from '../../shared/delay.js';
import { isRendered, outerSize } from './box.js';
import { trackFollowers } from './followers.js';
import { Gauge, type Reading } from './gauge.js';
import { innerSize, scrollerOf } from './scroller.js';
import { outerBoxes, survey, type Scope, type Survey } from './survey.js';
import { watchTriggers } from './triggers.js';
import type { MeasureOptions, Size } from '../../shared/size.js';
import type { Bound } from './types.js';

const REVIEW_DELAY = 150;
const MOST_TRIES = 20;
/** Of one task's mutations, so many are looked at at once. The review finds the rest. */
const MOST_MUTATED = 8;

export interface Findings {
  /** The elements that may have come to lean on the viewport. */
  candidates: Element[];
  thorough: boolean;
  /** The CSS provides for such a box, which a click may open. */
  stylesFloats?: boolean;
}

/** What measuring must know of a page that has the reader's window. */
export interface Windowed {
  /** The page scrolls in a frame of the window's height. */
  readonly pinned: boolean;
  /** Those of the viewport-bound lengths that keep their design, with their values. None without `vh`. */
  sections(bound: Bound[], vh?: number): Bound[];
  /** Gets ready for a reading. Returns false while the page's layout says nothing of its height. */
  beforeMeasuring(): boolean;
  /** A pinned page scrolls, and how far says its height with no restyling. `last` is what it was before. */
  scrollHeight(last: number): number | undefined;
}

export interface SizeListener {
  window(): Windowed | undefined;
  /** Returns the size to report, if any. */
  after(size: Size, findings: Findings): Size | undefined;
  report(size: Size): void;
}

type Height = Size & Pick<Reading, 'limited'>;

/** What a list of mutations added or restyled, and the boxes nearest inside. */
function touchedBy(records: MutationRecord[]): Element[] {
  const nodes = records.flatMap(({ attributeName, target, addedNodes }) =>
    attributeName ? target : (addedNodes[addedNodes.length - 1] ?? []),
  );
  return [...new Set(nodes)].flatMap((node) => ('children' in node ? outerBoxes(node as Element) : []));
}

/** Reports the size of a framed page's content now and whenever it changes, for as long as the document lives. */
export class SizeWatcher {
  readonly #doc: Document;
  readonly #listener: SizeListener;
  readonly #gauge: Gauge;
  readonly #findFollowers = trackFollowers();
  readonly #observe: (scopes: Scope[]) => void;
  /** Restyling inside a ResizeObserver callback would raise its "loop" error in the page. */
  readonly #soon = new Delay(() => this.#update(), 0);
  /** Quick readings trust what is known about the page, so one thorough reading follows them. */
  readonly #later = new Delay(() => this.#review(this.#gauged), REVIEW_DELAY);
  #options: MeasureOptions = { height: false, width: false };
  #survey?: Survey;
  #surveyedAt = 0;
  #scrolled?: Element;
  #mutations: MutationRecord[] = [];
  /** Some box has been seen to follow the frame's height. */
  #following?: boolean;
  #last = { flow: 0, frame: 0, height: 0 };
  #lastReport?: string;
  /** The height that the gauge has just reported, and the frame's width, until something happens in the page. */
  #gauged?: string;
  #restUntil = 0;
  #triesWithoutSize = 0;

  constructor(doc: Document, listener: SizeListener) {
    this.#doc = doc;
    this.#listener = listener;
    this.#gauge = new Gauge(doc);
    this.#observe = watchTriggers(doc, {
      onLayout: () => this.#soon.start(),
      onMutation: (records) => this.#onMutation(records),
      onEvent: ({ type }) => {
        this.#gauged = '';
        if (!type.startsWith('pointer') || this.#hangsOut) this.#later.start();
      },
      onScroll: ({ target }) => {
        if (target !== doc) this.#scrolled = target as Element;
      },
    });
    doc.addEventListener('readystatechange', () => this.#review());
    doc.defaultView!.addEventListener('resize', () => this.#update());
  }

  /** Reports at once, with new options if it is given any. With neither side it rests. */
  measure(options = this.#options): void {
    this.#options = options;
    this.#lastReport = '';
    this.#review();
  }

  /** Takes a thorough reading, and reports only a change. */
  review(): void {
    this.#review();
  }

  /** Reports now if the page has outgrown its last report. */
  catchUp(): void {
    if (scrollerOf(this.#doc).scrollHeight > Math.max(this.#last.height, innerSize(this.#doc, 'Height')) + 1)
      this.#update(true);
  }

  /** Keeps the next thorough reading back, while the reader scrolls. */
  postpone(): void {
    this.#later.postpone();
  }

  #onMutation(records: MutationRecord[]): void {
    this.#gauged = '';
    this.#mutations = this.#mutations.concat(records).slice(-MOST_MUTATED);
    // At once, unless the page mutates so often that measuring would take most of its time.
    if (Date.now() < this.#restUntil) this.#soon.start();
    else this.#update(true);
  }

  #review(gauged?: string): void {
    this.#later.cancel();
    this.#survey = undefined;
    this.#update(false, gauged);
  }

  /** The pointer can open and close a menu by `:hover`. Elsewhere it passes, as in a scroll, at no cost. */
  get #hangsOut(): boolean {
    const { flow, height } = this.#last;
    return this.#options.width || height > flow + 1 || scrollerOf(this.#doc).scrollHeight > height + 1;
  }

  get #canMeasure(): boolean {
    const { body, documentElement: root } = this.#doc;
    // A hidden frame has no layout to speak of.
    return body && isRendered(root) && (this.#options.width || innerSize(this.#doc, 'Width') > 0);
  }

  #update(pageChanged?: boolean, gauged?: string): void {
    const start = Date.now();
    this.#soon.cancel();
    // Firefox throws on reading the window of a page that has gone, which is told to rest.
    if (!(this.#options.width || this.#options.height) || !this.#doc.defaultView)
      return this.#gauge.restore();
    if (!this.#canMeasure || this.#listener.window()?.beforeMeasuring() === false) {
      // Nothing may tell of the layout's return. Chromium fires no `resize` in a frame that is out of sight, and no
      // observer sees one that was hidden between two of its frames.
      if (!this.#canMeasure && this.#triesWithoutSize++ < MOST_TRIES) this.#later.start();
      return this.#gauge.restore();
    }
    this.#triesWithoutSize = 0;

    const frame = innerSize(this.#doc, 'Height');
    const height = this.#survey && frame === this.#last.frame && this.#pinnedHeight(frame);
    if (!height) this.#gauge.restore();
    const flow = Math.ceil(outerSize(this.#doc.documentElement, 'Height'));
    // A root that changed along with the frame may hold a viewport-bound box that is not yet known.
    const suspect = !pageChanged && frame !== this.#last.frame && flow !== this.#last.flow;
    const thorough = !this.#survey || (suspect && start - this.#surveyedAt > REVIEW_DELAY);
    if (thorough) {
      this.#survey = survey(this.#doc);
      this.#surveyedAt = start;
      this.#observe(this.#survey.scopes);
    }
    // A root that is as the gauge said it would be, with nothing tied to the viewport, need not be restyled again.
    const asGauged = gauged === `${flow} ${innerSize(this.#doc, 'Width')}` && !this.#survey!.bound.length;
    const size =
      height && !this.#options.width
        ? { height, whole: this.#wholeness }
        : this.#read(flow, thorough && !asGauged);
    this.#last = { flow, frame, height: size.height ?? 0 };
    const candidates = touchedBy(this.#mutations.splice(0)).concat(thorough ? this.#survey!.floating : []);
    const final = this.#listener.after(size, {
      candidates,
      stylesFloats: this.#survey!.stylesFloats,
      thorough,
    });
    const end = Date.now();
    this.#restUntil = end + (end - start);
    if (!final) return;
    if (final.whole === 'height') final.reach = this.#reach;

    const latest = JSON.stringify(final);
    const changed = latest !== this.#lastReport;
    this.#lastReport = latest;
    if (thorough) this.#gauged = changed ? `${size.height} ${innerSize(this.#doc, 'Width')}` : '';
    if (changed || !thorough) this.#later.start();
    if (changed) this.#listener.report(final);
  }

  /** A shell that leaps may have been given a virtual list, which must not be left with all the room it asks for. */
  #pinnedHeight(frame: number): number | undefined {
    const height = this.#listener.window()?.scrollHeight(this.#last.height);
    return this.#following && height! > this.#last.height + frame ? undefined : height;
  }

  #read(flow: number, thorough: boolean): Size {
    const known = this.#survey!;
    const frame = innerSize(this.#doc, 'Height');
    const followers = known.partial ? this.#findFollowers(this.#doc.body, frame) : undefined;
    const bound = [...known.bound, ...(followers?.bound ?? [])];
    // The page's own choice of method wins, as with iframe-resizer.
    const options = {
      ...this.#options,
      ...(this.#doc.defaultView as { iFrameResizer?: object }).iFrameResizer,
    };

    const size: Size = {};
    if (this.#options.width)
      size.width = this.#gauge.read({
        axis: 'Width',
        bound,
        scrolled: this.#scrolled,
        method: options.widthCalculationMethod,
      }).size;
    if (this.#options.height) {
      const method = options.heightCalculationMethod;
      const plain = !thorough && !method && !this.#following && !followers?.bound.length;
      const { limited, ...reading }: Height =
        (plain && this.#readQuickly(flow)) || this.#readHeight(bound, method);
      Object.assign(size, reading);
      if (followers?.unsure && size.height === frame && !limited) size.height++;
      // Margins can push a shell out of any frame, which then has to scroll as a window does.
      const overhangs = limited && scrollerOf(this.#doc).scrollHeight > frame + 1;
      if (!method && !overhangs) size.whole = this.#wholeness;
    }
    return size;
  }

  get #wholeness(): Size['whole'] {
    return scrollerOf(this.#doc).scrollWidth > scrollerOf(this.#doc).clientWidth ? 'height' : 'both';
  }

  get #reach(): number {
    const { scrollWidth, clientWidth } = scrollerOf(this.#doc);
    // Any other frame is about to grow, and lose its scrollbar.
    return scrollWidth + (this.#options.capped ? innerSize(this.#doc, 'Width') - clientWidth : 0);
  }

  /** Where the root fills the frame or more and nothing hangs out, its height is the answer. */
  #readQuickly(flow: number): Size | undefined {
    const scroller = this.#doc.scrollingElement;
    if (!scroller || Math.abs(scroller.scrollHeight - flow) > 1) return undefined;
    if (flow > this.#last.flow) this.#later.cancel();
    const scrollbar = innerSize(this.#doc, 'Height') - scroller.clientHeight;
    return { height: flow + scrollbar };
  }

  #readHeight(bound: Bound[], method?: string): Height {
    const { window: reader = 0, vh = reader } = method ? {} : this.#options;
    const sections = this.#listener.window()?.sections(bound, vh);
    const { size, following, loop, limited } = this.#gauge.read({
      axis: 'Height',
      bound,
      scrolled: this.#scrolled,
      method,
      sections,
      pinned: this.#listener.window()?.pinned,
      tallest: Math.min(reader, vh),
    });
    if (following || sections?.length) this.#following = true;
    return { height: size, loop, limited };
  }
}
