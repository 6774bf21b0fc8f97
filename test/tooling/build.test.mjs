import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parse } from 'acorn';
import { rollup } from 'rollup';
import { minifyTemplates } from '../../scripts/lib/minify-templates.mjs';
import { ownLit } from '../../scripts/lib/own-lit.mjs';
import { filesIn, root } from '../../scripts/lib/project.mjs';
import { esbuildTarget } from '../../scripts/lib/targets.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');

async function transform(plugin, id, code) {
  const source = { name: 'source', resolveId: () => id, load: () => code };
  const bundle = await rollup({ input: id, plugins: [source, plugin], treeshake: false });
  return (await bundle.generate({})).output[0].code;
}

describe('minifying templates', () => {
  const text = (strings, ...values) => String.raw({ raw: strings }, ...values);
  const CASES = {
    'keeps a space between words and links': [
      'html`<a>one</a>\n    <a>two</a>\n  ${3}`',
      '<a>one</a> <a>two</a> 3',
    ],
    'goes into nested templates': [
      'html`<p\n  id=${{ a: 1 }.a}>${html`a\n  ${`b\n c`}`}</p>`',
      '<p id=1>a b\n c</p>',
    ],
    'leaves an attribute alone': ['html`<p title="a\n  b">\n  </p>`', '<p title="a\n  b"> </p>'],
    'leaves preformatted text alone': [
      'html`<pre>a\n  ${html`b\n  c`}</pre>\n  `',
      '<pre>a\n  b\n  c</pre> ',
    ],
    'keeps escapes and no-break spaces': ['html`\\`\\${a}\\\\\n  \u00a0`', '`${a}\\ \u00a0'],
    'leaves a string that looks like one alone': ['"html`a\\n  b`"', 'html`a\n  b`'],
    'keeps the strings of a style sheet': ['css`a {\n  content: "\\\\\\\\  b";\n}`', 'a{content:"\\\\  b"}'],
    'lowers nesting for the oldest browsers': ['css`a { & b { top: 0 } }`', 'a b{top:0}'],
    'keeps the values in a style sheet': ['css`a {\n  top: ${1}px;\n}`', 'a {\ntop: 1px;\n}'],
  };
  for (const [title, [source, expected]] of Object.entries(CASES)) {
    it(title, async () => {
      const code = await transform(minifyTemplates(esbuildTarget), 'view.js', `const result = ${source};`);
      assert.equal(new Function('html', 'css', `${code} return result;`)(text, text), expected);
    });
  }
});

describe('the chunks', () => {
  it('are all there under the names that import them, with their source maps', () => {
    const files = filesIn('dist').filter((file) => /^dist\/frame-embed.*\.js$/.test(file));
    const named = files.flatMap((file) => read(file).match(/(?<="\.\/)frame-embed[\w-]*\.js/g) ?? []);
    assert.deepEqual(new Set(named.map((name) => `dist/${name}`)), new Set(files));
    for (const file of files) {
      const [map] = /(?<=sourceMappingURL=).*/.exec(read(file));
      assert.equal(`dist/${JSON.parse(read(`dist/${map}`)).file}`, file);
    }
  });

  it('need no file but the main one to start', () => {
    const MAIN = './frame-embed.js';
    const chunks = filesIn('dist').filter((file) => /^dist\/frame-embed-.*\.js$/.test(file));
    const imported = chunks.flatMap((file) => read(file).match(/(?<=(from|import)")[^"]+/g) ?? []);
    assert.deepEqual(new Set(imported), new Set([MAIN]));
  });
});

describe('our copy of Lit', () => {
  const LIT_HTML = 'node_modules/lit-html/node/lit-html.js';

  it('stops the build when lit-html changes', () =>
    assert.rejects(
      transform(ownLit(), LIT_HTML, read(LIT_HTML).replace('"lit-html"', '"lit"')),
      /Lit has changed/,
    ));

  it('stops the build when another file of it gets in', () =>
    assert.rejects(
      transform(ownLit(), 'node_modules/lit-html/moved.js', read(LIT_HTML)),
      /creates a Trusted Types/,
    ));

  it('is the only one that dist/ uses, and in no folder that npm would leave out', () => {
    for (const file of filesIn('dist').filter((name) => name.endsWith('.js'))) {
      assert.doesNotMatch(
        read(file),
        /createPolicy\(.lit-html|(from|import) ?['"](lit\b|[^'"]*node_modules)/,
        file,
      );
    }
  });
});

describe('the syntax of the built files', () => {
  it('is ES2020 in the child script', () => {
    parse(read('dist/child.js'), { ecmaVersion: 2020 });
  });

  it('is ES2022, which Safari 16.4 reads, in the rest', () => {
    const modules = filesIn('dist').filter((file) =>
      /^dist\/(frame-embed|lib\/|pdfjs\/\w+\.js).*?(?<=\.js)$/.test(file),
    );
    assert.ok(modules.includes('dist/frame-embed.js') && modules.includes('dist/pdfjs/worker.js'));
    for (const file of modules) {
      assert.doesNotThrow(() => parse(read(file), { ecmaVersion: 2022, sourceType: 'module' }), file);
    }
  });
});
