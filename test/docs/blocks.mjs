// The code blocks of the README and the manual.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesIn, root } from '../../scripts/lib/project.mjs';

const blocks = ['README.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))].flatMap((file) =>
  [...readFileSync(join(root, file), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)].map(
    ([, language, code]) => ({
      page: basename(file, '.md'),
      language,
      code,
    }),
  ),
);

/** The one block of that page which holds this text. It now counts as taken. */
export function printed(page, text) {
  const found = blocks.filter((block) => block.page === page && block.code.includes(text));
  assert.equal(found.length, 1, `Blocks of ${page}.md that hold ${text}`);
  found[0].taken = true;
  return found[0].code;
}

/** The blocks of that page whose first line is a comment with a file's name, by that name. They now count as taken. */
export function filesOf(page) {
  const files = {};
  for (const block of blocks.filter((block) => block.page === page)) {
    const name = /^(?:<!--|\/\/) (\w+\.\w+)(?: -->)?\n/.exec(block.code)?.[1];
    if (!name) continue;
    block.taken = true;
    files[name] = block.code;
  }
  return files;
}

/** The first line of each block of code that nothing has taken. */
export const untaken = () =>
  blocks
    .filter(({ taken, language }) => !taken && !['sh', 'text'].includes(language))
    .map(({ page, code }) => `${page}: ${code.split('\n')[0]}`);
