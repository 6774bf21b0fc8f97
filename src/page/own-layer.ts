import { isRendered } from './measure/box.js';

const LAYERS = 'dialog,[popover],[role=dialog],[role=alertdialog],[role=menu]';

const isShown = (element: Element): boolean =>
  isRendered(element) && getComputedStyle(element).visibility === 'visible';

/** Whether Escape has something to close in the page itself. */
export const hasOwnLayer = (event: Event, page: Document): boolean =>
  [...page.querySelectorAll(LAYERS)].some(isShown) ||
  event.composedPath().some((node) => (node as Element).matches?.(`${LAYERS},[aria-expanded=true]`));
