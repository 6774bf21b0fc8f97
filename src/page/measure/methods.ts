import { length, outerSize } from './box.js';
import type { Axis } from './types.js';

/**
 * The size by one of iframe-resizer 4's calculation methods. Those that ask how far the page scrolls
 * (`documentElementScroll`, `scroll`, `grow`) are `automatic`, the same figure free of the frame's own size.
 * `origin` is where the page's top or left edge is in the viewport.
 */
export function byMethod(
  doc: Document,
  axis: Axis,
  method: string,
  automatic: number,
  origin: number,
): number {
  const { body, documentElement: root } = doc;
  const side = axis === 'Height' ? 'bottom' : 'right';
  const bodyOffset = outerSize(body, axis);
  const bodyScroll = body === doc.scrollingElement ? automatic : body[`scroll${axis}`];
  const documentElementOffset = root[`offset${axis}`];
  const sizes: Record<string, number> = {
    bodyOffset,
    bodyScroll,
    documentElementOffset,
    max: Math.max(bodyOffset, bodyScroll, automatic),
    min: Math.min(bodyOffset, bodyScroll, documentElementOffset),
  };
  // The other three: lowestElement, rightMostElement and taggedElement.
  let edge = method === 'lowestElement' ? bodyOffset : 0;
  if (method.endsWith('Element')) {
    for (const box of doc.querySelectorAll(method === 'taggedElement' ? `[data-iframe-${axis}]` : 'body *')) {
      edge = Math.max(edge, box.getBoundingClientRect()[side] + length(box, `margin-${side}`) - origin);
    }
  }
  return sizes[method] ?? (edge || automatic);
}
