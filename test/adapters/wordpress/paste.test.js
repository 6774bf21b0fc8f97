import { readPaste } from '../../../src/adapters/wordpress/editor/paste.ts';
import { expect } from '../../support/browser.js';

const PERMITTED = ['src', 'title', 'width', 'height', 'allowfullscreen', 'consent'];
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
      { src, title: 'A &amp; B', options: { width: '480px', allowfullscreen: '' } },
    ],
    [`<iframe\u00a0src=”${src}” height=”480″></iframe>`, { src, title: '', options: { height: '480' } }],
    [`&lt;iframe src="${src}"&gt;&lt;/iframe&gt;`, { src, title: '', options: {} }],
    [
      `<frame-embed src="${src}" consent="forms" hide="p">`,
      { src, title: '', options: { consent: 'forms' } },
    ],
    ...[
      [`data-cookieblock-src="${src}" data-cookieconsent="marketing"`, 'marketing'],
      [`data-src="${src}" data-cookieyes="cookieyes-analytics"`, 'analytics'],
      [`data-src="${src}" class="wide optanon-category-C0004"`, 'C0004'],
      [`src="about:blank" data-src-cmplz="${src}" data-category="statistics"`, 'statistics'],
      [`data-src="${src}" data-name="youtube"`, 'youtube'],
    ].map(([held, consent]) => [`<iframe ${held}></iframe>`, { src, title: '', options: { consent } }]),
    [`<iframe src="${src}" data-name="a" data-cookieconsent="ignore">`, { src, title: '', options: {} }],
    ['', 'not-an-address'],
    ['report.pdf', 'not-an-address'],
    ['<iframe src="javascript:alert(1)"></iframe>', 'not-an-address'],
    ['https://me:secret@forms.example/', 'password'],
    ['<script src="https://forms.example/widget.js"></script>', 'no-frame'],
  ]) {
    it(`reads ${JSON.stringify(pasted)}`, () => expect(readPaste(pasted, PERMITTED)).to.eql(expected));
  }
});
