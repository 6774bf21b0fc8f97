// What real servers answer, by RFC 9110 and by the manuals of S3 and CloudFront.
import { peek } from '../../../src/features/pdf/native/peek.ts';
import {
  CROSS,
  SAME,
  expect,
  nextEvent,
  record,
  release,
  requestsTo,
  serve,
  until,
} from '../../support/browser.js';
import { mount, part } from '../../support/element.js';
import { CORS, control, field, find, inPdfjs, nextSave, pageOf, servePdf, showing, type } from './support.js';

const LARGE = { pages: 12, weight: 200_000 };
/** As long as LARGE, to the byte. */
const NEW_EDITION = { ...LARGE, heading: 'Leaf' };
const MONDAY = { 'last-modified': 'Mon, 04 Jan 2027 10:00:00 GMT' };
const TUESDAY = { 'last-modified': 'Tue, 05 Jan 2027 10:00:00 GMT' };

const serveWith = (fileServer, { pdf = LARGE, name = 'report.pdf' } = {}) => serve({ name, pdf, fileServer });
const mountPdfjs = (src, attributes) => mount({ src, 'pdf-viewer': 'pdfjs', width: 600, ...attributes });
const textOf = (element, page) => pageOf(element, page)?.textContent ?? '';
const says = (element, page, text) =>
  until(
    () => textOf(element, page).includes(text),
    () => `"${text}"; page ${page} says "${textOf(element, page)}"`,
  );

/** Opens a file, and then lets its server's `later` habits take over. */
async function openedBefore(fileServer, { hash = '', ...file } = {}) {
  const src = await serveWith(fileServer, file);
  const element = await inPdfjs(src + hash);
  // PDF.js draws one page ahead, and then asks for no more.
  const next = element.pdf.page + 1;
  await says(element, next, `Page ${next}`);
  await release(src);
  return { element, src };
}

async function saved(element) {
  const [link] = await Promise.all([nextSave(), element.pdf.download()]);
  return link;
}
async function digestOf(url) {
  const response = await fetch(url, { cache: 'no-store' });
  return [...new Uint8Array(await crypto.subtle.digest('SHA-1', await response.arrayBuffer()))];
}

describe('the request for a whole PDF', () => {
  it('is ended once ranges work, so that the rest is not downloaded', async () => {
    const src = await serveWith({});
    await inPdfjs(src);
    await until(async () => (await requestsTo(src))[0].hasEnded);
  });

  it('is ended when only its headers were wanted', async () => {
    const src = await serveWith({});
    const response = await peek(new URL(src), { signal: new AbortController().signal }, {});
    expect(response.headers.get('content-type')).to.equal('application/pdf');
    await until(async () => (await requestsTo(src))[0].hasEnded);
  });
});

describe('a range of a PDF', () => {
  for (const [name, later] of Object.entries({
    'with 200 and the whole file': { ignoresRanges: true },
    'with the whole file in chunks of no stated length': { ignoresRanges: true, isChunked: true },
    'with fewer bytes, and a Content-Range that CORS hides': { stretch: 'shorter' },
    'with more bytes on both sides, of a file of unknown length': {
      stretch: 'longer',
      exposes: true,
      hidesTotal: true,
    },
    'with its later bytes only': { stretch: 'later', exposes: true },
  })) {
    it(`may be answered ${name}`, async () => {
      const { element, src } = await openedBefore({ later });
      const events = record(element, 'loadstart', 'error');
      const before = (await requestsTo(src)).length;
      element.pdf.page = 8;
      await showing(element, 8);
      const { href } = await saved(element);
      if (later.ignoresRanges) expect((await requestsTo(src)).length - before).to.be.below(4);
      expect(await digestOf(href)).to.eql(await digestOf(src));
      expect(events).to.be.empty;
    });
  }

  it('that breaks off is taken up where it broke', async () => {
    const { element, src } = await openedBefore({ later: { cutsAfter: 800_000 } });
    const { href } = await saved(element);
    expect(await digestOf(href)).to.eql(await digestOf(src));
  });

  it('that hangs leaves its page saying that it is loading', async () => {
    const { element } = await openedBefore({ later: { hangs: true } });
    element.pdf.page = 8;
    await says(element, 8, 'Loading…');
    await until(
      () => getComputedStyle(pageOf(element, 8).querySelector('.arriving')).visibility === 'visible',
    );
  });
});

