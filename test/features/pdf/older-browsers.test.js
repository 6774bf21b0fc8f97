// No old browser is at hand, so these take from a current one what Safari 16.4, Chrome 111 or Firefox 121 lacks.
import { SAME, expect, nextEvent, record, requestsTo, serve, until } from '../../support/browser.js';
import { hostWith } from '../../support/host-page.js';
import { find, servePdf, type } from './support.js';

/** Runs in the host. Without `Worker`, the parser runs there too, and lacks the same. */
function takeAway() {
  const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const maps = ['getOrInsert', 'getOrInsertComputed'];
  for (const [owner, names] of [
    [window, ['Worker', 'Iterator', 'Float16Array', 'ImageDecoder', 'Sanitizer', 'requestIdleCallback']],
    [iterators, Object.getOwnPropertyNames(iterators)],
    [ReadableStream.prototype, [Symbol.asyncIterator, 'values']],
    [Promise, ['withResolvers', 'try']],
    [Map.prototype, maps],
    [WeakMap.prototype, maps],
    [Set.prototype, ['union', 'intersection', 'difference']],
    [Math, ['sumPrecise']],
    [RegExp, ['escape']],
    [JSON, ['rawJSON', 'isRawJSON']],
    [URL, ['parse', 'canParse']],
    [AbortSignal, ['any']],
    [Uint8Array, ['fromBase64']],
    [Uint8Array.prototype, ['toBase64', 'toHex']],
    [ArrayBuffer.prototype, ['transfer', 'transferToFixedLength']],
    [Blob.prototype, ['bytes']],
    [Response.prototype, ['bytes']],
    [Selection.prototype, ['getComposedRanges']],
    [HTMLElement.prototype, ['showPopover']],
  ]) {
    for (const name of names) delete owner[name];
  }
}

describe('the PDF.js viewer, without what the oldest browsers lack', () => {
  const olderHost = () => hostWith('', { head: `<script>(${takeAway})()</script>` });

  it('draws, searches, saves a form and prints', async () => {
    const { view, embed, problems } = await olderHost();
    const src = await servePdf({ holds: ['form', 'embeddedFont', 'japanese'] });
    const element = embed({ src, pdfViewer: 'pdfjs' });
    await nextEvent(element, 'load');
    expect(await element.pdf.find('Page')).to.equal(3);
    expect(await element.pdf.find('Привет, κόσμε')).to.equal(1);
    expect(await element.pdf.find('P.ge|[')).to.equal(0);

    type(await until(() => find(element, '[name=name]')), 'Zelda');
    let saved;
    view.HTMLAnchorElement.prototype.click = function () {
      saved = this.href;
    };
    await element.pdf.download();
    expect(await (await fetch(saved)).text()).to.include('/V (Zelda)');

    view.print = () => {};
    await element.pdf.print();
    expect(view.document.querySelector('[data-frame-embed-print]').shadowRoot.children).to.have.length(3);
    expect(problems).to.eql([]);
  });

  it('sizes its pages without round()', async () => {
    const script = `const { supports } = CSS; CSS.supports = (...test) => !/round\\(/.test(test) && supports(...test)`;
    const { embed } = await hostWith('', { head: `<script>${script}</script>` });
    const element = embed({ src: `${await servePdf()}#zoom=100`, pdfViewer: 'pdfjs' });
    await nextEvent(element, 'load');
    const { style, offsetWidth, offsetHeight } = find(element, '.page');
    expect(style.cssText).not.to.include('round(');
    expect([offsetWidth, offsetHeight]).to.eql([816, 1056]);
  });

  it("replaces none of the host's everyday built-ins", async () => {
    const { view, embed } = await olderHost();
    const builtIns = () => [
      view.JSON.parse,
      view.JSON.stringify,
      view.Array.prototype.push,
      view.DOMException,
    ];
    const before = builtIns();
    await nextEvent(embed({ src: await servePdf(), pdfViewer: 'pdfjs' }), 'load');
    expect(builtIns().map((value, index) => value === before[index])).to.eql([true, true, true, true]);
  });
});

describe('a browser that cannot run PDF.js', () => {
  async function expectCard(head) {
    const { embed } = await hostWith('', { head });
    const src = await servePdf();
    const element = embed({ src, pdfViewer: 'pdfjs' });
    const errors = record(element, 'error');
    await nextEvent(element, 'load');
    expect([find(element, '[download]').href, errors]).to.eql([src, []]);
    return src;
  }

  it('gets the card, and asks for nothing, if it lacks what no polyfill supplies', async () => {
    expect(await requestsTo(await expectCard('<script>delete window.DecompressionStream</script>'))).to.be
      .empty;
  });

  it('gets the card if it cannot read the code', async () => {
    const unreadable = await serve({ name: 'library.js', body: 'syntax of the future' }, SAME);
    const library = `${SAME}/dist/pdfjs/library.js`;
    const imports = { [library]: unreadable, [`${library}?retry=1`]: unreadable };
    await expectCard(
      `<script type="importmap">${JSON.stringify({ imports })}</script><script>Date.now = () => 1</script>`,
    );
  });
});
