import type { Bound, View } from './types.js';

/** The lengths that can tie a box to the viewport, each with the units that do so. */
const HEIGHTS = /^((min-|max-)?(height|block-size)|flex|flex-basis|grid-template-rows)$/;
const HEIGHT_UNIT = /\d[dsl]?v[hbm]/;
const WIDTHS = /^(min-|max-)?width$/;
const WIDTH_UNIT = /\d[dsl]?vw/;
const OUTER_BOXES = 150;

/** Sheets, imports, grouping rules and nested rules are all a style, further rules, or both. */
interface Rules {
  type: unknown;
  media?: MediaList;
  selectorText?: string;
  style?: CSSStyleDeclaration;
  styleSheet?: Rules;
  cssRules?: CSSRuleList;
}

export type Scope = Document | ShadowRoot;

export interface Survey {
  /** The document and its open shadow roots. */
  scopes: Scope[];
  /** The lengths that are written in viewport units. */
  bound: Bound[];
  /** The elements that may be fixed, sticky or in the top layer. */
  floating: Element[];
  /** The CSS has a rule for such a box, whether or not the box is there, or cannot be read. */
  stylesFloats?: boolean;
  /** Some may be missing. */
  partial: boolean;
}

/** Computed styles have lost their units, so this reads the page's CSS as it was written. */
export function survey(doc: Document): Survey {
  // Without a doctype, a percentage at any depth can be a share of the viewport.
  const found: Survey = { scopes: [doc], bound: [], floating: [], partial: doc.compatMode === 'BackCompat' };
  for (const scope of found.scopes) {
    for (const sheet of [...scope.styleSheets, ...scope.adoptedStyleSheets]) readRules(sheet, scope, found);
    for (const box of scope.querySelectorAll<HTMLElement>('[style*=v],[style*=position]'))
      readStyle(box.style, () => [box], found);
    for (const box of scope.querySelectorAll(found.partial ? '*' : 'dialog,[popover]'))
      found.floating.push(box);
    for (const { shadowRoot } of scope.querySelectorAll('*')) if (shadowRoot) found.scopes.push(shadowRoot);
  }
  return found;
}

function readRules(rule: Rules, scope: Scope, found: Survey, outer = ':root'): void {
  const view = (scope.ownerDocument ?? scope).defaultView as View;
  const selector = rule.selectorText?.replaceAll('&', `:is(${outer})`) ?? outer;
  const boxes = (): Iterable<Element> =>
    selector === ':host' ? [(scope as ShadowRoot).host] : scope.querySelectorAll(selector);
  try {
    if (rule.media && !view.matchMedia(`${rule.media}`).matches) return;
    if (rule.style) readStyle(rule.style, boxes, found);
    for (const inner of (rule.styleSheet ?? rule).cssRules ?? []) readRules(inner, scope, found, selector);
  } catch {
    // The rules of a sheet from another origin are secret.
    found.partial = found.stylesFloats = true;
  }
}

function readStyle({ cssText }: CSSStyleDeclaration, boxes: () => Iterable<Element>, found: Survey): void {
  if (/position: (fixed|sticky|var)/.test(cssText)) {
    found.stylesFloats = true;
    for (const box of boxes()) found.floating.push(box);
  }
  if (!/\d[dsl]?v/.test(cssText)) return;
  for (const declaration of cssText.split(';')) {
    const [name = '', value = ''] = declaration.trim().split(':');
    // A custom property hides where its viewport unit is used.
    if (name.startsWith('--') && /\d[dsl]?vh/.test(value)) found.partial = true;
    if ((HEIGHTS.test(name) && HEIGHT_UNIT.test(value)) || (WIDTHS.test(name) && WIDTH_UNIT.test(value)))
      for (const box of boxes())
        found.bound.push({ box, property: name.replace('block-size', 'height'), value });
  }
}

/** The body and the boxes nearest to it, where a page's shell is. Few enough to read at every change. */
export function outerBoxes(body: Element): Element[] {
  const boxes = [body];
  for (const box of boxes) {
    for (const parent of [box, box.shadowRoot]) {
      if (parent && boxes.length + parent.children.length < OUTER_BOXES) boxes.push(...parent.children);
    }
  }
  return boxes;
}
