import { length, outerSize, style } from './box.js';
import { byMethod } from './methods.js';
import { outerBoxes } from './survey.js';
import type { Axis, Bound, View } from './types.js';

/** A selector for this element alone, within its document or shadow root. */
const pathTo = (node: Node, parent = node.parentNode): string =>
  !parent
    ? ':host'
    : parent === node.ownerDocument
      ? ':root'
      : `${pathTo(parent)}>:nth-child(${[...parent.children].indexOf(node as Element) + 1})`;

/**
 * Measures the size that a page would have if it did not follow its frame. For the moment of measuring, every
 * viewport-bound length is released and the root is pushed past the viewport, since a scroll size
 * includes all that overflows but is never less than the viewport.
 */
export function createGauge(doc: Document) {
  const view = doc.defaultView as View;
  const firstHeights = new WeakMap<Element, number>();
  const undo: (() => void)[] = [];
  let warned: boolean | undefined;

  function restore() {
    for (const step of undo.splice(0)) step();
  }

  /** Web Animations restyle without touching the DOM or starting a transition. */
  function override(box: Element, frame: Keyframe) {
    const animation = box.animate([frame, frame], { fill: 'both' });
    undo.push(() => animation.cancel());
    return animation;
  }

  /** `!important` beats an animation, and is how Bootstrap writes `vh-100`. Only another rule beats that. */
  function overrule(box: Element, declaration: string) {
    const scope = box.getRootNode() as Document;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(`${pathTo(box)}:not(#_#_){${declaration}!important}`);
    scope.adoptedStyleSheets.push(sheet);
    undo.push(() => (scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((other) => other !== sheet)));
  }

  function read(axis: Axis, bound: Bound[], scrolled: Iterable<Element>, method?: unknown) {
    const { body, documentElement: root } = doc;
    const scroller = doc.scrollingElement ?? root;
    const tall = axis === 'Height';
    const side = axis.toLowerCase();
    const frame = view[`inner${axis}`];
    const boxes = outerBoxes(body);
    const extent = scroller.scrollHeight;
    const rootSize = outerSize(root, axis);
    const released = bound.filter(
      ([box, property]) => property.endsWith(side) && style(box).position !== 'fixed',
    );
    const before = [...new Set([scroller, ...boxes, ...scrolled, ...released.map(([box]) => box)])].map(
      (box) => [box, box.clientHeight, box.scrollLeft, box.scrollTop] as const,
    );
    const lengths: Bound[] = [[root, side], [root, `min-${side}`], ...released];
    if (tall && scroller === body) lengths.push([body, side]);

    // Not `auto`, with which the root and the body of a page without a doctype fill the viewport.
    const free = (property: string) =>
      /max/.test(property) ? 'none' : /min/.test(property) ? 'auto' : 'max-content';
    for (const [box, property] of lengths)
      override(box, { [property.replace(`-${side}`, axis)]: free(property) });
    for (const [box, property] of lengths) {
      if (length(box, property) === frame) overrule(box, `${property}:${free(property)}`);
    }
    const following = released.length > 0 || outerSize(root, axis) !== rootSize;

    // A scrollbar that the right height would not need must not wrap the text. The body's is the viewport's.
    const owner = style(root).overflow === 'visible' ? body : root;
    const scaffold = [
      override(root, { position: 'relative', [tall ? 'top' : 'insetInlineStart']: `${frame}px` }),
      override(owner, style(owner).overflowY === 'scroll' ? {} : { overflowY: 'hidden' }),
    ];

    const empty = !body.offsetHeight;
    for (const [box, height] of before) {
      if (!tall || !height || box === root || box === body) continue;
      const { overflowY, position } = style(box);
      if (empty && height === frame && position === 'fixed') override(box, { position: 'absolute' });
      if (box.clientHeight >= height) continue;
      // The box had its height from the frame. A pane gets room for its content; a map or a picture has
      // no height of its own, and keeps the one it was first seen with.
      const hollow =
        overflowY === 'visible'
          ? !box.scrollHeight && position !== 'absolute' && released.some(([other]) => other === box)
          : !box.clientHeight && box.childElementCount;
      firstHeights.set(box, firstHeights.get(box) ?? height);
      const room = /auto|scroll/.test(overflowY) ? box.scrollHeight : hollow && firstHeights.get(box);
      if (room) override(box, { minHeight: `${room}px`, boxSizing: 'border-box' });
    }

    const flow = outerSize(root, axis);
    const reach = scroller[`scroll${axis}`] - frame;
    const content = reach > flow + 1 ? reach : flow;
    const scrollbar = frame - scroller[`client${axis}`];
    const origin = frame - (tall ? scroller.scrollTop : scroller.scrollLeft);
    // All that shows fills or floats in whatever frame it is given.
    const sizeless =
      !body.offsetHeight &&
      content <= outerSize(body, axis) &&
      before.some(([box, height]) => height && box !== root && box !== body);
    const size = sizeless
      ? undefined
      : Math.ceil((method ? byMethod(doc, axis, method, content, origin) : content) + scrollbar);

    // A page that outgrows every frame stays released while the frame fits it, so that all of it shows.
    const endless = tall && following && !method && size === frame && extent > frame;
    for (const animation of scaffold) animation.cancel();
    if (!endless) restore();
    if (endless && !warned) {
      warned = true;
      view.console.warn(
        'frame-embed: stopped a feedback loop: a box follows the frame (100vh or 100%).',
        released[0]?.[0] ?? root,
      );
    }
    for (const [box, , left, top] of before) {
      if (box.scrollTop !== top || box.scrollLeft !== left) box.scrollTo({ left, top, behavior: 'instant' });
    }
    return [size, following] as const;
  }

  return [read, restore] as const;
}
