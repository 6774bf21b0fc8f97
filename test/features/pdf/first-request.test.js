// The frame's request comes first, since an address may work only once.
import {
  CROSS,
  HOST,
  SAME,
  afterTest,
  captureWarnings,
  expect,
  nextEvent,
  record,
  release,
  requestsTo,
  sampleEvery,
  serve,
  until,
} from '../../support/browser.js';
import { mount } from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';
import { CORS, find, frameOf, inPdfjs, opened, servePdf, showing } from './support.js';

const ORIGINS = { 'its own origin': SAME, 'another origin': CROSS };
const ATTACHMENT = { 'content-disposition': 'attachment; filename=report.pdf' };
const BINARY = { 'content-type': 'application/octet-stream' };

const serveOnce = (name, origin, first, headers = {}) =>
  serve(
    {
      name,
      status: 410,
      body: 'Gone',
      headers: { ...headers, 'content-type': 'text/html' },
      first: { pdf: {}, headers, ...first },
    },
    origin,
  );
const destinations = async (src) => (await requestsTo(src)).map(({ headers }) => headers['sec-fetch-dest']);

describe('a PDF at an address that works once', () => {
  for (const [where, origin] of Object.entries(ORIGINS)) {
    for (const name of ['a.pdf?token=1', 'token-1/a.pdf']) {
      it(`is asked for by the frame first, at ${name} on ${where}`, async () => {
        const src = await serveOnce(name, origin);
        const element = await opened({ src });
        const [first] = await requestsTo(src);
        expect([first.method, first.headers['sec-fetch-dest']]).to.eql(['GET', 'iframe']);
        expect((await destinations(src)).filter((kind) => kind === 'iframe')).to.have.length(1);
        expect(frameOf(element).src).to.equal(src);
      });
    }

    it(`is read whole by PDF.js from its first answer on ${where}, though that offers ranges`, async () => {
      const src = await serveOnce('a.pdf', origin, { pdf: { padding: 1e6 }, ranges: true }, CORS);
      await showing(await inPdfjs(`${src}#page=3`), 3);
    });
  }

  it('keeps its frame while a slow first answer is overtaken by a 410', async () => {
    const src = await serveOnce('a.pdf', SAME, { held: true });
    const element = mount({ src });
    const events = record(element, 'loadstart', 'error');
    await until(async () => (await requestsTo(src)).length > 1);
    const frame = frameOf(element);
    await Promise.all([release(src), nextEvent(element, 'load')]);
    expect(frameOf(element) === frame).to.equal(true);
    expect(events.map(({ type }) => type)).to.eql(['loadstart']);
  });

  it('is shown when it comes, even after the card for a download that we cannot see', async () => {
    const src = await serveOnce('a.pdf', CROSS, { held: true });
    const element = await opened({ src });
    expect(find(element, '[download]').href).to.equal(src);
    await Promise.all([release(src), nextEvent(element, 'load')]);
    expect([find(element, '[download]'), frameOf(element).inert]).to.eql([undefined, false]);
    expect((await destinations(src)).filter((kind) => kind === 'iframe')).to.have.length(1);
  });
});

describe('a 404 of another origin in the frame', () => {
  const NOT_FOUND = { status: 404, body: 'Not found', headers: { ...CORS, 'content-type': 'text/html' } };

  it('is an error with the link, and no load, if it has a CORS header', async () => {
    const src = await serve({ name: 'gone.pdf?v=2', ...NOT_FOUND });
    const element = mount({ src });
    const loads = record(element, 'load');
    expect(await nextEvent(element, 'error')).to.include({ reason: 'http', httpStatus: 404 });
    await element.updateComplete;
    expect([frameOf(element), element.shadowRoot.querySelector('[part=link]').href, loads]).to.eql([
      null,
      src,
      [],
    ]);
    expect((await destinations(src))[0]).to.equal('iframe');
  });

  it('is not inferred from an address that may work once, or from a 410', async () => {
    const first = { pdf: {}, headers: CORS };
    for (const more of [
      { name: 'a.pdf?token=1' },
      { name: 'q8Zr41kd09XmP2vb/a.pdf' },
      { name: 'a.pdf', status: 410 },
    ]) {
      expect(frameOf(await opened({ src: await serve({ ...NOT_FOUND, first, ...more }) }))).not.to.equal(
        null,
      );
    }
  });

  it('is not inferred for a file that is found with its cookie', async () => {
    document.cookie = 'reader=1;path=/';
    afterTest(() => (document.cookie = 'reader=;path=/;max-age=0'));
    const headers = { 'access-control-allow-origin': SAME, 'access-control-allow-credentials': 'true' };
    const src = await servePdf(
      {},
      { cookie: 'reader=1', headers, withoutCookie: { status: 404, headers } },
      HOST,
    );
    expect(frameOf(await opened({ src }))).not.to.equal(null);
  });
});

describe('a PDF that is sent as a download', () => {
  /** The host's own sandbox keeps the file off this machine's disk in WebKit too. The frame stays blank all the same. */
  async function openedWithoutSaving(properties) {
    const { view, embed } = await hostWith('sandbox allow-scripts allow-same-origin');
    const warnings = captureWarnings(view.console);
    const element = embed(properties);
    await nextEvent(element, 'load');
    return { element, warnings };
  }

  // Each row waits until the frame has stayed blank for a while.
  const itInSample = sampleEvery(3);
  for (const [name, headers, origin] of [
    ['an attachment from its own origin', ATTACHMENT, SAME],
    ['octet-stream from its own origin', BINARY, SAME],
    ['application/x-pdf', { 'content-type': 'application/x-pdf' }, SAME],
    ['an attachment from another origin with CORS', { ...CORS, ...ATTACHMENT }],
    ['octet-stream from another origin with CORS', { ...CORS, ...BINARY }],
  ]) {
    itInSample(`is shown by PDF.js, and given to a frame only once, when it is ${name}`, async () => {
      const src = await servePdf({}, { headers, name: 'report.pdf?v=2' }, origin);
      const { element, warnings } = await openedWithoutSaving({ src });
      await showing(element, 1);
      element.reload();
      await nextEvent(element, 'load');
      expect(frameOf(element)).to.equal(null);
      expect((await destinations(src)).filter((kind) => kind === 'iframe')).to.have.length(1);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('pdf-viewer="pdfjs"');
    });
  }

  it('is a card where it cannot be read, and every look keeps the referrer policy', async () => {
    const src = await servePdf({}, { headers: ATTACHMENT });
    const { element } = await openedWithoutSaving({ src, referrerPolicy: 'no-referrer' });
    expect(find(element, '[download]').download).to.equal('report.pdf');
    expect((await requestsTo(src)).filter(({ headers }) => headers.referer)).to.eql([]);
  });

  it('never reaches a frame if its address says that it is an attachment', async () => {
    const name = 'a.pdf?response-content-disposition=attachment';
    const readable = await servePdf({}, { name, headers: { ...CORS, ...ATTACHMENT } });
    await showing(await opened({ src: readable }), 1);
    expect(await destinations(readable)).to.eql(['empty']);

    const unreadable = await servePdf({}, { name, headers: ATTACHMENT });
    expect(find(await opened({ src: unreadable }), '[download]').href).to.equal(unreadable);
    expect(await destinations(unreadable)).not.to.include('iframe');
  });
});
