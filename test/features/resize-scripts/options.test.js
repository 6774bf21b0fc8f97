import {
  SAME,
  THIRD,
  TRUSTING_CHILD,
  WAYS,
  afterTest,
  attach,
  box,
  captureWarnings,
  container,
  create,
  embed,
  expect,
  mountLoaded,
  page,
  redirectTo,
  run,
  sampleEvery,
  servePage,
  setHeight,
  settles,
  until,
} from '../../support/sizing.js';

const withOptions = (options) => ({ 'resize-options': JSON.stringify(options) });

// A body of 300x200 inside margins of 10, with a box that hangs out of it, a clipped one, and a tagged one.
const MIXED = page(
  'body{margin:10px;position:relative;width:300px}#hang{position:absolute;top:0;width:450px}#clip{height:0;overflow:hidden}#deep{width:800px}',
  `<div data-iframe-height data-iframe-width style="height:50px;width:70px;margin:0 5px 5px 0"></div>${box(145)}${box(500, 'hang')}<div id="clip">${box(700, 'deep')}</div>`,
);
const METHODS = {
  height: {
    bodyOffset: 220,
    bodyScroll: 500,
    documentElementOffset: 220,
    documentElementScroll: 510,
    max: 510,
    min: 220,
    grow: 510,
    lowestElement: 910,
    taggedElement: 65,
  },
  width: {
    bodyOffset: 320,
    bodyScroll: 450,
    documentElementOffset: 320,
    documentElementScroll: 460,
    scroll: 460,
    max: 460,
    min: 320,
    rightMostElement: 810,
    taggedElement: 85,
  },
};

for (const [pass, [way, plain]] of Object.entries(WAYS).entries()) {
  const itOneWay = sampleEvery(2, pass);
  const setup = { ...plain, script: plain.script && TRUSTING_CHILD };

  describe(`resize-options ${way}`, () => {
    for (const [side, methods] of Object.entries(METHODS)) {
      for (const [method, length] of Object.entries(methods)) {
        itOneWay(`${side}CalculationMethod ${method}`, async () => {
          const options = { [`${side}CalculationMethod`]: method, sizeWidth: side === 'width' };
          await settles(await embed(MIXED, withOptions(options), plain), length, side);
        });
      }
    }

    it('shrinks with a scroll-based method, but not with grow', async () => {
      for (const [heightCalculationMethod, height] of [
        ['documentElementScroll', 100],
        ['grow', 700],
      ]) {
        const element = await embed(page('', box(700)), withOptions({ heightCalculationMethod }), setup);
        await settles(element, 700);
        await run(element, setHeight(100));
        await settles(element, height);
      }
    });

    it("prefers the page's own method", async () => {
      const own = '<script>iFrameResizer = { heightCalculationMethod: () => a.offsetHeight + 33 }</script>';
      await settles(
        await embed(page('', box(100) + own), withOptions({ heightCalculationMethod: 'max' }), setup),
        133,
      );
    });

    it('waits for a change past the tolerance', async () => {
      const element = await embed(page('', box(300)), withOptions({ tolerance: 20 }), setup);
      for (const [height, shown] of [
        [300, 300],
        [315, 300],
        [330, 330],
      ]) {
        await run(element, setHeight(height));
        await settles(element, shown);
      }
    });

    it('sizes once without autoResize', async () => {
      const element = await embed(page('', box(300)), withOptions({ autoResize: false }), setup);
      await settles(element, 300);
      await run(element, setHeight(600));
      await settles(element, 300);
      if (!setup.script) return;
      await run(element, 'frameEmbed.resize()');
      await settles(element, 600);
    });

    it('restyles the body', async () => {
      const element = await embed(
        page('', box(300)),
        withOptions({ bodyMargin: 10, bodyPadding: '5px 0', bodyBackground: 'red' }),
        setup,
      );
      await settles(element, 330);
      expect(await run(element, 'getComputedStyle(document.body).backgroundColor')).to.equal(
        'rgb(255, 0, 0)',
      );
    });

    it('follows links to its own anchors and to those of the host', async () => {
      afterTest(() => scrollTo(0, 0));
      attach(create('a', { name: 'térms' })).style.cssText = 'position:absolute;top:4000px';
      const html = page(
        '',
        `<a id="near" href="#b"></a><a id="far" href="#térms"></a>${box(1000)}${box(2000, 'b')}`,
      );
      const element = await embed(html, withOptions({ inPageLinks: true }), {
        ...setup,
        host: container('top:500px;padding-bottom:2000px'),
      });
      await settles(element, 3000);
      await run(element, 'near.click()');
      await until(() => scrollY === 1500);
      await run(element, 'far.click()');
      await until(() => scrollY === 4000);
    });
  });
}

describe('resize-options', () => {
  it('stands in for attributes, yields to them, and can be changed', async () => {
    const element = await embed(page('', box(900)), withOptions({ maxHeight: '500', scrolling: false }));
    await settles(element, 500);
    expect(element.shadowRoot.querySelector('iframe').getAttribute('scrolling')).to.equal('no');
    for (const [change, height] of [
      [{ maxHeight: 600 }, 600],
      [{ maxHeight: null, resizeOptions: { minHeight: 1000, maxHeight: Infinity } }, 1000],
      [{ resizeOptions: { sizeHeight: false } }, 400],
      [{ resizeOptions: null }, 900],
    ]) {
      await settles(Object.assign(element, change), height);
    }
  });

  it('can be set for the first time on a loaded element', async () => {
    const element = await embed(MIXED);
    await settles(element, 510);
    element.resizeOptions = { heightCalculationMethod: ' BodyOffset ' };
    await settles(element, 220);
  });

  it('names each option that it ignores, and keeps the rest', async () => {
    const warnings = captureWarnings();
    await settles(
      await embed(page('', box(900)), withOptions({ tolerance: 'lots', colour: 1, maxHeight: 500 })),
      500,
    );
    expect(warnings.map((text) => /"(\w+)"\.$/.exec(text)[1])).to.eql(['tolerance', 'colour']);
  });

  it('traces sizes with log', async () => {
    const { log } = console;
    const lines = [];
    console.log = (...parts) => lines.push(parts.join(' '));
    afterTest(() => (console.log = log));
    await settles(await embed(page('', box(321)), withOptions({ log: true })), 321);
    expect(lines.join()).to.include('321');
  });

  it('takes sizes only from the origins that checkOrigin lists', async () => {
    const warnings = captureWarnings();
    const src = await redirectTo(await servePage(page('', box(250)), { origin: THIRD }));
    const refusing = await mountLoaded({ src, ...withOptions({ checkOrigin: [SAME] }) });
    await until(() => warnings.join().includes(THIRD));
    await settles(refusing, 400);
    await settles(await mountLoaded({ src, ...withOptions({ checkOrigin: [`${THIRD}/`] }) }), 250);
  });

  it('does not restyle a page that does not trust the host', async () => {
    captureWarnings();
    await settles(await embed(page('', box(300)), withOptions({ bodyMargin: 10 })), 300);
  });
});
