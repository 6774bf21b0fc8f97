import fc from 'fast-check';
import { describe, expect, importSource, it } from '../../support/source.mjs';

const { hasLapsed, worksAgain } = await importSource('src/features/pdf/address.ts');
const { chooseViewer } = await importSource('src/features/pdf/choose-viewer.ts');
const { decodeDataUrl } = await importSource('src/features/pdf/file.ts');
const { fileName, nameInDisposition } = await importSource('src/features/pdf/file-name.ts');
const { claimOf } = await importSource('src/features/pdf/identify.ts');
const { parseOpenParameters } = await importSource('src/features/pdf/open-parameters.ts');
const { waitAskedFor } = await importSource('src/features/pdf/refusal.ts');
const { readRangeAnswer } = await importSource('src/features/pdf/viewer/file/range-answer.ts');
const { commandFor } = await importSource('src/features/pdf/viewer/ui/keys.ts');

const SEEDED = { seed: 5, numRuns: 300 };

describe('chooseViewer', () => {
  const device = (userAgent, maxTouchPoints, pdfViewerEnabled) => ({
    userAgent,
    maxTouchPoints,
    pdfViewerEnabled,
  });
  const devices = {
    'a Mac': device('Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Safari/605.1.15', 0, true),
    'a touch laptop': device('Mozilla/5.0 (Windows NT 10.0) Chrome/140.0', 10, true),
    'an iPad': device('Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Safari/605.1.15', 5, true),
    'an iPhone': device('Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1', 5, true),
    Android: device('Mozilla/5.0 (Android 15; Mobile; rv:140.0) Gecko/140.0 Firefox/140.0', 5, true),
    'a desktop with its viewer off': device('Mozilla/5.0 (X11; Linux x86_64) Chrome/140.0', 0, false),
  };
  for (const [wanted, sandboxed, name, expected] of [
    ['auto', false, 'a Mac', 'native'],
    ['auto', false, 'a touch laptop', 'native'],
    ['auto', true, 'a Mac', 'pdfjs'],
    ['auto', false, 'an iPad', 'pdfjs'],
    ['auto', false, 'an iPhone', 'pdfjs'],
    ['auto', false, 'Android', 'pdfjs'],
    ['auto', false, 'a desktop with its viewer off', 'pdfjs'],
    ['native', false, 'a Mac', 'native'],
    ['native', true, 'a Mac', 'refused'],
    ['native', false, 'an iPhone', 'link'],
    ['pdfjs', false, 'a Mac', 'pdfjs'],
    ['link', true, 'Android', 'link'],
  ]) {
    it(`turns ${wanted}${sandboxed ? ' with a sandbox' : ''} on ${name} into ${expected}`, () => {
      expect(chooseViewer(wanted, sandboxed, devices[name])).to.equal(expected);
    });
  }
});

describe('claimOf', () => {
  for (const [href, settings, expected, isService = false] of [
    ['https://a.example/a.PDF?key=1', {}, 'declared'],
    ['https://a.example/a.pdf', { type: 'text/html', pdfViewer: 'pdfjs' }, 'page'],
    ['https://a.example/get', { type: 'application/pdf' }, 'declared'],
    ['https://a.example/get', { pdfHeaders: {} }, 'declared'],
    ['https://a.example/get', { pdfViewer: 'pdfjs' }, 'presumed'],
    ['https://video.example/embed/1', { pdfViewer: 'pdfjs' }, 'page', true],
    ['blob:https://a.example/1', {}, 'unknown'],
    ['blob:https://a.example/1', { pdfViewer: 'link' }, 'presumed'],
    ['data:Application/PDF;base64,', {}, 'declared'],
    ['data:text/html,a.pdf', { pdfViewer: 'pdfjs' }, 'page'],
    ['about:blank', { pdfViewer: 'pdfjs' }, 'page'],
  ]) {
    it(`takes ${href} with ${JSON.stringify(settings)} for ${expected}`, () => {
      expect(claimOf(new URL(href), { pdfViewer: 'auto', ...settings }, isService)).to.equal(expected);
    });
  }
});

describe('worksAgain', () => {
  for (const [address, expected] of [
    ['https://acme.s3.amazonaws.com/a.pdf', true],
    ['https://s3.eu-west-1.amazonaws.com/acme/a.pdf', true],
    ['https://storage.googleapis.com/acme/a.pdf', true],
    ['https://acme.blob.core.windows.net/files/a.pdf?sig=1', true],
    ['https://raw.githubusercontent.com/acme/docs/main/a.pdf', true],
    ['https://acme.example/blog/wp-content/uploads/2026/a.pdf', true],
    ['https://files.acme.example/a.pdf?X-Amz-Signature=1', true],
    ['https://x1.execute-api.eu-west-1.amazonaws.com/a.pdf', false],
    ['https://s3.amazonaws.com.acme.example/a.pdf', false],
    ['https://acme.example/get?file=/wp-content/uploads/a.pdf', false],
    ['https://acme.example/wp-content/uploads/a.pdf?token=1', false],
    ['https://acme.example/a.pdf', false],
  ]) {
    it(`is ${expected} for ${address}`, () => expect(worksAgain(new URL(address))).to.equal(expected));
  }
});

