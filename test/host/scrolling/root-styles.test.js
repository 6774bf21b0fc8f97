// Styles of the root and the body that change how a page scrolls.
import {
  BAR,
  WAYS,
  atTop,
  box,
  button,
  comesTo,
  expect,
  inView,
  near,
  page,
  press,
  run,
  scrollPageTo,
  shown,
  untilPinned,
} from './support.js';

const STYLES = {
  'snaps as it scrolls': 'html{scroll-snap-type:y mandatory}#a,#b,#c{scroll-snap-align:start}',
  'has a body that scrolls': 'html,body{height:100%;overflow-x:hidden}',
  'has an absolute body': 'html{overflow:hidden}body{position:absolute;inset:0;overflow:auto}',
  'has a fixed root':
    'html{position:fixed;width:100%;height:100%;overflow:hidden}body{height:100%;overflow:auto}',
  'has a fixed root and body': 'html,body{position:fixed;inset:0;overflow:hidden}body{overflow:auto}',
  'has a body that is a container': 'body{container-type:inline-size}',
};
const DOCTYPES = { 'with a doctype': '<!doctype html>', 'with no doctype': '' };
const OVERLAY =
  '<div id="veil" hidden style="position:fixed;inset:0;display:grid;place-items:center"><p id="note">Saved</div>';

for (const [trait, css] of Object.entries(STYLES)) {
  for (const [mode, doctype] of Object.entries(DOCTYPES)) {
    /** A button 1000px down a page of 5000. */
    const long = (extra) =>
      page(
        `${css}[hidden]{display:none!important}`,
        extra + box(1000) + button('veil.hidden = false') + box(1960, 'b') + box(2000, 'c'),
        doctype,
      );

    describe(`a page that ${trait}, ${mode}`, () => {
      for (const [way, setup] of Object.entries(WAYS)) {
        it(`scrolls under its bar with no scrollbar of its own, ${way}`, async () => {
          const element = await shown(long(BAR), 5000, setup);
          await untilPinned(element);
          await scrollPageTo(2700);
          await comesTo(element, 'c', ({ top }) => near(top, 300));
          await comesTo(element, 'bar', atTop);
          expect(await run(element, 'innerWidth - visualViewport.width')).to.equal(0);
        });
      }

      it('opens a dialog in view, and stays where it was', async () => {
        const element = await shown(long(OVERLAY), 5000);
        await scrollPageTo(800);
        await press(element, 'go');
        await comesTo(element, 'note', inView);
        await comesTo(element, 'go', ({ top }) => near(top, 200));
        expect(element.offsetHeight).to.equal(5000);
      });
    });
  }
}
