import { expect, nextEvent, record, release, requestsTo, until } from '../../support/browser.js';
import { mount } from '../../support/element.js';
import {
  bytesAskedOf,
  control,
  find,
  inPdfjs,
  pageOf,
  servePdf,
  showing,
  surfaceOf,
  type,
} from './support.js';

/** Twelve pages of 200 kB. The ranges in the middle of page 6 fail until they are released. */
const serveFailing = (status, holds) =>
  servePdf(
    { pages: 12, weight: 200_000, holds },
    { ranges: true, heldAfter: 100_000, failing: { byte: 1_100_000, status } },
  );
const failedRequests = async (src) => (await requestsTo(src)).filter(({ failed }) => failed);
const noticeOn = (element, page) => pageOf(element, page).querySelector('.missing');

describe('a PDF that is read in ranges', () => {
  it('opens at page 900 of 1,000 with a small part of the file', async function () {
    this.timeout(60_000);
    const src = await servePdf({ pages: 1000, weight: 4000 }, { ranges: true, heldAfter: 200_000 });
    await showing(await inPdfjs(`${src}#page=900`, { timeout: 0 }), 900);
    expect(await bytesAskedOf(src, 4.5e6)).to.be.within(1, 700_000);
  });

  it('is searched in a few long ranges', async () => {
    const src = await servePdf({ pages: 50, weight: 40_000 }, { ranges: true, heldAfter: 100_000 });
    expect(await (await inPdfjs(src)).pdf.find('Page')).to.equal(50);
    // In ranges of the usual size, its 2 MB would take over 30.
    expect((await requestsTo(src)).length).to.be.below(16);
  });

  it('is searched around a range that fails, says so, and is searched whole once that has come', async () => {
    const src = await serveFailing(503);
    const element = await inPdfjs(src);
    const total = element.pdf.find('Page');
    await until(() => find(element, '#matches').textContent === '1 of 11');
    expect(find(element, '.surface > .trouble').textContent).to.include('could not be searched: 1.');
    element.pdf.page = 9;
    await release(src);
    control(element, 'Try again').click();
    expect(await total).to.equal(12);
    await until(() => !find(element, '.surface > .trouble'));
    await showing(element, 9);
  });

  for (const [name, status] of Object.entries({ 'answers 403': 403, 'is dropped': undefined })) {
    it(`keeps what was read and typed when one range ${name}, and retries that page`, async () => {
      const src = await serveFailing(status, ['form']);
      const element = await inPdfjs(src, { height: 1000 });
      const events = record(element, 'error', 'load');
      type(await until(() => find(element, '[name=name]')), 'Zoë');
      element.pdf.page = 6;
      await until(
        () => noticeOn(element, 6)?.textContent.includes('could not be loaded'),
        () => `a notice; page ${element.pdf.page} holds ${pageOf(element, 6).innerHTML}`,
      );
      // Its neighbour in view does not wait for it.
      await until(() => pageOf(element, 7).textContent.includes('Page 7') && !noticeOn(element, 7));
      expect(surfaceOf(element).querySelectorAll('.missing')).to.have.length(1);

      await release(src);
      control(element, 'Try again').click();
      await showing(element, 6);
      expect(noticeOn(element, 6)).to.equal(null);
      element.pdf.page = 1;
      expect((await until(() => find(element, '[name=name]'))).value).to.equal('Zoë');
      expect(events).to.be.empty;
    });
  }

  it('retries by itself, with growing pauses', async () => {
    const src = await serveFailing(503);
    const element = await inPdfjs(src);
    element.pdf.page = 6;
    await until(async () => (await failedRequests(src)).length >= 3);
    await release(src);
    await showing(element, 6);
    const [first, second, third] = (await failedRequests(src)).map(({ failed }) => failed);
    expect(second - first).to.be.above(450);
    expect(third - second).to.be.above(950);
  });

  it('opens, with its other pages, when the page that it opens at is missing', async () => {
    const element = await inPdfjs(`${await serveFailing(403)}#page=6`);
    await until(() => noticeOn(element, 6));
    element.pdf.page = 9;
    await showing(element, 9);
  });

  it('marks a damaged page, and shows the others', async () => {
    const src = await servePdf(
      { pages: 40, weight: 20_000, damaged: 20 },
      { ranges: true, heldAfter: 100_000 },
    );
    const element = await inPdfjs(`${src}#page=20`);
    await until(() => noticeOn(element, 20)?.textContent.includes('damaged'));
    element.pdf.page = 30;
    await showing(element, 30);
  });

  it('offers a download again once its retries have run out', async () => {
    const src = await serveFailing(403);
    const element = await inPdfjs(src);
    let outcome;
    element.pdf.download().catch((error) => (outcome = error));
    // Each return of the network cuts a pause short.
    await until(() => dispatchEvent(new Event('online')) && outcome);
    expect(outcome.message).to.include('403');
    expect(find(element, '.status').textContent).to.include('could not be read').and.include('Try again');
  });

  it('ends in an error and the link if what it needs to open never comes', async () => {
    const src = await servePdf(
      { pages: 6000 },
      { ranges: true, heldAfter: 100_000, failing: { byte: -140_000, status: 403 } },
    );
    const element = mount({ src, 'pdf-viewer': 'pdfjs' });
    expect(await nextEvent(element, 'error')).to.include({ reason: 'http', httpStatus: 403 });
  });
});
