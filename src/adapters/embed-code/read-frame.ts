// Reads one frame of a pasted embed code, for the WordPress editor and for the site's snippet builder.
import { sizesOf } from './sizes.js';
import { FRAMES } from './wrappers.js';

export { asRatio } from './sizes.js';

/** What still means something from an old embed code, beside its size. Its handlers and borders are left behind. */
const FRAME_OPTIONS = 'title loading name sandbox allow allowfullscreen referrerpolicy credentialless'.split(
  ' ',
);
/** Lazy loaders and consent banners keep the real address out of `src`. */
const ADDRESS_ATTRIBUTES = ['data-src', 'data-src-cmplz', 'data-cookieblock-src', 'src', 'data'];

/** Not those that are another's fallback. */
export const framesIn = (body: HTMLElement): HTMLElement[] =>
  [...body.querySelectorAll<HTMLElement>(FRAMES)].filter((frame) => !frame.parentElement!.closest(FRAMES));

/** The iframe that a `<frame-embed>` wraps, or else the frame itself. */
export const sourceOf = (frame: HTMLElement): HTMLElement =>
  (frame.matches('frame-embed:not([src])') && frame.querySelector('iframe')) || frame;

export const addressOf = (frame: HTMLElement): string | undefined =>
  ADDRESS_ATTRIBUTES.map((name) => sourceOf(frame).getAttribute(name)).find(Boolean) ?? undefined;

/** The attributes that give `<frame-embed>` this frame's options and size. `known` are those that it keeps of its own. */
export function attributesOf(frame: HTMLElement, known: string[]): Record<string, string> {
  const source = sourceOf(frame);
  const attributes = { ...(source !== frame && attributesOf(source, known)), ...sizesOf(frame) };
  for (const name of frame.matches('frame-embed') ? known : FRAME_OPTIONS) {
    const value = frame.getAttribute(name);
    // `sizesOf()` has weighed these two against the styles.
    if (value !== null && !['src', 'width', 'height'].includes(name)) attributes[name] = value.trim();
  }
  return attributes;
}
