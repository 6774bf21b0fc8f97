// Pages with somebody else's resize script: the real one where it is published under a permissive licence.
import {
  THIRD,
  afterTest,
  attach,
  box,
  captureWarnings,
  container,
  create,
  embed,
  expect,
  mountLoaded,
  nextEvent,
  page,
  record,
  redirectTo,
  run,
  servePage,
  setHeight,
  settles,
  until,
} from '../../support/sizing.js';

const library = (path, attributes = '') => `<script ${attributes} src="/node_modules/${path}"></script>`;
const IFRAME_RESIZER = 'iframe-resizer/js/iframeResizer.contentWindow.js';
const GREETED = { 'resize-protocol': 'iframe-resizer' };
const WRAPPING = page(
  'body{display:flex;flex-wrap:wrap}p{margin:0;width:400px;height:300px}',
  '<p></p><p></p>',
);
const onLoad = (script) => `<script>addEventListener('load', () => { ${script} })</script>`;

const MASTODON = `<script>addEventListener('message', ({ data }) => data?.type === 'setHeight' &&
  parent.postMessage({ type: 'setHeight', id: data.id, height: document.documentElement.scrollHeight }, '*'))</script>`;
const H5P = onLoad(`
  const say = (action, fields) => parent.postMessage({ context: 'h5p', action, ...fields }, '*');
  const { body } = document;
  self.measure = () => say('prepareResize', { scrollHeight: body.scrollHeight, clientHeight: body.clientHeight });
  addEventListener('message', ({ data }) => {
    if (data.action === 'hello' || data.action === 'resize') measure();
    if (data.action === 'resizePrepared') say('resize', { scrollHeight: body.scrollHeight });
  });
  say('hello');`);

const scripts = {
  'iframe-resizer 3': { script: library(IFRAME_RESIZER.replace('/', '-3/')), attributes: GREETED },
  'iframe-resizer 4': { script: library(IFRAME_RESIZER), attributes: GREETED },
  'iframe-resizer 4, deferred': { script: library(IFRAME_RESIZER, 'defer') },
  'open-iframe-resizer': {
    script: library('@open-iframe-resizer/core/dist/index.umd.cjs'),
    attributes: { 'resize-protocol': 'open-iframe-resizer' },
  },
  'pym.js': {
    script: library('pym.js/dist/pym.v1.js') + onLoad('self.child = new pym.Child()'),
    tell: 'child.sendHeight()',
  },
  '@newswire/frames': {
    script: library('@newswire/frames/dist/frames.umd.js') + onLoad('newswireFrames.initFrame()'),
    tell: 'newswireFrames.sendFrameHeight()',
  },
  'a stand-in for H5P': { script: H5P, tell: 'measure()' },
  'a stand-in for Mastodon': { script: MASTODON, attributes: { 'resize-protocol': 'mastodon' }, once: true },
};

for (const [name, { script, attributes, tell = '', once }] of Object.entries(scripts)) {
  describe(`a page with ${name}`, () => {
    if (!once) {
      it('grows and shrinks', async () => {
        const element = await embed(page('', box(700)), attributes, { script });
        for (const height of [700, 1200, 150]) {
          await run(element, `${setHeight(height)}; ${tell}`);
          await settles(element, height);
        }
      });
    }

    it('follows the width of the frame, and a reload', async () => {
      const element = await embed(WRAPPING, attributes, { script });
      await settles(element, 300);
      element.parentNode.style.width = '500px';
      await settles(element, 600);
      element.parentNode.style.width = '1000px';
      await settles(element, 300);

      const next = await servePage(page('', box(820)), { script });
      await run(element, `setTimeout(() => location.replace('${next}'))`);
      await settles(element, 820);
    });
  });
}

describe('a chart with pym.js', () => {
  const chartWith = (start) => library('pym.js/dist/pym.v1.js') + start;
  const DRAWS = `new pym.Child({ renderCallback: (width) => width && (a.style.height = width / 2 + 'px') })`;

  it('is told its width, so that it draws, and so is the next page', async () => {
    const element = await embed(page('', box(10)), {}, { script: chartWith(onLoad(DRAWS)) });
    await settles(element, 500);
    const next = await servePage(page('', box(10) + box(100, 'b')), { script: chartWith(onLoad(DRAWS)) });
    await run(element, `setTimeout(() => location.replace('${next}'))`);
    await settles(element, 600);
  });

  it('is not told again for each height that it answers with', async () => {
    const answers = `self.told = 0; const child = new pym.Child({ id: 'chart' });
      child.onMessage('width', () => { told++; a.style.height = '300px'; child.sendHeight(); })`;
    const element = await embed(page('', box(10)), {}, { script: chartWith(onLoad(answers)) });
    await settles(element, 300);
    expect(await run(element, 'told')).to.be.within(1, 3);
  });
});

