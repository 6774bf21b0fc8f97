import {
  afterTest,
  attach,
  consent,
  create,
  expect,
  framesOf,
  heightOf,
  mount,
  mountLoaded,
  nextEvent,
  nextFrame,
  page,
  part,
  record,
  release,
  requestsTo,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';
import {
  RUNNER,
  block,
  colourAt,
  itLooks,
  loaded,
  mountInCorner,
  recordHeights,
  run,
  untilColour,
} from '../../support/inline.js';

const WAYS = {
  'the default sandbox': {},
  'scripts="none" network="images"': { scripts: 'none', network: 'images' },
  'a sandbox with only the origin': { sandbox: 'allow-same-origin' },
};

/** An outgoing frame, and the next, which is not yet on show. */
const untilTwoFrames = (element) => until(() => framesOf(element).length === 2);

describe('replacing srcdoc', () => {
  for (const [way, attributes] of Object.entries(WAYS)) {
    it(`passes through no other height, with ${way}`, async () => {
      const element = await mountLoaded({ srcdoc: page(block(650)), ...attributes });
      await untilHeight(element, 650);
      const heights = recordHeights(element);
      const resizes = record(element, 'resize');
      const { length } = history;
      for (const height of [700, 120]) {
        element.srcdoc = page(block(height));
        await nextEvent(element, 'load');
        expect(framesOf(element)).to.have.length(1);
        await until(
          () => heights.at(-1) === height,
          () => heights.join(),
        );
      }
      expect(heights).to.eql([650, 700, 120]);
      expect(resizes.map(({ height }) => height)).to.eql([700, 120]);
      expect(history.length).to.equal(length);
    });
  }

  itLooks('keeps the old content on screen until the new is ready', async () => {
    const sheet = await serve({ name: 'a.css', body: 'div { background: #00f }', held: true });
    const element = mountInCorner({ srcdoc: page(block(200, 'background:#f00')) });
    await untilColour(50, 50, (colour) => colour === '255,0,0');
    await untilHeight(element, 200);
    element.srcdoc = page(block(300), `<link rel="stylesheet" href="${sheet}"><script>0</script>`);
    await until(async () => (await requestsTo(sheet)).length);
    expect([await colourAt(50, 50), heightOf(element), part(element, 'loading')]).to.eql([
      '255,0,0',
      200,
      null,
    ]);
    await Promise.all([nextEvent(element, 'load'), release(sheet)]);
    expect([await colourAt(50, 50), heightOf(element)]).to.eql(['0,0,255', 300]);
  });

  it('waits for a picture that gives the page its height', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="500"/>';
    const picture = await serve({ name: 'a.svg', body: svg, delay: 100 });
    const element = await mountLoaded({ srcdoc: page(block(650)) });
    await untilHeight(element, 650);
    const heights = recordHeights(element);
    // The wait is short, and a busy machine must not use it up.
    const slowClock =
      '<script>const later = setTimeout; setTimeout = (task, ms) => later(task, ms * 5)</script>';
    element.srcdoc = page(`${slowClock}${block(200)}<img src="${picture}" style="display:block">`);
    await until(() => heights.length > 1);
    expect(heights).to.eql([650, 700]);
  });

  it('holds at most two frames through a run of changes, and ends on the last', async () => {
    const element = await mountLoaded({ srcdoc: page(block(650)) });
    await untilHeight(element, 650);
    const heights = recordHeights(element);
    for (let height = 651; height <= 660; height++) {
      element.srcdoc = page(block(height));
      await nextFrame();
      expect(framesOf(element).length).to.be.within(1, 2);
    }
    await untilHeight(element, 660);
    expect(heights.every((height) => height >= 650)).to.equal(true);
  });

  it('does the same when only "network" changes, and under frame-css', async () => {
    const element = await mountLoaded({
      srcdoc: page(block(650)),
      network: 'none',
      'frame-css': 'p { color: red }',
    });
    await untilHeight(element, 650);
    const box = framesOf(element)[0].parentElement;
    await until(() => !box.style.opacity);
    const heights = recordHeights(element);
    const restyled = [];
    const observer = new MutationObserver(() => restyled.push(box.style.opacity));
    observer.observe(box, { attributeFilter: ['style'] });
    element.network = 'images';
    await nextEvent(element, 'load');
    expect([heights, restyled.includes('0')]).to.eql([[650], false]);
  });

  it("keeps the host's scroll position", async () => {
    const element = await mountLoaded({ srcdoc: page(block(5000)) });
    await untilHeight(element, 5000);
    afterTest(() => scrollTo(0, 0));
    scrollTo(0, 3000);
    element.srcdoc = page(block(5100));
    await untilHeight(element, 5100);
    expect(scrollY).to.equal(3000);
  });

  it('keeps it in a page that is pinned', async () => {
    const withBar = (height) =>
      page(`${RUNNER}<p style="position:sticky;top:0;margin:0;height:20px"></p>${block(height - 20)}`);
    const element = await mountLoaded({ srcdoc: withBar(5000) });
    await untilHeight(element, 5000);
    afterTest(() => scrollTo(0, 0));
    scrollTo(0, 3000);
    const before = await until(async () => (await run(element, 'scrollY')) > 2900 && run(element, 'scrollY'));
    element.srcdoc = withBar(5100);
    await untilHeight(element, 5100);
    await until(async () => (await run(element, 'scrollY')) === before);
    expect(scrollY).to.equal(3000);
  });

  it('keeps the place in a frame that scrolls, and in a box in it', async () => {
    const html = (text) =>
      page(
        `${RUNNER}<div id="pane" style="height:100px;overflow:auto">${block(900)}</div>${block(2000)}${text}`,
      );
    const element = mount({ srcdoc: html('One'), 'max-height': '300' });
    await Promise.all([nextEvent(element, 'resize'), loaded(element)]);
    const scrolled = `Promise.all([window, pane].map((box) => new Promise((done) => (box.onscroll = () => done()))))`;
    await run(element, `scrollTo(0, 700); pane.scrollTop = 250; ${scrolled}`);
    for (const text of ['Two', 'Three']) {
      element.srcdoc = html(text);
      await nextEvent(element, 'load');
      expect(await run(element, '[scrollY, pane.scrollTop]')).to.eql([700, 250]);
    }
  });

  it('keeps it with no script in the frame', async () => {
    const element = await mountLoaded({
      srcdoc: page(block(2000)),
      resize: 'none',
      sandbox: 'allow-same-origin',
    });
    element.contentWindow.scrollTo(0, 700);
    element.srcdoc = page(block(2100));
    await nextEvent(element, 'load');
    expect(element.contentWindow.scrollY).to.equal(700);
  });

  it('hears no more from the old document, and sends it nothing', async () => {
    const gate = await serve({ name: 'a.js', held: true });
    const echo = (name) =>
      `<script>onmessage = ({ data }) => data === 'hello' && parent.postMessage('${name} ' + data, '*')</script>`;
    const element = await mountLoaded({
      srcdoc: `${echo('old')}<script>setInterval(() => parent.postMessage('old', '*'), 5)</script>`,
    });
    await nextEvent(element, 'message');
    element.srcdoc = `${echo('new')}<script src="${gate}"></script>`;
    element.postMessage('hello');
    const messages = record(element, 'message');
    await untilTwoFrames(element);
    await nextEvent(window, 'message', ({ data }) => data === 'old');
    await Promise.all([nextEvent(element, 'message'), release(gate)]);
    expect(messages.map(({ data }) => data)).to.eql(['new hello']);
  });

  const ENDS = {
    'the element is removed': (element) => element.remove(),
    'the source is taken away': (element) => (element.srcdoc = null),
    'consent is withdrawn': () => consent.revoke('previews'),
  };
  for (const [name, end] of Object.entries(ENDS)) {
    it(`drops the old frame when ${name}`, async () => {
      consent.grant('previews');
      afterTest(() => consent.revoke('previews'));
      const element = await mountLoaded({ srcdoc: 'One', consent: 'previews' });
      element.srcdoc = `<script src="${await serve({ name: 'a.js', held: true })}"></script>`;
      await untilTwoFrames(element);
      end(element);
      await until(() => !framesOf(element).length);
    });
  }

  it('loads again when "csp" changes', async () => {
    const element = await mountLoaded({ srcdoc: 'Text' });
    element.setAttribute('csp', "img-src 'none'");
    await nextEvent(element, 'load');
    expect(framesOf(element).map((frame) => frame.getAttribute('csp'))).to.eql(["img-src 'none'"]);
  });
});

