/** Spelt as in `scrollHeight` and `minWidth`. */
export type Axis = 'Height' | 'Width';

export type View = Window & typeof globalThis;

/** A CSS property, such as `min-height`, whose value on this element follows the viewport. */
export interface Bound {
  box: Element;
  property: string;
  /** As it was written, where that is known. */
  value?: string;
  /** How it was seen to follow the frame, where the CSS cannot be read. */
  sighting?: Sighting;
}

/** A length in a frame of this height. */
export interface Sighting {
  value: number;
  frame: number;
  /** Undefined until the frame has changed. */
  follows?: boolean;
  /** It has kept the same share of the frame. */
  inProportion?: boolean;
}
