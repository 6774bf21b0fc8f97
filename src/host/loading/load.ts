import type { TemplateResult } from 'lit';
import type { Size } from '../../shared/size.js';
import type { CallMessage, ToHost } from '../../shared/protocol.js';
import { authored } from '../attributes/decorator.js';
import type { Settings } from '../attributes/settings.js';
import { FrameErrorEvent, type Failure, type FailureCause, type FrameFailure } from '../events.js';
import { logFailure } from '../failure/advice.js';
import type { Frame } from '../frame/frame.js';
import { Reader } from '../frame/reader.js';
import type { Occupant } from '../messaging/occupant.js';
import { settingsOf } from '../wrapping/wrapped-source.js';
import type { Child, CompanionContext, Contribution, Hooks, Memory, StepContext } from './context.js';
import { Documents } from './documents.js';
import type { FrameRequest, Shape } from './request.js';
import { StatusMachine, type FrameStatus } from './status.js';

/** What a load needs from the controller that owns it. */
export interface LoadOwner {
  readonly viewport: HTMLElement;
  changed(): void;
  restart(): void;
}

type Listeners = { [K in keyof Hooks]?: ((value: Hooks[K]) => unknown)[] };

/**
 * One attempt to show one source. It joins the request, the status, the frame and its documents, and features reach it only
 * through the interfaces of context.ts, which document its members.
 */
export class Load implements StepContext, CompanionContext {
  readonly #ending = new AbortController();
  readonly #replacing = new AbortController();
  readonly signal = this.#ending.signal;
  readonly replaced = this.#replacing.signal;
  readonly host: Settings;
  readonly viewport: HTMLElement;
  /** Takes the calls and answers of a trusted page. A hook would delay each one. */
  declare onCalls: (message: CallMessage) => void;
  addressedAt = -Infinity;
  readonly #owner: LoadOwner;
  readonly #machine = new StatusMachine(this.signal, () => this.changed());
  readonly #listeners: Listeners = {};
  readonly #contributions: Contribution[] = [];
  #request: FrameRequest;
  #memory: Memory;
  #frame?: Frame;
  #documents?: Documents;
  #reader?: Reader;
  #cameLate = false;
  #awaitsFeature = false;
  #prompt?: () => TemplateResult;

  constructor(host: Settings, owner: LoadOwner, request: FrameRequest, memory: Memory) {
    this.host = host;
    this.viewport = owner.viewport;
    this.#owner = owner;
    this.#request = request;
    this.#memory = memory;
  }

  get request(): FrameRequest {
    return this.#request;
  }

  get memory(): Memory {
    return this.#memory;
  }

  get status(): FrameStatus {
    return this.#machine.state.status;
  }

  get error(): FrameFailure | null {
    return this.#machine.state.error;
  }

  get cause(): FailureCause | undefined {
    return this.#machine.state.cause;
  }

  /** There is nothing to show until a chunk is here. */
  get awaitsFeature(): boolean {
    return this.#awaitsFeature;
  }

  get showsFallback(): boolean {
    return this.#machine.state.showsFallback;
  }

  get frame(): HTMLIFrameElement | undefined {
    return this.signal.aborted ? undefined : this.#frame?.element;
  }

  get styledFrame(): HTMLElement | undefined {
    return this.frame && this.#frame!.styled;
  }

  get cameLate(): boolean {
    return this.#cameLate;
  }

