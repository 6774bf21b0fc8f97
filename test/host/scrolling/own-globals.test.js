// A page's own top-level `var` replaces the window's property of that name.
import {
  BAR,
  TRUSTING_CHILD,
  WAYS,
  atTop,
  box,
  button,
  comesTo,
  embed,
  expect,
  nextEvent,
  page,
  press,
  run,
  scrollPageTo,
  setHeight,
  settles,
  shown,
} from './support.js';

const script = (code) => `<script>${code}</script>`;

for (const code of [
  'var innerHeight = window.innerHeight, innerWidth = window.innerWidth',
  'var innerHeight = 250, innerWidth = 0',
  'var performance = [3, 5]',
]) {
  for (const [way, setup] of Object.entries(WAYS)) {
    describe(`a page with ${code}, ${way}`, () => {
      it('grows and shrinks', async () => {
        const element = await shown(page('', script(code) + box(900)), 900, setup);
        for (const height of [120, 700]) {
          await run(element, setHeight(height));
          await settles(element, height);
        }
      });

      it('scrolls under its bar, and passes its scrolling on', async () => {
        const content = box(1000) + button('c.scrollIntoView()') + box(1960, 'b') + box(2000, 'c');
        const element = await shown(page('', script(code) + BAR + content), 5000, setup);
        await scrollPageTo(800);
        await comesTo(element, 'bar', atTop);
        await press(element, 'go');
        await comesTo(element, 'c', atTop);
        expect(element.offsetHeight).to.equal(5000);
      });
    });
  }
}

describe('a page with its own navigation', () => {
  it('tells its host where it goes', async () => {
    const head = script(`var navigation = ['Home', 'About']`) + TRUSTING_CHILD;
    const html = page('', box(300) + script('self.host = frameEmbed.connect()'));
    const element = await embed(html, {}, { script: head });
    const moved = nextEvent(element, 'navigate', ({ url }) => url.includes('?'));
    await run(element, `history.pushState(null, '', '?about')`);
    expect((await moved).url).to.match(/\?about$/);
  });
});
