import {
  CROSS,
  THIRD,
  WAYS,
  afterTest,
  attach,
  box,
  captureWarnings,
  container,
  create,
  embed,
  expect,
  itExcept,
  mountLoaded,
  nextEvent,
  nextFrame,
  page,
  record,
  redirectTo,
  release,
  run,
  serve,
  servePage,
  setHeight,
  settles,
  until,
} from '../../support/sizing.js';

const NO_SCRIPT = { script: '' };
const post = (message) => `parent.postMessage(${JSON.stringify(message)}, '*')`;

describe('limits', () => {
  it('keep the frame between min-height and max-height, and the page scrolls past the maximum', async () => {
    const element = await embed(page('', box(50)), { 'min-height': 200, 'max-height': 600 });
    await settles(element, 200);
    const resized = nextEvent(element, 'resize');
    await run(element, setHeight(2000));
    expect((await resized).height).to.equal(600);
    await until(async () => (await run(element, 'scrollTo(0, 9999), scrollY')) === 1400);
    element.maxHeight = null;
    await settles(element, 2000);
  });

  it('keep it between min-width and max-width', async () => {
    const element = await embed(page('#a{width:50px}', box(50)), {
      resize: 'both',
      'min-width': 200,
      'max-width': 600,
    });
    await settles(element, 200, 'width');
    await run(element, `a.style.width = '900px'`);
    await settles(element, 600, 'width');
  });

  it('end at a million pixels', async () => {
    const element = await embed(page('', ''), {}, NO_SCRIPT);
    await run(element, post({ type: 'resize', height: 1e300 }));
    await settles(element, 1_000_000);
  });
});

describe('reports', () => {
  it('count from the frame after a redirect, with no violation', async () => {
    const target = await servePage(page('', `<script>${post({ type: 'resize', height: 123 })}</script>`), {
      origin: THIRD,
      script: '',
    });
    const element = attach(create('frame-embed', { src: await redirectTo(target) }));
    const events = record(element, 'violation', 'message');
    await settles(element, 123);
    expect(events).to.eql([]);
  });

  it('do not count from another window, or when they only look like one', async () => {
    const element = await embed(page('', ''), {}, NO_SCRIPT);
    const events = record(element, 'resize');
    window.postMessage({ type: 'resize', height: 11 }, '*');
    await nextEvent(window, 'message');
    for (const junk of [
      null,
      7,
      '{',
      { height: 12 },
      { type: 'resize', height: -1 },
      { type: 'resize', height: '9em' },
    ]) {
      await run(element, post(junk));
    }
    await run(element, post({ type: 'resize', height: 222 }));
    await settles(element, 222);
    expect(events.map(({ height }) => height)).to.eql([222]);
  });

  it('cost one layout a frame in a flood, and the last one wins', async () => {
    const element = await embed(page('', ''), {}, NO_SCRIPT);
    const events = record(element, 'resize');
    let frames = 1;
    await run(
      element,
      `for (let n = 0; n < 5000; n++) parent.postMessage({ type: 'resize', height: 100 + (n * 37) % 500 }, '*'); ${post({ type: 'resize', height: 777 })}`,
    );
    const count = async () => {
      for (; events.at(-1)?.height !== 777; frames++) await nextFrame();
    };
    const before = events.length;
    await count();
    expect(events.length - before).to.be.at.most(frames);
  });
});

describe('a feedback loop', () => {
  const scripted = (react) => `<script>follow = () => { ${react} }</script>`;
  const loops = {
    'through innerHeight': [page('', box(400) + scripted(`a.style.height = innerHeight + 50 + 'px'`)), {}],
    'that shrinks': [page('', box(400) + scripted(`a.style.height = innerHeight - 10 + 'px'`)), {}],
    'through padding in vh': [page('#a{padding-top:100vh}', box(50)), {}],
    "in another script's reports": [
      page('', scripted(`parent.postMessage({ type: 'resize', height: innerHeight + 20 }, '*')`)),
      NO_SCRIPT,
    ],
  };
  for (const [name, [html, setup]] of Object.entries(loops)) {
    it(`${name} ends near where it began, with one warning`, async () => {
      const warnings = captureWarnings();
      const element = await embed(html, {}, setup);
      await until(async () => (await run(element, 'innerHeight')) > 150);
      await run(element, '(onresize = self.follow)?.()');
      await until(() => warnings.length);
      await settles(element, [50, 700]);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('feedback loop');
    });
  }

  it('ends when two reports are under way at once', async () => {
    const warnings = captureWarnings();
    const echo = `<script>onresize = () => { const next = innerHeight + 10; setTimeout(() => parent.postMessage({ type: 'resize', height: next }, '*'), 120) }</script>`;
    const element = await embed(page('', echo), {}, NO_SCRIPT);
    // A page gets no `resize` event for the first size that it is drawn at.
    await until(() => run(element, 'new Promise(requestAnimationFrame).then(() => innerHeight)'));
    await run(
      element,
      `${post({ type: 'resize', height: 100 })}; setTimeout(() => ${post({ type: 'resize', height: 500 })}, 60)`,
    );
    await until(
      () => warnings.length,
      () => `a warning; the height is ${element.offsetHeight}`,
    );
    await settles(element, [100, 700]);
  });

  it('does not stop the frame from following real changes', async () => {
    const warnings = captureWarnings();
    const element = await embed(page('#a{padding-top:100vh}', box(50)));
    await until(() => warnings.length);
    await settles(element, [400, 600]);
    const height = element.offsetHeight;
    await run(element, setHeight(350));
    await settles(element, height + 300);
    await run(element, `a.style.padding = 0`);
    await settles(element, 350);
  });

  it('is not seen in a page that keeps growing, on a timer or as soon as it has room', async () => {
    const warnings = captureWarnings();
    const element = await embed(page('', box(100)));
    await settles(element, 100);
    const events = record(element, 'resize');
    for (let height = 120; height <= 600; height += 20) {
      const resized = nextEvent(element, 'resize');
      await run(element, setHeight(height));
      expect((await resized).height).to.equal(height);
    }
    await run(
      element,
      `for (let n = 1; n <= 60; n++) setTimeout(() => (a.style.height = 600 + 20 * n + 'px'), 15 * n)`,
    );
    await settles(element, 1800);
    const heights = events.map(({ height }) => height);
    expect(heights).to.eql(heights.toSorted((a, b) => a - b));
    expect(warnings).to.eql([]);
  });
});

