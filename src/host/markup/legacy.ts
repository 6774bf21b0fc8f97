import { css } from 'lit';
import { adoptStyles } from '../view/adopt-styles.js';
import type { Attributes } from '../view/dom.js';

/** They have no property. Each means on the inner iframe what it meant on the author's, if anything. */
const PASSED_ON = [
  'marginwidth',
  'marginheight',
  'webkitallowfullscreen',
  'mozallowfullscreen',
  'csp',
  'aria-label',
];

const alignment = css`
  :host([align='left']) {
    float: left;
  }
  :host([align='right']) {
    float: right;
  }
  :host([align='top']) {
    vertical-align: top;
  }
  :host([align='middle']),
  :host([align='center']),
  :host([align='absmiddle']) {
    vertical-align: middle;
  }
`;

export const legacyAttributes = (host: Element): Attributes =>
  Object.fromEntries(PASSED_ON.map((name) => [name, host.getAttribute(name)]));

export function honourLayout(host: HTMLElement): void {
  if (host.hasAttribute('align')) adoptStyles(host, alignment);
  // An inline iframe keeps its size, as any replaced element does. No other inline box has one.
  if (host.style.display === 'inline') host.style.display = 'inline-flex';
}
