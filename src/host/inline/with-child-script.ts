import { escapeAttribute } from '../../shared/escape-attribute.js';

/** Every ending that the HTML parser knows. One that was missed could put our tag, and its nonce, inside another. */
const COMMENT = /<!--(?:-?>|(?!-?>)(?:(?!--!?>)[^])*--!?>)/;
/** Comments and white space may come before the doctype. Anything else there would mean quirks mode. */
const PROLOGUE = new RegExp(`^(?:\\s|${COMMENT.source})*<!doctype[^>]*>`, 'i');

/** The author's markup with a script tag ahead of their own scripts, so that those can use `frameEmbed`. */
export function withChildScript(html: string, attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value ? ` ${name}="${escapeAttribute(value)}"` : '',
  );
  const start = PROLOGUE.exec(html.slice(0, 4096))?.[0].length ?? 0;
  return `${html.slice(0, start)}<script${written.join('')}></script>${html.slice(start)}`;
}
