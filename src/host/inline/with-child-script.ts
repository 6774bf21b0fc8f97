/** Every ending that the HTML parser knows. One that was missed could put our tag, and its nonce, inside another. */
const COMMENT = /<!--(?:-?>|(?!-?>)(?:(?!--!?>)[^])*--!?>)/;
/** Only comments and HTML's white space may come before the doctype. Anything else starts the body, where no policy counts. */
const PROLOGUE = new RegExp(`^(?:[ \\t\\n\\f\\r]|${COMMENT.source})*<!doctype[^>]*>`, 'i');

/** What must stay ahead of our tags. */
export const prologueOf = (html: string): string => PROLOGUE.exec(html.slice(0, 4096))?.[0] ?? '';

/** The author's markup with a script tag ahead of their own scripts, so that those can use `frameEmbed`. */
export function withChildScript(html: string, tag: string): string {
  const start = prologueOf(html).length;
  return `${html.slice(0, start)}${tag}${html.slice(start)}`;
}
