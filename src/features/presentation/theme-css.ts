import { splitList } from '../../shared/origins.js';

/** Each function that takes an address, and an escape, which could spell one. */
const MAY_LOAD = /(url|src|image|image-set)\(|\\.*\(/is;

/** A rule that gives the page's root these properties, with the values that `style` has for them. */
export function themeCss(list: string, style: CSSStyleDeclaration, warn: (message: string) => void): string {
  // The browser's own parser and serializer keep each value a value.
  const sheet = new CSSStyleSheet();
  const rule = sheet.cssRules[sheet.insertRule(':root{}')] as CSSStyleRule;
  for (const name of splitList(list)) {
    const value = style.getPropertyValue(name);
    if (!CSS.supports(name, 'inherit')) warn(`"${name}" in "theme" is not a CSS property, so it is ignored.`);
    else if (MAY_LOAD.test(value))
      warn(`"${name}" in "theme" is ignored, since its value could load a file.`);
    else rule.style.setProperty(name, value, 'important');
  }
  return rule.style.length ? rule.cssText : '';
}
