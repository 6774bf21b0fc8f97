// All that a feature may know of a load, and do to it.
import type { TemplateResult } from 'lit';
import type { MeasureOptions, Size } from '../../shared/size.js';
import type { CallMessage, TabRequest, ToChild, ToHost, ToPage } from '../../shared/protocol.js';
import type { Settings } from '../attributes/settings.js';
import type { Failure, FailureCause, FrameFailure } from '../events.js';
import type { Reader } from '../frame/reader.js';
import type { Outgoing } from '../inline/handover.js';
import type { Occupant } from '../messaging/occupant.js';
import type { Setback } from '../visits/controller.js';
import type { Defaults, FrameRequest } from './request.js';
import type { FrameStatus } from './status.js';

/** The child script in the frame's current document. */
export interface Child {
  readonly origin: string;
  /** Each side trusts the other. */
  readonly open: boolean;
  send(message: ToChild | CallMessage, transfer?: Transferable[]): void;
}

/** `hello` is a new child script. `shut` is trust withdrawn. */
export type ChildNews = ToHost | { type: 'hello' | 'shut' };

export interface SizeReport {
  size: Size;
  /** The page's origin, if a script of its own did the measuring. */
  origin?: string;
}

/**
 * What controllers and features can listen for, with its argument. Listeners run in the order of subscribing: the
 * element's controllers as it lists them, then the load's steps, its documents and its companions. So a feature
 * always finds the host's own state up to date, and must not count on another feature's.
 */
export interface Hooks {
  /** A property or the state changed. */
  update: void;
  activate: void;
  /** The iframe is in the page, and its request has begun. */
  frame: HTMLIFrameElement;
  /** The iframe loaded a document. A listener may still `fail` it. */
  document: void;
  /** The document passed, and the `load` event is next. */
  loaded: void;
  /** The time for loading is up. A listener that has seen to it returns true, and it is no failure. */
  overdue: void;
  /** The page moved to this URL, and the `navigate` event is next. */
  navigate: string;
  /** The frame shows a page that a GET for this URL gave, on the origin of the request. */
  address: string;
  /**
   * From the frame, whatever its origin. A listener that acts on it returns true, and it is no violation. One that
   * wakes a companion is given out again once that runs.
   */
  message: MessageEvent<unknown>;
  /** The page asks for an address to be opened in a new tab. */
  tab: MessageEvent<TabRequest>;
  /** What a dialect carried inside a message, to be treated as a message of its own. */
  unwrapped: MessageEvent<unknown>;
  size: SizeReport;
  /** The page that gave the size in force has gone, and the next gives none. */
  unsized: void;
  /** The link is open, and whatever is sent now reaches the page ahead of the first call. */
  connecting: void;
  /** From the child script. Until `open`, and after `shut`, only `hello`, `bye` and what counts from any page. */
  child: ChildNews;
}

/** Outlives `reload()` and moves, but not a change to the request. */
export interface Memory {
  readonly activated?: boolean;
  /** A link or a form is about to fill a lazy frame. The browser holds `src` back, or it might overtake them. */
  readonly aimedAt?: boolean;
  /** The visitor pressed one of the prompt's buttons, so a video should start. */
  readonly play?: boolean;
  /** The visitor chose "Load once". */
  readonly allowedOnce?: boolean;
  /** The host has made a call or has props to give, so it expects a child script. */
  readonly called?: boolean;
  /** The last load took the source for a PDF, and found none. */
  readonly foundNoPdf?: boolean;
  /** The next load goes back to this address, where an app was lost. */
  readonly resumeAt?: string;
}

/** How the box holds its page. */
export interface Fit {
  /** The height that the page calls for, in the box's pixels. */
  readonly height?: number;
  /** Set while the box shows all of a page that we measure. */
  readonly whole?: Size['whole'];
  /** It shows only a part of such a page. */
  readonly capped?: boolean;
  /** The frame's height when it last did. It stays, or a page in `vh` would fit and overflow in turn. */
  readonly cap?: number;
  /** The size in force came from our own measuring. */
  readonly ours?: boolean;
}

