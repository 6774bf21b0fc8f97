const CONTROLS =
  ':is(a[href],button,input,select,textarea,summary,[contenteditable],[onclick],[role=button]):not([hidden],[type=hidden])';

const USES_POSITION = /scroll(Y|To|By|IntoView|\()|pageYOffset|getBoundingClientRect/;

const mayScroll = ({ src, text }: HTMLScriptElement): boolean =>
  src ? !src.includes('child.js') : USES_POSITION.test(text);

/**
 * Whether a page may scroll itself or measure its viewport, as soon as at the reader's first click. With a style
 * for a fixed box, a picture may open a lightbox.
 */
export const isMoreThanText = (doc: Document, stylesFloats: boolean): boolean =>
  !!doc.querySelector(CONTROLS) ||
  [...doc.querySelectorAll('script')].some(mayScroll) ||
  (stylesFloats && !!doc.querySelector('img'));