  /** The frame, or the view in its place. */
  get content(): HTMLElement | undefined {
    return this.signal.aborted ? undefined : (this.frame ?? this.#request.view);
  }

  get hasLostWindow(): boolean {
    return !!this.frame && this.#frame!.hasLostWindow;
  }

  get mayHoldLastPage(): boolean {
    return !!this.#frame?.mayHoldLastPage;
  }

  get reader(): Reader | undefined {
    return this.#reader;
  }

  get occupant(): Occupant | undefined {
    return this.#documents?.occupant;
  }

  get origin(): string | undefined {
    return this.#documents?.origin;
  }

  get documents(): number {
    return this.#documents?.count ?? 0;
  }

  get child(): Child | undefined {
    return this.#documents?.link.child;
  }

  get contributed(): Contribution {
    return Object.assign({}, ...this.#contributions);
  }

  get shape(): Shape | undefined {
    // An adopted frame has a box already.
    return this.#request.source.wrapped ? undefined : this.#request.shape?.(authored(this.host));
  }

  setting<K extends keyof Settings>(key: K): Settings[K] {
    const adopted = this.#request.source.wrapped?.frame;
    const ofFrame = adopted && settingsOf(adopted.element)[key];
    if (ofFrame !== undefined) return ofFrame as Settings[K];
    const layers = [
      authored(this.host),
      ...this.#contributions.map((contribution) => contribution.defaults?.()),
      this.shape,
      this.#request.defaults,
    ];
    return layers.find((layer) => layer?.[key] != null)?.[key] ?? this.host[key];
  }

  on<K extends keyof Hooks>(hook: K, listener: (value: Hooks[K]) => unknown): void {
    const listeners: Listeners[K] = (this.#listeners[hook] ??= []);
    listeners.push(listener);
  }

  /** Whether a listener returned true. */
  emit<K extends keyof Hooks>(hook: K, value?: Hooks[K]): boolean {
    const results = this.#listeners[hook]?.map((listener) => !this.signal.aborted && listener(value!));
    return !!results?.includes(true);
  }

  onEnd(cleanup: () => void): void {
    if (this.signal.aborted) cleanup();
    else this.signal.addEventListener('abort', cleanup);
  }

  changed(): void {
    this.#owner.changed();
  }

  restart(): void {
    this.#owner.restart();
  }

  remember(changes: Memory): void {
    this.#memory = { ...this.#memory, ...changes };
  }

  /** Takes what a step returned. */
  advance(request: FrameRequest): void {
    this.#request = request;
    this.changed();
  }

  /** Takes what a companion returned. */
  addContribution(contribution: Contribution): void {
    this.#contributions.push(contribution);
    this.changed();
  }

  prompt(view?: () => TemplateResult): void {
    this.#prompt = view;
    if (view) this.wait();
    this.changed();
  }

  renderPrompt(): TemplateResult | undefined {
    return this.signal.aborted ? undefined : this.#prompt?.();
  }

  showFrame(frame: Frame): void {
    this.#frame = frame;
    this.#cameLate = frame.hasHeadStart;
    this.#reader = new Reader(this, frame.element);
    this.#documents = new Documents(this, frame);
    frame.attach(this.viewport);
    this.emit('frame', frame.element);
  }

  showView(view: HTMLElement): void {
    this.#reader = new Reader(this, view);
    this.viewport.append(view);
  }

  /** Takes the greeting of a child script. */
  linkChild(origin: string, port: MessagePort, key: unknown): void {
    this.#documents?.link.connect(origin, port, key);
  }

  hold(work: Promise<unknown>): void {
    this.#documents?.hold(work);
  }

  reportSize(size: Size, origin?: string): void {
    this.emit('size', { size, origin });
  }

  forgetSize(): void {
    this.emit('unsized');
  }

  reportMove(url: string): void {
    this.#documents?.moveTo(url);
  }

  reportFromPage(message: ToHost): void {
    this.emit('child', message);
  }

  reportMessage(event: MessageEvent<unknown>): void {
    this.emit('unwrapped', event);
  }

  wait(): void {
    this.#machine.enter('waiting');
  }

  /** Starts the timeout afresh. */
  begin(): void {
    if (this.#machine.enter('loading')) this.expect('load');
  }

  /** The timeout runs for a chunk, also in a load that is waiting for the reader. */
  async awaitFeature(arrival: Promise<unknown>): Promise<void> {
    const wasWaiting = this.status === 'waiting';
    this.#awaitsFeature = true;
    if (wasWaiting) this.expect('load');
    this.changed();
    try {
      await arrival;
    } finally {
      this.#awaitsFeature = false;
      if (wasWaiting) this.wait();
    }
  }

  /** Browsers fire no `error` on an iframe, so a hung server or a download is silent. */
  expect(awaited: 'load' | 'answer'): void {
    const { timeout } = this.host;
    this.#machine.startClock(timeout, () => {
      if (awaited === 'load' && this.emit('overdue')) return;
      const subject = this.#awaitsFeature ? 'A part of frame-embed' : 'The page';
      const cause = this.#awaitsFeature ? 'chunk' : awaited === 'answer' ? 'no-answer' : undefined;
      this.fail({ reason: 'timeout', message: `${subject} did not ${awaited} within ${timeout} ms.`, cause });
    });
  }

  /** The answer that `expect` waited for has come. */
  answered(): void {
    this.#machine.enter('loaded');
  }

  loaded(): void {
    if (!this.#machine.enter('loaded')) return;
    this.emit('loaded');
    if (!this.signal.aborted) this.host.dispatchEvent(new Event('load'));
  }

  fail(failure: Failure): void {
    if (!this.#machine.enter('error', failure)) return;
    const { reason, message, httpStatus } = failure;
    const cancelled = !this.host.dispatchEvent(new FrameErrorEvent(reason, message, httpStatus));
    if (cancelled) return this.#machine.hideFallback();
    logFailure(this, failure);
    // A slow page may yet arrive, and one without cookies asks for them.
    // Nor is a page taken away that the reader went to, or may have typed in.
    const staysOnShow =
      reason === 'timeout' ||
      reason === 'cookies' ||
      (failure.cause === 'too-long' && this.frame) ||
      this.documents > 1 ||
      (this.frame && this.#reader!.hasUsed);
    if (!staysOnShow || failure.cause === 'left-frame') this.#end();
  }

  /** Another load takes this one's place. It may keep the frame for a while. */
  replace(kept?: HTMLIFrameElement): void {
    this.#end(kept);
    this.#replacing.abort();
  }

  #end(kept?: HTMLIFrameElement): void {
    if (this.signal.aborted) return;
    this.#ending.abort();
    if (!kept || kept !== this.#frame?.element) (this.#frame ?? this.#request.view)?.remove();
  }
}
