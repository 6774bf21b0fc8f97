import {
  WAYS,
  box,
  captureWarnings,
  comesTo,
  embed,
  expect,
  frameOf,
  host,
  near,
  page,
  record,
  run,
  scrollPageTo,
  setHeight,
  settles,
  shown,
  styleHost,
  until,
} from './support.js';

const hero = `<header id="hero">Hello</header>${box(1500)}`;
const heroHeight = (element) => run(element, 'hero.offsetHeight');

for (const [way, setup] of Object.entries(WAYS)) {
  describe(`a section in vh, ${way}`, () => {
    for (const [name, html, foreignCss] of [
      ['as a height', page('#hero{height:100vh}', hero)],
      [
        'as a minimum, marked important, in a shell',
        page('#hero{min-height:100dvh!important}main{min-height:100vh}', `<main>${hero}</main>`),
      ],
      ['through 100%', page('html,body,#hero{height:100%}', hero)],
      ['through a custom property', page(':root{--full:100vh}#hero{min-height:var(--full)}', hero)],
      [
        'in a sheet from another origin',
        page('', `<link rel="stylesheet" href="/foreign.css">${hero}`),
        '#hero{height:100vh}',
      ],
    ]) {
      it(`${name} is as tall as the reader's window, or as the height attribute`, async () => {
        const warnings = captureWarnings();
        const element = await shown(html, innerHeight + 1500, { ...setup, foreignCss });
        await until(async () => (await heroHeight(element)) === innerHeight);
        element.height = 500;
        await settles(element, 2000);
        await scrollPageTo(400);
        await comesTo(element, 'a', ({ top }) => near(top, 100));
        expect(warnings).to.eql([]);
      });
    }
  });
}

describe('sections in vh', () => {
  it('all keep their design, the last one too', async () => {
    await shown(
      page('section{height:100vh}', '<section>1</section><section>2</section><section>3</section>'),
      3 * innerHeight,
    );
  });

  it('give a chart its share of the window, with no warning', async () => {
    const warnings = captureWarnings();
    await shown(
      page('#hero{height:80vh}', `${box(50)}<div id="hero"></div>`),
      Math.ceil(50 + 0.8 * innerHeight),
    );
    expect(warnings).to.eql([]);
  });

  it('leave a rule that loses the cascade out of it', async () => {
    await shown(page('#hero{height:300px}header{height:100vh}', hero), [1500, 1800]);
  });

  it('are not seen in a shell that leaves room for its header and footer', async () => {
    await shown(
      page('main{min-height:calc(100vh - 100px)}', `${box(50, 'h')}<main>${box(120)}</main>${box(50, 'f')}`),
      220,
    );
  });

  it('fit the frame past max-height', async () => {
    const element = await shown(page('#hero{height:100vh}', hero), 500, {}, { 'max-height': 500 });
    await until(async () => (await heroHeight(element)) === 500);
  });
});

describe('growth', () => {
  it('has no scrollbar to flash, until the page needs one', async () => {
    const element = await shown(page('', box(300)), 300, {}, { 'max-height': 900 });
    const scrollbars = () => frameOf(element).scrolling !== 'no';
    await until(() => !scrollbars());
    const grow = `(() => { ${setHeight(800)}; return innerWidth - document.documentElement.clientWidth })()`;
    expect(await run(element, grow)).to.equal(0);
    for (const [change, needed] of [
      [`a.style.width = '3000px'`, true],
      [`a.style.width = ''`, false],
      [setHeight(2000), true],
    ]) {
      await run(element, change);
      await until(() => scrollbars() === needed);
    }
  });

  it('is followed step by step, with none held back for the next', async () => {
    const element = await shown(page('', box(100)), 100);
    const events = record(element, 'resize');
    // Each step comes as soon as the frame has room for the last, which is how a loop looks too.
    await run(
      element,
      `onresize = () => innerHeight >= a.offsetHeight && a.offsetHeight < 500 && (a.style.height = a.offsetHeight + 10 + 'px'); ${setHeight(110)}`,
    );
    await settles(element, 500);
    await until(async () => (await run(element, 'innerHeight')) === 500);
    const heights = events.map(({ height }) => height);
    expect(heights).to.eql(heights.toSorted((a, b) => a - b));
  });
});

describe('on a dark host, a page without a background', () => {
  const scheme = (element) => getComputedStyle(frameOf(element)).colorScheme;

  for (const [way, setup] of Object.entries(WAYS)) {
    it(`lets the host show through for as long as its text can be read, ${way}`, async () => {
      styleHost({ colorScheme: 'dark' });
      const html = page(
        'body{color:#eee}',
        '<p>Light</p><p id="card" style="background:#fff;color:#000">Dark on white</p>',
      );
      const element = await embed(html, {}, { host: host(), ...setup });
      await until(() => scheme(element) === 'light');
      await run(element, `card.style.background = ''`);
      await until(() => scheme(element) === 'dark');
    });
  }
});
