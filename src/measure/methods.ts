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
  method: unknown,
  automatic: number,
  origin: number,
): number {
  const { body, documentElement: root } = doc;
  const side = axis === 'Height' ? 'bottom' : 'right';
  const furthest = (selector: string) =>
    [...doc.querySelectorAll(selector)].reduce(
      (edge, element) =>
        Math.max(edge, element.getBoundingClientRect()[side] + length(element, `margin-${side}`) - origin),
      0,
    );
  const bodyOffset = outerSize(body, axis);
  const bodyScroll = body === doc.scrollingElement ? automatic : body[`scroll${axis}`];
  const rootOffset = root[`offset${axis}`];

  switch (method) {
    case 'bodyOffset':
      return bodyOffset;
    case 'bodyScroll':
      return bodyScroll;
    case 'documentElementOffset':
      return rootOffset;
    case 'max':
      return Math.max(bodyOffset, bodyScroll, automatic);
    case 'min':
      return Math.min(bodyOffset, bodyScroll, rootOffset);
    case 'lowestElement':
      return Math.max(bodyOffset, furthest('body *'));
    case 'rightMostElement':
      return furthest('body *');
    case 'taggedElement':
      return furthest(`[data-iframe-${axis}]`) || automatic;
  }
  return automatic;
}
