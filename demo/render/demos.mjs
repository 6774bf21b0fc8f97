// A demo page is plain HTML with an empty <header>. This fills in what it shares with the rest of the site.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { link } from './html.mjs';
import { HOME, demos, footer, header, menu, neighbours } from './layout.mjs';
import { codeBlock, examplesIn } from './markdown.mjs';

const NOTE = 'In the examples, other.example stands for the site that the framed page comes from.';

const read = (path) => readFileSync(join(root, path), 'utf8');

/** A demo's card repeats the first sentence under its heading. */
function card(demo) {
  const lead = /<\/h1>\s*<p[^>]*>([^]*?)<\/p>/.exec(read(demo.path))?.[1] ?? '';
  const [sentence] = lead.replace(/<\/?a\b[^>]*>/g, '').split(/(?<=\.)\s+(?=[A-Z])/);
  return `<li>${link(HOME, demo)} ${sentence}</li>`;
}

/** The README's own steps, so that there is one way to start. */
function fillFrontPage(html) {
  const readme = read('README.md');
  const snippet = (part) => examplesIn(readme, 'html').find((code) => code.includes(part));
  return html
    .replace('<!-- commands -->', () => codeBlock(examplesIn(readme, 'sh')[0], 'sh'))
    .replace('<!-- host snippet -->', () => codeBlock(snippet('frame-embed.js'), 'html'))
    .replace('<!-- child snippet -->', () => codeBlock(snippet('child.js'), 'html'))
    .replace('<!-- demo cards -->', () => demos.map(card).join('\n'));
}

function render(path) {
  const isDemo = demos.some((demo) => demo.path === path);
  const source = read(path);
  const note = source.includes('<demo-example') ? NOTE : '';
  const html = source
    .replace('<header></header>', () => header(path) + (isDemo ? menu(path, 'Demos', demos) : ''))
    .replace(/<\/main>(?![^]*<\/main>)/, () => `${neighbours(path, demos)}</main>\n${footer(note)}`);
  return path === HOME ? fillFrontPage(html) : html;
}

/** Maps the path of each page to a function that renders it. */
export function demoPages() {
  const paths = readdirSync(join(root, 'demo'))
    .filter((file) => file.endsWith('.html'))
    .map((file) => `demo/${file}`)
    .filter((path) => read(path).includes('<header></header>'));
  return new Map(paths.map((path) => [path, () => render(path)]));
}
