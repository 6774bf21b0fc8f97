import { isRendered } from './measure/box.js';

const LAYERS = 'dialog,[popover],[role=dialog],[role=alertdialog],[role=menu]';

const isShown = (element: Element): boolean =>
  isRendered(element) && getComputedStyle(element).visibility === 'visible';

/** Escape empties a search field, and the browser does not mark the key as used. */
export function clearsSearch(event: Event): boolean {
  const field = event.composedPath()[0] as Partial<HTMLInputElement>;
  return field.type === 'search' && !!field.value;
}

/** Whether Escape has something to close or to clear in the page itself. */
export const hasOwnLayer = (event: Event, page: Document): boolean =>
  clearsSearch(event) ||
  [...page.querySelectorAll(LAYERS)].some(isShown) ||
  event.composedPath().some((node) => (node as Element).matches?.(`${LAYERS},[aria-expanded=true]`));
