import { captureWarnings, create, expect } from '../../support/element.js';

const read = (attribute, value, property) => create('frame-embed', { [attribute]: value })[property];
const camel = (name) =>
  ({ referrerpolicy: 'referrerPolicy' })[name] ?? name.replace(/-(.)/g, (_, c) => c.toUpperCase());

describe('attribute values', () => {
  const good = [
    ['height', '600', '600px'],
    ['height', ' 600 PX\u00a0', '600PX'],
    ['height', '”480″', '480px'],
    ['height', '0', '0px'],
    ['height', 'calc(100vh - 2rem)', 'calc(100vh - 2rem)'],
    ['max-width', '50%', '50%'],
    ['max-height', 'none', null],
    ['height', 'auto', '400px'],
    ['aspect-ratio', '16 / 9', 16 / 9],
    ['aspect-ratio', '16:9', 16 / 9],
    ['aspect-ratio', '16x9', 16 / 9],
    ['aspect-ratio', '4 × 3', 4 / 3],
    ['aspect-ratio', '1.78', 1.78],
    ['loading', '\n LAZY ', 'lazy'],
    ['resize', '', 'height'],
    ['timeout', '0', 0],
    ['zoom', 'Fit', 'fit'],
    ['zoom', '0.5', 0.5],
    ['referrerpolicy', 'No-Referrer', 'no-referrer'],
    ['sandbox', '', ''],
    ['verify', '', true],
    ['src', '“https://a.example/?b=1&amp;amp;c=2&#038;d=3”', 'https://a.example/?b=1&c=2&d=3'],
    ['src', 'data:text/html,a&amp;b', 'data:text/html,a&amp;b'],
    [
      'allowed-origins',
      'HTTPS://A.example/page,\nhttps://*.b.example:443',
      'https://a.example https://*.b.example',
    ],
  ];
  for (const [name, value, expected] of good) {
    it(`${name}=${JSON.stringify(value)} reads as ${JSON.stringify(expected)}`, () => {
      const warnings = captureWarnings();
      expect([read(name, value, camel(name)), warnings]).to.deep.equal([expected, []]);
    });
  }

  const bad = {
    height: ['tall', '-5', '5 apples', '1px 2px', '1px;color:red'],
    'aspect-ratio': ['16/0', '0', '-1', '1/2/3', 'wide'],
    loading: ['soon'],
    timeout: ['-1', 'NaN', '5s'],
    'max-message-size': ['big'],
    referrerpolicy: ['never ever'],
    'resize-options': ['{broken', '[]', '3'],
    'allowed-origins': [
      '*',
      'example.com',
      'https://*.com',
      'https://a.*.example',
      'https://a.example@b.example',
    ],
  };
  for (const [name, values] of Object.entries(bad)) {
    it(`a bad ${name} gives the default and one warning that names it`, () => {
      for (const value of values) {
        const warnings = captureWarnings();
        const el = create('frame-embed', { [name]: value });
        el.setAttribute(name, value);
        expect(el[camel(name)], value).to.equal(create('frame-embed')[camel(name)]);
        expect(warnings, value).to.have.length(1);
        expect(warnings[0]).to.contain(`"${name}"`);
      }
    });
  }

  it('name typographic quotes that cut a value short', () => {
    const warnings = captureWarnings();
    expect(read('sandbox', '”allow-scripts', 'sandbox')).to.equal('allow-scripts');
    expect(warnings[0]).to.contain('typographic quotes');
  });
});

describe('properties', () => {
  it('are read as attributes are, and null restores the default', () => {
    const el = create('frame-embed');
    Object.assign(el, {
      height: 300,
      timeout: '250',
      allowedOrigins: ['https://a.example/'],
      params: { a: [1, 2], b: null, c: 'x&y' },
    });
    expect([el.height, el.timeout, el.allowedOrigins, el.params]).to.deep.equal([
      '300px',
      250,
      'https://a.example',
      'a=1&a=2&c=x%26y',
    ]);
    Object.assign(el, { height: null, timeout: undefined });
    expect([el.height, el.timeout, el.attributes.length]).to.deep.equal(['400px', 15_000, 0]);
  });

  it('go back to the default when the attribute is removed', () => {
    const el = create('frame-embed', { verify: '', resize: 'none' });
    for (const name of el.getAttributeNames()) el.removeAttribute(name);
    expect([el.verify, el.resize]).to.deep.equal([false, 'height']);
  });
});
