/** What an embed URL may depend on, beside the pasted link. */
export interface Surroundings {
  /** The host names of this page and of the pages that frame it, innermost first. */
  hostnames: string[];
  /** The element's size in pixels. */
  width: number;
  height: number;
  /** The visitor has just pressed the element's button. */
  play: boolean;
}

/** Defaults for the element's box. Lengths are in pixels. */
export interface Shape {
  ratio?: number;
  /** Room for a toolbar, on top of the height that `ratio` gives. */
  toolbar?: number;
  height?: number;
  minHeight?: number;
  /** The widest that the content draws itself. */
  width?: number;
}

/** Gives the embed URL, or nothing if the link lacks a part that it needs. `parts` are the pattern's groups. */
export type Rewrite = (parts: string[], link: URL, around: Surroundings) => URL | undefined;

/** A pattern for `host/path`, without `www.` or `m.` and without a final slash. */
export type Route = [pattern: RegExp, rewrite: Rewrite, shape?: Shape | ((link: URL) => Shape)];

export interface Service {
  name: string;
  /** The address of its privacy policy. */
  privacy?: string;
  /** The first that matches and gives a URL is used. */
  routes: Route[];
  shape?: Shape;
  /** Features beside `fullscreen`. Never a device or a sensor: the frame would use the host's permission for it. */
  allow?: string;
  /** It shows nothing without a referrer, so it gets the host's origin even where the host's policy sends none. */
  needsReferrer?: boolean;
  /** The parameter that starts the player. */
  autoplay?: Record<string, string>;
  poster?: (embed: URL) => string | undefined;
  /** It redirects its bare domain to `www.`, where other services do the opposite. */
  prefersWww?: boolean;
  /** Other origins that its embed URLs may redirect to, as a Content-Security-Policy writes them. */
  redirects?: string[];
  /** For a page that reports its size only when greeted. */
  resizeProtocol?: 'iframe-resizer' | 'mastodon';
  resizeOptions?: Record<string, unknown>;
}

export const WIDE: Shape = { ratio: 16 / 9 };
export const UPRIGHT: Shape = { ratio: 9 / 16, width: 400 };
export const SQUARISH: Shape = { ratio: 4 / 3 };
