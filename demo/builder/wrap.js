// Shares a snippet's attributes between the element and an iframe inside it. No DOM.
import { cssRatio, unfitted } from './sizes.js';

const OF_THE_IFRAME =
  'title name sandbox allow allowfullscreen referrerpolicy credentialless scrolling'.split(' ');
/** With one of these the element has to start the load. */
const HOLDING = ['consent', 'mode', 'params', 'forward-params'];

/** An iframe's own `width` and `height` take no other unit. */
const suitsIframe = (length) => /^\d+(px|%)?$/.test(length);

/** `{ element, frame }`: the attributes of each. The iframe has its size from the start, so that nothing shifts. */
export function shareAttributes({ src, ...attributes }) {
  const isHeld = attributes.loading === 'click' || HOLDING.some((name) => name in attributes);
  const shape = cssRatio(attributes['aspect-ratio']);
  const element = {};
  const frame = { [isHeld ? 'data-src' : 'src']: src };
  for (const [name, value] of Object.entries(attributes)) {
    // In a dialog, the element's sizes are the dialog's.
    const isSize = (name === 'width' || name === 'height') && suitsIframe(value) && !attributes.mode;
    const isLazy = name === 'loading' && value === 'lazy' && !isHeld;
    (OF_THE_IFRAME.includes(name) || isSize || isLazy ? frame : element)[name] = value;
  }
  // Only the element can fit a width to the column. The iframe has it too, until the script has run.
  const wanted = !attributes.mode && unfitted(attributes.width ?? '');
  frame.width ??= suitsIframe(wanted) ? wanted : '100%';
  if (shape) frame.style = `aspect-ratio: ${shape}; max-width: 100%`;
  else frame.height ??= '400';
  frame.frameborder = '0';
  return { element, frame };
}
