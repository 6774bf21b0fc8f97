import type { Settings, TrustedMarkup } from '../attributes/settings.js';
import type { Fence } from '../frame/frame.js';
import type { FrameEmbedPdf } from '../pdf.js';
import type { Source } from './source.js';

/** Settings that hold unless the author gave their own. */
export type Defaults = Readonly<Partial<Settings>>;

/** The box of a service's embed. */
export interface Shape extends Defaults {
  /** Pixels on top of the height that `aspectRatio` gives. */
  readonly toolbarHeight?: number;
}

/** What to request. Each step takes one and returns the next, and nothing changes one in place. */
export interface FrameRequest {
  /** What the author wrote. */
  readonly source: Source;
  /** Absent for inline HTML. */
  readonly url?: URL;
  /** What to set as `srcdoc`, in place of the author's own. */
  readonly html?: string | TrustedMarkup;
  /** What the child script in that HTML shows, to be told from a document that takes its place. */
  readonly key?: string;
  /** More for the child script's tag, and markup to come between it and the author's. */
  readonly prelude?: { readonly attributes: Record<string, string>; readonly markup: string };
  /** In place of the author's. */
  readonly sandbox?: string;
  readonly fence?: Fence;
  /** Gives the iframe an empty `srcdoc` before it is inserted, and leads it from there to `url`. */
  readonly startEmpty?: (frame: HTMLIFrameElement) => void;
  /** For a stream, whose HTML comes in parts: whether there may be more. */
  readonly takesMore?: () => boolean;
  /** Where the fallback link leads. */
  readonly link?: string;
  /** The service that a pasted link belongs to. `plays` marks a video; `privacy` is its privacy policy's URL. */
  readonly service?: { readonly name: string; readonly plays: boolean; readonly privacy?: string };
  readonly defaults?: Defaults;
  /** Defaults that give way to the sizes that the author has set, now or later. */
  readonly shape?: (authored: Defaults) => Shape;
  /** Shown in place of an iframe. Its step calls `loaded` or `fail`. */
  readonly view?: HTMLElement;
  /** A CSS length that the attributes' height may not exceed. The author's CSS still may. */
  readonly tallest?: string;
  /** The document in that view, while it is PDF.js and has pages. */
  readonly pdf?: () => FrameEmbedPdf | undefined;
  /** Offered a new address when nothing else changed. Returns what the load now shows, if it goes on. */
  readonly follow?: (request: FrameRequest, address: string) => FrameRequest | undefined;
}

export const withDefaults = (request: FrameRequest, defaults: Defaults): FrameRequest => ({
  ...request,
  defaults: { ...request.defaults, ...defaults },
});
