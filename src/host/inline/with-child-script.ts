/** Every ending that the HTML parser knows. One that was missed could put our tag, and its nonce, inside another. */
const COMMENT = /<!--(?:-?>|(?!-?>)(?:(?!--!?>)[^])*--!?>)/;
/** Comments and white space may come before the doctype. Anything else there would mean quirks mode. */
const PROLOGUE = new RegExp(`^(?:\\s|${COMMENT.source})*<!doctype[^>]*>`, 'i');

/** The author's markup with a script tag ahead of their own scripts, so that those can use `frameEmbed`. */
export function withChildScript(html: string, tag: string): string {
  const start = PROLOGUE.exec(html.slice(0, 4096))?.[0].length ?? 0;
  return `${html.slice(0, start)}${tag}${html.slice(start)}`;
}