describe('parseOpenParameters', () => {
  for (const [hash, expected] of [
    ['', { page: undefined, destination: undefined, zoom: undefined, toolbar: true }],
    ['#page=4&zoom=150,0,0&toolbar=0', { page: 4, zoom: 1.5, toolbar: false }],
    ['#Page=4#Toolbar=0', { page: 4, toolbar: false }],
    ['#toolbar=0&amp;page=%207', { page: 7, toolbar: false }],
    ['#page=-2&zoom=huge', { page: 1, zoom: undefined }],
    ['#zoom=99999', { zoom: 10 }],
    ['#view=FitH,100', { zoom: 'page-width' }],
    ['#zoom=page-fit', { zoom: 'page-fit' }],
    ['#zoom=constructor', { zoom: undefined }],
    ['#nameddest=Chapter%202', { destination: 'Chapter 2' }],
    ['#Chapter%202', { destination: 'Chapter 2' }],
    ['#100%', { destination: '100%' }],
    ['#[2,{"name":"Fit"}]', { destination: [2, { name: 'Fit' }] }],
    ['#zoom=200,250,100', { zoom: 2, spot: [{ name: 'XYZ' }, 250, 100] }],
    ['#zoom=FitBH,300', { zoom: 'page-width', spot: [{ name: 'XYZ' }, null, 300] }],
    ['#zoom=FitV,30', { zoom: 'page-height', spot: [{ name: 'XYZ' }, 30, null] }],
    ['#zoom=FitR,1,2,3,4', { zoom: undefined, spot: [{ name: 'FitR' }, 1, 2, 3, 4] }],
    ['#zoom=FitR,1,2', { spot: undefined }],
    ['#zoom=page-actual', { zoom: 1 }],
    ['#zoom=auto', { zoom: 'auto' }],
    ['#search=%22night%20ferry%22', { search: ['night', 'ferry'] }],
    ['#search=night+ferry&phrase=true', { search: 'night ferry' }],
    ['#pagemode=thumbs', { panel: 'thumbnails' }],
    ['#pagemode=Bookmarks', { panel: 'outline' }],
  ]) {
    it(`reads "${hash}"`, () => expect(parseOpenParameters(hash)).to.deep.include(expected));
  }

  it('gives a usable page and zoom for any fragment', () => {
    const part = fc.oneof(fc.constantFrom('page=', 'zoom=', '&', '#', '%', '-', '1e9', '0'), fc.string());
    const usable = (parts) => {
      const { page = 1, zoom = 1 } = parseOpenParameters(parts.join(''));
      return page >= 1 && (typeof zoom === 'string' || (zoom >= 0.1 && zoom <= 10));
    };
    fc.assert(fc.property(fc.array(part), usable), SEEDED);
  });
});

describe('commandFor', () => {
  for (const [name, stroke, isTaken, command] of [
    ['Cmd+F in a field', { key: 'f', metaKey: true }, true, 'search'],
    ['Ctrl+F on a Russian keyboard', { key: 'а', code: 'KeyF', ctrlKey: true }, false, 'search'],
    ['Ctrl+Shift+G', { key: 'G', ctrlKey: true, shiftKey: true }, false, 'previousMatch'],
    ['Ctrl+Shift+P', { key: 'P', ctrlKey: true, shiftKey: true }, false, undefined],
    ['Ctrl and +', { key: '+', ctrlKey: true }, false, undefined],
    ['a minus in a field', { key: '-' }, true, undefined],
    ['Alt+Home', { key: 'Home', altKey: true }, false, undefined],
  ]) {
    it(`takes ${name} for ${command}`, () => expect(commandFor(stroke, isTaken)).to.equal(command));
  }
});

describe('decodeDataUrl', () => {
  const text = (href) => new TextDecoder().decode(decodeDataUrl(href));

  it('reads base64 as people paste it, and percent-encoded data', () => {
    expect(text('data:application/pdf;BASE64,JVBE%20Ri0%3D#page=2')).to.equal('%PDF-');
    expect(text('data:application/pdf;filename=a.pdf;base64,Pz8_Pj4-')).to.equal('???>>>');
    expect(text('data:application/pdf,%25PDF-')).to.equal('%PDF-');
    expect(decodeDataUrl('data:application/pdf;base64,*')).to.equal(undefined);
  });

  it('gives back any bytes, and throws on no text', () => {
    const roundTrip = (bytes, junk) => {
      decodeDataUrl(`data:application/pdf;base64,${junk}`);
      expect(decodeDataUrl(`data:;base64,${btoa(String.fromCharCode(...bytes))}`)).to.deep.equal(bytes);
    };
    fc.assert(fc.property(fc.uint8Array(), fc.string({ unit: 'binary' }), roundTrip), SEEDED);
  });
});

