// Reads what a browser has printed. PDF.js is for Node 22, and the first two imports are what it lacks in Node 20.
import 'core-js/modules/es.array-buffer.transfer-to-fixed-length.js';
import 'core-js/modules/es.promise.with-resolvers.js';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** The text of each sheet of a PDF. */
export async function printedText(bytes) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  const paper = await task.promise;
  const sheets = [];
  for (let number = 1; number <= paper.numPages; number++) {
    const { items } = await (await paper.getPage(number)).getTextContent();
    sheets.push(items.map(({ str }) => str).join(''));
  }
  await task.destroy();
  return sheets;
}
