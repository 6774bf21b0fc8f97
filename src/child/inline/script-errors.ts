import type { Link } from '../link.js';

/** The first place in a stack trace, in the spelling of any engine. */
const FIRST_PLACE = /(?:^\s+at |@)(.*):(\d+):(\d+)\)?$/m;

/** Anything can be thrown, also what has no string form. */
function describe(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return Object.prototype.toString.call(thrown);
  }
}

export function reportScriptErrors(link: Link): void {
  const report = (message: string, file = '', line = 0, column = 0): void =>
    link.sendOnceOpen({ type: 'error', message, line, column, inHtml: file.includes('about:srcdoc') });

  addEventListener('error', (event) => {
    // Each engine words `message` in its own way.
    const message = event.error == null ? event.message : describe(event.error);
    report(message, event.filename, event.lineno, event.colno);
  });
  addEventListener('unhandledrejection', ({ reason }) => {
    const [, file, line = 0, column = 0] =
      FIRST_PLACE.exec(reason instanceof Error ? `${reason.stack}` : '') ?? [];
    report(describe(reason), file, Number(line), Number(column));
  });
}
