// What an open dialog or an expanded frame does to the page behind it. Each change is undone when `signal` aborts.
import { innerSize } from '../../page/measure/scroller.js';

/** Through a style sheet, so that no attribute is written and several can overlap. */
export function addRule(root: DocumentOrShadowRoot, rule: string, signal: AbortSignal): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rule);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  signal.addEventListener('abort', () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}

export function lockScrolling(signal: AbortSignal): void {
  const root = document.documentElement;
  const { overflow, paddingRight, scrollbarGutter } = getComputedStyle(root);
  // The window takes the body's overflow unless the root has its own. Changing which would lose the scroll position.
  const scroller = overflow === 'visible' ? 'body' : ':root';
  const scrollbar = scrollbarGutter?.includes('stable') ? 0 : innerSize(document, 'Width') - root.clientWidth;
  const room = scrollbar ? `:root { padding-right: calc(${paddingRight} + ${scrollbar}px) !important }` : '';
  addRule(document, `${scroller} { overflow: hidden !important } ${room}`, signal);
}

/** Makes all but this element inert, as a modal dialog does. */
export function isolate(element: Element, signal: AbortSignal): void {
  const { assignedSlot, parentNode } = element;
  if (element === document.body || !parentNode) return;
  for (const sibling of assignedSlot?.assignedElements() ?? parentNode.children) {
    if (sibling === element || sibling.matches('[inert],dialog,script,style')) continue;
    sibling.toggleAttribute('inert', true);
    signal.addEventListener('abort', () => sibling.removeAttribute('inert'));
  }
  const parent = assignedSlot ?? element.parentElement ?? (parentNode as ShadowRoot).host;
  if (parent) isolate(parent, signal);
}

export function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  return (active?.shadowRoot && focusedElement(active.shadowRoot)) ?? active;
}

/** The site's own colours, where it has a plain background. Many dark sites declare no `color-scheme`. */
export function pageColours(): string {
  const { color } = getComputedStyle(document.body);
  const background = [document.body, document.documentElement]
    .map((element) => getComputedStyle(element).backgroundColor)
    .find((colour) => !/^rgba|\//.test(colour));
  return background ? `--page-background: ${background}; --page-text: ${color};` : '';
}
