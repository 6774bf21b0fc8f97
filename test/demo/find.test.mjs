import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse, render } from '../../demo/render/markdown.mjs';
import { sectionsOf } from '../../demo/render/sections.mjs';
import { createFinder } from '../../demo/search/find.js';

const GUIDE = `# A guide
Start here.
## Cookies
Set \`SameSite=None; Secure\`.
## Frameworks
It works in Next.js, and next to any other script.
## Refusal
The server sends \`X-Frame-Options: DENY\`.
## Messages
\`\`\`js
frame.contentWindow.postMessage('a', { allowedOrigins });
\`\`\`
## Decoys
The same site, the next post, a message, options for a frame, a URL to sync, sandbags.
## Attributes
| Name | Effect |
| - | - |
| \`sync-url\` | Keeps the address. |
| \`sandbox\` | As on an iframe, with \`sync-url\` too. |
`;

describe('searching the manual', () => {
  const page = (markdown) => () => `<nav>Menu</nav><main><nav>Outline</nav>${render(parse(markdown))}</main>`;
  const pages = { 'docs/guide.html': page(GUIDE), 'docs/source/a.js.html': page('# Listing') };
  const find = createFinder(sectionsOf(new Map(Object.entries(pages))));

  for (const [query, ...anchors] of [
    ['SameSite', '#cookies'],
    ['samesite=none', '#cookies'],
    ['Next.js', '#frameworks'],
    ['nextjs', '#frameworks'],
    ['X-Frame-Options', '#refusal'],
    ['frame-options', '#refusal'],
    ['x-fra', '#refusal'],
    ['sync-url', '#attributes:sync-url', '#attributes:sandbox'],
    ['syncUrl', '#attributes:sync-url', '#attributes:sandbox'],
    ['postMessage()', '#messages'],
    ['contentWindow.postMessage', '#messages'],
    ['postMes', '#messages'],
    ['postMesage', '#messages'],
    ['allowedOrigins', '#messages'],
    ['allowed-origins', '#messages'],
    ['allowed origins', '#messages'],
    ['sandbox', '#attributes:sandbox'],
    ['cokoies', '#cookies'],
    ['cookies unheardof', '#cookies'],
    ['start', ''],
    ['menu outline listing'],
    ['constructor __proto__'],
    ['(.*['],
    [''],
  ]) {
    it(`leads “${query}” to ${anchors.length ? `guide.html${anchors.join(', ')}` : 'nothing'}`, () => {
      assert.deepEqual(
        find(query).map(({ href }) => href),
        anchors.map((anchor) => `guide.html${anchor}`),
      );
    });
  }
});
