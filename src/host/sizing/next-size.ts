import { windowHeight } from '../scrolling/geometry.js';
import type { LoadFacts } from '../loading/context.js';
import type { MeasureOptions, Size } from '../../shared/size.js';

/** A report that comes later than this, in milliseconds, is not an answer to the frame's last change. */
export const ECHO_TIME = 500;

/** Takes a checked size. A `trial` is the loop guard's, and no news to anyone. */
export type Accept = (size: Size, trial?: boolean) => void;

const LONGEST = 1_000_000;

/** The length to apply, or undefined when the framed page sent something that is not one. */
export const nextLength = (reported: unknown): number | undefined =>
  // Rounding down would clip the last fraction of a pixel.
  Number.isFinite(reported) && (reported as number) >= 0
    ? Math.min(LONGEST, Math.ceil(reported as number))
    : undefined;

/** Which sides follow the page's content, and how they are measured. */
export function measureOptions(load: LoadFacts): MeasureOptions {
  const resize = load.setting('resize');
  return {
    width: resize === 'width' || resize === 'both',
    height: (resize === 'height' || resize === 'both') && !load.setting('aspectRatio'),
    ...load.contributed.measureMethods?.(),
  };
}

/** All that a page is told of how to measure, and of the reader's window. */
export function pageOptions(load: LoadFacts): MeasureOptions {
  const { host, contributed } = load;
  const options = measureOptions(load);
  // Only a page that measures itself can say that it is too wide.
  if (!options.height && host.zoom === 'shrink') return { ...options, height: true, capped: true };
  if (!options.height || host.viewport === 'frame' || host.crop) return options;
  const { window, vh } = contributed.readerSizes!();
  const { capped, cap = Infinity } = contributed.fit?.() ?? {};
  return { ...options, window, vh: Math.min(vh!, cap), capped };
}

/** Whether shrinking to this height takes away most of what the reader could see of a frame that they are well into. */
export const lostPlace = (before: { top: number; bottom: number }, height: number): boolean =>
  before.top < 0 && before.bottom > 0 && before.top + height < Math.min(before.bottom, windowHeight()) / 2;
