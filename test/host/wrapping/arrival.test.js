// Our script may come before the frame, while it loads, or long after.
import { RELEASE } from '../../compatibility/release.js';
import { clickUntil } from '../../support/mouse.js';
import {
  CROSS,
  SAME,
  THIRD,
  countRequests,
  engine,
  expect,
  hostWithout,
  itExcept,
  nextEvent,
  nextFrame,
  page,
  part,
  record,
  redirectTo,
  release,
  serve,
  serveForm,
  until,
  untilHeight,
  untilStatus,
  wrap,
} from './support.js';

const wrapped = (src, attributes = '', ofFrame = '') =>
  `<frame-embed ${attributes}><iframe src="${src}" title="Form" ${ofFrame}></iframe></frame-embed>`;
const EVENTS = ['loadstart', 'load', 'error', 'connect'];
const typesOf = (events) => events.map(({ type }) => type).sort();

async function expectWorking(element, src, events) {
  await untilHeight(element.querySelector('iframe'), 700);
  expect(await element.call('name')).to.equal('form');
  expect(await element.request({ echo: 'back' })).to.equal('back');
  expect([element.status, await countRequests(src)]).to.eql(['loaded', 1]);
  expect(typesOf(events)).to.eql(['connect', 'load', 'loadstart']);
}

for (const [where, origin, ofFrame] of [
  ['on another origin', CROSS, ''],
  ['on this origin', SAME, ''],
  ['in a sandbox', CROSS, 'sandbox="allow-scripts"'],
]) {
  describe(`a wrapped page ${where} is sized, loaded once and spoken to`, () => {
    it('when the parser adds it after our script', async () => {
      const src = await serveForm('form', { origin });
      const { view, arrive } = await hostWithout('');
      await arrive();
      view.document.open();
      view.document.write('<!doctype html><frame-embed>');
      const element = view.document.querySelector('frame-embed');
      const events = record(element, ...EVENTS);
      await element.updateComplete;
      view.document.write(`<iframe src="${src}" ${ofFrame}></iframe></frame-embed>`);
      view.document.close();
      await expectWorking(element, src, events);
    });

    it('when our script comes before the server answers', async () => {
      const body = await (await fetch(await serveForm('form', { origin: SAME }))).text();
      const src = await serve({ body, held: true }, origin);
      const { element, arrive } = await hostWithout(wrapped(src, '', ofFrame));
      const events = record(element, ...EVENTS);
      await arrive();
      await untilStatus(element, 'loading');
      await release(src);
      await expectWorking(element, src, events);
    });

    it('when our script comes after its greeting and before its load', async () => {
      const picture = await serve({ held: true });
      const src = await serveForm('form', { origin, more: `<img hidden src="${picture}">` });
      const { element, arrive } = await hostWithout(wrapped(src, '', ofFrame));
      const events = record(element, ...EVENTS);
      await until(() => countRequests(picture));
      await arrive();
      const early = element.request({ echo: 'early' });
      expect(await element.call('name')).to.equal('form');
      expect(element.status).to.equal('loading');
      await release(picture);
      expect(await early).to.equal('early');
      await expectWorking(element, src, events);
    });

    it('when our script comes after its load', async () => {
      const src = await serveForm('form', { origin });
      const { element, arrive, complete } = await hostWithout(wrapped(src, '', ofFrame));
      const events = record(element, ...EVENTS);
      await complete();
      await arrive();
      await expectWorking(element, src, events);
    });
  });
}

