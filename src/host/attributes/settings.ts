import { LitElement } from 'lit';
import type { FrameEmbedStrings } from '../strings.js';
import { attribute, authored } from './decorator.js';
import * as parse from './parsers.js';

/** `600`, `600px` or any CSS length. It reads back as a CSS length. */
export type Length = string | number;

/** A `TrustedHTML` value, which TypeScript's DOM types do not name. */
export interface TrustedMarkup {
  toString(): string;
}

export type ParamValue = string | number | boolean | null | undefined;

/** Every attribute of the element, with its property. Setting `null` restores the default. */
export class Settings extends LitElement {
  /**
   * The page or PDF to show: `http(s):`, `blob:`, `data:`, `about:blank` or relative. It may hold `{href}`,
   * `{host}`, `{port}`, `{path}`, `{lang}` and `{query.NAME}`.
   * @attr src
   */
  @attribute(parse.address) src = '';

  /**
   * HTML to show. It wins over `src`, and is sandboxed unless `sandbox` says otherwise.
   * @attr srcdoc
   */
  @attribute(parse.verbatim) srcdoc!: string | TrustedMarkup | null;

  /**
   * A `srcdoc` that extends the last one is appended to the same document. Turning it off ends the document.
   * @attr streaming
   */
  @attribute(parse.flag) streaming = false;

  /**
   * With `none`, inline HTML runs no script, cannot navigate or submit a form, and opens its links in a new tab.
   * @attr scripts
   */
  @attribute(parse.keywordOrNone('all', 'none')) scripts: 'all' | 'none' = 'all';

  /**
   * With `none`, inline HTML fetches only `data:` and `blob:` addresses, and cannot navigate. `images` lets pictures load.
   * @attr network
   */
  @attribute(parse.keywordOrNone('all', 'images', 'none')) network: 'all' | 'images' | 'none' = 'all';

  /**
   * As on an iframe. For `srcdoc` and `data:` HTML the default is `allow-scripts allow-forms allow-popups`.
   * @attr sandbox
   */
  @attribute(parse.lowerCase) sandbox!: string | null;

  /**
   * A Content-Security-Policy for the page, in browsers that support it on an iframe.
   * @attr csp
   */
  @attribute(parse.verbatim) csp!: string | null;

  /**
   * The frame's permissions policy, as on an iframe.
   * @attr allow
   */
  @attribute(parse.text) allow!: string | null;

  /**
   * Lets the page go full screen.
   * @attr allowfullscreen
   */
  @attribute(parse.flag, 'allowfullscreen') allowFullscreen = false;

  /**
   * Which referrer the request carries, as on an iframe.
   * @attr referrerpolicy
   */
  @attribute(parse.referrerPolicy, 'referrerpolicy') referrerPolicy!: ReferrerPolicy | null;

  /**
   * The name by which links and forms target the frame.
   * @attr name
   */
  @attribute(parse.text) name!: string | null;

  /**
   * Loads the page without cookies or storage, in browsers that support it on an iframe.
   * @attr credentialless
   */
  @attribute(parse.flag) credentialless = false;

  /**
   * `no` hides the page's scrollbars, as on an iframe.
   * @attr scrolling
   */
  @attribute(parse.keyword('auto', 'yes', 'no', 'off', 'noscroll')) scrolling!: string | null;

  /**
   * When to load. `lazy`: within 600 px of the viewport, and not while hidden. `after-load`: once the host page has loaded.
   * `click`: on a button or `activate()`.
   * @attr loading
   */
  @attribute(parse.keyword('eager', 'lazy', 'after-load', 'click'))
  loading: 'eager' | 'lazy' | 'after-load' | 'click' = 'eager';

  /**
   * `dialog` and `drawer` show a button, which opens the page over the host. Nothing is loaded until then, unless `preload` says so.
   * @attr mode
   */
  @attribute(parse.keyword('inline', 'dialog', 'drawer')) mode: 'inline' | 'dialog' | 'drawer' = 'inline';

