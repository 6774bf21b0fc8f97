import type { Load } from '../lifecycle/load.js';

const LONGEST = 1_000_000;

/** The length to apply, or undefined when the framed page sent something that is not one. */
export const nextLength = (reported: unknown): number | undefined =>
  // Rounding down would clip the last fraction of a pixel.
  Number.isFinite(reported) && (reported as number) >= 0
    ? Math.min(LONGEST, Math.ceil(reported as number))
    : undefined;

/** Which sides follow the page's content. */
export function sidesOf(load: Load): { width: boolean; height: boolean } {
  const resize = load.setting('resize');
  return {
    width: resize === 'width' || resize === 'both',
    height: (resize === 'height' || resize === 'both') && !load.setting('aspectRatio'),
  };
}
