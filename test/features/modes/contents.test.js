// Tall pages, pages that lean on their window and PDFs, in a dialog, a drawer and an expanded frame.
import { sendKeys } from '@web/test-runner-commands';
import {
  SAME,
  afterTest,
  attach,
  create,
  expect,
  nextEvent,
  nextFrame,
  page,
  part,
  serve,
  serveChild,
  until,
  untilHeight,
} from '../../support/element.js';
import { boxOf, click, mountOpen, toggledBy } from './support.js';

const BAR = '<div id="bar" style="position:fixed;inset:0 0 auto;height:40px"></div>';
const block = (height) => `<div style="height:${height}px"></div>`;
const METHODS = `{
  look: () => ({ scrollY, innerHeight, bar: document.querySelector('#bar')?.getBoundingClientRect().top }),
  jump: (y) => scrollTo(0, y),
}`;
const servePage = (body) =>
  serveChild(METHODS, `document.body.insertAdjacentHTML('beforeend', ${JSON.stringify(body)})`);

async function untilPage(el, wanted) {
  let seen;
  const isClose = ([key, value]) => Math.abs(seen[key] - value) <= 1;
  await until(
    async () => (seen = await el.call('look')) && Object.entries(wanted).every(isClose),
    () => `${JSON.stringify(wanted)}; the page has ${JSON.stringify(seen)}`,
  );
}

const setOpen = (el, open) => toggledBy(el, () => (el.open = open));
const viewportOf = (el) => el.shadowRoot.querySelector('.viewport');

/** Opens an element that stands a little way down a long host. */
async function openIn(parent, attributes) {
  attach(create('div', { style: 'height:3000px' }));
  const el = attach(create('frame-embed', { title: 'Book', ...attributes }), parent);
  const loaded = nextEvent(el, 'load');
  if (attributes.mode === 'inline') await loaded;
  scrollTo(0, 100);
  afterTest(() => scrollTo(0, 0));
  await Promise.all([loaded, setOpen(el, true)]);
  return el;
}

for (const mode of ['dialog', 'drawer', 'inline']) {
  describe(mode === 'inline' ? 'in an expanded frame' : `in a ${mode}`, () => {
    it('a tall page with a fixed bar scrolls by itself, and the host stays still', async () => {
      const el = await openIn(document.body, { mode, src: await servePage(BAR + block(4000)) });
      await until(() => part(el, 'frame').getAttribute('scrolling') !== 'no' && el.call('look'));
      await until(() => boxOf(el, 'frame').bottom > innerHeight - 30 && !viewportOf(el).dataset.pin);
      await click(part(el, 'frame'));
      await el.call('jump', [1500]);
      await untilPage(el, { scrollY: 1500, bar: 0, innerHeight: viewportOf(el).offsetHeight });
      expect(scrollY).to.equal(100);
      if (mode === 'inline') return;
      await setOpen(el, false);
      await nextFrame();
      await nextFrame();
      await setOpen(el, true);
      await untilPage(el, { scrollY: 1500 });
    });

    it("a page takes no account of the host's pane or its fixed header", async () => {
      const pane = attach(create('div', { style: 'height:150px;overflow:auto' }));
      attach(create('style')).textContent = 'html { scroll-padding-top: 300px }';
      pane.append(create('div', { style: 'height:600px' }));
      const el = await openIn(pane, { mode, src: await servePage(BAR + block(500)) });
      await until(() => mode !== 'dialog' || viewportOf(el).offsetHeight === 500);
      // A pin would follow the page's report within a few frames.
      for (let round = 0; round < 20; round++) await el.call('look').then(nextFrame);
      await untilPage(el, { bar: 0, innerHeight: viewportOf(el).offsetHeight });
    });

    it('the end of a tall page can be reached in spite of scrolling="no"', async () => {
      const el = await openIn(document.body, { mode, scrolling: 'no', src: await servePage(block(3000)) });
      const stage = viewportOf(el).parentNode;
      await until(() => viewportOf(el).offsetHeight === 3000);
      expect(getComputedStyle(stage).overflowY).to.equal('auto');
      stage.scrollTop = 3000;
      await until(() => el.call('look').then((page) => page.scrollY + page.innerHeight > 2998));
      expect(boxOf(el, 'frame').bottom).to.be.within(innerHeight - 30, innerHeight + 1);
      await toggledBy(el, () => click(part(el, 'close')));
    });

    it("a PDF gets the window's height, keeps its page, and has the first Escape for its search", async () => {
      const src = await serve({ name: 'a.pdf', pdf: {} }, SAME);
      const el = await openIn(document.body, { mode, src, 'pdf-viewer': 'pdfjs' });
      const view = viewportOf(el).firstElementChild;
      expect(view.offsetHeight).to.be.within(innerHeight - 110, innerHeight);
      el.pdf.page = 2;
      await click(view.shadowRoot.querySelector('[aria-label="Find in document"]'));
      await until(() => view.shadowRoot.activeElement?.matches('input'));
      await sendKeys({ press: 'Escape' });
      expect(el.open).to.equal(true);
      await toggledBy(el, () => sendKeys({ press: 'Escape' }));
      await nextFrame();
      await nextFrame();
      await setOpen(el, true);
      await nextFrame();
      await nextFrame();
      expect([el.status, el.pdf.page]).to.eql(['loaded', 2]);
    });
  });
}