  /**
   * The dialog or drawer is open, or an inline frame is expanded. The attribute follows the property.
   * @attr open
   */
  @attribute(parse.flag) open = false;

  /**
   * When a closed dialog or drawer loads its page. `intent`: on hover, focus or touch on its button. Never before consent.
   * @attr preload
   */
  @attribute(parse.keyword('none', 'intent', 'eager')) preload: 'none' | 'intent' | 'eager' = 'none';

  /**
   * Gives an inline frame a button that expands it to fill the window.
   * @attr expandable
   */
  @attribute(parse.flag) expandable = false;

  /**
   * The width until the page reports one. CSS on the element wins.
   * @attr width
   */
  @attribute(parse.length) width: Length = '100%';

  /**
   * The height until the page reports one. CSS on the element wins.
   * @attr height
   */
  @attribute(parse.length) height: Length = '400px';

  /**
   * Which sides follow the page's content.
   * @attr resize
   */
  @attribute(parse.keyword('height', 'width', 'both', 'none')) resize: 'height' | 'width' | 'both' | 'none' =
    'height';

  /**
   * The minimum height.
   * @attr min-height
   */
  @attribute(parse.length) minHeight!: Length | null;

  /**
   * The maximum height, past which the page scrolls. Without one it is 1,000,000 px.
   * @attr max-height
   */
  @attribute(parse.length) maxHeight!: Length | null;

  /**
   * The minimum width.
   * @attr min-width
   */
  @attribute(parse.length) minWidth!: Length | null;

  /**
   * The maximum width, past which the page scrolls. Without one it is 1,000,000 px.
   * @attr max-width
   */
  @attribute(parse.length) maxWidth!: Length | null;

  /**
   * A sized page's viewport: the user's (`reader`), so that its dialogs and fixed elements stay in view, or the whole iframe.
   * @attr viewport
   */
  @attribute(parse.keyword('reader', 'frame')) viewport: 'reader' | 'frame' = 'reader';

  /**
   * `16/9`, `16:9`, `16x9` or `1.78`; it reads back as a number. Turns automatic height off.
   * @attr aspect-ratio
   */
  @attribute(parse.ratio) aspectRatio!: string | number | null;

  /**
   * The resize script in the page, if it waits for the host to start it.
   * @attr resize-protocol
   */
  @attribute(parse.keyword('iframe-resizer', 'open-iframe-resizer', 'mastodon'))
  resizeProtocol!: 'iframe-resizer' | 'open-iframe-resizer' | 'mastodon' | null;

  /**
   * iframe-resizer 4's options: JSON in the attribute, an object in the property.
   * @attr resize-options
   */
  @attribute(parse.json) resizeOptions!: Record<string, unknown> | null;

  /**
   * Milliseconds from the start of the request until `error`. `0` is never. A change applies from the next load.
   * @attr timeout
   */
  @attribute(parse.amount) timeout = 15_000;

  /**
   * Also detects a cross-origin 404, 500 or refusal to be framed. Costs a second GET.
   * @attr verify
   */
  @attribute(parse.flag) verify = false;

  /**
   * Origins trusted beside that of `src`, separated by spaces or commas. `https://*.example.com` is allowed, and
   * `null` for every page in a sandbox without `allow-same-origin`.
   * @attr allowed-origins
   */
  @attribute(parse.origins) allowedOrigins: string | readonly string[] = '';

  /**
   * The largest message or call to accept, in bytes.
   * @attr max-message-size
   */
  @attribute(parse.amount) maxMessageSize = 16_777_216;

  /**
   * `application/pdf` for a PDF whose path does not end in `.pdf`.
   * @attr type
   */
  @attribute(parse.lowerCase) type!: string | null;

