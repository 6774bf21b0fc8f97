import fc from 'fast-check';
import * as parsers from '../../../src/host/attributes/parsers.ts';
import { readUrl } from '../../../src/host/urls/read-url.ts';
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
