import { length } from './box.js';
import type { Bound, View } from './types.js';

/** A selector for this element alone, within its document or shadow root. */
function pathTo(node: Node): string {
  const parent = node.parentNode;
  if (!parent) return ':host';
  if (parent === node.ownerDocument) return ':root';
  return `${pathTo(parent)}>:nth-child(${[...parent.children].indexOf(node as Element) + 1})`;
}

/** Not `auto` for a size: with that, the root and the body of a page without a doctype fill the viewport. */
function unbound(property: string): string {
  if (property.startsWith('max')) return 'none';
  return property.startsWith('min') ? 'auto' : 'max-content';
}

const camelCase = (property: string): string => property.replace(/-./g, (start) => start[1]!.toUpperCase());

/** Styles that are laid over a page's own, without touching its DOM, and can all be taken back. */
export class Overrides {
  readonly #inForce: { cancel(): void }[] = [];

  /** Web Animations restyle without a mutation, and start no transition. */
  set(box: Element, keyframe: Keyframe): void {
    this.#inForce.push(box.animate([keyframe, keyframe], { fill: 'both' }));
  }

  /** Gives a length another value, which wins as the page's own did. */
  hold(bound: Bound, value: string): void {
    if (value.includes('!')) this.#overrule(bound, value);
    else this.set(bound.box, { [camelCase(bound.property)]: value });
  }

  /** Gives each length the value that it would have with no viewport, which is `frame` pixels long. */
  release(lengths: Bound[], frame: number): void {
    for (const bound of lengths) this.hold(bound, unbound(bound.property));
    for (const bound of lengths) {
      if (length(bound.box, bound.property) === frame)
        this.hold(bound, `${unbound(bound.property)}!important`);
    }
  }

  restore(): void {
    for (const override of this.#inForce.splice(0)) override.cancel();
  }

  /** `!important` beats an animation, and is how Bootstrap writes `vh-100`. Only another rule beats that. */
  #overrule({ box, property }: Bound, value: string): void {
    const sheets = (box.getRootNode() as Document).adoptedStyleSheets;
    const sheet = new (box.ownerDocument.defaultView as View).CSSStyleSheet();
    sheet.insertRule(`${pathTo(box)}:not(#_#_){${property}:${value}}`);
    sheets.push(sheet);
    this.#inForce.push({ cancel: () => sheets.includes(sheet) && sheets.splice(sheets.indexOf(sheet), 1) });
  }
}