describe("the reader's place", () => {
  async function longStep() {
    const host = container('padding-bottom:5000px');
    afterTest(() => scrollTo(0, 0));
    const element = await embed(
      page('', `${box(3000)}<button id="b" style="position:fixed;bottom:0">Next</button>`),
      {},
      { host },
    );
    await settles(element, 3000);
    scrollTo(0, 2800);
    return element;
  }

  it('is kept when a long step gives way to a short one', async () => {
    const element = await longStep();
    element.focus();
    scrollTo(0, 2800);
    await run(element, setHeight(300));
    await settles(element, 300);
    expect(element.getBoundingClientRect().top).to.be.closeTo(0, 1);
  });

  it('is left alone by a small change', async () => {
    const element = await longStep();
    element.focus({ preventScroll: true });
    await run(element, setHeight(2950));
    await settles(element, 2950);
    expect(scrollY).to.equal(2800);
  });

  it('is left alone by a frame that is not in use', async () => {
    const element = await longStep();
    await run(element, setHeight(300));
    await settles(element, 300);
    expect(scrollY).to.equal(2800);
  });
});

describe('a same-origin page that the frame has left', () => {
  it('is not measured again', async () => {
    const way = WAYS['on the same origin'];
    const element = await embed(page('', box(200)), {}, way);
    await settles(element, 200);
    const resizes = record(element, 'resize');

    // Firefox still has the old page's layout while the next one is parsed.
    const old = element.contentDocument;
    element.changeOldPage = () => {
      old.body.style.height = '900px';
      old.dispatchEvent(new Event('readystatechange'));
    };
    const script = '<script>frameElement.getRootNode().host.changeOldPage()</script>';
    element.contentWindow.location.replace(await servePage(page('', box(300)), { ...way, script }));
    await settles(element, 300);
    expect(old.body.style.height).to.equal('900px');
    expect(resizes.map(({ height }) => height)).to.eql([300]);
  });
});

describe('native frame-sizing', () => {
  const native = itExcept({ firefox: 'has no frame-sizing', webkit: 'has no frame-sizing' });
  const META = '<meta name="responsive-embedded-sizing" content="allow-origins=*">';

  native('sizes a page that opts in, within the limits', async () => {
    // Chromium measures nothing in a page that loads before its frame has a size, so this one waits for that.
    const gate = await serve({ name: 'gate.js', held: true });
    const ask = `<script>(function ask() { innerWidth ? parent.postMessage('sized', '*') : setTimeout(ask) })()</script>`;
    const src = await servePage(page('', box(700)), {
      script: `${META}${ask}<script src="${gate}"></script>`,
    });
    const element = attach(create('frame-embed', { src, 'max-height': 900 }), container());
    await nextEvent(element, 'message');
    await nextFrame();
    await Promise.all([nextEvent(element, 'load'), release(gate)]);
    await until(async () => (await run(element, 'requestResize()'), element.offsetHeight === 700));
    await settles(element, 700);
    for (const [height, shown] of [
      [2000, 900],
      [1000, 900],
      [800, 800],
      // The browser reports no less than the frame's first height.
      [240, 400],
    ]) {
      await run(element, `${setHeight(height)}; requestResize()`);
      await settles(element, shown);
      await until(async () => (await run(element, 'innerHeight')) === shown);
    }
  });

  native(
    'is asked for only while we cannot measure the page, since it can crash a closing window',
    async () => {
      const next = await servePage(page('', box(700)), { origin: CROSS, script: '' });
      const element = await embed(page('', box(200)));
      const { style } = element.shadowRoot.querySelector('iframe');
      await settles(element, 200);
      expect(style.frameSizing).to.equal('');
      await run(element, `void setTimeout(() => location.replace('${next}'))`);
      await until(() => style.frameSizing === 'content-height');
    },
  );

  native('is off with resize="none"', async () => {
    const element = await embed(page('', box(200)), { resize: 'none' }, { script: META });
    await settles(element, 400);
    expect(await run(element, 'innerHeight')).to.equal(400);
  });

  it('leaves any other page at the height attribute', async () => {
    const element = await mountLoaded({
      src: await servePage(page('', box(700)), { origin: CROSS, script: '' }),
      height: 333,
    });
    await settles(element, 333);
    expect(await run(element, 'innerHeight')).to.equal(333);
  });
});