describe('a picture that never answers', () => {
  const mail = async (height) =>
    page(`${block(height)}<img src="${await serve({ name: 'a.gif', held: true })}" hidden>`);

  for (const [way, attributes] of Object.entries(WAYS)) {
    it(`leaves the mail sized and readable, with ${way}`, async () => {
      const element = mount({ srcdoc: await mail(650), timeout: '0', ...attributes });
      await untilHeight(element, 650);
      await until(() => !part(element, 'loading'));
      element.srcdoc = await mail(300);
      await untilHeight(element, 300);
      expect([element.status, framesOf(element).length, part(element, 'loading')]).to.eql([
        'loading',
        1,
        null,
      ]);
    });
  }

  it('ends in one load, and no error', async () => {
    const picture = await serve({ name: 'a.gif', held: true });
    const element = mount({
      srcdoc: `<img src="${picture}">`,
      sandbox: 'allow-same-origin',
      timeout: '2000',
    });
    const events = record(element, 'load', 'error');
    await loaded(element);
    await Promise.all([nextEvent(framesOf(element)[0], 'load'), release(picture)]);
    await nextFrame();
    expect(events.map(({ type }) => type)).to.eql(['load']);
  });
});

describe('HTML past the limit', () => {
  const HUGE = 'x'.repeat(50_000_001);

  for (const streaming of [false, true]) {
    it(`is refused, and the last content stays${streaming ? ', in a stream' : ''}`, async () => {
      const srcdoc = page(RUNNER + block(200));
      const element = attach(Object.assign(create('frame-embed'), { srcdoc, streaming }));
      await run(element, 'window.mark = 1');
      await untilHeight(element, 200);
      const errors = record(element, 'error');
      element.srcdoc = srcdoc + HUGE;
      const { reason, message } = await nextEvent(element, 'error');
      expect([reason, message]).to.eql(['unsupported', '"srcdoc" is longer than 50000000 characters.']);
      element.srcdoc += 'x';
      expect(await run(element, '[mark, document.body.offsetHeight]')).to.eql([1, 200]);
      expect([errors.length, framesOf(element)[0].offsetHeight]).to.eql([1, 200]);
      element.srcdoc = page(block(90));
      await untilHeight(element, 90);
      expect(element.error).to.equal(null);
    });
  }

  it('is refused as the first content too', async () => {
    const element = attach(Object.assign(create('frame-embed'), { srcdoc: HUGE }));
    await nextEvent(element, 'error');
    expect(framesOf(element)).to.eql([]);
  });
});
