import {
  attach,
  create,
  expect,
  nextFrame,
  record,
  requestsTo,
  serve,
  until,
} from '../../support/browser.js';
import {
  control,
  enter,
  field,
  find,
  fitsWidth,
  widthOf,
  inPdfjs,
  inkOf,
  pageOf,
  replace,
  servePdf,
  showing,
  surfaceOf,
  type,
} from './support.js';

/** US Letter at 96 pixels to the inch. */
const LETTER_WIDTH = 816;

describe('the PDF.js viewer', () => {
  it('has drawn the first page, fitted and selectable, by its load event', async () => {
    const element = await inPdfjs(await servePdf());
    expect(fitsWidth(element)).to.equal(true);
    expect(inkOf(element, (red) => red < 100)).to.be.above(0.0003);
    expect(pageOf(element, 1).ariaLabel).to.equal('Page 1');

    // The text was written 50 points in from the left of 612.
    const text = find(element, '.textLayer span');
    const indent = text.getBoundingClientRect().left - pageOf(element, 1).getBoundingClientRect().left;
    expect(text.textContent).to.equal('Page 1');
    expect(indent).to.be.closeTo((widthOf(element) * 50) / 612, 2);
  });

  it('stays fitted, and on its page, when the element changes width', async () => {
    const element = await inPdfjs(`${await servePdf()}#page=2`);
    element.width = 350;
    await until(
      () => widthOf(element) <= 350 && fitsWidth(element),
      () => `a fit; ${widthOf(element)} px in ${find(element, '.scroller').clientWidth}`,
    );
    await showing(element, 2);
  });

  it('fits the page that it opens at, whatever the size of the first', async () => {
    const element = await inPdfjs(`${await servePdf({ pages: 6, wide: 4 })}#page=4`);
    await showing(element, 4);
    expect(fitsWidth(element, 4)).to.equal(true);
  });

  it('goes to its page when shown, if it loaded while hidden', async () => {
    const element = await inPdfjs(`${await servePdf()}#page=2`, { hidden: '' });
    element.hidden = false;
    await showing(element, 2);
    expect(fitsWidth(element, 2)).to.equal(true);
  });

  it('obeys #page, #zoom and #toolbar=0', async () => {
    const element = await inPdfjs(`${await servePdf()}#page=2&zoom=150&toolbar=0`);
    await showing(element, 2);
    expect(widthOf(element)).to.be.closeTo(LETTER_WIDTH * 1.5, 1);
    expect(find(element, '.toolbar').offsetHeight).to.equal(0);
  });

  for (const hash of ['#page=99', '#nameddest=end']) {
    it(`opens at the last page for ${hash}`, async () => {
      await showing(await inPdfjs((await servePdf()) + hash), 3);
    });
  }

  it('moves from page 4 to page 8 without loading again', async () => {
    const src = await servePdf({ pages: 9 });
    const element = await inPdfjs(`${src}#page=4`);
    const events = record(element, 'loadstart', 'load');
    element.src = `${src}#page=8`;
    await showing(element, 8);
    expect(control(element, 'Page number').value).to.equal('8');
    expect(control(element, 'Open').href).to.equal(`${src}#page=8`);
    expect(events).to.be.empty;
    expect(await requestsTo(src)).to.have.length(1);
  });

  it('stays on its page for a new fragment that names no other', async () => {
    const src = await servePdf({ pages: 9 });
    const element = await inPdfjs(`${src}#page=4`);
    element.src = `${src}#zoom=150&toolbar=0`;
    await until(() => element.pdf.zoom === 1.5 && !find(element, '.toolbar').offsetHeight);
    await showing(element, 4);
    element.src = `${src}#zoom=100,0,792`;
    await until(() => element.pdf.zoom === 1);
    await showing(element, 4);
  });

  it('opens 1,000 pages at page 900, and keeps at most a dozen canvases as it scrolls on', async function () {
    this.timeout(60_000);
    const element = await inPdfjs(`${await servePdf({ pages: 1000 })}#page=900`, { timeout: 0 });
    await showing(element, 900);
    for (let page = 901; page < 916; page++) {
      find(element, '.scroller').scrollTop = pageOf(element, page).offsetTop;
      await showing(element, page);
      expect(surfaceOf(element).querySelectorAll('canvas').length).to.be.within(1, 12);
    }
    // The number follows a scroll in the next frame.
    await until(() => control(element, 'Page number').value === '915');
  });

  it('goes to a typed page, and puts the number back after nonsense', async () => {
    const element = await inPdfjs(await servePdf({ pages: 5 }));
    const input = control(element, 'Page number');
    enter(input, ' ４ ');
    await showing(element, 4);
    enter(input, 'four');
    expect(input.value).to.equal('4');
    expect(find(element, '#count').textContent).to.equal('of 5');
  });

  it('zooms in, out and back to the width', async () => {
    const element = await inPdfjs(`${await servePdf()}#zoom=100`);
    control(element, 'Zoom in').click();
    expect(widthOf(element)).to.be.closeTo(LETTER_WIDTH * 1.25, 1);
    expect(control(element, 'Fit to width').textContent).to.include('125%');
    control(element, 'Zoom out').click();
    expect(widthOf(element)).to.be.closeTo(LETTER_WIDTH, 1);
    control(element, 'Fit to width').click();
    expect(fitsWidth(element)).to.equal(true);
  });

  it('follows a link within the document, and opens others in a new tab', async () => {
    const link = await serve('Elsewhere');
    const element = await inPdfjs(await servePdf({ holds: ['links'], link }));
    const outer = await until(() => find(element, `a[href="${link}"]`));
    expect(outer.target).to.equal('_blank');
    expect(outer.rel).to.include('noopener');
    find(element, '.annotationLayer a[href^="#"]').click();
    await showing(element, 3);
    expect(location.hash).to.equal('');
  });

  it("runs none of the document's scripts", async () => {
    const link = await serve('Reached by a script');
    const script = ['K', `event.value = 'ran'; this.submitForm('${link}')`];
    const element = await inPdfjs(await servePdf({ holds: ['scripts', 'links', 'scripted'], link, script }));
    const total = await field(element, 'total');
    type(total, '1');
    total.dispatchEvent(new Event('blur'));
    replace('print', () => dispatchEvent(new Event('afterprint')));
    await element.pdf.print();
    expect(find(element, 'a[href^="javascript" i]')).to.equal(null);
    for (const action of surfaceOf(element).querySelectorAll('.annotationLayer a:not([target])'))
      action.click();
    await showing(element, 3);
    expect(window.pdfScriptRan).to.equal(undefined);
    expect(total.value).to.equal('1');
    expect(await requestsTo(link)).to.be.empty;
  });

  it('reads embedded Cyrillic and Greek, and Japanese that needs a CMap', async () => {
    const element = await inPdfjs(await servePdf({ holds: ['embeddedFont', 'japanese'] }));
    expect(pageOf(element, 1).textContent).to.include('Привет, κόσμε').and.include('日本語');
  });

  it('draws a standard font that the device lacks', async () => {
    const element = await inPdfjs(await servePdf({ holds: ['dingbats'] }));
    // Three black squares.
    expect(inkOf(element, (red) => red < 100)).to.be.above(0.035);
  });

  for (const [holds, name] of Object.entries({ jpeg2000: 'a JPEG 2000 image', brotli: 'a Brotli stream' })) {
    it(`draws ${name}`, async () => {
      const element = await inPdfjs(await servePdf({ holds: [holds] }));
      expect(inkOf(element, (red, green) => red > 200 && green < 50)).to.be.closeTo(
        200 ** 2 / (612 * 792),
        0.005,
      );
    });
  }

  it('takes its text from `strings`', async () => {
    const strings = JSON.stringify({ pdfPageCount: 'von {count}', pdfPage: 'Seite {page}' });
    const element = await inPdfjs(await servePdf(), { strings });
    expect(find(element, '#count').textContent).to.equal('von 3');
    expect(pageOf(element, 1).ariaLabel).to.equal('Seite 1');
  });

  it("leaves the host's globals, root, height and scroll position alone", async () => {
    attach(create('div')).style.height = '3000px';
    scrollTo(0, 500);
    const element = await inPdfjs(`${await servePdf({ pages: 2 })}#page=2&zoom=10`);
    await nextFrame();
    expect(scrollY).to.equal(500);
    expect(document.body.getBoundingClientRect().bottom).to.equal(element.getBoundingClientRect().bottom);
    expect(document.documentElement.style.length).to.equal(0);
    expect(Object.keys(window).filter((name) => name.includes('pdfjs'))).to.be.empty;
  });
});
