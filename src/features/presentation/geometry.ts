import type { Size } from '../../shared/size.js';

export interface Crop {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Reads `x y width height`, in pixels, parted by spaces or commas. */
export function parseCrop(text: string): Crop | undefined {
  const parts = text.trim().split(/[\s,]+/);
  if (parts.length !== 4 || !parts.every((part) => /^\d{1,7}(\.\d+)?(px)?$/i.test(part))) return undefined;
  const [x, y, width, height] = parts.map(parseFloat) as [number, number, number, number];
  return width && height ? { x, y, width, height } : undefined;
}

/** The size of the element's box, for a page that reports the size `page`. */
export function boxSize(page: Size, scale: number, fits: boolean, crop?: Crop): Size {
  const { width, height } = crop ?? page;
  // A product such as 100 × 1.1 lands a hair above the whole number.
  const scaled = (length?: number) => length && Math.ceil(length * scale - 1e-6);
  // A page that is fitted to the box cannot also set the box's width.
  return { width: fits ? undefined : scaled(width), height: scaled(height) };
}

/** The frame's own style. The page is laid out at full size, and only drawn smaller or larger. */
export function frameStyle(page: Size, scale: number, contentWidth: string | null, crop?: Crop) {
  const filling = `${100 / scale}%`;
  const whole = {
    // Measured from the left in a right-to-left host too.
    right: 'auto',
    transformOrigin: '0 0',
    transform: `scale(${scale})`,
    width: contentWidth ?? filling,
    height: filling,
    clipPath: '',
  };
  if (!crop) return whole;
  const { x, y, width, height } = crop;
  return {
    ...whole,
    transform: `scale(${scale}) translate(${-x}px, ${-y}px)`,
    width: contentWidth ?? `${Math.max(x + width, page.width ?? 0)}px`,
    height: `${Math.max(y + height, page.height ?? 0)}px`,
    // The author's CSS may make the box larger than the crop.
    clipPath: `inset(${y}px calc(100% - ${x + width}px) calc(100% - ${y + height}px) ${x}px)`,
  };
}
