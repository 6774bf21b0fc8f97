import {
  HEIGHT_HINT,
  CHILD,
  CROSS,
  SAME,
  captureWarnings,
  expect,
  framesOf,
  mount,
  mountLoaded,
  nextEvent,
  page,
  release,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';

/** 100 + 20 + 120 + 30 + 50 + 20 + 60 = 400 px. It evaluates what it is sent. */
const BODY = `
  <header id="top" style="height:100px"></header>
  <main style="display:flex;flex-direction:column;padding:20px">
    <section id="part"><button style="display:block;height:120px" onclick="window.clicks = 1"></button><div class="ad" lang="en"></div></section>
    <aside style="height:50px"></aside>
  </main>
  <footer style="height:60px"><a id="out" href="next.html"></a><a id="within" href="#top"></a></footer>
  <style>#part .ad { height: 30px; display: block !important }</style>
  <script>addEventListener('message', ({ data }) => data.run && parent.postMessage({ result: eval(data.run) }, '*'))</script>`;

const TRUSTING = `<script src="/dist/child.js" data-allowed-origins="${SAME}"></script>`;
const run = async (element, script) =>
  (await element.request({ run: script }, { match: (data) => 'result' in data })).result;
const isShown = (element) =>
  framesOf(element).some((frame) => frame.checkVisibility({ opacityProperty: true }));

for (const [kind, head, origin] of [
  ['a same-origin page', '', SAME],
  ['a page whose child script lists this host', TRUSTING, CROSS],
]) {
  describe(`restyling ${kind}`, () => {
    const open = async (attributes, headers) =>
      mountLoaded({
        src: await serve({ body: page(BODY, head), headers }, origin),
        height: '10',
        ...attributes,
      });

    it('shows one element, with its listeners, and takes its height', async () => {
      const element = await open({ show: 'main > #part' });
      await untilHeight(element, 150);
      expect(await run(element, `document.querySelector('button').click(), clicks`)).to.equal(1);
      expect(await run(element, `getComputedStyle(document.querySelector('button')).visibility`)).to.equal(
        'visible',
      );
    });

    it("hides elements against the page's own !important, and adds CSS", async () => {
      await untilHeight(
        await open({ hide: 'header, [lang=”en”]', 'frame-css': 'footer { margin-top: 7px }' }),
        277,
      );
    });

    it('follows changes without a reload, and navigation inside the frame', async () => {
      const element = await open({ hide: 'header' });
      await untilHeight(element, 300);
      await run(element, 'window.same = true');
      Object.assign(element, { hide: 'footer', zoom: 0.5 });
      await untilHeight(element, 170);
      expect(await run(element, 'window.same')).to.equal(true);
      // The answer may come after the page has gone, when the browser no longer says who sent it.
      element.postMessage({ run: 'out.click()' });
      await nextEvent(element, 'load');
      await until(() => isShown(element));
      expect(await run(element, `document.querySelector('footer').offsetHeight`)).to.equal(0);
      element.hide = null;
      await untilHeight(element, 200);
    });

    it('is not shown before it is restyled', async () => {
      const src = await serve({ body: page(BODY, head), held: true }, origin);
      const element = mount({ src, hide: 'header' });
      await nextEvent(element, 'loadstart');
      expect(isShown(element)).to.equal(false);
      await release(src);
      await until(() => isShown(element));
      expect(await run(element, `document.querySelector('header').offsetHeight`)).to.equal(0);
    });

    it('points links at link-target, but not those within the page', async () => {
      const element = await open({ 'link-target': '_blank' });
      const script = `onclick = (event) => event.preventDefault(); [out, within].map((link) => (link.click(), link.target))`;
      await until(async () => String(await run(element, script)) === '_blank,');
    });

    it("works under the page's own style-src", async () => {
      const element = await open(
        { 'frame-css': 'header { height: 77px }' },
        { 'content-security-policy': "style-src 'none'" },
      );
      await until(async () => (await run(element, `document.querySelector('header').offsetHeight`)) === 77);
    });

    for (const [name, value, cause] of [
      ['show', 'main >', 'not a valid selector'],
      ['show', 'section:has(button)', ':has()'],
      ['hide', 'a[href', 'not a valid selector'],
      ['hide', 'a {} header', 'not a valid selector'],
      ['frame-css', 'display: none', 'holds no rule'],
    ]) {
      it(`warns once and leaves the page whole for ${name}="${value}"`, async () => {
        const warnings = captureWarnings();
        const element = await open({ [name]: value });
        await until(() => isShown(element));
        await untilHeight(element, 400);
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.include(`"${name}"`).and.include(cause);
      });
    }

    it('leaves the page whole while show matches nothing', async () => {
      captureWarnings();
      const element = await open({ show: '#later' });
      await untilHeight(element, 400);
      await run(element, `document.querySelector('aside').id = 'later'`);
      await untilHeight(element, 50);
    });
  });
}

describe('restyling a page that does not allow it', () => {
  it('shows it as it is after a time limit, with one warning for each element', async () => {
    const warnings = captureWarnings(console, { except: HEIGHT_HINT });
    const heads = ['', CHILD, TRUSTING.replace(SAME, 'https://other.example')];
    const open = async (head) => mountLoaded({ src: await serve(page(BODY, head)), hide: 'header' });
    const elements = await Promise.all(heads.map(open));
    await until(() => warnings.length === 3 && elements.every(isShown));
    for (const warning of warnings) expect(warning).to.include('child script');
    for (const element of elements)
      expect(await run(element, `document.querySelector('header').offsetHeight`)).to.equal(100);
  });
});
