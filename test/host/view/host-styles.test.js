// Styles that hosts commonly set, and that reach into a shadow root.
import { SAME, attach, create, expect, part, sampleEvery, serve, until } from '../../support/element.js';

const HOSTS = {
  'a root of 62.5%': 'html { font-size: 62.5% } body { font-size: 1.6rem }',
  'a root of 100px': 'html { font-size: 100px } body { font-size: 16px }',
  'a reset':
    '* { margin: 0; padding: 0; border: 0 solid; box-sizing: border-box } dialog, [popover], button { all: unset }',
  "a heading's text": `section { font-weight: 900; font-style: italic; font-variant: small-caps; line-height: 0;
    letter-spacing: 4px; word-spacing: 9px; text-transform: uppercase; text-indent: -999px; white-space: nowrap;
    text-align: right; text-align-last: right; word-break: break-all; text-shadow: 1px 1px red;
    -webkit-text-fill-color: transparent }`,
  "a design system's properties":
    ':root { --surface-border: #ddd; --action-height: 90px; --page-background: red }',
};

const pdf = async (viewer) => ({ src: await serve({ name: 'a.pdf', pdf: {} }, SAME), 'pdf-viewer': viewer });
const inPdf = (el, selector) =>
  el.shadowRoot.querySelector('.viewport > *')?.shadowRoot.querySelector(selector);

/** Each is its attributes, and the root of the view once that is complete. */
const VIEWS = {
  'a dialog': [
    () => ({ mode: 'dialog', open: '', src: 'ftp://example.com' }),
    (el) => part(el, 'fallback') && part(el, 'dialog'),
  ],
  'the bar of an expanded frame': [() => ({ open: '', src: 'about:blank' }), (el) => part(el, 'header')],
  'the prompt': [() => ({ src: '/map', consent: 'maps' }), (el) => part(el, 'placeholder')],
  'a failure': [() => ({ src: 'ftp://example.com' }), (el) => part(el, 'fallback')],
  "a PDF's card": [() => pdf('link'), (el) => inPdf(el, '.surface')],
  "a PDF's toolbar": [() => pdf('pdfjs'), (el) => el.status === 'loaded' && inPdf(el, '.toolbar')],
};

const PROPERTIES = [
  'fontSize',
  'fontWeight',
  'fontStyle',
  'textTransform',
  'textIndent',
  'textShadow',
  'webkitTextFillColor',
  'backgroundColor',
];

function looksOf(root) {
  const shown = [root, ...root.querySelectorAll('h2,p,a,button,strong,input')].filter(
    (node) => node.offsetWidth,
  );
  return shown.map((node) => {
    const style = getComputedStyle(node);
    return [
      node.localName,
      node.offsetWidth,
      node.offsetHeight,
      ...PROPERTIES.map((name) => style[name]),
    ].join();
  });
}

async function show([attributes, rootOf], css = '') {
  // The window must have no scrollbar to lose.
  attach(create('style')).textContent = `html { overflow: hidden } ${css}`;
  const section = attach(create('section', { style: 'width:600px' }));
  const el = attach(create('frame-embed', { title: 'Book a table', ...(await attributes()) }), section);
  return until(() => rootOf(el));
}

describe("a host's styles", () => {
  const sampled = sampleEvery(2);
  for (const [name, view] of Object.entries(VIEWS)) {
    sampled(`leave ${name} as it is`, async () => {
      const root = await show(view);
      const style = attach(create('style'));
      for (const [host, css] of Object.entries(HOSTS)) {
        style.textContent = '';
        const plain = looksOf(root);
        style.textContent = css;
        expect(looksOf(root), host).to.eql(plain);
      }
    });
  }

  it('leave a dialog 640 px wide and its title 16 px, where all text is 10 px', async () => {
    const dialog = await show(VIEWS['a dialog'], 'html { font-size: 62.5% }');
    expect([dialog.offsetWidth, getComputedStyle(dialog.querySelector('h2')).fontSize]).to.eql([640, '16px']);
  });

  for (const name of ['the prompt', "a PDF's card"]) {
    it(`leave ${name} legible under font-size: 0`, async () => {
      expect(getComputedStyle(await show(VIEWS[name], 'section { font-size: 0 }')).fontSize).to.equal('14px');
    });
  }
});