describe('a page that was not asked about', () => {
  it('is sent nothing', async () => {
    const element = await embed(
      page('', ''),
      {},
      { script: `<script>got = []; onmessage = ({ data }) => data.run || got.push(data)</script>` },
    );
    element.parentNode.style.width = '500px';
    await settles(element, 500, 'width');
    expect(await run(element, 'got')).to.eql([]);
  });
});

describe("iframe-resizer's script", () => {
  const script = `<script>iFrameResizer = { onMessage: (message) => (self.got = message) }</script>${library(IFRAME_RESIZER)}`;
  async function started(options = {}, body = box(3000), height = 3000) {
    afterTest(() => scrollTo(0, 0));
    const host = container('top:500px;padding-bottom:2000px');
    const element = await embed(
      page('', body),
      { ...GREETED, 'resize-options': JSON.stringify(options) },
      { script, host },
    );
    await settles(element, height);
    return element;
  }

  it('gets sixteen fields, with no licence or version', async () => {
    const spy = `<script>onmessage = ({ data }) => typeof data === 'string' && (self.got = data)</script>`;
    const element = await embed(page('', ''), GREETED, { script: spy });
    expect((await until(() => run(element, 'self.got'))).split(':')).to.have.length(16);
  });

  it('exchanges messages', async () => {
    const element = await started();
    const sent = element.waitFor((data) => data.order);
    await run(element, `parentIFrame.sendMessage({ order: 'a:b' })`);
    expect(await sent).to.eql({ order: 'a:b' });
    element.postMessage(`[iFrameSizer]message:${JSON.stringify({ paid: true })}`);
    expect(await until(() => run(element, 'self.got'))).to.eql({ paid: true });
  });

  it('scrolls the host, and that is no size', async () => {
    const element = await started();
    await run(element, 'parentIFrame.scrollTo(0, 700)');
    await until(() => scrollY === 700);
    await run(element, 'parentIFrame.scrollToOffset(0, 900)');
    await until(() => scrollY === 1400);
    expect(element.offsetHeight).to.equal(3000);
  });

  it('gets page info as the host scrolls', async () => {
    const element = await started();
    await run(element, 'parentIFrame.getPageInfo((info) => (self.info = info))');
    await until(() => run(element, 'self.info'));
    scrollTo(0, 640);
    await until(async () => (await run(element, 'info.scrollTop')) === 640);
    expect(await run(element, 'info')).to.include({
      iframeHeight: 3000,
      iframeWidth: 1000,
      windowHeight: innerHeight,
    });
  });

  it('follows links to its own anchors and to those of the host', async () => {
    attach(create('div', { id: 'terms' })).style.cssText = 'position:absolute;top:4000px';
    const links = '<a id="near" href="#b"></a><a id="far" href="#terms"></a>';
    const element = await started({ inPageLinks: true }, links + box(1000) + box(2000, 'b'));
    await run(element, 'near.click()');
    await until(() => scrollY === 1500);
    await run(element, 'far.click()');
    await until(() => scrollY === 4000);
  });

  it('takes the calculation method and the body styles', async () => {
    const options = {
      heightCalculationMethod: 'taggedElement',
      bodyMargin: 10,
      bodyPadding: '5px',
      bodyBackground: 'red',
    };
    const element = await started(options, `<div data-iframe-height>${box(200)}</div>${box(900, 'b')}`, 215);
    expect(await run(element, 'document.body.style.backgroundColor')).to.equal('red');
  });

  it('shrinks with a scroll-based method', async () => {
    const element = await started({ heightCalculationMethod: 'max' });
    let hasMeasured = false;
    void nextEvent(window, 'message', ({ data }) => /:250:\d+:resetPage$/.test(data)).then(
      () => (hasMeasured = true),
    );
    // The script drops changes for 128 ms after a report, and may measure before its process hears of the lower frame.
    await until(() => hasMeasured || run(element, `${setHeight(250)}; a.title = Math.random(); false`));
    await settles(element, 250);
  });

  it('is sized after a redirect with checkOrigin: false, and gains nothing else', async () => {
    captureWarnings();
    afterTest(() => scrollTo(0, 0));
    const src = await redirectTo(await servePage(page('', box(3000)), { script, origin: THIRD }));
    const element = await mountLoaded({ src, ...GREETED, 'resize-options': '{"checkOrigin":false}' });
    const messages = record(element, 'message');
    await settles(element, 3000);
    const refused = nextEvent(element, 'violation');
    await run(element, `parentIFrame.scrollTo(0, 700); parentIFrame.sendMessage('hello')`);
    await refused;
    await run(element, setHeight(2500));
    await settles(element, 2500);
    expect([messages, scrollY]).to.eql([[], 0]);
  });
});
