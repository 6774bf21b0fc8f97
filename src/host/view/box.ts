import { authored } from '../attributes/decorator.js';
import type { Settings } from '../attributes/settings.js';
import type { Load } from '../loading/load.js';
import type { Size } from '../../shared/size.js';
import { FrameLayout } from '../other-sources.js';
import { NATURAL_HEIGHT, NO_BOX } from '../wrapping/frame-layout.js';
import { create } from './dom.js';
import { hostSheet, newSheet } from './sheets.js';
import { styles } from './styles.js';

const LIMITS = ['minHeight', 'maxHeight', 'minWidth', 'maxWidth'] as const;
const DEFAULT_HEIGHT = '400px';

/** Gives way to any parent, as an iframe with a percentage for its width does. */
const SOFT_WIDTH = 'minmax(0,300px)';

type Style = Record<string, unknown>;

const pixels = (length?: number): string => (length === undefined ? '' : `${length}px`);

/**
 * Gives the element its size. The spacer does so from inside and the limits are a `:host` rule, so the author's
 * CSS wins over both, their padding and border add to it, and no `style` attribute appears on the element.
 */
export class Box {
  readonly spacer = create('div');
  readonly #host: Settings;
  #sheet?: CSSStyleSheet;
  #applied = '';
  #frameLayout?: FrameLayout;

  constructor(host: Settings) {
    this.#host = host;
  }

  /** `content` is in the host's CSS pixels. A side that it lacks keeps its attribute. */
  apply(load: Load, content: Size): void {
    const own = authored(this.#host);
    const ratio = load.setting('aspectRatio');
    const inPlaceOfFrame = !!load.request.source.wrapped && this.#host.mode === 'inline';
    const firstHeight = inPlaceOfFrame && !own.height ? NATURAL_HEIGHT : String(load.setting('height'));
    const height = ratio ? '' : pixels(content.height) || firstHeight;
    // A percentage is of the element's parent. Where that has no height, the default keeps the frame from vanishing.
    const isRelative = height.includes('%');
    // Printing waits for no page, so paper gets the address of one that is not there yet.
    const isPending = load.status === 'loading' || load.status === 'waiting';
    this.spacer.setAttribute('data-link', (isPending && load.request.link) || '');
    Object.assign(this.spacer.style, {
      gridTemplateColumns: own.width || ratio ? SOFT_WIDTH : '',
      aspectRatio: ratio ?? '',
      height: isRelative ? DEFAULT_HEIGHT : height,
      maxHeight: load.request.tallest ?? '',
      marginBottom: pixels(load.shape?.toolbarHeight),
      width: pixels(content.width),
    });
    const style = {
      width: content.width === undefined ? load.setting('width') : 'max-content',
      // As with an iframe, a flex row or a grid does not stretch a given height, and a border adds to a given width.
      height: isRelative ? height : own.height ? 'max-content' : '',
      boxSizing: String(own.width).endsWith('px') ? 'content-box' : '',
      ...Object.fromEntries(LIMITS.map((limit) => [limit, load.setting(limit) ?? ''])),
    };
    // Reading styles is the costliest part of a long list of lazy embeds, so it waits until one is near.
    const isFar =
      !this.#host.isConnected || (load.status === 'waiting' && own.loading === 'lazy' && !own.width);
    const wrapping = inPlaceOfFrame ? this.#wrappingStyle(load, content, style) : undefined;
    load.viewport.classList.toggle('boxless', wrapping === NO_BOX);
    this.#setHostStyle(wrapping ?? style, !isFar && !wrapping);
  }

  /** A move to another document drops the sheets that were made for the last one. */
  restyle(): void {
    const { adoptedStyleSheets } = this.#host.shadowRoot!;
    if (!adoptedStyleSheets.length)
      adoptedStyleSheets.push(...styles.map(({ cssText }) => newSheet(this.#host.ownerDocument, cssText)));
    this.#applied = '';
  }

  /** The adopted frame's own place, under what the element's attributes ask for. */
  #wrappingStyle(load: Load, content: Size, asked: Style): Style {
    const { frame } = load.request.source.wrapped!;
    if (frame !== this.#frameLayout?.frame) this.#frameLayout = frame && new FrameLayout(frame);
    const own = authored(this.#host);
    const setsHeight = content.height !== undefined || !!own.height || !!own.aspectRatio;
    const ofFrame = this.#frameLayout?.styleFor(load, content, setsHeight);
    if (!ofFrame) return NO_BOX;
    const width = own.width || content.width !== undefined ? asked.width : '';
    return {
      ...ofFrame,
      ...Object.fromEntries(Object.entries({ ...asked, width }).filter(([, value]) => value)),
    };
  }

  /** With `fitsSurroundings`, it also reads the author's CSS and adjusts to that. */
  #setHostStyle(style: Style, fitsSurroundings: boolean): void {
    const key = JSON.stringify([fitsSurroundings, style]);
    if (key === this.#applied) return;
    this.#applied = key;
    this.#adopt(style);
    if (!fitsSurroundings) return;
    if (this.#belongsInLine()) this.#adopt({ ...style, display: 'inline-flex' });
    // WebKit takes this for a known height of 0 in a positioned block, and gives the stage 100% of that.
    const { display, position } = getComputedStyle(this.#host);
    if (
      style.height === 'max-content' &&
      display === 'block' &&
      (position === 'absolute' || position === 'fixed')
    )
      this.#adopt({ ...style, height: '' });
  }

  /** An element with a width of its own follows `text-align`, as an iframe does, unless auto margins place it. */
  #belongsInLine(): boolean {
    // Only a box that is not rendered tells lengths as they were written.
    const probe = this.#host.shadowRoot!.appendChild(create('div', { hidden: true }));
    probe.style.all = 'inherit';
    const { width, maxWidth, marginLeft } = getComputedStyle(probe);
    probe.remove();
    return (width !== '100%' || maxWidth !== 'none') && marginLeft !== 'auto';
  }

  #adopt(style: object): void {
    // WebKit does not restyle the host when a rule of an adopted sheet changes, so the sheet is replaced.
    const sheet = hostSheet(this.#host.ownerDocument, style);
    const sheets = this.#host.shadowRoot!.adoptedStyleSheets;
    const index = sheets.indexOf(this.#sheet!);
    sheets[index < 0 ? sheets.length : index] = sheet;
    this.#sheet = sheet;
  }
}
