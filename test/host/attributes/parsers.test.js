import fc from 'fast-check';
import * as parsers from '../../../src/host/attributes/parsers.ts';
import { readUrl } from '../../../src/host/urls/read-url.ts';
import { isLargerThan } from '../../../src/host/messaging/message-size.ts';
import { matchesOrigin, readOriginPattern } from '../../../src/shared/origins.ts';
import { expect } from '../../support/browser.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 2026, numRuns: 300 });
/** Text put together from the pieces that matter to a parser. */
const textOf = (...pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 2 })), { maxLength: 7 })
    .map((parts) => parts.join(''));

describe('attribute parsers', () => {
  const messy = textOf(
    '1',
    '.5',
    'px',
    '%',
    ' ',
    '\u00a0',
    '”',
    '″',
    '/',
    ':',
    '-',
    'e9',
    'calc(',
    ')',
    ';',
    '{',
    '&amp;',
  );

  it('never throw', () => {
    const all = Object.values({ ...parsers, keyword: parsers.keyword('a') }).filter(
      (parse) => !(parse instanceof RegExp),
    );
    check(fc.oneof(messy, fc.double(), fc.boolean()), (value) =>
      all.forEach((parse) => parse(value, () => {})),
    );
  });

  it('read padded and quoted text as they read it clean', () => {
    check(
      fc.nat(),
      fc.constantFrom('', ' ', '\u00a0', '\r\n\t'),
      fc.constantFrom('', '”', '″', '‘'),
      (n, pad, quote) => {
        const written = `${pad}${quote}${pad}${n}${pad}${quote}${pad}`;
        expect([parsers.length(written), parsers.amount(written)]).to.deep.equal([`${n}px`, n]);
      },
    );
  });

  it('give only lengths that CSS takes, and ratios that are positive', () => {
    check(messy, (value) => {
      const [length = '0px', ratio = 1] = [parsers.length, parsers.ratio].map((parse) =>
        parse(value, () => {}),
      );
      return CSS.supports('height', length) && ratio > 0 && Number.isFinite(ratio);
    });
  });
});

describe('readUrl', () => {
  it('gives a failure or a URL that cannot run script in the host', () => {
    check(
      textOf(
        'javascript:',
        'java\nscript:',
        'vbscript:',
        'https:',
        '//',
        '\\',
        'about:',
        'blank',
        '\0',
        'a.example',
      ),
      (text) => {
        const result = readUrl(text);
        return result instanceof URL
          ? /^(https?:|blob:|data:|about:blank)/.test(result.href)
          : !!result.message;
      },
    );
  });
});

describe('origin patterns', () => {
  const trusts = (entry, origin) => matchesOrigin(readOriginPattern(entry) ?? '', origin);

  it('match subdomains of the same scheme and port only', () => {
    const origins = [
      'https://a.example.com',
      'https://a.b.example.com',
      'https://example.com',
      'https://badexample.com',
      'http://a.example.com',
      'https://a.example.com:8443',
      'https://a.example.com.evil.test',
      'null',
    ];
    expect(origins.filter((origin) => trusts('https://*.example.com', origin))).to.deep.equal(
      origins.slice(0, 2),
    );
  });

  it('never trust a host that they do not name, or an opaque origin', () => {
    const entries = textOf(
      'https://',
      'http://',
      '*',
      '*.',
      '.',
      'example',
      'com',
      'test',
      '/',
      '@',
      ':',
      '%2A',
      '?',
      'null',
    );
    check(
      entries,
      (entry) => !['https://evil.test', 'https://a.evil.com', 'null'].some((origin) => trusts(entry, origin)),
    );
  });

  it('trust exactly the origin of a pasted URL', () => {
    check(fc.webUrl({ withQueryParameters: true }), (url) => readOriginPattern(url) === new URL(url).origin);
  });
});

describe('message size', () => {
  const bytes = new ArrayBuffer(2000);
  const text = 'x'.repeat(2000);
  const large = {
    string: text,
    key: { [text]: 1 },
    'boxed string': Object(text),
    buffer: bytes,
    'small view of a large buffer': new Uint8Array(bytes, 0, 1),
    blob: new Blob([bytes]),
    file: new File([bytes], 'a'),
    'map key': new Map([[text, 1]]),
    'map value': new Map([[1, bytes]]),
    set: new Set([text]),
    error: new Error(text),
    'big integer': 1n << 16_000n,
    'regular expression': new RegExp(text),
    'image data': new ImageData(25, 20),
    'property of an array': Object.assign([], { text }),
    'many numbers': Array(250).fill(0),
    'many empty strings': Array(2000).fill(''),
    'sparse array': Object.assign([], { length: 2 ** 32 - 1 }),
  };
  for (const [kind, value] of Object.entries(large)) {
    it(`counts a ${kind}`, () => expect(isLargerThan({ value }, 1000)).to.equal(true));
  }

  it('counts a shared object once, and survives cycles and any depth', () => {
    const cycle = { bytes, again: bytes };
    cycle.self = cycle;
    let deep = [];
    for (let depth = 0; depth < 100_000; depth++) deep = [deep];
    expect([isLargerThan(cycle, 2100), isLargerThan(deep, 1e6), isLargerThan(deep, 1e5)]).to.deep.equal([
      false,
      false,
      true,
    ]);
  });

  it('stops at the limit', () => {
    const trap = {
      text,
      get later() {
        throw new Error('Read past the limit');
      },
    };
    expect(isLargerThan(trap, 1000)).to.equal(true);
  });

  it('is never passed by hiding a payload in any value', () => {
    const anything = fc.anything({
      withMap: true,
      withSet: true,
      withBigInt: true,
      withTypedArray: true,
      withBoxedValues: true,
    });
    check(anything, (value) => isLargerThan([value, bytes], 1999) && !isLargerThan(value, 1e7));
  });
});
