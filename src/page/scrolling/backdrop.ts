import { style } from '../measure/box.js';

function isPainted(box: Element): boolean {
  const { backgroundColor, backgroundImage } = style(box);
  return backgroundImage !== 'none' || !/(^rgba.*,|\/) 0(\.[0-4]\d*)?\)/.test(backgroundColor);
}

export function hasLightText(box: Element): boolean {
  const { color } = style(box);
  const [first = 0, green = 0, blue = 0] = (color.match(/[\d.]+/g) ?? []).map(Number);
  return color.startsWith('rgb')
    ? 0.3 * first + 0.6 * green + 0.1 * blue > 135
    : /^okl/.test(color) && first > 0.65;
}

function readsOnDark(box: Element): boolean {
  if (style(box).display === 'none' || isPainted(box)) return true;
  return [...box.childNodes, ...(box.shadowRoot?.childNodes ?? [])].every((node) =>
    node.nodeType === Node.ELEMENT_NODE
      ? readsOnDark(node as Element)
      : node.nodeType !== Node.TEXT_NODE || !node.nodeValue!.trim() || hasLightText(box),
  );
}

/** Whether a page has no background and no dark scheme, and all of its text could be read with a dark host behind it. */
export function suitsDarkHost(doc: Document): boolean {
  const { body, documentElement: root } = doc;
  const ownScheme =
    style(root).colorScheme.includes('dark') || doc.querySelector('[name=color-scheme][content*=dark]');
  return !ownScheme && !isPainted(root) && !isPainted(body) && readsOnDark(body);
}
