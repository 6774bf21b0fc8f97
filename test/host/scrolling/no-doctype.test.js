// Without a doctype, a page whose root and body both have `overflow` has no `scrollingElement`.
import {
  BAR,
  HEADER,
  TRUSTING_CHILD,
  WAYS,
  atTop,
  box,
  button,
  comesTo,
  expect,
  inView,
  link,
  near,
  page,
  press,
  run,
  scrollPageTo,
  shown,
  until,
  untilPinned,
} from './support.js';
import { clickAt } from '../../support/mouse.js';

const STYLES = {
  'no styles': '',
  'nothing sticking out sideways': 'html,body{overflow-x:hidden}',
  'a body that scrolls': 'html{height:100%;overflow:hidden}body{height:100%;overflow:auto}',
};
const ERRORS = '<script>errors = []; onerror = (message) => errors.push(message)</script>';
const TO_TARGET = link('#target');
const field = '<input id="target" style="all:unset;display:block;height:40px">';

/** A control 1000px down a page of 5000, and a target at 3000. */
const long = (css, control, extra = '') =>
  page(css, ERRORS + extra + box(1000) + control + box(1960, 'b') + field + box(1960, 'c'), '');

for (const [styles, css] of Object.entries(STYLES)) {
  describe(`a page with no doctype and ${styles}`, () => {
    for (const [way, setup] of Object.entries(WAYS)) {
      it(`scrolls under its bar, ${way}`, async () => {
        const element = await shown(long(css, TO_TARGET, BAR), 5000, setup);
        await scrollPageTo(3000);
        await comesTo(element, 'target', atTop);
        await comesTo(element, 'bar', atTop);
        expect(await run(element, 'errors')).to.eql([]);
      });
    }

    it('is sized with viewport="frame"', async () => {
      const element = await shown(long(css, TO_TARGET, BAR), 5000, {}, { viewport: 'frame' });
      expect(await run(element, 'innerHeight')).to.equal(5000);
    });

    for (const [kind, extra] of Object.entries({ 'no bar': '', 'a bar': BAR })) {
      for (const [name, control, accept] of [
        ['a link to a fragment', TO_TARGET, atTop],
        ['scrollIntoView()', button('self.target.scrollIntoView()'), atTop],
        ['focus()', button('self.target.focus()'), inView],
        ['scrollTo()', button('window.scrollTo(0, 3000)'), atTop],
      ]) {
        it(`passes on ${name}, with ${kind}`, async () => {
          const element = await shown(long(css, control, extra), 5000);
          await scrollPageTo(800);
          await press(element, 'go');
          await comesTo(element, 'target', accept);
          expect(await run(element, 'errors')).to.eql([]);
        });
      }
    }
  });
}

describe('a page with no doctype and no scrolling element', () => {
  const css = STYLES['nothing sticking out sideways'];

  it('follows the host though it has a function of its own named scrollTo', async () => {
    const own = '<script>function scrollTo(id) { document.getElementById(id).focus() }</script>';
    const element = await shown(long(css, TO_TARGET, BAR + own), 5000);
    await untilPinned(element);
    await scrollPageTo(3000);
    await comesTo(element, 'target', atTop);
    expect(await run(element, 'errors')).to.eql([]);
  });

  it('can be read to the end of a box that hangs out below it', async () => {
    const last = '<div id="last" style="position:absolute;top:6000px;width:9px;height:100px"></div>';
    const element = await shown(long(css, TO_TARGET, BAR + last), 6100);
    await untilPinned(element);
    await scrollPageTo(6100 - innerHeight);
    await comesTo(element, 'last', ({ bottom }) => near(bottom, innerHeight));
    await scrollPageTo(3000);
    await comesTo(element, 'target', atTop);
  });

  it('keeps its place and its height when only a scroll lock makes it so', async () => {
    const lock = button(`document.body.style.overflow = 'hidden'`);
    const element = await shown(long('html{overflow-y:scroll}', lock, BAR), 5000);
    await untilPinned(element);
    await scrollPageTo(800);
    await press(element, 'go');
    await until(() => run(element, '!document.scrollingElement'));
    await comesTo(element, 'go', ({ top }) => near(top, 200));
    await scrollPageTo(3000);
    await comesTo(element, 'target', atTop);
    expect([element.offsetHeight, await run(element, 'errors')]).to.eql([5000, []]);
  });

  it("scrolls itself for the connection's scrollTo() past max-height", async () => {
    const element = await shown(long(css, TO_TARGET), 500, { script: TRUSTING_CHILD }, { 'max-height': 500 });
    await clickAt(500, HEADER + 100);
    await run(element, 'frameEmbed.connect().scrollTo(1200)');
    await until(() => scrollY === HEADER);
    expect(await run(element, 'scrollY')).to.equal(1200);
  });
});