describe('fileName', () => {
  for (const [href, name] of [
    ['https://a.example/Caf%C3%A9%20menu.PDF?key=1#page=2', 'Café menu.PDF'],
    ['https://a.example/100%.pdf', '100%.pdf'],
    ['https://a.example/get.php?id=3', 'get.pdf'],
    ['https://a.example/', 'document.pdf'],
    [
      'https://a.example/7f3a?response-content-disposition=inline%3B+filename%3D%22M%C3%A4rz+1.pdf%22',
      'März 1.pdf',
    ],
    ['blob:https://a.example/1234', 'document.pdf'],
  ]) {
    it(`calls ${href} "${name}"`, () => expect(fileName(new URL(href))).to.equal(name));
  }
});

describe('nameInDisposition', () => {
  for (const [header, name] of [
    ['inline; filename="Invoice-114.pdf"', 'Invoice-114.pdf'],
    ['attachment;FileName = Invoice 114.pdf ; size=3', 'Invoice 114.pdf'],
    [`inline; filename*=UTF-8''%E2%82%AC%20rates.pdf; filename="EUR rates.pdf"`, '€ rates.pdf'],
    [`inline; filename*=iso-8859-1'de'M%E4rz.pdf`, 'März.pdf'],
    ['inline; filename="MÃ¤rz.pdf"', 'März.pdf'],
    ['inline; filename="a; \\"b\\".pdf"', 'a; "b".pdf'],
    ['inline; note="; filename=wrong.pdf"; filename=right.pdf', 'right.pdf'],
    ['filename=Minutes 3.11', 'Minutes 3.11.pdf'],
    ['inline; filename="..\\..\\setup.exe"', 'setup.pdf'],
    [`inline; filename*=UTF-8''%2Fetc%2Fa%E2%80%AE%0A.pdf`, 'a.pdf'],
    ['inline; filename=""', undefined],
    ['inline', undefined],
    [null, undefined],
  ]) {
    it(`reads ${header}`, () => expect(nameInDisposition(header)).to.equal(name));
  }
});

describe('a refusal', () => {
  const NOON = Date.parse('2027-01-01T12:00:00Z');
  const LATER = 'Fri, 01 Jan 2027 12:02:00 GMT';
  for (const [status, type, headers, seconds] of [
    [429, 'basic', { 'retry-after': '60' }, 60],
    [503, 'basic', { 'retry-after': LATER }, 120],
    [429, 'basic', { 'retry-after': LATER, date: 'Fri, 01 Jan 2027 12:01:30 GMT' }, 30],
    [429, 'basic', { 'retry-after': 'Thu, 01 Jan 1970 00:00:01 GMT' }, 0],
    [429, 'basic', { 'retry-after': '99999999999' }, 86_400],
    [429, 'cors', {}, 60],
    [429, 'basic', {}],
    [429, 'basic', { 'retry-after': 'soon' }],
    [503, 'cors', {}],
    [403, 'basic', { 'retry-after': '60' }],
  ]) {
    it(`${status} (${type}) with ${JSON.stringify(headers)} asks for a wait of ${seconds}`, () => {
      const wait = waitAskedFor({ status, type, headers: new Headers(headers) }, NOON);
      expect(wait).to.equal(seconds && seconds * 1000);
    });
  }

  it('is expected of an address whose Expires has passed', () => {
    const queries = [`Expires=${NOON / 1000 - 1}`, `Expires=${NOON / 1000 + 1}`, 'Expires=never', 'v=1'];
    expect(queries.map((query) => hasLapsed(`https://a.example/?${query}`, NOON))).to.eql([
      true,
      false,
      false,
      false,
    ]);
  });
});

describe('an answer to a request for bytes 100 to 199 of 1,000', () => {
  const known = { length: 1000, etag: '"a"', modified: 'Monday' };
  const part = (first) => ({ holds: 'part', first });
  for (const [status, headers, expected] of [
    [206, { 'content-range': 'bytes 100-199/1000' }, part(100)],
    [206, { 'content-range': 'Bytes 0-499/*' }, part(0)],
    [206, { 'content-length': '50' }, part(100)],
    [206, { etag: 'W/"a"', 'last-modified': 'Tuesday' }, part(100)],
    [206, { 'content-length': '500' }, { holds: 'unusable' }],
    [206, { 'content-length': '1000' }, { holds: 'whole' }],
    [200, { 'content-length': '1000' }, { holds: 'whole' }],
    [200, {}, { holds: 'whole' }],
    [200, { 'content-length': '1001' }, { holds: 'other-file' }],
    [206, { 'content-range': 'bytes 100-199/1001' }, { holds: 'other-file' }],
    [206, { etag: '"b"', 'last-modified': 'Monday' }, { holds: 'other-file' }],
    [206, { 'last-modified': 'Tuesday' }, { holds: 'other-file' }],
  ]) {
    it(`${status} with ${JSON.stringify(headers)} holds: ${expected.holds}`, () =>
      expect(readRangeAnswer({ status, headers: new Headers(headers) }, known, 100, 200)).to.eql(expected));
  }
});
