import { wheelAt } from '../../support/mouse.js';
import {
  CROSS,
  SAME,
  afterTest,
  attach,
  captureWarnings,
  create,
  expect,
  hostWithout,
  nextEvent,
  part,
  serve,
  serveForm,
  until,
  untilHeight,
  untilStatus,
  wrap,
} from './support.js';

const edges = (element) => {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left, top, width, height].map(Math.round);
};

describe('nothing shifts when our script arrives', () => {
  const layouts = {
    'with no size': ['', ''],
    'with a height': ['height="400"', ''],
    'centred, with a size': ['width="560" height="315"', 'div { text-align: center }'],
    'with a shape from the theme': [
      '',
      'iframe { display: block; width: 80%; aspect-ratio: 2; margin: 2em auto; border: 0 }',
    ],
    'as a float': ['width="200" height="200" frameborder="0"', 'iframe { float: right; margin: 8px }'],
    'in a padded box': [
      '',
      'div { position: relative; padding-top: 50% } iframe { position: absolute; inset: 0; width: 100%; height: 100%; border: 0 }',
    ],
  };
  for (const [name, [attributes, css]] of Object.entries(layouts)) {
    const open = async (source, ours) =>
      hostWithout(
        `<style>${css}</style><div><frame-embed ${ours}><iframe ${source}="${await serve('')}" ${attributes}></iframe></frame-embed></div><p>After</p>`,
      );

    it(name, async () => {
      const { view, element, frame, arrive, complete } = await open('src', '');
      await complete();
      const places = () => [frame, view.document.querySelector('p')].map(edges);
      const before = places();
      await arrive();
      expect(places()).to.eql(before);
      await untilStatus(element, 'loaded');
      expect(places()).to.eql(before);
    });

    it(`${name}, behind a prompt`, async () => {
      const { view, element, frame, arrive } = await open('data-src', 'loading="click"');
      const text = view.document.querySelector('p');
      const before = [edges(frame), edges(text)];
      await arrive();
      await until(() => part(element, 'activate'));
      expect([edges(element), edges(text)]).to.eql(before);
    });
  }
});

describe('a sized frame', () => {
  it('fills the width and loses the border that nobody chose', async () => {
    const { element, frame } = wrap({ src: await serveForm() });
    await untilHeight(element, 700);
    expect(edges(frame).slice(2)).to.eql([document.body.clientWidth, 700]);
  });

  it("keeps the author's width, place and border, and follows a change to them", async () => {
    const style = 'display:block;margin:0 auto;border:5px solid';
    const { element, frame } = wrap({ src: await serveForm(), width: 400, style });
    const [left] = edges(frame);
    await untilHeight(element, 710);
    expect([edges(element)[0], frame.clientWidth, frame.clientHeight]).to.eql([left, 400, 700]);
    frame.width = 300;
    await until(() => frame.clientWidth === 300);
    frame.hidden = true;
    frame.style.display = '';
    await until(() => !element.offsetWidth);
  });

  it("takes the element's limits", async () => {
    const { element, frame } = wrap({ src: await serveForm() }, { 'max-height': 250 });
    await element.call('name');
    await untilHeight(frame, 250);
  });

  it('expands to the window and back, with its page alive', async () => {
    const { element, frame } = wrap({ src: await serveForm() }, { expandable: '' });
    await element.call('run', ['window.typed = "kept"']);
    (await until(() => part(element, 'expand'))).click();
    await until(() => frame.offsetWidth === innerWidth && edges(frame)[1] + edges(frame)[3] === innerHeight);
    element.open = false;
    await untilHeight(frame, 700);
    expect(await element.call('run', ['typed'])).to.equal('kept');
  });

  it('opens in a dialog', async () => {
    const { element, frame } = wrap(
      { 'data-src': await serveForm('form', { height: 200 }) },
      { mode: 'dialog' },
    );
    (await until(() => part(element, 'trigger'))).click();
    await untilHeight(frame, 200);
  });

  it("starts a service's page afresh as its dialog closes, so that it stops playing", async () => {
    const src = `${CROSS}/@ann/123/embed`;
    const { element, frame } = wrap({ src }, { mode: 'dialog', provider: 'mastodon', open: '' });
    await nextEvent(element, 'load');
    await until(() => frame.offsetHeight);
    element.open = false;
    await nextEvent(frame, 'load');
  });

  it('is scrolled by the wheel through the host, if it has scrolling="no"', async () => {
    afterTest(() => scrollTo(0, 0));
    const more = '<div style="position:fixed;top:0;width:50px;height:50px"></div>';
    const { element } = wrap({ src: await serveForm('form', { height: 5000, more }), scrolling: 'no' });
    await untilHeight(element, 5000);
    scrollTo(0, 1000);
    await until(() => wheelAt(300, 300, 200).then(() => scrollY > 1100));
    await until(async () => (await element.call('run', ['scrollY'])) > 1050);
  });

  it('lags behind the element while its page keeps growing far below the reader', async () => {
    const { element, frame } = wrap({ src: await serveForm('form', { height: 20_000 }) });
    await untilHeight(element, 20_000);
    await element.call('run', [`setInterval(() => (box.style.height = box.offsetHeight + 20 + 'px'), 30)`]);
    await nextEvent(element, 'resize', () => frame.offsetHeight < element.offsetHeight - 10);
  });

  it('is stopped if its page only follows it', async () => {
    const warnings = captureWarnings();
    const more = `<script>(onresize = () => (box.style.height = innerHeight + 50 + 'px'))()</script>`;
    wrap({ src: await serveForm('form', { more }) });
    await until(() => warnings.join().includes('feedback loop'));
  });

  it('matches the rule that Lenis has for iframes', async () => {
    attach(create('style')).textContent = '.lenis.lenis-smooth iframe { pointer-events: none }';
    const { element, frame } = wrap({ src: await serveForm() });
    await untilHeight(element, 700);
    const isHit = () => document.elementFromPoint(50, edges(frame)[1] + 20) === frame;
    expect(isHit()).to.equal(true);
    document.documentElement.className = 'lenis lenis-smooth';
    afterTest(() => document.documentElement.removeAttribute('class'));
    expect(isHit()).to.equal(false);
  });
});

describe("under a theme's rules for iframe, a long page is sized and its bar stays with the reader", () => {
  const themes = [
    '',
    'height: 200px !important; max-height: 50vh !important; min-height: 180px !important',
    'width: 100%; height: auto; aspect-ratio: 16 / 9; transition: all 5s',
    'position: relative !important; top: 30px; margin: 40px 0 !important; padding: 9px; border: 4px solid; box-sizing: border-box',
  ];
  for (const [index, rules] of themes.entries()) {
    it(rules || 'with none', async () => {
      afterTest(() => scrollTo(0, 0));
      attach(create('style')).textContent = `iframe { ${rules} }`;
      const more = '<div id="bar" style="position:fixed;top:0;width:50px;height:50px"></div>';
      const src = await serveForm('form', { height: 3000, more, ...(index % 2 && { origin: SAME }) });
      const { element, frame } = wrap({ src });
      await until(() => element.clientHeight >= 3000 && element.clientHeight <= 3018);
      scrollTo(0, 1200);
      const barTop = async () =>
        edges(frame)[1] + (await element.call('run', ['bar.getBoundingClientRect().top']));
      await until(async () => Math.abs(await barTop()) <= 2 && frame.offsetHeight <= innerHeight);
      let top;
      await until(
        async () => (top = await element.call('run', ['scrollY'])) > 1000,
        () => `the page following the host to ${scrollY}; it is at ${top}`,
      );
    });
  }
});
