// A script that opens a dialog or a lightbox measures the viewport in the same click, too early to be given a window.
import { findAnchor } from '../anchors.js';
import { isRendered, style } from '../measure/box.js';

const BUTTON =
  'button,[type=button],[type=submit],[role=button],[onclick],[aria-haspopup],[href^="javascript:"]';
const PICTURE = /^(data:image|blob:)|\.(avif|gif|jpe?g|png|svg|webp)($|[?#])/i;
/** A gallery shows itself among the first of a page's links and pictures. */
const MOST_LOOKED_AT = 200;

const firstOf = (doc: Document, selector: string): Element[] =>
  [...doc.querySelectorAll(selector)].slice(0, MOST_LOOKED_AT);

/** It leads to a picture, or to no place that the page shows. */
function isOpeningLink(link: Element): boolean {
  const href = link.getAttribute('href')!.trim();
  if (!href.startsWith('#')) return PICTURE.test(href);
  return href !== '#top' && !isRendered(findAnchor(link.ownerDocument, href));
}

function invitesClick(picture: Element): boolean {
  const { cursor } = style(picture);
  return cursor === 'zoom-in' || (cursor === 'pointer' && !picture.closest('a[href]'));
}

/** Whether the page has a control that is likely to open something, unlike a link that leads elsewhere. */
export const hasOpener = (doc: Document): boolean =>
  !!doc.querySelector(BUTTON) ||
  firstOf(doc, 'a[href]').some(isOpeningLink) ||
  firstOf(doc, 'img').some(invitesClick);
