import { expect, until } from '../../support/browser.js';
import { control, find, fitsWidth, inPdfjs, pageOf, replace, servePdf, showing, widthOf } from './support.js';

/** The dark pixels of the first page, below its heading, as a string of 0 and 1. */
async function printOf(holds) {
  const element = await inPdfjs(`${await servePdf({ pages: 1, holds })}#zoom=50`);
  const canvas = find(element, 'canvas');
  const { data } = canvas
    .getContext('2d')
    .getImageData(0, canvas.height / 5, canvas.width, canvas.height / 4);
  element.remove();
  return data
    .filter((_, at) => at % 4 === 0)
    .map((red) => Number(red < 128))
    .join('');
}
const inkIn = (print) => print.replaceAll('0', '').length / print.length;

const LIBERATION_SANS = 'url(/node_modules/pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf)';

/** Puts this source in place of every font that is asked of the device. Returns the sources of all fonts made. */
function setDeviceFont(deviceSource) {
  const made = [];
  replace(
    'FontFace',
    class extends FontFace {
      constructor(family, source, ...rest) {
        super(family, typeof source === 'string' ? deviceSource : source, ...rest);
        made.push(source);
      }
    },
  );
  return made;
}

describe('a font that is not embedded', () => {
  it('shows Cyrillic, Greek and Czech letters, each with a shape of its own', async () => {
    setDeviceFont(LIBERATION_SANS);
    const prints = [];
    for (const script of ['cyrillic', 'greek', 'czech']) prints.push(await printOf([script]));
    for (const print of prints) expect(inkIn(print)).to.be.above(0.005);
    expect(new Set(prints).size).to.equal(3);
  });

  it('shows the same letters for Times with Identity-H as for plain Times', async () => {
    setDeviceFont(LIBERATION_SANS);
    const plain = inkIn(await printOf(['times']));
    expect(plain).to.be.above(0.02);
    expect(inkIn(await printOf(['identity']))).to.be.closeTo(plain, plain * 0.1);
  });

  it('takes the bundled Times on a device that has none, as Android has not', async () => {
    const made = setDeviceFont('local("No such font")');
    expect(inkIn(await printOf(['times']))).to.be.above(0.02);
    expect(made.filter((source) => typeof source !== 'string')).to.have.length(2);
    expect(inkIn(await printOf(['cyrillic']))).to.be.above(0.005);
  });
});

describe('pages of different sizes', () => {
  it('each fit the width, with a gutter between them and nothing to scroll sideways', async () => {
    const element = await inPdfjs(await servePdf({ pages: 6, wide: 2, tiny: 3 }), { width: 360 });
    for (const page of [2, 3, 4]) {
      element.pdf.page = page;
      await showing(element, page);
      expect(fitsWidth(element, page), `page ${page}`).to.equal(true);
    }
    const { scrollWidth, clientWidth } = find(element, '.scroller');
    expect(scrollWidth).to.equal(clientWidth);
    const [above, below] = [2, 3].map((page) => pageOf(element, page).getBoundingClientRect());
    expect(below.top - above.bottom).to.be.at.least(8);
    expect(above.height).to.be.closeTo((above.width * 612) / 792, 2);
  });

  it('have their real sizes at a zoom that is given as a number', async () => {
    const element = await inPdfjs(`${await servePdf({ wide: 2 })}#page=2&zoom=100`);
    expect(widthOf(element, 1)).to.be.closeTo(816, 1);
    expect(widthOf(element, 2)).to.be.closeTo(1056, 1);
  });

  it('do not move the text in view when one above it turns out shorter', async () => {
    const element = await inPdfjs(`${await servePdf({ pages: 9, wide: 2 })}#page=8`);
    const offset = () => pageOf(element, 8).offsetTop - find(element, '.scroller').scrollTop;
    const before = offset();
    // Printing lays out every page.
    replace('print', () => dispatchEvent(new Event('afterprint')));
    await element.pdf.print();
    await until(() => pageOf(element, 2).offsetHeight < widthOf(element, 2));
    expect(offset()).to.be.closeTo(before, 2);
  });

  it('zoom in and out from the fit of a very small page', async () => {
    const element = await inPdfjs(await servePdf({ pages: 1, tiny: 1 }));
    const fitted = widthOf(element);
    expect(fitsWidth(element)).to.equal(true);
    control(element, 'Zoom in').click();
    expect(widthOf(element)).to.be.closeTo(fitted * 1.25, 2);
    control(element, 'Zoom out').click();
    control(element, 'Zoom out').click();
    expect(widthOf(element)).to.be.closeTo(fitted * 0.8, 2);
  });
});
