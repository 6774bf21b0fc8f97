import {
  CHILD,
  CROSS,
  SAME,
  captureWarnings,
  expect,
  mount,
  mountLoaded,
  nextEvent,
  page,
  serve,
  serveScript,
  until,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';

describe('an error that no listener cancels', () => {
  async function lineFor(attributes) {
    const warnings = captureWarnings();
    mount(attributes);
    await until(() => warnings.length);
    expect(warnings).to.have.length(1);
    return warnings[0];
  }

  it('logs the address, the cause and the remedy on one line, and no secret', async () => {
    expect(await lineFor({ src: 'ftp://me:secret@example.com/a\nb?secret#secret' })).to.equal(
      'frame-embed: Could not show ftp://example.com/a b (invalid-url). "src" cannot have the scheme ftp:. ' +
        'Set "src" to the full address of the page, such as https://example.com/page.',
    );
  });

  it('fits the remedy to a refusal', async () => {
    const src = await serve({ body: 'No', headers: { 'x-frame-options': 'DENY' } }, SAME);
    expect(await lineFor({ src }))
      .to.contain(src)
      .and.match(/forbids framing.*embed address/);
  });

  it('fits the remedy to a timeout', async () => {
    const src = await serve({ held: true });
    expect(await lineFor({ src, timeout: '1' }))
      .to.contain(src)
      .and.match(/within 1 ms.*raise "timeout"/);
  });

  it("fits the remedy to the host's own policy", async () => {
    const { view, embed } = await hostWith("frame-src 'self'");
    const warnings = captureWarnings(view.console);
    embed({ src: await serve('') });
    expect(await until(() => warnings[0]))
      .to.contain(CROSS)
      .and.contain('Add its origin to frame-src');
  });

  it('is the only kind that is logged', async () => {
    const warnings = captureWarnings();
    const handled = mount({ src: 'ftp://handled.example' });
    handled.addEventListener('error', (event) => event.preventDefault());
    await nextEvent(handled, 'error');
    mount({ src: 'ftp://unhandled.example' });
    await until(() => warnings.length);
    expect(warnings.join()).to.contain('//unhandled').and.not.contain('//handled');
  });
});

describe('a page on another origin that never reports its size', () => {
  it('gets one hint, and no other embed does', async () => {
    const warnings = captureWarnings();
    const quiet = await serve('Quiet');
    const others = [
      { src: quiet, height: '400' },
      { src: quiet, 'aspect-ratio': '16/9' },
      { src: quiet, resize: 'none' },
      { src: quiet, style: 'height:50px' },
      { src: await serve(page('<div style="height:400px"></div>', CHILD)) },
      { src: await serveScript('parent.postMessage({ type: "resize", height: 400 }, "*")') },
      { src: await serve({ name: 'a.svg', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }, SAME) },
    ];
    await Promise.all(others.map((attributes) => mountLoaded(attributes)));
    // Their time runs out before this one's.
    const src = await serveScript('onmessage = () => location.reload()');
    const el = await mountLoaded({ src: `${src}?secret` });
    el.postMessage('again');
    await nextEvent(el, 'load');
    await until(() => warnings.length);
    expect(warnings).to.deep.equal([
      `frame-embed: ${src} has not reported its height. Add the child script (dist/child.js) to that page, or set "height" or "aspect-ratio".`,
    ]);
  });
});
