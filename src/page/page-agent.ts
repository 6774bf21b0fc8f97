import { hasLightText } from './scrolling/backdrop.js';
import type { MeasureOptions, Size } from '../shared/size.js';
import type { View } from './measure/types.js';
import { SizeWatcher, type Findings } from './measure/watch-size.js';
import type { Reveal, ToHost, ToPage } from '../shared/protocol.js';
import { PageWindow } from './scrolling/page-window.js';
import { ReaderActions } from './scrolling/actions.js';
import { holdsScrolling, mayFloat } from './scrolling/floating.js';
import { Fragments } from './scrolling/fragments.js';
import {
  passOnElementScrolls,
  passOnPageScrolls,
  placeOf,
  type ScrollContext,
} from './scrolling/scroll-requests.js';

/** For so long after a load or a change of fragment, the browser's scrolling is not the reader's. */
const SETTLING = 700;

/** A page can turn off the reader's window, or only our placing of its boxes. */
export type OptOut = 'all' | 'boxes';

export interface PageHost {
  send(message: ToHost): void;
  /** The page trusts this host with more than its size and where the reader's actions lead. */
  trusted(): boolean;
  optsOut(): OptOut | undefined;
}

/** Measures a page and passes its scrolling on. It runs in the child script, and in the host for a same-origin page. */
export class PageAgent {
  readonly #doc: Document;
  readonly #view: View;
  readonly #host: PageHost;
  readonly #actions: ReaderActions;
  readonly #fragments: Fragments;
  readonly #watcher: SizeWatcher;
  /** The window's method, from before we replaced it. */
  readonly #scrollBy: View['scrollBy'];
  /** Only a page that may lean on its viewport pays for this. */
  #window?: PageWindow;
  #options: MeasureOptions = { height: false, width: false };
  #forgetRead?: () => void;
  #settlesAt = Infinity;
  #arrived?: boolean;
  /** A script read the scroll position as the page settled, so it will want to see it change. */
  #readsPosition?: boolean;

