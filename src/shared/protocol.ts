// The wire between the element and the child script. docs/protocol.md is its contract:
// types and fields are only ever added, and each side ignores what it does not know.

import type { MeasureOptions, Size } from './size.js';

export const PROTOCOL_VERSION = 1;

/** These travel between windows. `hello` carries the port for all the rest, and `seek` asks for another `hello`. */
export interface Handshake {
  frameEmbed: number;
  type: 'hello' | 'welcome' | 'seek';
  /** In the `hello` of inline HTML: what the host wrote into it. In a `seek`: what its answer repeats. */
  key?: string;
  /** In the answer to a `seek`: whether the page has finished loading. */
  loaded?: boolean;
  /** In a `welcome`: this host will say `ready`. */
  saysReady?: boolean;
}

export const handshake = (type: Handshake['type']): Handshake => ({ frameEmbed: PROTOCOL_VERSION, type });

/** Inline HTML asks its host to open a link in a new tab. This too travels between windows. */
export interface TabRequest {
  frameEmbed: number;
  type: 'tab';
  key?: string;
  url: string;
}

/** Inline HTML has begun to give way to another document. */
export interface Leaving {
  frameEmbed: number;
  type: 'leaving';
  key: string;
}

interface WindowMessages {
  hello: Handshake;
  welcome: Handshake;
  seek: Handshake;
  tab: TabRequest;
  leaving: Leaving;
}

export const isWindowMessage = <T extends keyof WindowMessages>(
  data: unknown,
  type: T,
): data is WindowMessages[T] =>
  (data as Handshake | null)?.type === type && typeof (data as Handshake).frameEmbed === 'number';

/** `name` is the method of a `call`, the exception's name of a `throw`, and the error code of a `refuse`. */
export type CallEntry = [
  kind: 'call' | 'return' | 'throw' | 'refuse',
  id: number,
  value?: unknown,
  name?: string,
];

/** The part of the page that the reader can see, in the page's own pixels. It is empty while the frame is out of sight. */
export interface Viewport {
  top: number;
  left: number;
  width: number;
  height: number;
}

/** The reader followed a link to a fragment, which is `y` pixels down the frame or not in the page. */
export interface AnchorMessage {
  type: 'anchor';
  hash: string;
  y?: number;
}

/** Asks the host to show a place in the page. Lengths are in the page's pixels, from its top. */
export interface Reveal {
  /** Alone, a scroll position. With `bottom` and `block`, a box to scroll into view. */
  top?: number;
  bottom?: number;
  block?: ScrollLogicalPosition;
  /** So much farther than the reader is. */
  by?: number;
  /** All of the frame, unless so much of it is in view already. */
  least?: number;
  smooth?: boolean;
  /** A pinned page has scrolled to `top`, and this counts such moves. */
  turn?: number;
  /** That was a script's doing, and the reader is not scrolling. */
  scripted?: boolean;
  /** `by` only makes up for a change of size above the reader. */
  anchoring?: boolean;
  /** The place is that of a fragment which the reader did not lead to. */
  hash?: string;
}

/** Which part of the page is on screen. */
export interface WindowMessage {
  type: 'window';
  /** The scroll position for a pinned page. */
  y?: number;
  /** The pinned frame fills the reader's window, so the page scrolls itself. */
  spans?: boolean;
  /** How much of the frame is out of sight. */
  above: number;
  below: number;
  /** The last `turn` that the host has heard of. */
  turn: number;
}

/** What any page is told, whether or not it trusts the host. */
export type ToPage =
  | ({ type: 'measure' } & MeasureOptions)
  | WindowMessage
  /** The reader's action led to this document. */
  | { type: 'arrive' };

interface ScrollPosition {
  left: number;
  top: number;
}

/** How far inline HTML is scrolled inside its frame, and the box in it that was scrolled last. */
export interface Place {
  page?: ScrollPosition;
  pane?: ScrollPosition & { path: number[] };
}

export interface CallMessage {
  type: 'calls';
  batch: CallEntry[];
  /** The next message holds only this entry, which the receiver may be unable to read. */
  next?: [kind: CallEntry[0], id: number];
}

/** Never sent. The receiver puts it in the place of a message that the browser could not read. */
export interface Unreadable {
  type: 'unreadable';
}

