import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { manualPages } from '../../demo/render/manual.mjs';
import { scratchFolder } from '../support/scratch.mjs';

/** The rendered pages of a project that has these files. */
function manualOf(files) {
  const folder = scratchFolder();
  for (const [path, text] of Object.entries({ 'README.md': '# Project', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const pages = manualPages(folder, Object.keys(files));
  return Object.fromEntries([...pages].map(([path, render]) => [path, render()]));
}

const has = (html, part) => assert.ok(html.includes(part), `No ${part} in\n${html}`);

describe('the manual', () => {
  it('follows the README’s table, and then has the pages that it leaves out', () => {
    const pages = manualOf({
      'README.md': 'See [A](docs/a.md).\n\n| Page |\n| - |\n| [Zed](docs/z.md) |\n| [Ay](./docs/a.md) |',
      'docs/a.md': '# A',
      'docs/new.md': '# `<New>` & unlisted',
      'docs/z.md': '# Z',
    });
    assert.deepEqual(Object.keys(pages), ['docs/index.html', 'docs/z.html', 'docs/a.html', 'docs/new.html']);
    has(pages['docs/a.html'], '<a rel="prev" href="z.html"><small>Previous</small> Zed</a>');
    has(pages['docs/a.html'], '<small>Next</small> &lt;New&gt; &amp; unlisted</a>');
  });

  it('groups the menu as the README groups its tables', () => {
    const table = (name) => `| Page |\n| - |\n| [${name}](docs/${name}.md) |\n\n`;
    const page = manualOf({
      'README.md': `### Guides\n\n${table('a')}### Reference\n\n${table('b')}`,
      'docs/a.md': '# A',
      'docs/b.md': '# B',
    })['docs/a.html'];
    assert.match(page, /Guides[^]*?"a\.html"[^]*?Reference[^]*?"b\.html"/);
  });

  it('gives headings the anchors that GitHub does, and rows their own', () => {
    const text = '# A\n## `verify`, and CORS?\n## Größe\n## Größe\n| Name |\n| - |\n| `call(a)` |';
    const page = manualOf({ 'docs/a.md': text })['docs/a.html'];
    for (const id of ['verify-and-cors', 'größe', 'größe-1', 'größe-1:call']) has(page, ` id="${id}"`);
  });

  it('leads links and pictures to their places on the site', () => {
    const pages = manualOf({
      'README.md': `[a](docs/a.md#b) ![p](docs/p.png) [out](https://example.com/x.md) [folder](src)
        <picture><source srcset="docs/dark.png"><img src="docs/p.png" alt=""></picture>`,
      'docs/a.md': '[home](../README.md#limits) [demo](../demo/pdf.html) [code](../src/a%20b.ts) [here](#b)',
      'src/a b.ts': 'const tag = "<b>";',
    });
    for (const part of ['"a.html#b"', '"p.png" alt="p"', '"https://example.com/x.md"', '</a> folder'])
      has(pages['docs/index.html'], part);
    has(pages['docs/index.html'], '<source srcset="dark.png"><img src="p.png"');
    for (const href of ['index.html#limits', '../demo/pdf.html', 'source/src/a%20b.ts.html', '#b'])
      has(pages['docs/a.html'], `<a href="${href}">`);
    has(pages['docs/source/src/a b.ts.html'], '&quot;&lt;b&gt;&quot;');
    has(pages['docs/source/src/a b.ts.html'], 'href="../../../demo/site/site.css"');
  });
});
