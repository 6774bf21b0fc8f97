// Hands PDF.js its fonts, CMaps and decoders.
import { bytesOf } from '../../file.js';
import type { Pdfjs } from '../library.js';
import type { Thread } from './worker.js';

/** For each bundled stand-in, the fonts that make it needless. They all have the same widths. */
const DEVICE_FONTS = {
  LiberationSans: ['Helvetica', 'Arial', 'Liberation Sans'],
  FoxitSerif: ['Times New Roman', 'Times', 'Liberation Serif'],
  FoxitFixed: ['Courier New', 'Courier', 'Liberation Mono'],
};

async function deviceReplaces(filename: string): Promise<boolean> {
  const [, names] = Object.entries(DEVICE_FONTS).find(([family]) => filename.startsWith(family)) ?? [];
  if (!names) return false;
  const font = new FontFace('probe', names.map((name) => `local("${name}")`).join());
  return font.load().then(
    () => true,
    () => false,
  );
}

/** The parser's thread has the decoder. */
async function unpack(pack: Pdfjs['packs'][number], thread: Thread): Promise<Int8Array> {
  const packed = bytesOf(atob((await pack.load()).default)).buffer;
  const { port1, port2 } = new MessageChannel();
  thread.port.postMessage({ pack: packed }, [packed, port2]);
  const { data } = await new Promise<MessageEvent<Int8Array | null>>(
    (resolve) => (port1.onmessage = resolve),
  );
  port1.close();
  if (!data) throw new Error('A pack of PDF.js is damaged.');
  return data;
}

/** The class for PDF.js's `BinaryDataFactory`. */
export function bundledAssets(packs: Pdfjs['packs'], thread: Thread): object {
  return class {
    async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
      if (kind === 'standIn' && (await deviceReplaces(filename)))
        throw new Error('The device has this font.');
      for (const pack of packs) {
        let offset = 0;
        for (const [name, size] of pack.files) {
          if (name === filename)
            return new Uint8Array((await unpack(pack, thread)).subarray(offset, offset + size));
          offset += size;
        }
      }
      throw new Error(`PDF.js has no ${filename}.`);
    }
  };
}
