// Whether this browser can run PDF.js. One that is a little older than those we support still defines the element.

/** What it needs, and no polyfill supplies. */
const GLOBALS = ['DecompressionStream', 'DOMMatrix', 'Path2D', 'ReadableStream', 'structuredClone'];

let hasRefusedCode = false;

export const canRunPdfjs = (): boolean =>
  !hasRefusedCode &&
  GLOBALS.every((name) => Reflect.get(window, name)) &&
  'toReversed' in Array.prototype &&
  CSS.supports('container-type', 'size');

/** Takes the error of an import of PDF.js. A request that failed gives a TypeError, and says nothing of the browser. */
export function noteImportError(error: unknown): void {
  hasRefusedCode ||= error instanceof SyntaxError || error instanceof ReferenceError;
}