describe('a page that loaded before our script', () => {
  const loadedBefore = async (markup, query) => {
    const host = await hostWithout(markup, query);
    await host.complete();
    return host;
  };

  it('counts as loaded while the host is still waiting for something else', async () => {
    const picture = await serve({ held: true });
    const markup = wrapped(await serve(page('Text')), '', 'onload="loaded = true"');
    const { view, element, arrive } = await hostWithout(`${markup}<img src="${picture}">`);
    await until(() => view.loaded);
    await arrive();
    await untilStatus(element, 'loaded');
    expect(view.document.readyState).to.equal('interactive');
  });

  it('does not time out, even if the host has cleared its Resource Timing', async () => {
    const { view, element, arrive } = await loadedBefore(wrapped(await serve(''), 'timeout="400"'));
    view.performance.clearResourceTimings();
    const events = record(element, 'load', 'error');
    await arrive();
    await untilStatus(element, 'loaded');
    expect(typesOf(events)).to.eql(['load']);
  });

  it('is sized after a redirect to another origin', async () => {
    const src = await redirectTo(await serveForm('form', { origin: THIRD }));
    const { frame, arrive } = await loadedBefore(wrapped(src));
    await arrive();
    await untilHeight(frame, 700);
  });

  it('is measured on this origin with no script', async () => {
    const { frame, arrive } = await loadedBefore(
      wrapped(await serve(page('<div style="height:640px"></div>'), SAME)),
    );
    await arrive();
    await untilHeight(frame, 640);
  });

  it('gets the messages that wait for a ready signal which it gave too early', async () => {
    const src = await serveForm('form', { more: `<script>parent.postMessage('ready', '*')</script>` });
    const { element, arrive } = await loadedBefore(wrapped(src));
    element.readyWhen = (data) => data === 'ready';
    await arrive();
    expect(await element.request({ echo: 'back' })).to.equal('back');
  });

  for (const attributes of ['', 'height="200"']) {
    it(`makes another resize script report again, with ${attributes || 'no attribute'}`, async () => {
      const script = `<script>onload = onresize = () => parent.postMessage({ type: 'resize', height: 555 }, '*')</script>`;
      const { frame, arrive } = await loadedBefore(wrapped(await serve(page(script)), attributes));
      await arrive();
      await untilHeight(frame, 555);
    });
  }

  it('is greeted for resize-protocol', async () => {
    const script = '<script src="/node_modules/iframe-resizer/js/iframeResizer.contentWindow.js"></script>';
    const src = await serve(page('<div style="height:620px"></div>', script));
    const { frame, arrive } = await loadedBefore(wrapped(src, 'resize-protocol="iframe-resizer"'));
    await arrive();
    await untilHeight(frame, 620);
  });

  it('fails with verify if it was a 404, and gives way to the fallback', async () => {
    const src = await serve({ status: 404, body: 'Gone' });
    const { element, frame, arrive } = await loadedBefore(wrapped(src, 'verify'));
    await arrive();
    await untilStatus(element, 'error');
    await until(() => part(element, 'link'));
    expect([frame.isConnected, frame.offsetHeight]).to.eql([true, 0]);
  });

  itExcept({ webkit: 'gives no status' })('fails if it was a 404 on this origin', async () => {
    const src = await serve({ status: 404, body: 'Gone' }, SAME);
    const { element, arrive } = await loadedBefore(wrapped(src));
    const events = record(element, 'load', 'error');
    await arrive();
    await untilStatus(element, 'error');
    expect([element.error.httpStatus, typesOf(events)]).to.eql([404, ['error']]);
  });

  it('fails if it is on this origin and refused to be framed', async () => {
    const src = await serve({ body: 'No', headers: { 'x-frame-options': 'DENY' } }, SAME);
    const { element, arrive } = await loadedBefore(wrapped(src));
    await arrive();
    await untilStatus(element, 'error');
    expect(element.error.reason).to.equal('blocked');
  });

  it("fails if the host's frame-src forbade it, and its neighbour does not", async () => {
    const [forbidden, allowed] = [await serve('No', THIRD), await serve('Yes')];
    // WebKit keeps no report of a violation for a script that comes later.
    const [timeout, reason] = engine === 'webkit' ? [200, 'timeout'] : [0, 'blocked'];
    const markup = wrapped(forbidden, `timeout="${timeout}"`) + wrapped(allowed);
    const { view, element, arrive } = await hostWithout(markup, '', {
      'content-security-policy': `frame-src ${CROSS}`,
    });
    await until(() => countRequests(allowed));
    await arrive();
    await untilStatus(element, 'error');
    expect(element.error.reason).to.equal(reason);
    await untilStatus(view.document.querySelectorAll('frame-embed')[1], 'loaded');
  });

  for (const [where, origin] of Object.entries({ 'another origin': CROSS, 'this origin': SAME })) {
    it(`gets the reader's window on ${where}`, async () => {
      const more = '<div id="bar" style="position:fixed;top:0;width:50px;height:50px"></div>';
      const src = await serveForm('form', { height: 3000, more, origin });
      const { view, element, frame, arrive } = await loadedBefore(wrapped(src));
      await arrive();
      await untilHeight(element, 3000);
      view.scrollTo(0, 1200);
      const barTop = async () =>
        frame.getBoundingClientRect().top + (await element.call('run', ['bar.getBoundingClientRect().top']));
      await until(async () => Math.abs(await barTop()) <= 2);
      await until(async () => (await element.call('run', ['scrollY'])) > 1000);
    });
  }

  it('gets the answer to a call that it made before there was an element', async () => {
    const more = `<script>addEventListener('DOMContentLoaded', () => (self.price = host.call('price')))</script>`;
    const { element, arrive } = await loadedBefore(wrapped(await serveForm('form', { more })));
    element.methods = { price: () => 12 };
    await arrive();
    expect(await element.call('run', ['price'])).to.equal(12);
  });

  it('goes on to the page that sync-url names, and reports its moves', async () => {
    const src = await serveForm();
    const path = new URL('other.html', src).pathname;
    const { view, element, frame, arrive } = await loadedBefore(
      wrapped(src, 'sync-url="page"'),
      `?page=${path}`,
    );
    await arrive();
    expect(await element.call('run', ['location.pathname'])).to.equal(path);
    await element.call('run', [`history.replaceState(null, '', 'third.html')`]);
    await until(() => view.location.search.endsWith('third.html'));
    const written = engine === 'webkit' ? new URL(path, src).href : src;
    expect([frame.src, await countRequests(src)]).to.eql([written, 2]);
  });

  it('is not loaded again for sync-url when the address names no page', async () => {
    const src = await serveForm();
    const { element, arrive } = await loadedBefore(wrapped(src, 'sync-url="page"'));
    const events = record(element, ...EVENTS);
    await arrive();
    await expectWorking(element, src, events);
  });

  it('is not trusted in a sandbox, if the reader may have led it elsewhere', async () => {
    const { view, element, frame, arrive } = await loadedBefore(
      wrapped(await serveForm(), '', 'sandbox="allow-scripts"'),
    );
    await clickUntil(60, 60, () => view.document.activeElement === frame);
    const refused = nextEvent(element, 'violation');
    await arrive();
    expect((await refused).origin).to.equal('null');
  });

  it('keeps its scroll position', async () => {
    const src = await serveForm('form', { height: 3000, more: '<script>scrollTo(0, 900)</script>' });
    const { element, frame, arrive } = await loadedBefore(wrapped(src, 'resize="none"'));
    await arrive();
    await element.call('name');
    frame.className = 'restyled';
    await nextFrame();
    await nextFrame();
    expect(await element.call('run', ['scrollY'])).to.equal(900);
  });
});

