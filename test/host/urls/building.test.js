import fc from 'fast-check';
import { followPath, pathOf, withHostParam } from '../../../src/features/sync-url/deep-link.ts';
import { forwardParams, mergeParams } from '../../../src/host/urls/params.ts';
import { fillPlaceholders } from '../../../src/host/urls/placeholders.ts';
import { expect } from '../../support/browser.js';

const APP = 'https://app.example';
const at = (path) => new URL(APP + path);
const hostPage = (query) => ({
  url: new URL(`https://host.example:8443/post?${new URLSearchParams(query)}`),
  base: 'https://host.example:8443/post',
  lang: 'pt-BR',
});

const tricks = [
  '/',
  '//',
  '\\',
  '.',
  '..',
  '%2e',
  '%2F',
  '?',
  '#',
  '&',
  '=',
  '@',
  ':',
  '\t',
  ' ',
  '[]',
  '\ud800',
];
const words = ['evil.example', 'javascript:', 'role', 'ROLE', '{href}', 'slot0_', '$&'];
const hostile = fc
  .array(fc.oneof(fc.constantFrom(...tricks, ...words), fc.string({ maxLength: 3 })), { maxLength: 6 })
  .map((pieces) => pieces.join(''));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 6, numRuns: 2000 });

describe('params', () => {
  for (const [path, params, expected] of [
    ['/a?x=1&y=2#top', 'x=3&z=a b', '/a?y=2&x=3&z=a%20b#top'],
    ['/a', ' ?x=1\n  &y=a%26b+c ', '/a?x=1&y=a%26b%20c'],
    ['/a?sig=a%2Cb,c~&flag', 'x=#1', '/a?sig=a%2Cb,c~&flag&x=%231'],
    ['/a', 'x=1&x=2', '/a?x=1&x=2'],
    ['/a?', '', '/a?'],
  ]) {
    it(`makes ${expected}`, () => expect(mergeParams(at(path), params).href).to.equal(APP + expected));
  }

  it('gives the server each name and value as it was, and changes nothing else', () => {
    holds(fc.string(), fc.string({ unit: 'grapheme' }), (name, value) => {
      const url = mergeParams(at('/a#b'), String(new URLSearchParams([[name, value]])));
      expect([url.origin, url.pathname, url.hash, ...url.searchParams]).to.eql([
        APP,
        '/a',
        '#b',
        [name, value],
      ]);
    });
  });
});

describe('forward-params', () => {
  for (const [rules, query, expected] of [
    ['id, utm_*', 'id=7&utm_source=a&secret=1', 'id=7&utm_source=a'],
    ['p : product  q', 'p=1&q=2&q=3&product=9', 'product=1&q=2&q=3'],
    ['f_*:filter_*', 'f_size=9', 'filter_size=9'],
    ['id, i*', 'id=a%26admin%3D1', 'id=a%26admin%3D1'],
    ['*', 'user_id=2&USER_ID=2&user.id=2&user_id[]=2&user[id=2&+user_id=2&ok=1', 'ok=1'],
    ['u:user_id, ok', 'u=2&ok=', 'ok='],
  ]) {
    it(`passes ${expected} for "${rules}"`, () => {
      const url = forwardParams(at('/a?user_id=1'), rules, new URLSearchParams(query));
      expect(url.href).to.equal(`${APP}/a?user_id=1&${expected}`);
    });
  }

  it('adds only the listed names, and never a second value for a fixed one', () => {
    holds(fc.array(fc.tuple(fc.oneof(hostile, fc.constant('id')), hostile)), hostile, (entries, anyRules) => {
      const forward = (rules) => forwardParams(at('/a?role=guest'), rules, new URLSearchParams(entries));
      expect(['role', 'id']).to.include.members([...forward('id, role').searchParams.keys()]);
      for (const url of [forward('*'), forward(anyRules)]) {
        expect([url.origin, url.pathname, url.hash, ...url.searchParams.getAll('role')]).to.eql([
          APP,
          '/a',
          '',
          'guest',
        ]);
      }
    });
  });
});