  /**
   * How to show a PDF. `auto` takes the browser's viewer where it works, and PDF.js elsewhere. Any other value
   * also says that the source is a PDF.
   * @attr pdf-viewer
   */
  @attribute(parse.keyword('auto', 'native', 'pdfjs', 'link')) pdfViewer:
    'auto' | 'native' | 'pdfjs' | 'link' = 'auto';

  /** Request headers for a PDF, such as `Authorization`. They select PDF.js, and go only to the origin of `src`. */
  pdfHeaders: Record<string, string> | null = null;

  /**
   * `auto` turns a pasted watch or share link into its embed URL. `mastodon` names a service with no fixed host.
   * @attr provider
   */
  @attribute(parse.keyword('auto', 'none', 'mastodon')) provider: 'auto' | 'none' | 'mastodon' = 'auto';

  /**
   * The picture behind the button of `loading="click"` and `consent`.
   * @attr poster
   */
  @attribute(parse.address) poster!: string | null;

  /**
   * Waits until this group is granted. Empty means the frame's host.
   * @attr consent
   */
  @attribute(parse.group) consent!: string | boolean | null;

  /**
   * The privacy policy that the consent prompt links to. A known service has its own by default.
   * @attr privacy-url
   */
  @attribute(parse.address) privacyUrl!: string | null;

  /**
   * Merged into the URL's query. The property also takes an object, and reads back as a query string.
   * @attr params
   */
  @attribute(parse.query) params!:
    string | URLSearchParams | Record<string, ParamValue | ParamValue[]> | null;

  /**
   * The host page's query parameters to pass on: `id, utm_*, hostName:frameName`.
   * @attr forward-params
   */
  @attribute(parse.text) forwardParams!: string | null;

  /**
   * The host page's query parameter that holds the frame's path, for deep links.
   * @attr sync-url
   */
  @attribute(parse.text) syncUrl!: string | null;

  /**
   * Shortcuts that reach the host from inside the page, such as `Mod+K, F1`. Needs the same origin, or a child that
   * allows this host.
   * @attr forward-keys
   */
  @attribute(parse.text) forwardKeys!: string | readonly string[] | null;

  /**
   * A factor; `fit`, to scale a page of `content-width` to the element; or `shrink`, to scale down a page that is wider than it.
   * @attr zoom
   */
  @attribute(parse.zoom) zoom!: number | 'fit' | 'shrink' | null;

  /**
   * The width that the page is laid out at for `zoom="fit"`.
   * @attr content-width
   */
  @attribute(parse.length) contentWidth!: Length | null;

  /**
   * `x y width height`: the part of the page to show, in its own pixels.
   * @attr crop
   */
  @attribute(parse.text) crop!: string | null;

  /**
   * A selector for the only part of the page to show. Needs the same origin, or a child script that lists this host.
   * @attr show
   */
  @attribute(parse.text) show!: string | null;

  /**
   * A selector for parts of the page to hide. Needs the same origin, or a child script that lists this host.
   * @attr hide
   */
  @attribute(parse.text) hide!: string | null;

  /**
   * CSS to add to the page. Needs the same origin, or a child script that lists this host.
   * @attr frame-css
   */
  @attribute(parse.text) frameCss!: string | null;

  /**
   * CSS properties whose values on the element go to the page's root, such as `--accent, color-scheme`. Needs inline
   * HTML, the same origin, or a child script that lists this host.
   * @attr theme
   */
  @attribute(parse.text) theme!: string | readonly string[] | null;

  /**
   * Where the page's links open, such as `_blank`. Needs the same origin, or a child script that lists this host.
   * @attr link-target
   */
  @attribute(parse.text) linkTarget!: string | null;

  /**
   * Translations of the visible strings: JSON in the attribute, an object in the property.
   * @attr strings
   */
  @attribute(parse.json) strings!: Partial<FrameEmbedStrings> | null;

  constructor() {
    super();
    // The defaults are in. From here on, a value is the author's.
    authored(this);
  }
}
