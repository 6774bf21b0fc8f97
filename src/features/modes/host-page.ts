// What an open dialog or an expanded frame does to the page behind it. Each change is undone when `signal` aborts.

/** Through a style sheet, so that no attribute is written and several can overlap. */
export function addRule(root: DocumentOrShadowRoot, rule: string, signal: AbortSignal): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rule);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  signal.addEventListener('abort', () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  });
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
  return background ? `--_page-background: ${background}; --_page-text: ${color};` : '';
}
