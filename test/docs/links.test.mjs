// The links between the Markdown files, as a repository's viewer follows them. test/demo crawls the site's own.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { changeAddresses, parse } from '../../demo/render/markdown.mjs';
import { filesIn, root } from '../../scripts/lib/project.mjs';

const pages = filesIn('docs').filter((file) => file.endsWith('.md'));
const tokensOf = (file) => parse(readFileSync(join(root, file), 'utf8'));

function linksIn(file, tokens = tokensOf(file)) {
  const links = [];
  changeAddresses(tokens, (address) => {
    const [path, hash] = address.split('#');
    const target = path ? posix.join(posix.dirname(file), decodeURI(path)) : file;
    if (!/^\w+:/.test(address)) links.push({ address, target, hash });
    return address;
  });
  return links;
}

function isBroken({ target, hash }) {
  if (!existsSync(join(root, target))) return true;
  if (!hash || !target.endsWith('.md')) return false;
  return !tokensOf(target).some((token) => token.type === 'heading_open' && token.attrGet('id') === hash);
}

const broken = (links) => links.filter(isBroken).map(({ address }) => address);

describe("the manual's links", () => {
  for (const file of ['README.md', 'CHANGELOG.md', ...pages]) {
    it(`${file}: each leads to a file and a heading`, () => assert.deepEqual(broken(linksIn(file)), []));
  }

  it('would be caught if they did not', () => {
    const tokens = parse('[a](api.md#events) [b](api.md#none) [c](none.md) [d](#none)');
    assert.deepEqual(broken(linksIn('docs/api.md', tokens)), ['api.md#none', 'none.md', '#none']);
  });

  it('lead from the README to every page', () => {
    const linked = linksIn('README.md').map(({ target }) => target);
    assert.deepEqual(
      pages.filter((page) => !linked.includes(page)),
      [],
    );
  });
});
