// An element that wraps an iframe leaves the layout to it, until it needs a box of its own. That box then takes the
// iframe's place, as the author's attributes and CSS gave it.
import { authored } from '../attributes/decorator.js';
import type { AdoptedFrame } from '../frame/adopted-frame.js';
import type { Load } from '../loading/load.js';
import type { Size } from '../../shared/size.js';
import { create } from '../view/dom.js';
import { isEmpty } from './wrapped-source.js';

type Style = Record<string, string>;

const PLACE = ['margin', 'float', 'verticalAlign', 'boxSizing', 'width', 'minWidth', 'maxWidth'] as const;
const TRIM = ['padding', 'borderWidth', 'borderStyle', 'borderColor', 'borderRadius', 'boxShadow'] as const;
const HEIGHT = ['height', 'minHeight', 'maxHeight', 'aspectRatio'] as const;
const READ = [...PLACE, ...TRIM, ...HEIGHT, 'display', 'position', 'inset'] as const;

type Written = Record<(typeof READ)[number], string>;

const SIZES = ['width', 'height', 'aspectRatio', 'minHeight', 'maxHeight', 'minWidth', 'maxWidth'] as const;

/** As an element that has not been defined. */
export const NO_BOX = { display: 'inline', width: 'auto', overflow: 'visible', verticalAlign: 'baseline' };
/** Of an iframe that has none. */
export const NATURAL_HEIGHT = '150px';
const NATURAL_WIDTH = '300px';

const pick = (from: Written, names: readonly (keyof Written)[]): Style =>
  Object.fromEntries(names.map((name) => [name, from[name]]));

/** Only a box that is not rendered tells lengths as they were written, and only outside our own rules. */
function readWritten(host: Element, frame: Element): Written {
  const probe = create('slot', { hidden: true });
  host.shadowRoot!.prepend(probe);
  const written = pick(getComputedStyle(frame), READ) as Written;
  probe.remove();
  return written;
}

/** Whether the element has something to show over the frame, or a size to give it. */
function needsBox(load: Load, content: Size): boolean {
  const { host, request } = load;
  const own = authored(host);
  const hasSize = (content.height ?? content.width) !== undefined || SIZES.some((size) => own[size] != null);
  const placesPage = load.child || load.contributed.scaleSize;
  const hasControls = host.expandable || host.open || host.mode !== 'inline';
  const hasCover = request.source.wrapped!.isHeld || load.showsFallback || load.contributed.setback?.();
  return !!(hasSize || placesPage || hasControls || hasCover || host.querySelector(':scope>[slot]'));
}

/** The element's own box, in the place of one adopted frame. Once it has one it keeps it, so that nothing goes to and fro. */
export class FrameLayout {
  readonly frame: AdoptedFrame;
  #written?: Written;
  #revision = 0;
  #wasSized = false;

  constructor(frame: AdoptedFrame) {
    this.frame = frame;
  }

  /** The element's style, or nothing while it has no box. `setsHeight`: the page or an attribute gives the height. */
  styleFor(load: Load, content: Size, setsHeight: boolean): Style | undefined {
    const { host } = load;
    const { element, revision } = this.frame;
    // A blocker may have put a notice beside the frame.
    if (!host.isConnected || isEmpty(load)) return undefined;
    if (!this.#written && !needsBox(load, content)) return undefined;
    if (!this.#written || revision !== this.#revision) this.#written = readWritten(host, element);
    this.#revision = revision;
    this.#wasSized ||= setsHeight;
    return this.#written.display === 'none' ? undefined : standIn(this.#written, setsHeight, this.#wasSized);
  }
}

function standIn(frame: Written, setsHeight: boolean, wasSized: boolean): Style {
  const style = pick(frame, [...PLACE, ...TRIM]);
  style.display = frame.display.startsWith('inline') ? 'inline-flex' : 'flex';
  // This gives a box the baseline of an iframe. It would also keep a tall page's frame from sticking.
  if (style.display === 'inline-flex' && !setsHeight)
    Object.assign(style, { display: 'inline-block', overflow: 'hidden' });
  const isPositioned = frame.position === 'absolute' || frame.position === 'fixed';
  if (isPositioned) Object.assign(style, pick(frame, ['position', 'inset']));
  // What fills a box of a fixed shape would be cut off if it grew.
  if (!setsHeight || (isPositioned && frame.height.includes('%'))) Object.assign(style, pick(frame, HEIGHT));
  // A sized page loses the browser's own border and width, which nobody chose.
  if (wasSized && frame.borderStyle === 'inset') style.borderStyle = 'none';
  if (frame.width === 'auto') {
    Object.assign(style, wasSized ? { width: '100%', boxSizing: 'border-box' } : { width: NATURAL_WIDTH });
  }
  return style;
}
