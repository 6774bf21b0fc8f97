import { describe, expect, importSource, it } from '../../support/source.mjs';

const { replaceContent } = await importSource('src/adapters/wordpress/editor/embed.ts');

const chosen = { consent: 'maps', 'privacy-url': '/privacy', mode: 'drawer', loading: 'click' };
const options = { ...chosen, width: '600', 'aspect-ratio': '2', sandbox: '', allow: 'camera' };
const block = { src: 'https://old.example/?a=1&amp;b=2', title: 'Office', options };
const src = 'https://new.example/';

describe("other content in WordPress's block", () => {
  for (const [kind, content, expected] of [
    ['a link', { src }, chosen],
    ['a PDF', { src, title: 'scan-01' }, chosen],
    [
      'a code',
      { src, title: '', options: { height: '9', loading: 'lazy', consent: 'off' } },
      { ...chosen, height: '9' },
    ],
    ['the link that it had', { src: 'https://old.example/?a=1&b=2' }, options],
  ]) {
    it(`keeps the author's choices for ${kind}`, () => {
      expect(replaceContent(block, content)).to.eql({ src: content.src, title: 'Office', options: expected });
    });
  }

  it('keeps all that was set before the first link, and takes a title if it has none', () => {
    expect(replaceContent({ src: '', title: '', options }, { src, title: 'Map' })).to.eql({
      src,
      title: 'Map',
      options,
    });
  });
});
