/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- The interface only types listeners. */
import { ReactiveElement, type PropertyValues, type TemplateResult } from 'lit';
import { Settings } from './attributes/settings.js';
import type { FrameEmbedEventMap, FrameFailure } from './events.js';
import { showBareStage } from './failure/bare-stage.js';
import { firstAction } from './failure/focus.js';
import type { ModeController } from './features.js';
import { LifecycleController } from './loading/controller.js';
import type { FrameStatus } from './loading/status.js';
import { MessagingController, type RequestOptions } from './messaging/controller.js';
import type { Match, MessageData } from './messaging/trust.js';
import type { WaitOptions } from '../shared/rpc/bounded.js';
import { CallsController } from './calls/controller.js';
import { remote } from '../shared/rpc/remote.js';
import type { CallOptions, Methods, Remote, TransferOptions } from '../shared/rpc/types.js';
import { featureForRender } from './loading/loader.js';
import { MarkupController } from './markup/controller.js';
import { ScrollingController } from './scrolling/controller.js';
import type { FrameEmbedPdf } from './pdf.js';
import { SizingController } from './sizing/controller.js';
import { VERSION } from './version.js';
import { Box } from './view/box.js';
import { stage } from './view/stage.js';
import { styles } from './view/styles.js';
import { VisitsController } from './visits/controller.js';
import { noteDefinition } from './wrapping/definition.js';

/**
 * Embeds a page or a PDF at the right size, talks to it safely, and leaves a link when it fails.
 *
 * @tagname frame-embed
 * @attr {string} title - Names the frame for screen readers.
 * @attr {string} lang - The language of the element's own text. The default is that of its nearest ancestor.
 *
 * @fires {Event} loadstart - The request begins.
 * @fires {Event} load - A document loaded. Never for the initial blank page, or a failure known by then.
 * @fires {FrameErrorEvent} error - Loading failed. `reason` is `invalid-url`, `blocked`, `http`, `unreachable`,
 *   `timeout`, `unsupported` or `cookies`. `preventDefault()` keeps the frame and hides the fallback.
 * @fires {MessageEvent} message - The element's own frame sent a message from a trusted origin.
 * @fires {FrameViolationEvent} violation - A message was dropped (`reason` is `origin` or `size`), or a request blocked (`network`).
 * @fires {FrameScriptErrorEvent} scripterror - A script in inline HTML threw, or left a rejection unhandled.
 * @fires {FrameResizeEvent} resize - The frame took a new size.
 * @fires {Event} connect - The child script is ready for calls, once per document.
 * @fires {Event} disconnect - A connected page was replaced by one that did not connect within three seconds of its
 *   `load`, or did not load within `timeout`.
 * @fires {Event} navigatestart - The page has begun to load another document, where that can be known.
 * @fires {FrameNavigateEvent} navigate - The page moved, also by `pushState` or a fragment. Needs the same origin,
 *   or a child script that lists this host.
 * @fires {FrameTitleChangeEvent} titlechange - The page's title is first known or has changed, where that can be known.
 * @fires {ToggleEvent} toggle - `open` changed. `oldState` and `newState` are `open` or `closed`.
 * @fires {FramePageChangeEvent} pagechange - The PDF.js viewer shows another `page` of its `pageCount`.
 *
 * @slot - The fallback, visible before the script loads and on error. An element with no source adopts an `iframe` here.
 * @slot loading - Replaces the loading indicator.
 * @slot placeholder - Replaces the prompt of `loading="click"` and `consent`.
 * @slot overlay - Lies over the frame.
 * @slot trigger - Replaces the button of a dialog or drawer, or its label.
 *
 * @csspart frame - The iframe, or the box that a wrapped one fills.
 * @csspart loading - The loading indicator.
 * @csspart placeholder - The prompt of `loading="click"` and `consent`.
 * @csspart activate - The button that loads the frame.
 * @csspart fallback - What shows after a failure.
 * @csspart link - The link to the source.
 * @csspart retry - The button that tries again.
 * @csspart notice - The bar that appears after `disconnect`.
 * @csspart dismiss - The button that closes that bar.
 * @csspart heading - The frame's title in the prompt and the fallback.
 * @csspart privacy - The consent prompt's link to the privacy policy.
 * @csspart trigger - The button that opens a dialog or drawer.
 * @csspart dialog - The dialog or drawer.
 * @csspart header - The bar at the top of a dialog, a drawer or an expanded frame.
 * @csspart close - The button in that bar.
 * @csspart expand - The button of `expandable`.
 *
 * @cssprop --frame-embed-accent - The colour of the spinner, links and buttons.
 * @cssprop --frame-embed-background - The background of the indicator, prompt and fallback.
 * @cssprop --frame-embed-border - The colour of their border.
 * @cssprop --frame-embed-radius - The radius of their corners.
 *
 * @cssstate idle - There is no source.
 * @cssstate waiting - Held back by `loading`, `consent` or a closed dialog.
 * @cssstate loading - The request is under way.
 * @cssstate loaded - The page is shown.
 * @cssstate error - Loading failed.
 */
export class FrameEmbed extends Settings {
  static override styles = styles;

  /** @internal For another copy on the page. */
  static readonly version: string = VERSION;

  static override properties = {
    methods: { attribute: false },
    pdfHeaders: { attribute: false },
    readyWhen: { attribute: false },
    title: { noAccessor: true },
    lang: { noAccessor: true },
  };

  /** @internal Lit calls it as a registry defines the tag. */
  protected static override finalize(): void {
    super.finalize();
    noteDefinition();
  }

  /** Holds outgoing messages until the page sends one that this accepts, for each document. */
  readyWhen: Match | null = null;

  /** The functions that the framed page may call. Only own properties count. */
  methods: Methods | null = null;