describe('placeholders', () => {
  it("keeps the segments of the host's path, and names a usual port", () => {
    const url = new URL('https://host.example//a b/ü/');
    const filled = fillPlaceholders('/{path}?p={port}', { url, base: url.href, lang: 'en' });
    expect(filled.href).to.equal('https://host.example//a%20b/%C3%BC/?p=443');
  });

  for (const [src, query, expected] of [
    [`${APP}/{lang}/?h={HOST}`, '', `${APP}/pt-BR/?h=host.example%3A8443`],
    [`${APP}/copy/{path}?of={PATH}&port={port}`, 'a=1', `${APP}/copy/post?of=%2Fpost&port=8443`],
    [`${APP}/?from={href}`, 'a=1', `${APP}/?from=https%3A%2F%2Fhost.example%3A8443%2Fpost%3Fa%3D1`],
    [`${APP}/u/{query.id}/card#{query.id}`, 'id=../a b', `${APP}/u/..%2Fa%20b/card#..%2Fa%20b`],
    [`${APP}/slot0_?a={query.none}&j={"k":{x}}`, '', `${APP}/slot0_?a=&j={%22k%22:{x}}`],
    ['/{query.none}/{query.to}', 'to=evil.example', 'https://host.example:8443//evil.example'],
    ['data:text/html,{query.x}', 'x=<b>', 'data:text/html,{query.x}'],
  ]) {
    it(`fills ${src}`, () => expect(fillPlaceholders(src, hostPage(query)).href).to.equal(expected));
  }

  for (const [src, cause] of [
    ['https://{query.x}.app.example/', 'the origin'],
    [`${APP}{query.x}`, 'the origin'],
    [`${APP}:{query.x}/`, 'the origin'],
    ['//{host}/a', 'the origin'],
    [`${APP}/?{query.x}=1`, "a parameter's name"],
    [`${APP}/a/{query.x}{query.x}/b`, 'path segment'],
    [`${APP}/a/%2E{query.x}/b`, 'path segment'],
  ]) {
    it(`refuses ${src}`, () => expect(() => fillPlaceholders(src, hostPage('x=.'))).to.throw(cause));
  }

  it('keeps every value inside its own segment or parameter', () => {
    holds(hostile, hostile, (a, b) => {
      const page = hostPage({ a, b });
      const fill = () => fillPlaceholders(`${APP}/u/{query.a}/card?role=guest&b={query.b}`, page);
      if (a === '.' || a === '..') return void expect(fill).to.throw('path segment');
      const { origin, pathname, searchParams, hash } = fill();
      const sent = page.url.searchParams;
      expect([origin, hash, ...pathname.split('/').map(decodeURIComponent)]).to.eql([
        APP,
        '',
        '',
        'u',
        sent.get('a'),
        'card',
      ]);
      expect([...searchParams].flat()).to.eql(['role', 'guest', 'b', sent.get('b')]);
    });
  });
});

describe('deep links', () => {
  const home = at('/docs/?role=guest');

  it("carry the inner page's path, query and fragment, but not the author's parameters", () => {
    const page = at('/docs/b?role=guest&q=a%20b#c');
    expect(pathOf(page, home)).to.equal('/docs/b?q=a%20b#c');
    expect(followPath(home, '/docs/b?q=a%20b#c').href).to.equal(page.href);
    expect(followPath(home, '/docs/b?role=admin&Role=admin').href).to.equal(`${APP}/docs/b?role=guest`);
    expect(followPath(home, '/b?role=admin&Role=admin').href).to.equal(`${APP}/b`);
    expect(pathOf(home, home)).to.equal(null);
    expect(pathOf(new URL('https://other.example/docs/b'), home)).to.equal(undefined);
  });

  it('refuse anything but a plain path', () => {
    const others = [
      '',
      'b',
      '//evil.example',
      '/\\evil.example',
      '/\t/evil.example',
      `${APP}/b`,
      'javascript:1',
    ];
    for (const path of [...others, '/docs/../admin', '/docs/%2E%2e/admin', '/docs/..%2fadmin', '/docs/.. ']) {
      expect(followPath(home, path), path).to.equal(undefined);
    }
  });

  it("leave the host's other parameters as they were", () => {
    const address = at('/?a=1,2&page=old&b#c');
    expect(withHostParam(address, 'page', '/x?y=1&z').href).to.equal(`${APP}/?a=1,2&page=/x%3Fy%3D1%26z&b#c`);
    expect(withHostParam(address, 'page', null).href).to.equal(`${APP}/?a=1,2&b#c`);
  });

  it('never change the origin or a fixed parameter', () => {
    holds(fc.constantFrom('', '/', '/a?', '/docs/', '/docs/a?'), hostile, (start, rest) => {
      const url = followPath(home, start + rest) ?? home;
      const roles = url.pathname.startsWith('/docs/') ? ['guest'] : [];
      expect([url.origin, url.username, ...url.searchParams.getAll('role')]).to.eql([APP, '', ...roles]);
    });
  });
});
