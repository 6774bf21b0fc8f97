// The boxes that an embed code puts round its frame, and the CSS that it gives them.

export const FRAMES = 'iframe, frame-embed, embed, object';

/** The elements round this frame and no other, innermost first. */
export function wrappersOf(frame: HTMLElement): HTMLElement[] {
  const wrapper = frame.parentElement;
  if (!wrapper || wrapper.matches('body')) return [];
  const others = [...wrapper.querySelectorAll(FRAMES)].filter(
    (other) => !frame.contains(other) && !other.contains(frame),
  );
  return others.length ? [] : [wrapper, ...wrappersOf(wrapper)];
}

/** A pasted code is not rendered, so it has no computed style. Its rules count in their order, then the attribute. */
export function styleOf(element: HTMLElement): CSSStyleDeclaration {
  const { ownerDocument } = element;
  const sheet = new CSSStyleSheet();
  // Such a sheet leaves out `@import`, and requests nothing as long as nobody adopts it.
  sheet.replaceSync([...ownerDocument.querySelectorAll('style')].map((tag) => tag.textContent).join('\n'));
  const rules = [...sheet.cssRules].filter(
    (rule): rule is CSSStyleRule => rule instanceof CSSStyleRule && matches(element, rule.selectorText),
  );
  const { style } = ownerDocument.createElement('div');
  style.cssText = [...rules, element].map((styled) => styled.style.cssText).join('');
  return style;
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // A selector with a namespace is valid in its sheet alone.
    return false;
  }
}
