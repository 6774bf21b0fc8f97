import { style } from '../measure/box.js';

/** Whether an element is fixed or sticky, or can go to the top layer. */
export const mayFloat = (box: Element): boolean =>
  ['fixed', 'sticky'].includes(style(box).position) || box.matches('dialog,[popover]');

/** Those of the root and the body that would keep the wheel from the host, though they have nowhere to scroll. */
export const holdsScrolling = ({ documentElement, body }: Document): Element[] =>
  [documentElement, body].filter((box) => style(box).overscrollBehaviorY !== 'auto');
