// The entry of dist/pdfjs/worker.js. Not every browser can decode Brotli for a script, but PDF.js's parser can.
import { BrotliDecode, WorkerMessageHandler } from 'pdfjs-dist/build/pdf.worker.mjs';

export { WorkerMessageHandler };

/** Answers `{ pack }` with its decoded bytes, on the port that came with it. PDF.js ignores such a message. */
export function unpackFor(port) {
  port.addEventListener('message', ({ data, ports: [reply] }) => {
    if (!data?.pack) return;
    try {
      reply.postMessage(BrotliDecode(new Int8Array(data.pack)));
    } catch {
      reply.postMessage(null);
    }
  });
}

if (!globalThis.window) unpackFor(globalThis);