describe('a busy server', () => {
  const busyFor = (seconds, times) => ({ status: 429, headers: { 'retry-after': seconds }, times });
  /** Until the same bytes are asked for again. A request for others may have left before the refusal came. */
  async function pauseAfterRefusal(src) {
    const startOf = ({ headers }) => headers.range?.split('-')[0];
    const refusal = await until(async () => (await requestsTo(src)).find(({ refused }) => refused));
    const isRepeat = (request) => request.time > refusal.time && startOf(request) === startOf(refusal);
    const repeat = await until(async () => (await requestsTo(src)).find(isRepeat));
    return repeat.time - refusal.time;
  }

  it('is left alone for as long as it asks, whatever the reader does, and the page says so', async () => {
    const { element, src } = await openedBefore({ exposes: true, later: { refusal: busyFor('60') } });
    element.pdf.page = 6;
    await says(element, 6, 'The server is busy. Waiting until');
    expect(control(element, 'Try again')).to.equal(undefined);
    const before = (await requestsTo(src)).length;
    element.pdf.page = 9;
    dispatchEvent(new Event('online'));
    element.pdf.find('Page').catch(() => {});
    await until(() => find(element, '.surface > .trouble')?.textContent.includes('The server is busy'));
    expect(await requestsTo(src)).to.have.length(before);
  });

  it('is asked again for a range when its time has come', async () => {
    const { element, src } = await openedBefore({ exposes: true, later: { refusal: busyFor('1', 1) } });
    element.pdf.page = 6;
    await showing(element, 6);
    expect(await pauseAfterRefusal(src)).to.be.above(950);
  });

  it('is waited for at the first request too, which is no timeout', async () => {
    await inPdfjs(await servePdf());
    const src = await serveWith({ exposes: true, refusal: busyFor('3', 1) }, { pdf: {} });
    const element = mountPdfjs(src, { timeout: 2500 });
    const errors = record(element, 'error');
    await until(() => find(element, '.notice')?.textContent.includes('The server is busy'));
    await until(async () => (await requestsTo(src)).length === 2);
    expect(errors).to.be.empty;
    expect(await pauseAfterRefusal(src)).to.be.above(2950);
    await showing(element, 1);
  });

  it('that asks for an hour ends in an error at once', async () => {
    const src = await serveWith({ exposes: true, refusal: busyFor('3600') }, { pdf: {} });
    expect(await nextEvent(mountPdfjs(src), 'error')).to.include({ reason: 'http', httpStatus: 429 });
    expect(await requestsTo(src)).to.have.length(1);
  });
});