/** What a companion answers when the host asks. It keeps the state behind these to itself. */
export interface Contribution {
  defaults?(): Defaults;
  /** Turns the page's size into the box's. */
  scaleSize?(page: Size): Size;
  /** Drops the sides of a report that should not count. */
  filterSize?(report: SizeReport): Size;
  measureMethods?(): Pick<MeasureOptions, 'heightCalculationMethod' | 'widthCalculationMethod'>;
  /** From the sizing controller, once there is a frame. */
  fit?(): Fit;
  /** The reader's window and `100vh`, in the page's pixels. */
  readerSizes?(): Pick<MeasureOptions, 'window' | 'vh'>;
  /** The page is pinned, and takes the wheel itself. */
  pageScrolls?(): boolean;
  /** Brings the point `y` pixels down the frame to the top of the window, if the reader is with the page. */
  scrollToOffset?(y: unknown): void;
  /** Speaks to a page that the host reads directly, as it would to a child script. */
  tellPage?(message: ToPage): void;
  /** Inline HTML can be read, though the frame may still be loading. */
  showsHtml?(): boolean;
  /** The last load's inline HTML is still on show, and the box keeps its size. */
  isReplacing?(): boolean;
  /** Gives up the frame that is on show, for the next load to replace. */
  handOver?(): Outgoing | undefined;
  /** From the visits controller: what keeps the user from the app, if anything. */
  setback?(): Setback | undefined;
  /** A bar below the frame. */
  notice?(): TemplateResult | undefined;
  /** A style sheet for the page. */
  pageCss?(): string;
  /** Whether a resize script in this page has reported its size. */
  sizesItself?(page: Document): boolean;
}

/** A load, read-only. */
export interface LoadFacts {
  readonly host: Settings;
  /** The box that holds the frame. */
  readonly viewport: HTMLElement;
  /** Aborts when the load is replaced, removed or has failed for good. Tie every listener and timer to it. */
  readonly signal: AbortSignal;
  readonly request: FrameRequest;
  readonly status: FrameStatus;
  readonly error: FrameFailure | null;
  readonly cause: FailureCause | undefined;
  readonly memory: Memory;
  readonly frame: HTMLIFrameElement | undefined;
  /** What to style in order to place or scale the frame. An adopted frame's own style is its author's. */
  readonly styledFrame: HTMLElement | undefined;
  /** The frame's first page was running before this load could listen. */
  readonly cameLate: boolean;
  /** What the reader does in the frame, or in the view in its place. */
  readonly reader: Reader | undefined;
  /** When the author's script last sent the page a message or a call. */
  readonly addressedAt: number;
  /** Which document an opaque frame holds. */
  readonly occupant: Occupant | undefined;
  /** The origin that the frame's page should have: "null" when it is opaque. */
  readonly origin: string | undefined;
  /** How many documents the frame has loaded. */
  readonly documents: number;
  readonly child: Child | undefined;
  readonly contributed: Readonly<Omit<Contribution, 'defaults'>>;
  /** The author's value, on an adopted frame or the element, or else a feature's default, or else the element's. */
  setting<K extends keyof Settings>(key: K): Settings[K];
  on<K extends keyof Hooks>(hook: K, listener: (value: Hooks[K]) => unknown): void;
  onEnd(cleanup: () => void): void;
}

interface Context extends LoadFacts {
  /** Asks for the element to be rendered again. */
  changed(): void;
  fail(failure: Failure): void;
  /** Keeps the frame's next `load` event back until this settles. */
  hold(work: Promise<unknown>): void;
}

export interface StepContext extends Context {
  /** Aborts when another load takes this one's place: later than `signal`, if the fallback is showing. */
  readonly replaced: AbortSignal;
  remember(changes: Memory): void;
  /** Shows this in the box, and waits. Without an argument, takes it away. */
  prompt(view?: () => TemplateResult): void;
  /** Starts the timeout afresh, for a `view` whose content is still arriving. */
  begin(): void;
  /** For a request's `view`, which has no `load` event of its own. */
  loaded(): void;
  /** Drops this load and starts another. */
  restart(): void;
}

export interface CompanionContext extends Context {
  reportSize(size: Size, origin?: string): void;
  /** Goes back to the size that the attributes give. */
  forgetSize(): void;
  /** Fires `navigate`, unless the frame was known to be there already. */
  reportMove(url: string): void;
  /** Takes a message from a page that the host reads directly, as if its child script had sent it. */
  reportFromPage(message: ToHost): void;
  /** Takes what a dialect carried inside a message as a message of its own. */
  reportMessage(event: MessageEvent<unknown>): void;
}

export type StepResult = FrameRequest | Failure;

/** Works out the request, or holds it back. */
export type Step = (request: FrameRequest, load: StepContext) => StepResult | Promise<StepResult>;

/** Works beside the frame for as long as the load lasts. */
export type Companion = (load: CompanionContext) => Contribution | void;