/** What a page tells a host that it trusts, of itself and of what comes after it. */
export type PageNews =
  /** Comes ahead of a document's first `url`. `again`: by a reload, or by Back or Forward. */
  | { type: 'visit'; url: string; redirected: boolean; again: boolean }
  | { type: 'title'; title: string }
  /** A form is being posted to `action`. Without one, the navigation is not a POST. */
  | { type: 'form'; action?: string }
  /** Another document has begun to load, at this `Date.now()`. */
  | { type: 'leave'; at: number };

/** A key, in lower case, and the modifiers that are held with it. */
export interface Shortcut {
  key: string;
  ctrlKey: boolean;
  altKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

/** The fields of a keyboard event. */
export interface KeyPress extends Shortcut {
  code: string;
  keyCode: number;
  repeat: boolean;
}

export interface KeyMessage {
  type: 'keydown' | 'keyup';
  press: KeyPress;
}

/** The framed page chooses these values, so the host checks each field before using it. */
export type ToHost =
  /** `asked` comes ahead of the size that `resize()` measures. */
  | ({ type: 'size'; asked?: boolean } & Size)
  /** Asks the host to scroll to this many pixels down the frame. */
  | { type: 'scroll'; y: number }
  /** Asks for `viewport` messages, or for no more. */
  | { type: 'watch' | 'unwatch' }
  | AnchorMessage
  /** The page leans on its viewport, could let a dark host show through, or can scroll itself while it is pinned. */
  | { type: 'needs'; window: boolean; clear: boolean; scrolls?: boolean }
  /** The reader has followed a link or sent a form. A listed host hears of every action but typing. */
  | { type: 'acts' }
  | ({ type: 'reveal' } & Reveal)
  /** The page lists hosts, and asks this one to prove its origin. */
  | { type: 'knock' }
  /** The page trusts this host. */
  | { type: 'open' }
  | { type: 'bye' }
  /** Answers `ping`. */
  | { type: 'pong' }
  /** The page's address, once it trusts this host and after each move. */
  | { type: 'url'; url: string }
  | PageNews
  | KeyMessage
  /** The browser keeps the page from its cookies, or no longer does. */
  | { type: 'cookies'; blocked: boolean }
  /** For an event of a vendor's tag. */
  | { type: 'emit'; name: string; detail: unknown }
  /** Answers `style`. */
  | { type: 'styled' }
  /** For the element's `message` event. */
  | { type: 'message'; data: unknown }
  /** The page asks to close its dialog, or the reader pressed Escape in it. */
  | { type: 'close' | 'escape' }
  /** Inline HTML can be read; it has its size and can replace the last. */
  | { type: 'shown' | 'painted' }
  /** A stream's document has loaded; Trusted Types refused a part. */
  | { type: 'written' | 'refused' }
  | { type: 'place'; place: Place }
  /** A script in inline HTML threw. */
  | { type: 'error'; message: string; line: number; column: number; inHtml: boolean }
  /** A request of restricted HTML was stopped. */
  | { type: 'stopped'; url: string; directive?: string }
  | CallMessage
  | Unreadable;

/** The child obeys a `ToPage`, `dismissible` and `hidden` from any host, and the rest only from one that it trusts. */
export type ToChild =
  | ToPage
  | { type: 'viewport'; view: Viewport }
  /** The page is in a dialog, or in a frame that can expand. Sent once. */
  | { type: 'dismissible' }
  /** The dialog that holds the page has closed. */
  | { type: 'hidden' }
  /** Asks whether inline HTML is still there. */
  | { type: 'ping' }
  /** For the window of inline HTML, as a `message` event. */
  | { type: 'post'; data: unknown }
  /** The next part of a stream. `trusted`: it is of a TrustedHTML value. */
  | { type: 'write'; html: string; trusted: boolean; end: boolean }
  /** Where the user was in the inline HTML that this replaces. */
  | { type: 'place'; place: Place }
  /**
   * Answers `visit`, with the method of the document's request if the host saw what led to it. `first`: no document
   * of the frame has reported before.
   */
  | { type: 'method'; method?: 'GET' | 'POST'; first?: boolean }
  /** The props of a vendor's tag that have changed. At first that is all of them. */
  | { type: 'props'; props: Record<string, unknown> }
  /** The host has sent all that a page starts with. */
  | { type: 'ready' }
  /** Replaces the list of shortcuts to forward. */
  | { type: 'keys'; shortcuts: Shortcut[] }
  /** Replaces the host's style sheet in the page, and the target of its links. */
  | { type: 'style'; css: string; target: string }
  | CallMessage
  | Unreadable;
