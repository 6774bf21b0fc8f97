// None of these bubbles, as on an iframe. A bubbling `error` would reach the page's window.onerror.

export type FrameErrorReason =
  'invalid-url' | 'blocked' | 'http' | 'unreachable' | 'timeout' | 'unsupported' | 'cookies';

export interface FrameFailure {
  readonly reason: FrameErrorReason;
  /** The cause, for a developer. It never holds a URL's query. */
  readonly message: string;
  /** The response's status, where the browser tells it. */
  readonly httpStatus?: number;
}

/** Sets a failure apart from the others of its `reason`, for what the console and the reader are told. */
export type FailureCause =
  | 'frame-src'
  | 'mixed-content'
  | 'trusted-html'
  | 'no-answer'
  | 'chunk'
  | 'no-data-src'
  | 'no-cors'
  | 'link-expired'
  | 'trusted-types'
  | 'sandboxed-host'
  | 'left-frame'
  | 'too-long'
  | 'storage-sandbox';

/** A failure as our own code reports it. */
export interface Failure extends FrameFailure {
  readonly cause?: FailureCause;
}

/** Loading failed. `preventDefault()` keeps the frame and hides the fallback. */
export class FrameErrorEvent extends Event implements FrameFailure {
  constructor(
    readonly reason: FrameErrorReason,
    readonly message: string,
    readonly httpStatus?: number,
  ) {
    super('error', { cancelable: true });
  }
}

export type FrameViolationReason = 'origin' | 'size' | 'network';

/** The frame sent a message that was dropped, or `network` stopped a request to `origin`. */
export class FrameViolationEvent extends Event {
  constructor(
    readonly reason: FrameViolationReason,
    readonly origin: string,
  ) {
    super('violation');
  }
}

/** A script in inline HTML threw, or left a rejection unhandled. `line` and `column` count from 1, and are 0 if unknown. */
export class FrameScriptErrorEvent extends Event {
  constructor(
    readonly message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super('scripterror');
  }
}

/** The frame took a new size, in CSS pixels. */
export class FrameResizeEvent extends Event {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    super('resize');
  }
}

/** The framed page moved to `url`. */
export class FrameNavigateEvent extends Event {
  constructor(readonly url: string) {
    super('navigate');
  }
}

/** The framed page's title is first known, or has changed. */
export class FrameTitleChangeEvent extends Event {
  constructor(readonly title: string) {
    super('titlechange');
  }
}

/** The PDF.js viewer shows another page. Its class loads with the viewer. */
export interface FramePageChangeEvent extends Event {
  readonly page: number;
  readonly pageCount: number;
}

export interface FrameEmbedEventMap extends Omit<HTMLElementEventMap, 'error' | 'loadstart' | 'resize'> {
  loadstart: Event;
  load: Event;
  error: FrameErrorEvent;
  message: MessageEvent<unknown>;
  violation: FrameViolationEvent;
  scripterror: FrameScriptErrorEvent;
  resize: FrameResizeEvent;
  connect: Event;
  disconnect: Event;
  navigatestart: Event;
  navigate: FrameNavigateEvent;
  titlechange: FrameTitleChangeEvent;
  pagechange: FramePageChangeEvent;
}
