// Sizes as the form has them, and as the snippet writes them. No DOM.

/** A fixed width that gives way to a narrower column. `max-width` would too, but fewer sanitisers let it through. */
export function fitted(width) {
  const [, number, unit] = /^(\d*\.?\d+)\s*(px|r?em|ch|cm|mm|in|pt)?$/i.exec(width) ?? [];
  return number ? `min(100%, ${number}${unit ?? 'px'})` : width;
}

/** The reverse, with pixels as a bare number. */
export const unfitted = (width) => width.replace(/^min\(100%, ([\d.]+)(?:px|([a-z]+))\)$/i, '$1$2');

/** An aspect ratio as CSS writes it, from any spelling that the element takes. Nothing for any other. */
export function cssRatio(typed = '') {
  const [, width, height = 1] = /^(\d*\.?\d+)(?:\s*[:/x×]\s*(\d*\.?\d+))?$/i.exec(typed) ?? [];
  return width * height > 0 ? `${width}/${height}` : undefined;
}
