/** CSS pixels. An axis that was not measured is absent. */
export interface Size {
  width?: number;
  height?: number;
}

/** Spelt as in `scrollHeight` and `minWidth`. */
export type Axis = 'Height' | 'Width';

export interface MeasureOptions {
  height: boolean;
  width: boolean;
  /** iframe-resizer 4's names. Any other name, or none, measures automatically. */
  heightCalculationMethod?: string;
  widthCalculationMethod?: string;
  /** `false` measures until the page has loaded, and then only on request. */
  autoResize?: boolean;
  /** Traces each report in the page's console. */
  log?: boolean;
}

export type View = Window & typeof globalThis;

/** A CSS property, such as `min-height`, whose value on this element follows the viewport. */
export type Bound = [element: Element, property: string];
