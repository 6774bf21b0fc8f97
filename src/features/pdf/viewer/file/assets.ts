// Hands PDF.js its fonts, CMaps and decoders.
import { bytesOf } from '../../file.js';
import type { Pdfjs } from '../library.js';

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

async function unpack(pack: Pdfjs['packs'][number]): Promise<ArrayBuffer> {
  const deflated = new Response(bytesOf(atob((await pack.load()).default))).body!;
  return new Response(deflated.pipeThrough(new DecompressionStream('deflate'))).arrayBuffer();
}

/** The class for PDF.js's `BinaryDataFactory`. */
export function bundledAssets(packs: Pdfjs['packs']): object {
  return class {
    async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
      if (kind === 'standIn' && (await deviceReplaces(filename)))
        throw new Error('The device has this font.');
      for (const pack of packs) {
        let offset = 0;
        for (const [name, size] of pack.files) {
          if (name === filename) return new Uint8Array((await unpack(pack)).slice(offset, offset + size));
          offset += size;
        }
      }
      throw new Error(`PDF.js has no ${filename}.`);
    }
  };
}