  readonly #box = new Box(this);
  readonly #lifecycle = new LifecycleController(this);
  readonly #messaging = new MessagingController(this, this.#lifecycle);
  readonly #calls = new CallsController(this, this.#lifecycle);
  #modes?: ModeController;

  constructor() {
    super();
    new SizingController(this, this.#lifecycle, this.#box);
    new ScrollingController(this.#lifecycle);
    new VisitsController(this, this.#lifecycle);
    new MarkupController(this);
  }

  /** Where loading stands. Each value is also a `:state()`. */
  get status(): FrameStatus {
    return this.#lifecycle.shown.status;
  }

  /** The details of the `error` event while `status` is `error`, and otherwise null. */
  get error(): FrameFailure | null {
    return this.#lifecycle.shown.error;
  }

  /** The frame's window, or null while there is no frame. */
  get contentWindow(): Window | null {
    return this.#lifecycle.shown.frame?.contentWindow ?? null;
  }

  /** The frame's document, if it has the same origin. */
  get contentDocument(): Document | null {
    return this.#lifecycle.shown.frame?.contentDocument ?? null;
  }

  /** As on an iframe: the frame's document, if it is an SVG of the same origin. */
  getSVGDocument(): Document | null {
    return this.#lifecycle.shown.frame?.getSVGDocument() ?? null;
  }

  /** The document that the PDF.js viewer is showing, or null. */
  get pdf(): FrameEmbedPdf | null {
    return this.#lifecycle.shown.request.pdf?.() ?? null;
  }

  /** @internal For a controller of a vendor's tag. */
  protected get lifecycle(): LifecycleController {
    return this.#lifecycle;
  }

  /** Focuses the frame, or the link or button that stands in for it. */
  override focus(options?: FocusOptions): void {
    const { content, reader } = this.#lifecycle.shown;
    const trigger = this.#modes?.trigger;
    if (trigger) trigger.focus(options);
    else if (content) reader?.leadIn(options);
    else firstAction(this)?.focus(options);
  }

  /** @internal Firefox leaves the focus in the shadow root, and a wrapped iframe is outside it. */
  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
    this.#lifecycle.shown.frame?.blur();
    super.blur();
  }

  /** Loads the source again. */
  reload(): void {
    this.#lifecycle.restart();
  }

  /** Loads a frame that waits for a click, or to be scrolled to. It does not stand in for consent. */
  activate(): void {
    this.#lifecycle.activate();
  }

  /** Sends a message, queued in order until the page is loaded and ready. The queue holds 100,000; one more throws. */
  postMessage(data: unknown, options?: TransferOptions): void {
    this.#messaging.post(data, options?.transfer);
  }

  /** Resolves with the data of the next message that `match` accepts. */
  waitFor<T = MessageData>(match: Match<T>, options?: WaitOptions): Promise<T> {
    return this.#messaging.waitFor(match, options) as Promise<T>;
  }

  /** Sends a message, and resolves with the data of the reply that `options.match` accepts. */
  request<T = MessageData>(data: unknown, options?: RequestOptions<T>): Promise<T> {
    return this.#messaging.request(data, options) as Promise<T>;
  }

  /** Answers each message that `match` accepts, unless `reply` returns undefined. Returns a function that stops it. */
  respond<T = MessageData>(match: Match<T>, reply: (data: T) => unknown): () => void {
    return this.#messaging.respond(match, reply);
  }

  /** Calls a method that the framed page offers through the child script, waiting for it to connect. */
  call<T = unknown>(method: string, args?: unknown[], options?: CallOptions): Promise<T> {
    return this.#calls.call(method, args, options) as Promise<T>;
  }

  /** The framed page's methods as an object: `remote<Calculator>().add(1, 2)`. */
  remote<T>(): Remote<T> {
    return remote((method, args) => this.call(method, args));
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    // The native properties write these attributes, so they must not be written back.
    if (name === 'title' || name === 'lang') this.requestUpdate();
    else super.attributeChangedCallback(name, before, value);
  }

  /** @internal With this, `moveBefore()` keeps the frame alive. */
  connectedMoveCallback(): void {
    this.#lifecycle.hostMoved();
  }

  /** @internal */
  adoptedCallback(): void {
    if (this.hasUpdated && this.ownerDocument.defaultView) this.#box.restyle();
  }

  /** @internal With a `tabindex`, the element would otherwise be a stop of its own ahead of the frame. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (!this.shadowRoot) this.attachShadow({ mode: 'open', delegatesFocus: this.tabIndex >= 0 });
    return super.createRenderRoot();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues<Settings>): void {
    this.#lifecycle.follow(changed);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    this.toggleAttribute('open', this.open);
    try {
      super.update(changed);
    } catch (error) {
      // An update that has not been marked as done would be the last.
      ReactiveElement.prototype['update'].call(this, changed);
      showBareStage(this.#lifecycle.shown, this.#box.spacer, error);
    }
  }

  /** @internal */
  protected override render(): TemplateResult {
    const lifecycle = this.#lifecycle;
    if (this.mode !== 'inline' || this.open || this.expandable) {
      this.#modes ??= featureForRender(this, 'modes')?.controlModes(this, () => lifecycle.shown);
    }
    return stage(lifecycle.shown, this.#box.spacer, () => lifecycle.retry(), this.#modes);
  }
}

type Listener<K extends keyof FrameEmbedEventMap> = (
  this: FrameEmbed,
  event: FrameEmbedEventMap[K],
) => unknown;

export interface FrameEmbed {
  addEventListener<K extends keyof FrameEmbedEventMap>(
    type: K,
    listener: Listener<K>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof FrameEmbedEventMap>(
    type: K,
    listener: Listener<K>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}
