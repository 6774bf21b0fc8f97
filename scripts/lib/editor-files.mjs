// Completion for editors and types for frameworks, from the committed manifest.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateJsxTypes } from 'custom-element-jsx-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { root } from './project.mjs';

/** What a template can set. The generator would type events as CustomEvent, so framework-types/ adds those. */
function settable(element) {
  const attributes = element.attributes.map((attribute) => ({ fieldName: attribute.name, ...attribute }));
  const members = element.members
    .filter(({ name, readonly, attribute }) => !readonly && name !== attribute)
    .map((member) => ({ ...member, attribute: undefined }));
  return { ...element, attributes, members, events: [] };
}

function generate() {
  const manifest = JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8'));
  const element = manifest.modules[0].declarations.find(({ tagName }) => tagName);

  const editors = { outdir: join(root, 'dist/editors') };
  generateVsCodeCustomElementData(manifest, {
    ...editors,
    htmlFileName: 'vscode.html-data.json',
    cssFileName: 'vscode.css-data.json',
  });
  generateJetBrainsWebTypes(manifest, { ...editors, packageJson: false });

  const outdir = join(root, 'dist/types');
  generateJsxTypes(
    { modules: [{ declarations: [settable(element)] }] },
    { outdir, fileName: 'generated.d.ts', globalTypePath: '../lib/index.js' },
  );
  const templates = join(root, 'scripts/framework-types');
  cpSync(templates, outdir, { recursive: true });
  // With an empty module beside the types, a plain import of them also works at run time.
  for (const name of readdirSync(templates))
    writeFileSync(join(outdir, name.replace('.d.ts', '.js')), 'export {};\n');
}

export function writeEditorFiles() {
  // The generators announce each file even with `hideLogs`, which would spoil the output of `npm pack`.
  const { log } = console;
  console.log = () => {};
  try {
    generate();
  } finally {
    console.log = log;
  }
}
