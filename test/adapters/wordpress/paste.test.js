import { readPaste, splitCode } from '../../../src/adapters/wordpress/editor/paste.ts';
import { expect } from '../../support/browser.js';

const KNOWN = ['src', 'title', 'width', 'height', 'allowfullscreen', 'consent'];
const src = 'https://forms.example/a?b=1&c=2';

describe("what is pasted into WordPress's block", () => {
  for (const [pasted, expected] of [
    [` “${src}”\u200b\n`, { src }],
    ['forms.example/a?b=1&amp;c=2', { src }],
    ['//forms.example/a?b=1&c=2', { src }],
    ['/about/', { src: '/about/' }],
    ['https://bücher.example/{lang}/', { src: 'https://xn--bcher-kva.example/{lang}/' }],
    [
      `<div><iframe src="about:blank" data-src="${src}" title="A & B" width="5" style="width:480px;height:100%" allow="camera" allowfullscreen onload="x()"></iframe></div>`,
      { src, title: 'A &amp; B', options: { width: '480px', allow: 'camera', allowfullscreen: '' } },
    ],
    [`<iframe\u00a0src=”${src}” height=”480″></iframe>`, { src, title: '', options: { height: '480' } }],
    [`&lt;iframe src="${src}"&gt;&lt;/iframe&gt;`, { src, title: '', options: {} }],
    [
      `<frame-embed src="${src}" consent="forms" hide="p">`,
      { src, title: '', options: { consent: 'forms' } },
    ],
    [
      `<frame-embed consent="forms"><iframe data-src="${src}" title="A" height="9"></iframe></frame-embed>`,
      { src, title: 'A', options: { height: '9', consent: 'forms' } },
    ],
    ...[
      [`data-cookieblock-src="${src}" data-cookieconsent="marketing"`, 'marketing'],
      [`data-src="${src}" data-cookieyes="cookieyes-analytics"`, 'analytics'],
      [`data-src="${src}" class="wide optanon-category-C0004"`, 'C0004'],
      [`src="about:blank" data-src-cmplz="${src}" data-category="statistics"`, 'statistics'],
      [`data-src="${src}" data-name="youtube"`, 'youtube'],
    ].map(([held, consent]) => [`<iframe ${held}></iframe>`, { src, title: '', options: { consent } }]),
    [`<iframe src="${src}" data-name="a" data-cookieconsent="ignore">`, { src, title: '', options: {} }],
    [`<iframe src="${src}"></iframe><iframe src="/b"></iframe>`, 'several-frames'],
    ['', 'not-an-address'],
    ['report.pdf', 'not-an-address'],
    ['<iframe src="javascript:alert(1)"></iframe>', 'not-an-address'],
    ['https://me:secret@forms.example/', 'password'],
    ['<script src="https://forms.example/widget.js"></script>', 'no-frame'],
  ]) {
    it(`reads ${JSON.stringify(pasted)}`, () => expect(readPaste(pasted, KNOWN)).to.eql(expected));
  }
});

describe('a code with more than a frame', () => {
  const frame = `<iframe src="${src}">Loading…</iframe>`;
  const embed = { src, title: '', options: {} };
  for (const [code, expected] of [
    [
      `<div style="padding:56.25% 0 0">${frame}</div><br>${frame}`,
      [{ ...embed, options: { 'aspect-ratio': '16:9' } }, embed],
    ],
    [`<div style="max-width:40em">${frame}${frame}</div>`, [embed, embed]],
    [`<h2>embed</h2>${frame}|embed|${frame}`, ['<h2>embed</h2>', embed, '|embed|', embed]],
    [`<script>start()</script>${frame}<!-- Why -->`, ['<script>start()</script>', embed, '<!-- Why -->']],
    [`${frame}<iframe srcdoc="Hi"></iframe>`, [embed, '<iframe srcdoc="Hi"></iframe>']],
    ['<frame-embed src="/a"><source src="/b"></frame-embed>'].flatMap((tag) => [tag, [tag]]),
  ]) {
    it(`loses nothing of ${code}`, () => expect(splitCode(code, KNOWN)).to.eql(expected));
  }
});
