// The reader keeps their place, and sees what they were taken to.
import { attach, create, expect, until } from '../../support/browser.js';
import { control, find, inPdfjs, pageOf, servePdf, showing, strike, type } from './support.js';

const BOOK = { pages: 40, lines: 40, middle: 25 };

const lineOf = (element, line, page) =>
  until(() =>
    [...pageOf(element, page).querySelectorAll('.textLayer:not([hidden]) span')].find(({ textContent }) =>
      textContent.startsWith(`Line ${line} `),
    ),
  );

function isWithin(node, { top, bottom }) {
  const place = node.getBoundingClientRect();
  return place.height > 0 && place.top >= top - 2 && place.bottom <= bottom + 2;
}
const pageField = (element) => control(element, 'Page number').value;

describe('the place in a PDF', () => {
  it('keeps the same line in view through each rotation', async () => {
    const element = await inPdfjs(`${await servePdf(BOOK)}#page=25`);
    const scroller = find(element, '.scroller');
    const box = scroller.getBoundingClientRect();
    const topOfLine = async () => (await lineOf(element, 22, 25)).getBoundingClientRect().top;
    scroller.scrollTop += (await topOfLine()) - box.top;
    for (let turn = 1; turn <= 4; turn++) {
      const canvas = pageOf(element, 25).querySelector('canvas');
      strike(element, 'r');
      await until(() => !canvas.isConnected);
      expect(isWithin(await lineOf(element, 22, 25), box), `after ${turn} turns`).to.equal(true);
      expect(pageField(element)).to.equal('25');
    }
    expect(await topOfLine()).to.be.closeTo(box.top, 3);
  });

  it('is the page that an outline entry leads low on, until the reader scrolls on', async () => {
    const element = await inPdfjs(`${await servePdf(BOOK)}#pagemode=outline`, { height: 700 });
    const scroller = find(element, '.scroller');
    (await until(() => control(element, 'Middle'))).click();
    await until(() => scroller.scrollTop > pageOf(element, 25).offsetTop + 400);
    await lineOf(element, 1, 26);
    expect([pageField(element), element.pdf.page]).to.eql(['25', 25]);
    scroller.scrollTop += 100;
    await until(() => pageField(element) === '26');
  });

  it('can be returned to from a thumbnail, by a button that can be dismissed', async () => {
    const element = await inPdfjs(`${await servePdf({ pages: 9 })}#page=2&pagemode=thumbs`, { width: 760 });
    async function jump() {
      find(element, '.thumbnails [aria-label="Page 7"]').click();
      await showing(element, 7);
    }
    await jump();
    control(element, 'Back to page 2').click();
    await showing(element, 2);
    await jump();
    find(element, '.status [aria-label=Close]').click();
    expect([control(element, 'Back to'), element.pdf.page]).to.eql([undefined, 7]);
  });
});

describe('a match', () => {
  const matchOnScreen = (element) =>
    until(() => {
      const match = find(element, '.highlight.selected');
      return match && isWithin(match, { top: 0, bottom: innerHeight });
    });

  it('low on the last page is on screen where the box runs below the window, and the host stays still', async () => {
    attach(create('div')).style.height = `${innerHeight - 300}px`;
    const element = await inPdfjs(await servePdf({ lines: 40 }), { height: 700 });
    scrollTo(0, 0);
    await element.pdf.find('Line 40 on sheet 3');
    await matchOnScreen(element);
    expect(scrollY).to.equal(0);
  });

  it('high on the first page is on screen where the box starts above the window', async () => {
    const element = await inPdfjs(await servePdf({ lines: 40 }), { height: 700 });
    attach(create('div')).style.height = '3000px';
    strike(element, 'f', { ctrlKey: true });
    scrollTo(0, element.offsetTop + 400);
    type(find(element, '#query'), 'Page 1');
    await matchOnScreen(element);
  });
});