describe('a file that is replaced during reading', () => {
  for (const [name, fileServer] of Object.entries({
    'its ETag': {
      exposes: true,
      headers: { etag: '"1"' },
      later: { pdf: NEW_EDITION, headers: { etag: '"2"' } },
    },
    'its Last-Modified': { headers: MONDAY, later: { pdf: NEW_EDITION, headers: TUESDAY } },
    'its first bytes, where the server sends it whole': { later: { pdf: NEW_EDITION, ignoresRanges: true } },
    'a range beyond its end': { later: { pdf: { ...NEW_EDITION, weight: 20_000 } } },
  })) {
    it(`is known by ${name}, and opened again at the same page`, async () => {
      const { element } = await openedBefore(fileServer, { hash: '#page=2' });
      const errors = record(element, 'error');
      element.pdf.zoom = 1.5;
      element.pdf.page = 8;
      await nextEvent(element, 'load');
      await says(element, 8, 'Leaf 8');
      expect([element.pdf.page, element.pdf.zoom, errors]).to.eql([8, 1.5, []]);
      element.pdf.page = 2;
      await says(element, 2, 'Leaf 2');
    });
  }

  it('is read whole where each answer has a tag of its own', async () => {
    const { element } = await openedBefore({ exposes: true, hasOwnTags: true });
    const loads = record(element, 'load');
    element.pdf.page = 8;
    await nextEvent(element, 'load');
    expect(await element.pdf.find('Page')).to.equal(12);
    expect(loads).to.have.length(1);
  });

  it('stays as it was if answers were typed in it, which can be saved', async () => {
    const form = { ...LARGE, holds: ['form'] };
    const later = { pdf: { ...form, heading: 'Leaf' }, headers: TUESDAY, cutsAfter: undefined };
    const src = await serveWith({ headers: MONDAY, cutsAfter: 400_000, later }, { pdf: form });
    const element = await inPdfjs(src);
    const loads = record(element, 'loadstart');
    type(await field(element, 'name'), 'Zoë');
    await release(src);
    element.pdf.download().catch(() => {});
    await until(() => dispatchEvent(new Event('online')) && control(element, 'Save answers as text'));
    expect([(await field(element, 'name')).value, loads]).to.eql(['Zoë', []]);
  });
});

describe('an address that has expired', () => {
  for (const [name, refusal] of Object.entries({
    403: { status: 403 },
    'a page to sign in on': {
      status: 200,
      headers: { 'content-type': 'text/html' },
      body: '<h1>Sign in</h1>',
    },
  })) {
    it(`and answers a range with ${name} says to reload, and keeps the other pages`, async () => {
      const { element } = await openedBefore({ later: { refusal } });
      element.pdf.page = 8;
      await says(element, 8, 'Reload this web page');
      element.pdf.page = 1;
      await showing(element, 1);
    });
  }

  for (const [name, source] of Object.entries({
    'with 403': () => serveWith({ refusal: { status: 403 } }, { name: 'a.pdf?X-Amz-Signature=1', pdf: {} }),
    'with no CORS header': () => serve({ name: 'a.pdf?Expires=1&Signature=1', status: 403 }),
  })) {
    it(`before it was opened, ${name}, says to reload and has no "Try again"`, async () => {
      const element = mountPdfjs(await source());
      await until(() => part(element, 'fallback')?.textContent.includes('Reload this web page'));
      expect(part(element, 'retry')).to.equal(null);
    });
  }
});

describe('an answer with no CORS header', () => {
  it('is put down to no cause, since it may be a 404', async () => {
    const element = mountPdfjs(await serve({ name: 'a.pdf', status: 404 }));
    expect((await nextEvent(element, 'error')).message).to.include('the PDF or an error');
    await element.updateComplete;
    expect(part(element, 'fallback').querySelector('p').textContent).to.equal(
      'This content could not be shown here.',
    );
  });

  it("that a bucket has left in the browser's cache does not keep the file from showing", async () => {
    const src = await serveWith({ isBucket: true }, { pdf: {} });
    await (await fetch(src, { mode: 'no-cors', credentials: 'omit' })).blob();
    await showing(await inPdfjs(src), 1);
  });
});

describe('a PDF is saved', () => {
  const disposition = { 'content-disposition': 'inline; filename="Invoice-114.pdf"' };
  const exposed = { ...CORS, 'access-control-expose-headers': 'content-disposition' };
  for (const [where, origin] of Object.entries({ 'its own origin': SAME, 'another origin': CROSS })) {
    it(`under the name in the Content-Disposition of ${where}`, async () => {
      const src = await servePdf({}, { name: 'get?id=114', headers: { ...exposed, ...disposition } }, origin);
      expect((await saved(await inPdfjs(src))).download).to.equal('Invoice-114.pdf');
    });
  }
});