describe('in a dialog', () => {
  it('a page that reports no height gets most of the window, unless `height` is given', async () => {
    const el = await mountOpen({ src: await serve('Form') });
    expect(boxOf(el, 'frame').height).to.be.closeTo(Math.min(640, innerHeight - 100), 1);
    el.height = 300;
    await el.updateComplete;
    expect(boxOf(el, 'frame').height).to.equal(300);
  });

  it("a page with no background lies on the browser's, or on the host's colour if its text is light", async () => {
    const background = (el) => getComputedStyle(part(el, 'frame')).backgroundColor;
    const el = await mountOpen({ src: await serve(page('Dark words'), SAME) });
    const canvas = getComputedStyle(attach(create('div', { style: 'background:Canvas' }))).backgroundColor;
    await until(
      () => background(el) === canvas,
      () => `${canvas}; it is ${background(el)}`,
    );
    el.src = await serve(page('Light words', '<style>body{color:#eee}</style>'), SAME);
    await nextEvent(el, 'load');
    await el.updateComplete;
    await until(() => background(el) === 'rgba(0, 0, 0, 0)');
  });
});

describe('after being expanded', () => {
  it('a pinned page is in step with the host again, and its button is in reach', async () => {
    const el = attach(create('frame-embed', { expandable: '', src: await servePage(BAR + block(4000)) }));
    afterTest(() => scrollTo(0, 0));
    await untilHeight(el, 4000);
    scrollTo(0, el.offsetTop + 1000);
    await untilPage(el, { scrollY: 1000, innerHeight });
    await toggledBy(el, async () => click(await until(() => part(el, 'expand'))));
    await untilPage(el, { scrollY: 1000, innerHeight: viewportOf(el).offsetHeight });
    await el.call('jump', [2000]);
    await untilPage(el, { scrollY: 2000 });
    await toggledBy(el, () => click(part(el, 'close')));
    await untilPage(el, { scrollY: 1000, innerHeight });
    expect(scrollY).to.equal(el.offsetTop + 1000);
  });

  it('a pinned page can scroll itself at once', async () => {
    const el = attach(create('frame-embed', { expandable: '', src: await servePage(BAR + block(4000)) }));
    await untilHeight(el, 4000);
    await untilPage(el, { innerHeight });
    await until(() => part(el, 'expand'));
    await setOpen(el, true);
    while (!(await el.updateComplete));
    await el.call('jump', [2000]);
    await untilPage(el, { scrollY: 2000 });
  });

  for (const [name, body] of Object.entries({
    'a map that fills its frame': '<div style="position:absolute;inset:0"></div>',
    'a page that a script makes as tall as its frame': `<div id="map"></div><script>
      (onresize = () => (map.style.height = innerHeight + 'px'))()</script>`,
  })) {
    it(`${name} has its old height`, async () => {
      const el = attach(create('frame-embed', { height: '300', src: await serve(page(body), SAME) }));
      await nextEvent(el, 'load');
      await setOpen(el, true);
      for (let round = 0; round < 20; round++) await nextFrame();
      await setOpen(el, false);
      // The element's box is held for a moment, so it is the spacer that tells what it will be.
      const spacer = viewportOf(el).parentNode.firstElementChild;
      await until(
        () => spacer.offsetHeight === 300,
        () => `300; it is ${spacer.offsetHeight}`,
      );
    });
  }
});
