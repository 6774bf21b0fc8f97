import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/lib/project.mjs';

const built = (name) => import(pathToFileURL(join(root, 'dist/pdfjs', name)));

it("the built parser unpacks each of PDF.js's character maps and fonts, byte for byte", async () => {
  // It would take Node for a worker.
  globalThis.window = globalThis;
  const { unpackFor } = await built('worker.js');
  const { port1, port2 } = new MessageChannel();
  after(() => port1.close());
  unpackFor(port2);
  async function unpack(pack) {
    const reply = new MessageChannel();
    port1.postMessage({ pack: Uint8Array.from(pack).buffer }, [reply.port2]);
    const [bytes] = await once(reply.port1, 'message');
    reply.port1.close();
    return bytes && Buffer.from(bytes);
  }

  for (const [folder, prefix] of [
    ['cmaps', 'cmaps-'],
    ['standard_fonts', 'fonts-'],
  ]) {
    const packs = [];
    for (const name of readdirSync(join(root, 'dist/pdfjs')).filter((name) => name.startsWith(prefix))) {
      packs.push(await unpack(Buffer.from((await built(name)).default, 'base64')));
    }
    const source = join(root, 'node_modules/pdfjs-dist', folder);
    for (const name of readdirSync(source).filter((name) => !name.startsWith('LICENSE'))) {
      const content = readFileSync(join(source, name));
      assert.ok(
        packs.some((pack) => pack.includes(content)),
        name,
      );
    }
  }
  assert.equal(await unpack(Buffer.from('damaged')), null);
});
