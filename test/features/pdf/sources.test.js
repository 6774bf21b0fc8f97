import {
  SAME,
  expect,
  nextEvent,
  record,
  requestsTo,
  sampleEvery,
  serve,
  until,
} from '../../support/browser.js';
import { mount } from '../../support/element.js';
import {
  asBlobUrl,
  asDataUrl,
  find,
  frameOf,
  inPdfjs,
  opened,
  pdfBlob,
  servePdf,
  showing,
  surfaceOf,
} from './support.js';

const PDF_TYPE = 'application/pdf';

/** WebKit goes on serving a revoked URL that it has used, so a fetch would not tell. */
function revokedBy(act) {
  const { revokeObjectURL } = URL;
  const revoked = [];
  URL.revokeObjectURL = (url) => revoked.push(url) && revokeObjectURL(url);
  act();
  URL.revokeObjectURL = revokeObjectURL;
  return revoked;
}

describe('a PDF in the native viewer', () => {
  it('keeps its fragment and its height, takes no sandbox, and loads no PDF.js', async () => {
    for (const origin of [undefined, SAME]) {
      const src = `${await servePdf({}, { headers: {} }, origin)}#page=2&toolbar=0`;
      const element = await opened({ src });
      expect(frameOf(element).src).to.equal(src);
      expect(frameOf(element).hasAttribute('sandbox')).to.equal(false);
      expect(element.offsetHeight).to.equal(400);
    }
    expect(performance.getEntriesByType('resource').filter(({ name }) => /dist\/pdfjs/.test(name))).to.be
      .empty;
  });

  it('gets a new frame when only the page changes, since viewers ignore a new fragment', async () => {
    const src = await servePdf({ pages: 9 });
    const element = await opened({ src: `${src}#page=4` });
    const first = frameOf(element);
    element.src = `${src}#page=8`;
    await nextEvent(element, 'load');
    expect(first.isConnected).to.equal(false);
    expect(frameOf(element).src).to.equal(`${src}#page=8`);
  });

  it('shows 5 MB of base64 through a blob: URL, which ends with the element', async () => {
    const blob = await pdfBlob({ padding: 5e6 });
    const element = await opened({ src: `${await asDataUrl(blob)}#page=2` });
    const { src } = frameOf(element);
    expect(src).to.match(/^blob:.*#page=2$/);
    const shown = await (await fetch(src.split('#')[0])).blob();
    expect([shown.size, shown.type]).to.deep.equal([blob.size, PDF_TYPE]);
    expect(revokedBy(() => element.remove())).to.deep.equal([src.split('#')[0]]);
  });

  it('shows a blob: URL', async () => {
    const src = asBlobUrl(await pdfBlob());
    expect(frameOf(await opened({ src, type: PDF_TYPE })).src).to.equal(src);
  });

  it('fails, and never loads, when its own origin answers 404', async () => {
    const headers = { 'content-type': 'text/html' };
    const element = mount({ src: await serve({ name: 'gone.pdf', status: 404, body: 'No', headers }, SAME) });
    const loads = record(element, 'load');
    expect(await nextEvent(element, 'error')).to.include({ reason: 'http', httpStatus: 404 });
    expect(loads).to.be.empty;
  });

  it('gives a reason and a link rather than drop a sandbox', async () => {
    const src = await servePdf();
    const element = mount({ src, sandbox: 'allow-scripts', 'pdf-viewer': 'native' });
    const { reason, message } = await nextEvent(element, 'error');
    expect(reason).to.equal('unsupported');
    expect(message).to.include('sandbox');
    await element.updateComplete;
    expect(element.shadowRoot.querySelector('[part=link]').href).to.equal(src);
    expect(await requestsTo(src)).to.be.empty;
  });
});

describe('a PDF as a card', () => {
  it('has links to open and download it, and requests nothing', async () => {
    const src = `${await servePdf()}#page=2`;
    const element = await opened({ src, 'pdf-viewer': 'link', title: '<b>Report</b>' });
    const links = [...surfaceOf(element).querySelectorAll('a')];
    expect(links.map(({ href, download }) => [href, download])).to.deep.equal([
      [src, ''],
      [src, 'report.pdf'],
    ]);
    expect(find(element, 'strong').textContent).to.equal('<b>Report</b>');
    element.focus();
    expect(surfaceOf(element).activeElement === links[0]).to.equal(true);
    expect(await requestsTo(src)).to.be.empty;
  });

  const itInSample = sampleEvery(3);
  for (const [width, height] of [
    [200, 80],
    [200, 160],
    [320, 150],
    [320, 230],
    [360, 160],
    [700, 160],
  ]) {
    itInSample(`has its long title and both links in view at ${width} by ${height}`, async () => {
      const title = 'The timetable of the night ferry, winter edition';
      const element = await opened({ src: await servePdf(), 'pdf-viewer': 'link', title, width, height });
      const box = element.getBoundingClientRect();
      for (const node of surfaceOf(element).querySelectorAll('strong, a')) {
        const { top, right, bottom, left } = node.getBoundingClientRect();
        const margins = [top - box.top, box.right - right, box.bottom - bottom, left - box.left];
        expect(Math.min(...margins), node.textContent).to.be.at.least(0);
      }
    });
  }

  it('follows new strings', async () => {
    const element = await opened({ src: await servePdf(), 'pdf-viewer': 'link' });
    element.strings = { pdfDownload: 'Herunterladen' };
    await element.updateComplete;
    expect(find(element, '[download]').textContent).to.include('Herunterladen');
  });
});

describe('PDF.js is given', () => {
  it('a PDF known only by `pdf-viewer`, which leaves a page a page', async () => {
    await showing(await inPdfjs(await servePdf({}, { name: 'download?id=7' })), 1);
    for (const origin of [SAME, undefined]) {
      const src = await serve('<p>A page', origin);
      expect(frameOf(await inPdfjs(src)).src).to.equal(src);
    }
  });

  it('a PDF with a sandbox', async () => {
    const element = await opened({ src: await servePdf(), sandbox: '' });
    await showing(element, 1);
    expect(frameOf(element)).to.equal(null);
  });

  it('a PDF known by its type', async () => {
    await showing(await inPdfjs(await servePdf({}, { name: 'get?id=3' }), { type: PDF_TYPE }), 1);
  });

  it('a blob: URL with no type, if the blob is a PDF', async () => {
    await showing(await inPdfjs(`${asBlobUrl(await pdfBlob())}#page=2`), 2);
  });

  it('a large data: URL', async () => {
    await showing(await inPdfjs(`${await asDataUrl(await pdfBlob({ padding: 5e6 }))}#page=2`), 2);
  });
});

describe('a data: URL', () => {
  for (const [name, data, reason] of [
    ['that is not base64', '*', 'invalid-url'],
    ['that holds a page', btoa('<script>parent.ran = true</script>'), 'unsupported'],
  ]) {
    it(`${name} is ${reason}`, async () => {
      const element = mount({ src: `data:${PDF_TYPE};base64,${data}` });
      expect((await nextEvent(element, 'error')).reason).to.equal(reason);
      expect(frameOf(element)).to.equal(null);
    });
  }

  it('that fails leaves a link that works until the element goes', async () => {
    const element = mount({ src: `data:${PDF_TYPE};base64,${btoa('%PDF-1.7 torn')}`, 'pdf-viewer': 'pdfjs' });
    const { href } = await until(() => element.shadowRoot.querySelector('[part=link]'));
    expect(await (await fetch(href)).text()).to.equal('%PDF-1.7 torn');
    expect(revokedBy(() => element.remove())).to.deep.equal([href]);
  });
});
