import { buildCsp } from '../../../dist/lib/csp/index.js';
import { CROSS, expect, nextEvent, until } from '../../support/browser.js';
import { hostWith } from '../../support/host-page.js';
import {
  field,
  find,
  inPdfjs,
  press,
  replace,
  savedCopyOf,
  servePdf,
  showing,
  surfaceOf,
  type,
} from './support.js';

const traveller = (element) => until(() => find(element, '.xfaLayer input'));

describe('a PDF form', () => {
  it('is filled in, and saved with what was typed', async () => {
    const element = await inPdfjs(await servePdf({ holds: ['form'] }));
    (await field(element, 'name')).focus();
    // These keys are also the viewer's own.
    await press('r', '-', '0');
    await until(() => surfaceOf(element).querySelectorAll('[name=name]')[1].value === 'r-0');
    (await field(element, 'agreed')).click();
    type(await field(element, 'deck'), 'Lower');

    const copy = await savedCopyOf(element);
    expect((await field(copy, 'name')).value).to.equal('r-0');
    expect((await field(copy, 'agreed')).checked).to.equal(true);
    expect((await field(copy, 'deck')).value).to.equal('Lower');
  });

  it('keeps what was typed, and the focus, when the box changes width', async () => {
    const element = await inPdfjs(await servePdf({ holds: ['form'] }));
    const name = await field(element, 'name');
    const canvas = find(element, 'canvas');
    name.focus();
    type(name, 'Zoë');
    element.width = 340;
    await until(() => !canvas.isConnected);
    expect(surfaceOf(element).activeElement?.value).to.equal('Zoë');
  });

  it('keeps what was typed and the place over a reload, but stores no password', async () => {
    const element = await inPdfjs(await servePdf({ pages: 5, holds: ['form'] }));
    type(await field(element, 'name'), 'Zoë');
    type(await field(element, 'pin'), 'hunter2');
    element.pdf.page = 4;
    await showing(element, 4);
    await until(() => JSON.stringify(sessionStorage).includes('page\\":4'));
    element.reload();
    await nextEvent(element, 'load');
    await showing(element, 4);
    element.pdf.page = 1;
    expect((await field(element, 'name')).value).to.equal('Zoë');
    expect(JSON.stringify(sessionStorage)).not.to.include('hunter2');
    expect(JSON.stringify(localStorage)).not.to.include('frame-embed-pdf');
  });

  it('in XFA is shown, searched, filled in, remembered and saved', async () => {
    const element = await inPdfjs(await servePdf({ pages: 1, holds: ['xfa'] }));
    expect(find(element, '.xfaLayer').textContent).to.include('Travel claim');
    expect(await element.pdf.find('claim')).to.equal(1);
    type(await traveller(element), 'Zoë');
    element.reload();
    await nextEvent(element, 'load');
    expect((await traveller(element)).value).to.equal('Zoë');
    expect((await traveller(await savedCopyOf(element))).value).to.equal('Zoë');
  });
});

describe('printing a PDF', () => {
  const sheetsIn = (view) => [
    ...(view.document.querySelector('[data-frame-embed-print]')?.shadowRoot.children ?? []),
  ];

  function inkOn(sheet) {
    const context = Object.assign(document.createElement('canvas'), { width: 612, height: 792 }).getContext(
      '2d',
    );
    context.drawImage(sheet.firstChild, 0, 0, 612, 792);
    // Inside the box of the name field.
    return context.getImageData(55, 124, 240, 22).data.filter((value) => value < 128).length;
  }

  for (const pages of [2, 8]) {
    it(`hands the browser all ${pages} pages with what was typed, and then clears up`, async () => {
      const element = await inPdfjs(await servePdf({ pages, holds: ['form'] }));
      type(await field(element, 'name'), 'MMMMMMMM');
      let printed;
      replace('print', () => (printed = sheetsIn(window).map(inkOn)));
      await element.pdf.print();
      expect(printed).to.have.length(pages);
      expect(printed[0]).to.be.above(300);
      expect(printed[1]).to.equal(0);
      dispatchEvent(new Event('afterprint'));
      dispatchEvent(new Event('pointerdown'));
      expect([sheetsIn(window), document.adoptedStyleSheets.length]).to.eql([[], 0]);
    });
  }

  async function printUnderPolicy(pdf, edit = (policy) => policy) {
    const src = await servePdf(pdf);
    const policy = buildCsp({ preset: 'production', trustedTypes: true, embeds: [`${CROSS}/a.pdf`] });
    const { view, embed, problems } = await hostWith(edit(policy.header.value));
    const element = embed({ src: `${src}#pagemode=thumbs&search=Page`, pdfViewer: 'pdfjs' });
    await nextEvent(element, 'load');
    view.print = () => {};
    await element.pdf.print();
    return { sheets: sheetsIn(view), problems };
  }

  it("breaks no rule of the builder's policy, with a form, a note, a search and thumbnails", async () => {
    const { sheets, problems } = await printUnderPolicy({ holds: ['form', 'attachments'] });
    expect([sheets.length, problems]).to.eql([3, []]);
  });

  it('prints a long document where the policy forbids blob: images', async () => {
    const { sheets } = await printUnderPolicy({ pages: 7 }, (policy) => policy.replace(' blob:', ''));
    expect(sheets.map(({ firstChild }) => firstChild.localName)).to.eql(Array(7).fill('canvas'));
  });

  it('prints an XFA form', async () => {
    const { sheets, problems } = await printUnderPolicy({ pages: 1, holds: ['xfa'] });
    expect(sheets[0].textContent).to.include('Travel claim');
    expect(problems).to.eql([]);
  });
});
