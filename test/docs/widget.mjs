// The guide, from an empty folder and the packed tarball.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { CEILINGS } from '../../scripts/lib/ceilings.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { pack, succeed } from '../package/npm.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { printed } from './blocks.mjs';
import { comesTo, frameAt } from './checks.mjs';
import { HOME, saveFiles } from './folder.mjs';

const VENDOR = 'http://127.0.0.1:8000';
/** A customer's page reads a classic script in its own encoding, where such a character can be a syntax error. */
const NOT_ASCII = /\P{ASCII}/u;

export function widgetExamples(open, local) {
  const folder = scratchFolder();
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const write = (path, text) => writeFileSync(join(folder, path), text);
  const tool = (path, ...args) =>
    succeed(folder, process.execPath, join(root, 'node_modules', path), ...args);

  before(() => {
    mkdirSync(join(folder, 'node_modules/frame-embed'), { recursive: true });
    succeed(folder, 'tar', '-xzf', pack(), '--strip-components=1', '-C', 'node_modules/frame-embed');
    for (const name of ['.bin', '@rollup', 'lit'])
      symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
    write('package.json', '{}');
    saveFiles('widget', folder);
    local.folder = folder;
    succeed(folder, 'sh', '-ec', printed('widget', 'npx esbuild'));
  });

  async function visit(file = '') {
    const page = await open('', { at: HOME + file });
    return [page, await frameAt(page, VENDOR)];
  }
  const BUTTON = "document.querySelector('button')";

  async function checkScript(path) {
    assert.ok(gzipSync(read(path)).length <= CEILINGS['widget.js']);
    assert.doesNotMatch(read(path), /import\(|import\.meta|pdfjs\//);
    write('acme.js', read(path));
    const [page, frame] = await visit();
    await comesTo(frame, `[${BUTTON}.textContent, getComputedStyle(${BUTTON}).color]`, [
      'Book dinner for 4',
      'rgb(0, 128, 128)',
    ]);
    await comesTo(page, "document.querySelector('acme-booking').offsetHeight < 100", true);
    assert.deepEqual(page.logged, []);
  }

  it("esbuild makes the script of the customer's two lines", () => {
    assert.doesNotMatch(read('acme.js'), NOT_ASCII);
    return checkScript('acme.js');
  });

  it('so does Rollup', () => {
    tool(
      'rollup/dist/bin/rollup',
      'embed.js',
      '--format',
      'iife',
      '--plugin',
      'node-resolve',
      '--file',
      'rollup.js',
    );
    assert.doesNotMatch(read('rollup.js'), NOT_ASCII);
    return checkScript('rollup.js');
  });

  it('so does Vite', async () => {
    const vite = await import('vite');
    const lib = { entry: 'embed.js', name: 'acme', formats: ['iife'], fileName: () => 'vite.js' };
    await vite.build({ root: folder, publicDir: false, logLevel: 'error', build: { lib } });
    await checkScript('dist/vite.js');
  });

  it('React passes an object, and hears the event', async () => {
    const contents = `import { createRoot } from 'react-dom/client';
      ${printed('widget', 'onbooked')}
      createRoot(document.querySelector('main')).render(<Booking user={{ name: 'Ada' }} onBooked={console.log} />);`;
    const stdin = { contents, loader: 'jsx', resolveDir: root };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      minify: true,
      jsx: 'automatic',
      write: false,
    });
    write('react.js', outputFiles[0].text);
    write(
      'react.html',
      `<main></main><script src="${VENDOR}/acme.js"></script><script src="react.js"></script>`,
    );
    const [page, frame] = await visit('react.html');
    await comesTo(frame, 'frameEmbed.connect().props', { service: 'lunch', seats: 2, user: { name: 'Ada' } });
    await frame.$eval('button', (button) => button.click());
    await comesTo(page, 'printed', ['{"id":7}']);
  });

  it('the types accept right use, and refuse wrong use', () => {
    const wrong = [
      "host.emit('cancelled')",
      "host.emit('booked', { id: '7' })",
      'host.props.seats',
      'host.props.service.length',
      'new Booking().service = 4',
      "new Booking().addEventListener('booked', ({ detail }) => detail.name)",
      "defineEmbed('a-b', { src: '/', props: { when: Date } })",
      "connect<typeof Plain>().emit('other')",
      'new Plain().data?.name.length',
    ];
    write(
      'types.ts',
      `${printed('widget', 'type Typed')}
      const Plain = defineEmbed('a-b', { src: '/', props: { on: Boolean, data: Object, n: { type: Number, default: 1 } }, events: ['done'] });
      const plain = new Plain();
      export const right: [boolean, number, string] = [plain.on, plain.n, plain.status];
      plain.addEventListener('resize', ({ height }) => height.toFixed());
      connect<typeof Plain>().emit('done');
      ${wrong.map((line) => `// @ts-expect-error\n${line};`).join('\n')}`,
    );
    tool(
      'typescript/bin/tsc',
      'types.ts',
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'preserve',
      '--target',
      'es2022',
    );
  });
}
