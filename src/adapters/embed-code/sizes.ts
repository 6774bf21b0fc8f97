// The size that an embed code gives its frame, as attributes of `<frame-embed>`.
import { styleOf, wrappersOf } from './wrappers.js';

type Sizes = Record<string, string | undefined>;

const LIMITS = ['min-width', 'max-width', 'min-height', 'max-height'];
/** Bootstrap's and WordPress's, whose rules do not come with the code. */
const RATIO_CLASS = /(?:^|\s)(?:ratio|embed-responsive|wp-embed-aspect)-(\d+)(?:x|by|-)(\d+)(?:\s|$)/;
/** A smaller percentage is only spacing, unless the frame is laid over it. */
const LEAST_PADDING_FOR_RATIO = 20;

const isLength = (value = ''): boolean => /\d/.test(value) && parseFloat(value) !== 0;
const isAbsolute = (value = ''): boolean => isLength(value) && !value.includes('%');

/** As people write it: 560 by 315, and 100 by 56.25, are both `16:9`. */
export function asRatio(width: number, height: number): string | undefined {
  if (!(width > 0 && height > 0)) return undefined;
  for (let down = 1; down <= 16; down++) {
    const across = (down * width) / height;
    if (Math.abs(Math.round(across) / across - 1) < 0.001) return `${Math.round(across)}:${down}`;
  }
  return `${width}:${height}`;
}

function ratioIn({ aspectRatio }: CSSStyleDeclaration): string | undefined {
  const [width = 0, height = 1] = aspectRatio.match(/[\d.]+/g)?.map(Number) ?? [];
  return asRatio(width, height);
}

/** The shape or the height of a box that is there to be filled. */
function roomIn(wrapper: HTMLElement, isOverlaid: boolean): Sizes | undefined {
  const style = styleOf(wrapper);
  const [, across, down] = RATIO_CLASS.exec(wrapper.className) ?? [];
  const padding = Math.max(
    ...[style.paddingTop, style.paddingBottom].map((side) => Number(/([\d.]+)%/.exec(side)?.[1] ?? 0)),
  );
  const ratio =
    ratioIn(style) ??
    asRatio(Number(across), Number(down)) ??
    (isOverlaid || padding >= LEAST_PADDING_FOR_RATIO ? asRatio(100, padding) : undefined);
  if (ratio) return { 'aspect-ratio': ratio };
  return isAbsolute(style.height) ? { height: style.height } : undefined;
}

function ownSizes(frame: HTMLElement, style: CSSStyleDeclaration): Sizes {
  const sizes: Sizes = Object.fromEntries(LIMITS.map((name) => [name, style.getPropertyValue(name)]));
  // A style overrides the attribute, as it did on the iframe.
  for (const side of ['width', 'height'] as const)
    sizes[side] = style[side] || frame.getAttribute(side)?.trim();
  // `width: 1px; min-width: 100%` is how old codes kept iOS from widening a frame.
  if (sizes['min-width'] === '100%') Object.assign(sizes, { width: '100%', 'min-width': undefined });
  // The builder and the plugin fit every embed to its column.
  if (sizes['max-width'] === '100%') delete sizes['max-width'];
  return { ...sizes, 'aspect-ratio': ratioIn(style) };
}

export function sizesOf(frame: HTMLElement): Record<string, string> {
  const style = styleOf(frame);
  const sizes = ownSizes(frame, style);
  const wrappers = wrappersOf(frame);

  const room = wrappers.map((wrapper) => roomIn(wrapper, style.position === 'absolute')).find(Boolean);
  // A site's own CSS makes the frame fill a box of a fixed shape, whatever its attributes say.
  if (room?.['aspect-ratio']) Object.assign(sizes, room, { width: style.width });
  else if (sizes.height?.includes('%')) Object.assign(sizes, room);

  for (const outer of wrappers.map(styleOf)) {
    const isFullWidth = !isLength(sizes.width) || sizes.width === '100%';
    if (isFullWidth && isLength(outer.width)) sizes.width = outer.width;
    if (!isLength(sizes['max-width']) && isAbsolute(outer.maxWidth)) sizes['max-width'] = outer.maxWidth;
    if (!isLength(sizes['min-height']) && !isAbsolute(sizes.height)) sizes['min-height'] = outer.minHeight;
  }

  if (sizes['aspect-ratio']) delete sizes.height;
  // A percentage of a height was of a wrapper that is not coming along.
  const isKept = ([name, value]: [string, string | undefined]): boolean =>
    isLength(value) && !(name.endsWith('height') && value!.endsWith('%'));
  return Object.fromEntries(Object.entries(sizes).filter(isKept)) as Record<string, string>;
}
