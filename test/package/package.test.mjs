import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { filesIn, root } from '../../scripts/lib/project.mjs';
import { pack, succeed } from './npm.mjs';

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const tool = (name, ...args) => succeed(root, 'npm', 'exec', '--no', '--', name, ...args);

async function bundle(contents) {
  const options = {
    bundle: true,
    write: false,
    format: 'esm',
    external: ['@lit/*', './dist/pdfjs/*'],
    logLevel: 'silent',
  };
  return (await build({ stdin: { contents, resolveDir: root }, ...options })).outputFiles[0].text;
}

describe('the package', () => {
  let tarball;
  before(() => (tarball = pack()));

  it('passes publint', () => tool('publint', 'run', tarball, '--strict'));

  it('has the right types for every entry', () =>
    tool('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed'));

  it('has types that accept right use in React, Vue and Svelte, and refuse wrong use', () =>
    tool('tsc', '--project', 'test/adapters/frameworks/types'));

  const ENTRIES = {
    'frame-embed': 'consent',
    'frame-embed/element': 'FrameEmbed',
    'frame-embed/child': 'connect',
    'frame-embed/widget': 'defineEmbed',
    'frame-embed/csp': 'buildCsp',
    'frame-embed/react': 'FramePortal',
    'frame-embed/dist/frame-embed.js': 'FrameEmbed',
  };
  for (const [entry, name] of Object.entries(ENTRIES)) {
    it(`imports ${entry} with no DOM`, () => {
      const code = `console.log('${name}' in (await import('${entry}')), typeof document)`;
      assert.equal(succeed(root, process.execPath, '--input-type=module', '-e', code), 'true undefined\n');
    });
  }

  it('imports dist/child.js with no DOM', async () => {
    await import('frame-embed/dist/child.js');
    assert.equal(typeof globalThis.frameEmbed.connect, 'function');
  });

  it('keeps its side effects through a bundler, and has none where it says so', async () => {
    assert.match(await bundle(`import 'frame-embed'`), /customElements\.define\(/);
    assert.match(
      await bundle(`import { FrameEmbed } from 'frame-embed/react'; use(FrameEmbed)`),
      /customElements\.define\("frame-embed"/,
    );
    assert.match(await bundle(`import 'frame-embed/child'`), /ResizeObserver/);
    assert.equal(await bundle(`import 'frame-embed/element'; import 'frame-embed/csp'`), '');
  });

  it('has a source map, with its sources, for each of its own scripts', () => {
    const scripts = filesIn('dist').filter((file) => /^dist\/(?!pdfjs|types).*\.js$/.test(file));
    assert.ok(scripts.length > 5);
    for (const file of scripts) {
      const { sources, sourcesContent } = readJson(`${file}.map`);
      assert.equal(sourcesContent.filter(Boolean).length, sources.length, file);
    }
  });

  it('points CDNs and editors at files that describe or define the tag', () => {
    const fields = readJson('package.json');
    for (const field of ['unpkg', 'jsdelivr', 'customElements', 'web-types']) {
      assert.ok(existsSync(join(root, fields[field])), field);
    }
    const [tag] = readJson('dist/editors/vscode.html-data.json').tags;
    assert.equal(tag.name, 'frame-embed');
    const loading = tag.attributes.find(({ name }) => name === 'loading');
    assert.deepEqual(
      loading.values.map(({ name }) => name),
      ['eager', 'lazy', 'after-load', 'click'],
    );
  });

  it('lists in its manifest exactly the attributes that the element observes', async () => {
    const { FrameEmbed } = await import('frame-embed/element');
    const { attributes } = readJson('custom-elements.json').modules[0].declarations.find(
      ({ tagName }) => tagName,
    );
    assert.deepEqual(attributes.map(({ name }) => name).sort(), FrameEmbed.observedAttributes.sort());
  });

  it('marks its React entry as a client module', () => {
    assert.match(readFileSync(join(root, 'dist/lib/react/index.js'), 'utf8'), /^'use client';/);
  });
});
