import type { CompanionContext, Contribution, LoadFacts, SizeReport } from '../../host/loading/context.js';
import type { Defaults } from '../../host/loading/request.js';
import { warnOnce } from '../../host/warn.js';
import type { Size } from '../../shared/size.js';
import { bodyCss, readOptions, type ResizeOptions } from './parse-options.js';

export interface AppliedOptions {
  options: () => ResizeOptions;
  contribution: Contribution;
}

const limit = (length?: number): string | undefined => (Number.isFinite(length) ? `${length}px` : undefined);

/** The attributes that these options stand for. The author's own attributes win over them. */
function asSettings(options: ResizeOptions): Defaults {
  const { sizeHeight = true, sizeWidth, scrolling = 'omit' } = options;
  return {
    resize: sizeWidth ? (sizeHeight ? 'both' : 'width') : sizeHeight ? undefined : 'none',
    scrolling: scrolling === 'omit' ? undefined : scrolling ? 'yes' : 'no',
    minHeight: limit(options.minHeight),
    maxHeight: limit(options.maxHeight),
    minWidth: limit(options.minWidth),
    maxWidth: limit(options.maxWidth),
  };
}

/** Puts `resize-options` into effect, and follows changes to it. */
export function applyOptions(load: CompanionContext): AppliedOptions {
  let given: object | null | undefined;
  let current: ResizeOptions = {};
  const options = (): ResizeOptions => current;

  function update(): void {
    const latest = load.setting('resizeOptions');
    if (latest === given) return;
    given = latest;
    current = readOptions(given, (problem) => warnOnce(load.host, problem));
    // An update that is under way has read the defaults already.
    queueMicrotask(() => load.changed());
  }
  load.on('update', update);
  load.on('child', ({ type }) => type === 'hello' && load.changed());
  update();

  const contribution: Contribution = {
    defaults: () => asSettings(current),
    filterSize: createSizeFilter(load, options),
    measureMethods: () => ({
      heightCalculationMethod: current.heightCalculationMethod,
      widthCalculationMethod: current.widthCalculationMethod,
    }),
    // iframe-resizer's own script is told these options in its greeting.
    pageCss: () => (load.child || load.origin === origin ? bodyCss(current) : ''),
  };
  return { options, contribution };
}

/** A page chooses what its child script sends, and arithmetic on anything else can throw. */
const ifNumber = (length: unknown): number | undefined => (typeof length === 'number' ? length : undefined);

/** Applies `checkOrigin`, `autoResize`, `tolerance`, `grow` and `log` to each report. */
function createSizeFilter(load: LoadFacts, options: () => ResizeOptions): (report: SizeReport) => Size {
  let taken: Size = {};
  let sizedOnce = false;
  let asked = false;

  function startAfresh(): void {
    sizedOnce = false;
    taken = {};
  }
  load.on('document', () => load.child || startAfresh());
  load.on('child', (message) => {
    if (message.type === 'hello') startAfresh();
    if (message.type === 'size' && message.asked) asked = true;
  });

  function isChecked(origin: string): boolean {
    const { checkOrigin } = options();
    return !checkOrigin || (checkOrigin === true ? [load.origin] : checkOrigin).includes(origin);
  }

  /** The length, unless it is too near the last one or `grow` forbids it. */
  function admit(side: 'width' | 'height', length?: number): number | undefined {
    const { heightCalculationMethod, tolerance = 0 } = options();
    const change = length! - taken[side]!;
    const shrinks = change < 0 && side === 'height' && heightCalculationMethod === 'grow';
    return shrinks || Math.abs(change) <= tolerance ? undefined : length;
  }

  return ({ size: sent, origin }) => {
    const size = { width: ifNumber(sent.width), height: ifNumber(sent.height) };
    if (size.width === undefined && size.height === undefined) return size;
    if (origin && !isChecked(origin)) {
      warnOnce(
        load.host,
        `Ignored a size from ${origin}, which "checkOrigin" in "resize-options" leaves out.`,
      );
      return {};
    }
    // Our own measuring starts before the page has loaded. iframe-resizer's script minds `autoResize` itself.
    const ours = !!load.child || !origin;
    if (options().autoResize === false && ours && sizedOnce && load.status !== 'loading' && !asked) return {};
    sizedOnce = true;
    asked = false;
    const width = admit('width', size.width);
    const height = admit('height', size.height);
    taken = { width: width ?? taken.width, height: height ?? taken.height };
    if (options().log) {
      const [reported, applied] = [size, taken].map((sides) => JSON.stringify(sides));
      console.log('frame-embed: the page reports', reported, 'and the frame takes', applied);
    }
    return { width, height };
  };
}
