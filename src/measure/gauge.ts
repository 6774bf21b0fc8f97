import { byMethod, outerSize } from './methods.js';
import { outerBoxes, type Survey } from './survey.js';
import type { Axis, Override, View } from './types.js';

/** Web Animations restyle without touching the DOM or starting a transition. */
const apply = ([element, style]: Override) => element.animate([style, style], { fill: 'both' });

/**
 * Measures the size that a page would have if it did not follow its frame. For the moment of measuring, every
 * viewport-bound length is released and the root is pushed past the viewport, since a scroll size
 * includes all that overflows but is never less than the viewport.
 */
export function createGauge(doc: Document) {
  const view = doc.defaultView as View;
  const style = (element: Element) => view.getComputedStyle(element);
  const firstHeights = new WeakMap<Element, number>();
  let applied: Animation[] = [];
  let warned: boolean | undefined;

  function restore() {
    for (const animation of applied) animation.cancel();
    applied = [];
  }

  function read(axis: Axis, bound: Survey['bound'], scrolled: Iterable<Element>, method?: unknown) {
    const { body, documentElement: root } = doc;
    const scroller = doc.scrollingElement ?? root;
    const tall = axis === 'Height';
    const frame = view[`inner${axis}`];
    const boxes = outerBoxes(body);
    const places = [scroller, ...boxes, ...scrolled].map(
      (box) => [box, box.scrollLeft, box.scrollTop] as const,
    );
    const override = (...change: Override) => applied.push(apply(change));

    restore();
    const extent = scroller.scrollHeight;
    const rootSize = outerSize(root, axis);
    const heights = new Map([...boxes, ...bound.map(([box]) => box)].map((box) => [box, box.clientHeight]));
    const released = bound.filter(
      ([box, length]) => /ght/.test(length) === tall && style(box).position !== 'fixed',
    );

    // Not `auto`, with which the root and the body of a page without a doctype fill the viewport.
    const free = tall ? { height: 'fit-content', minHeight: 0 } : { width: 'max-content', minWidth: 0 };
    override(root, free);
    if (tall && scroller === body) override(body, free);
    for (const [box, length] of released) {
      override(box, {
        [length]: /max/.test(length)
          ? 'none'
          : box === root || box === body
            ? free[length as 'height']
            : 'auto',
      });
    }
    const following = released.length > 0 || outerSize(root, axis) !== rootSize;
    const releases = applied.length;

    override(root, { position: 'relative', [tall ? 'top' : 'insetInlineStart']: `${frame}px` });
    // A scrollbar that the right height would not need must not wrap the text. The body's is the viewport's.
    const owner = style(root).overflow === 'visible' ? body : root;
    if (style(owner).overflowY !== 'scroll') override(owner, { overflowY: 'hidden' });
    const scaffold = applied.splice(releases);

    const empty = !body.offsetHeight;
    if (tall) {
      for (const [box, height] of heights) {
        if (box === root || box === body || !height) continue;
        if (empty && height === frame && style(box).position === 'fixed')
          override(box, { position: 'absolute' });
        if (box.clientHeight >= height) continue;
        // The box had its height from the frame. A pane gets room for its content; a map or a picture has
        // no height of its own, and keeps the one it was first seen with.
        const { overflowY, position } = style(box);
        const hollow =
          overflowY === 'visible'
            ? !box.scrollHeight && position !== 'absolute' && released.some(([other]) => other === box)
            : box.childElementCount;
        if (!firstHeights.has(box)) firstHeights.set(box, height);
        const room = /auto|scroll/.test(overflowY)
          ? box.scrollHeight
          : hollow && !box.clientHeight && firstHeights.get(box);
        if (room) override(box, { minHeight: `${room}px`, boxSizing: 'border-box' });
      }
    }

    const flow = outerSize(root, axis);
    const reach = scroller[`scroll${axis}`] - frame;
    const content = reach > flow + 1 ? reach : flow;
    const scrollbar = frame - scroller[`client${axis}`];
    let size: number | undefined = Math.ceil(
      (method
        ? byMethod(doc, axis, method, content, frame - (tall ? view.scrollY : view.scrollX))
        : content) + scrollbar,
    );
    // All that shows fills or floats in whatever frame it is given.
    if (!body.offsetHeight && content === flow && boxes.some((box) => box !== body && heights.get(box)))
      size = undefined;

    for (const animation of scaffold) animation.cancel();
    // A page that outgrows every frame stays released while the frame fits it, so that all of it shows.
    const endless = tall && following && size === frame && extent > frame + scrollbar;
    if (!endless) restore();
    else if (!warned) {
      warned = true;
      view.console.warn(
        'frame-embed: stopped a feedback loop. This box follows the height of the frame (100vh or 100%), so it was given the height of its content:',
        released[0]?.[0] ?? root,
      );
    }
    for (const [box, left, top] of places) {
      if (box.scrollTop !== top || box.scrollLeft !== left) box.scrollTo({ left, top, behavior: 'instant' });
    }
    return [size, following] as const;
  }

  return [read, restore] as const;
}
