import type { View } from './types.js';

const LENGTHS = ['height', 'minHeight', 'maxHeight', 'width', 'minWidth', 'maxWidth'] as const;
const VIEWPORT_HEIGHT = /\d[dsl]?v(h|b|min|max)/;
const VIEWPORT_WIDTH = /\d[dsl]?v(w|i|min|max)/;
const OUTER_BOXES = 150;

export type Length = (typeof LENGTHS)[number];

/** Sheets, imports, grouping rules and nested rules are all a style, further rules, or both. */
interface Rules {
  type: unknown;
  disabled?: boolean;
  media?: MediaList;
  selectorText?: string;
  style?: CSSStyleDeclaration;
  styleSheet?: Rules;
  cssRules?: CSSRuleList;
}

export interface Survey {
  /** The document and its open shadow roots. */
  scopes: (Document | ShadowRoot)[];
  /** Lengths that are written in viewport units. */
  bound: [element: Element, length: Length][];
  /** Some CSS could not be read, so `bound` may lack entries. */
  partial?: boolean;
}

/** Computed styles have lost their units, so this reads the page's CSS as it was written. */
export function survey(doc: Document): Survey {
  const found: Survey = { scopes: [doc], bound: [] };

  function note(style: CSSStyleDeclaration, elements: () => Iterable<Element>) {
    for (const length of LENGTHS) {
      if ((/ght/.test(length) ? VIEWPORT_HEIGHT : VIEWPORT_WIDTH).test(style[length])) {
        for (const element of elements()) found.bound.push([element, length]);
      }
    }
  }

  for (const scope of found.scopes) {
    const read = (rule: Rules, outer = ':root') => {
      const selector = rule.selectorText?.replaceAll('&', `:is(${outer})`) ?? outer;
      try {
        if (rule.disabled || !(doc.defaultView as View).matchMedia(`${rule.media ?? ''}`).matches) return;
        if (rule.style) {
          const { cssText } = rule.style;
          // A custom property hides where its viewport unit is used.
          found.partial ||= /--[^;]*\dd?vh/.test(cssText);
          if (/\d[dsl]?v/.test(cssText)) {
            note(rule.style, () =>
              selector === ':host' ? [(scope as ShadowRoot).host] : scope.querySelectorAll(selector),
            );
          }
        }
        for (const inner of (rule.styleSheet ?? rule).cssRules ?? []) read(inner, selector);
      } catch {
        // The rules of a sheet from another origin are secret.
        found.partial = true;
      }
    };
    for (const sheet of [...scope.styleSheets, ...scope.adoptedStyleSheets]) read(sheet);
    for (const element of scope.querySelectorAll<HTMLElement>('[style*=v]'))
      note(element.style, () => [element]);
    for (const { shadowRoot } of scope.querySelectorAll('*')) if (shadowRoot) found.scopes.push(shadowRoot);
  }
  return found;
}

/** The body and the boxes nearest to it, where a page's shell is. Few enough to read at every change. */
export function outerBoxes(body: Element): Element[] {
  const boxes = [body];
  for (const box of boxes) {
    for (const parent of [box, box.shadowRoot]) {
      if (parent && boxes.length + parent.childElementCount < OUTER_BOXES) boxes.push(...parent.children);
    }
  }
  return boxes;
}