describe('a wrapped page that does not come', () => {
  it('times out, with our link beside it, until it does', async () => {
    const src = await serve({ held: true });
    const { element, arrive } = await hostWithout(wrapped(src, 'timeout="200"'));
    await arrive();
    await until(() => part(element, 'link')?.href === src);
    expect(element.error.reason).to.equal('timeout');
    await release(src);
    await untilStatus(element, 'loaded');
  });

  it('does not time out while it is lazy and far away', async () => {
    const src = await serve({ held: true });
    const far = wrap({ src, loading: 'lazy', style: 'margin-top:20000px' }, { timeout: 50 });
    await nextEvent(wrap({ src: await serve({ held: true }) }, { timeout: 200 }).element, 'error');
    expect(far.element.status).to.equal('waiting');
    far.frame.style.marginTop = '0';
    await untilStatus(far.element, 'error');
  });
});

describe('when our script comes first', () => {
  it('the page gets no message that nobody asked for', async () => {
    const src = await serve(
      `<script>onmessage = ({ data }) => parent.postMessage({ first: data }, '*')</script>`,
    );
    expect(await wrap({ src }).element.request('asked')).to.eql({ first: 'asked' });
  });

  it("the release's child script works", async () => {
    const src = await serveForm('form', { child: `<script src="${RELEASE}/dist/child.js"></script>` });
    const { element } = wrap({ src });
    await expectWorking(element, src, record(element, ...EVENTS));
  });
});

describe('a wrapped page that has no layout just as it is asked to measure', () => {
  // Slotting an iframe hides it for a moment, which a page in another process may see between two of its frames.
  const HIDDEN_FOR_MESSAGES = `<script>
    const hiding = new CSSStyleSheet();
    hiding.replaceSync('html { display: none }');
    MessageChannel = class extends MessageChannel {
      constructor() {
        super();
        const apply = (...sheets) => this.port1.addEventListener('message', () => (document.adoptedStyleSheets = sheets));
        apply(hiding);
        queueMicrotask(apply);
      }
    };
    onload = () => requestAnimationFrame(() => setTimeout(() => parent.parent.postMessage('drawn', '*')));
  </script><script src="/dist/child.js"></script>`;

  it('is sized all the same', async () => {
    const drawn = nextEvent(window, 'message', ({ data }) => data === 'drawn');
    const src = await serve(page('<div style="height:240px"></div>', HIDDEN_FOR_MESSAGES));
    const { frame, arrive } = await hostWithout(wrapped(src));
    await drawn;
    await arrive();
    await untilHeight(frame, 240);
  });
});
