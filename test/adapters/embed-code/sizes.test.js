import { readPaste as readInBuilder } from '../../../demo/builder/paste.js';
import { readPaste as readInWordPress } from '../../../src/adapters/wordpress/editor/paste.ts';
import { expect, requestsTo, serve } from '../../support/browser.js';

const frame = (style = '', more = '') =>
  `<iframe src="https://a.example/" style="${style}" ${more}></iframe>`;
const box = (style, content) => `<div style="${style}">${content}</div>`;
const FILLS = 'position:absolute;top:0;left:0;width:100%;height:100%';
const WIDE = { width: '100%', 'aspect-ratio': '16:9' };

const CODES = {
  'limits of its own': [
    frame('min-height:500px;max-height:80vh;min-width:20em;max-width:900px'),
    { 'min-height': '500px', 'max-height': '80vh', 'min-width': '20em', 'max-width': '900px' },
  ],
  'limits that limit nothing': [frame('min-height:0;max-height:100%;max-width:100%;min-width:auto'), {}],
  'a full width by way of min-width': [frame('width:1px;min-width:100%'), { width: '100%' }],
  'an aspect-ratio': [frame('width:100%;height:auto;aspect-ratio:16/9', 'width=560 height=315'), WIDE],
  'an aspect-ratio with auto': [frame('aspect-ratio:auto 1.5'), { 'aspect-ratio': '3:2' }],
  'padding on top': [box('padding:56.25% 0 0 0;position:relative', frame(FILLS)), WIDE],
  'padding on every side': [box('padding:56.25%', frame(FILLS)), WIDE],
  'padding below, and room for controls': [
    box('padding-bottom:56.25%;padding-top:25px;height:0', frame(FILLS, 'width=560 height=315')),
    WIDE,
  ],
  'padding in a calc()': [box('padding-bottom:calc(56.25% + 44px)', frame(FILLS)), WIDE],
  'rounded padding': [box('padding-top:66.67%', frame(FILLS)), { ...WIDE, 'aspect-ratio': '3:2' }],
  'padding that is no simple fraction': [
    box('padding-top:51.3%', frame(FILLS)),
    { ...WIDE, 'aspect-ratio': '100:51.3' },
  ],
  'padding that is only spacing': [box('padding:5%', frame('', 'height=300')), { height: '300' }],
  'a wrapper in a narrower one': [
    box('max-width:640px', box('padding-top:56.25%', frame(FILLS))),
    { ...WIDE, 'max-width': '640px' },
  ],
  'a wrapper with an aspect-ratio': [box('aspect-ratio:16/9', frame('width:100%;height:100%')), WIDE],
  'a wrapper with a size': [
    box('width:480px;height:630px', frame('', 'width=100% height=100%')),
    { width: '480px', height: '630px' },
  ],
  'a wrapper with a min-height': [box('min-height:700px', frame('height:100%')), { 'min-height': '700px' }],
  'a style sheet': [
    `<style>.v { padding-bottom: 56.25%; height: 0 } .v iframe { ${FILLS} } p { height: 9px }</style>
    <div class="v">${frame()}</div>`,
    WIDE,
  ],
  'Bootstrap’s classes': [
    `<div class="ratio ratio-4x3">${frame('', 'width=560 height=315')}</div>`,
    { 'aspect-ratio': '4:3' },
  ],
};

describe('the size of a pasted code, in the builder and in WordPress', () => {
  for (const [name, [code, sizes]] of Object.entries(CODES)) {
    it(`is read from ${name}`, () => {
      expect(readInBuilder(code).attributes).to.eql(sizes);
      expect(readInWordPress(code, []).options).to.eql(sizes);
    });
  }

  it('is read without a request for anything that its styles name', async () => {
    const [named, later] = [await serve('Named'), await serve('Later')];
    const code = `<style>@import "${named}"; div { background: url("${named}") }</style>
      ${box(`padding-top:56.25%;background:url('${named}')`, frame(FILLS))}`;
    expect(readInBuilder(code).attributes).to.eql(WIDE);
    await fetch(later, { mode: 'no-cors' });
    expect(await requestsTo(named)).to.eql([]);
  });
});
