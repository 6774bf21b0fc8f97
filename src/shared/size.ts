/** CSS pixels. An axis that was not measured is absent. */
export interface Size {
  width?: number;
  height?: number;
  /** The page would outgrow any frame, and has been stopped from doing so. */
  loop?: boolean;
  /** A frame of this height leaves nothing to scroll to: downward, or either way. */
  whole?: 'height' | 'both';
  /** The page scrolls sideways, and would not in a frame of this width. */
  reach?: number;
}

export interface MeasureOptions {
  height: boolean;
  width: boolean;
  /** iframe-resizer 4's names. Any other name, or none, measures automatically. */
  heightCalculationMethod?: string;
  widthCalculationMethod?: string;
  /** The height of the reader's window. Without it, the page takes its frame for its window. */
  window?: number;
  /** What `100vh` is for a section of the page. */
  vh?: number;
  /** The frame is not as tall as the page, which scrolls inside it. */
  capped?: boolean;
}