  constructor(doc: Document, host: PageHost) {
    this.#doc = doc;
    this.#view = doc.defaultView as View;
    this.#host = host;
    this.#scrollBy = this.#view.scrollBy;
    this.#actions = new ReaderActions(this.#view, (leads) => {
      if (!this.passesOn) return;
      // The count and the rhythm of other clicks and keys can give away a password.
      if (leads || host.trusted()) host.send({ type: 'acts' });
      // The action may open a dialog.
      if (!this.#window) this.#openWindow();
      this.#settlesAt = 0;
    });
    this.#fragments = new Fragments(this.#view, this.#actions, {
      onChange: () => (this.#settlesAt = Math.max(this.#settlesAt, Date.now() + SETTLING)),
      onLink: (hash, target) =>
        host.trusted() && host.send({ type: 'anchor', hash, y: target?.getBoundingClientRect().top }),
      onFollowed: (target) => this.#reveal(target ? placeOf(target) : { top: 0 }),
      onSet: (target) =>
        target && this.#reveal({ ...placeOf(target), hash: doc.location.hash }, host.trusted()),
    });
    this.#watcher = new SizeWatcher(doc, {
      window: () => this.#window,
      after: (size, findings) => this.#afterMeasuring(size, findings),
      report: (size) => host.send({ type: 'size', ...size }),
    });
  }

  /** The host does the scrolling. */
  get passesOn(): boolean {
    return !!this.#options.window && !this.#options.capped;
  }

  receive(message: ToPage): void {
    if (message.type === 'measure') return this.measure(message);
    if (message.type === 'arrive') return this.#arrive();
    this.#watcher.postpone();
    if (this.#window?.follow(message)) this.measure();
  }

  /** Reports at once, with new options if it is given any. With neither side it rests. */
  measure(options = this.#options): void {
    this.#options = this.#host.optsOut() === 'all' ? { ...options, window: 0, vh: 0 } : options;
    if (this.#options.window) this.#forgetRead ??= this.#takeOverScrolling();
    this.#watcher.measure(this.#options);
  }

  /** Lets the page be, as if it had no host. */
  rest(): void {
    this.#window?.follow({ type: 'window', above: 0, below: 0, turn: 0 });
    this.measure({ height: false, width: false });
  }

  /** Each move that typing brings would tell of a key press. */
  get #hidesTyping(): boolean {
    return this.#actions.typing && !this.#host.trusted();
  }

  #mayTellPlace(): boolean {
    return this.#host.trusted() || !(this.#fragments.foreign || this.#hidesTyping);
  }

  /** A frame takes its preference from its host. WebKit's does not, but light text is a sign too. */
  #mayBeOnDark(): boolean {
    return this.#view.matchMedia('(prefers-color-scheme: dark)').matches || hasLightText(this.#doc.body);
  }

  #takeOverScrolling(): () => void {
    const context: ScrollContext = {
      passesOn: () => this.passesOn,
      pinned: () => this.#window?.pinned,
      actions: this.#actions,
      reveal: (request) => this.#reveal(request),
      onRead: () => {
        // Whether a script stirs may depend on a fragment that the host has set.
        if (!this.#readsPosition && Date.now() < this.#settlesAt && this.#mayTellPlace()) {
          this.#readsPosition = true;
          this.#watcher.review();
        }
      },
    };
    passOnElementScrolls(this.#view, context);
    return passOnPageScrolls(this.#view, context);
  }

  #reveal(request: Reveal, allowed = this.#actions.recent): void {
    // Finding the place took a reading of our own.
    this.#forgetRead?.();
    if (!this.passesOn || !allowed || this.#hidesTyping) return;
    // The page may have grown in this very task, and the host must have the room first.
    if (request.top) this.#watcher.catchUp();
    this.#host.send({ type: 'reveal', ...(this.#window?.anticipate(request) ?? request) });
  }

  /** The reader's action led to this document. */
  #arrive(): void {
    const visit = this.#view.performance?.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming;
    // A reload, Back and Forward keep the reader's place.
    if (visit && visit.type !== 'navigate') return;
    const target = this.#mayTellPlace() && this.#fragments.target;
    // The host asks again once the page has loaded, when the reader may be on their way down it.
    if (target || !this.#arrived)
      this.#reveal(target ? placeOf(target, { behavior: 'instant' }) : { top: 0 }, true);
    this.#arrived = true;
  }

  #openWindow(): void {
    this.#window = new PageWindow(this.#doc, {
      ...this.#host,
      actions: this.#actions,
      scrollBy: this.#scrollBy,
      reveal: (request) => this.#reveal(request),
      passesOn: () => this.passesOn,
      readsPosition: () => this.#readsPosition,
      isSettling: () => Date.now() < this.#settlesAt,
      mayTellPlace: () => this.#mayTellPlace(),
      mayBeOnDark: () => this.#mayBeOnDark(),
      settled: this.#settlesAt < Infinity,
    });
    // The last reading knew nothing of the page's design.
    queueMicrotask(() => this.#watcher.review());
  }

  #afterMeasuring(size: Size, findings: Findings): Size | undefined {
    const { window: reader } = this.#options;
    if (!reader) return size;
    const { candidates, following, thorough, stylesFloats } = findings;
    const mayLean = following || stylesFloats || this.#readsPosition;
    const rootNeedsHelp = thorough && (this.#mayBeOnDark() || holdsScrolling(this.#doc).length);
    const opensWindow = !this.#window && (mayLean || rootNeedsHelp || candidates.some(mayFloat));
    if (opensWindow) this.#openWindow();
    if (this.#doc.readyState === 'complete' && this.#settlesAt === Infinity) {
      this.#settlesAt = Date.now() + SETTLING;
      // A frame as tall as its page never scrolls, so only this shows whether a script follows the scrolling.
      setTimeout(() => this.#doc.dispatchEvent(new Event('scroll', { bubbles: true })));
    }

    const fitted = this.#window?.afterMeasuring(size, findings, reader) ?? size;
    this.#forgetRead?.();
    return opensWindow && following ? undefined : fitted;
  }
}
