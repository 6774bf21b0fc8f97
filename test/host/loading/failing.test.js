import {
  CROSS,
  REFUSED,
  SAME,
  create,
  expect,
  framesOf,
  itExcept,
  mount,
  mountLoaded,
  nextEvent,
  page,
  part,
  record,
  redirectTo,
  release,
  requestsTo,
  serve,
  serveScript,
  until,
} from '../../support/element.js';

async function failure(el) {
  const loads = record(el, 'load');
  const event = await nextEvent(el, 'error');
  await el.updateComplete;
  return Object.assign(event, { loads });
}
const itSeesStatus = itExcept({ webkit: 'has no responseStatus' });

describe('a bad address', () => {
  const cases = {
    'javascript:parent.ran = true': /scheme javascript:/,
    ' \tJaVa\nScript:parent.ran = true': /scheme javascript:/,
    'file:///etc/hosts': /scheme file:/,
    'about:config': /scheme about:/,
    'http://': /not a valid URL/,
    'https://[bad/?secret': /not a valid URL/,
    'www.example.com/page?secret': /missing https:\/\//,
    'example.com/page': /missing https:\/\//,
    '<iframe src="https://example.com">': /quote or a tag/,
    'SafeValue must use [property]=binding: https://example.com/?secret': /Angular.*plain string/,
    '[object Object]': /an object/,
  };
  for (const [src, cause] of Object.entries(cases)) {
    it(`${JSON.stringify(src)} is an error that names the cause`, async () => {
      const el = mount({ src });
      const { reason, message, bubbles } = await failure(el);
      expect([reason, bubbles, el.status, el.error.reason]).to.deep.equal([
        'invalid-url',
        false,
        'error',
        reason,
      ]);
      expect(message).to.match(cause).and.not.contain('secret');
      expect([framesOf(el), part(el, 'link'), part(el, 'retry'), window.ran]).to.deep.equal([
        [],
        null,
        null,
        undefined,
      ]);
      expect(part(el, 'fallback').textContent).to.contain('could not be shown');
    });
  }
});

describe('a same-origin failure', () => {
  for (const status of [404, 500]) {
    itSeesStatus(`${status} ends in an error and a link, with no load`, async () => {
      const src = await serve({ status, body: 'No' }, SAME);
      const el = mount({ src });
      const { reason, httpStatus, loads } = await failure(el);
      expect([reason, httpStatus, el.error.httpStatus, loads]).to.deep.equal(['http', status, status, []]);
      expect([part(el, 'link').href, framesOf(el)]).to.deep.equal([src, []]);
      expect(await requestsTo(src)).to.have.length(1);
    });
  }

  itSeesStatus('is seen with an empty body, and through a sandbox', async () => {
    const empty = await failure(mount({ src: await serve({ status: 404 }, SAME) }));
    const sandboxed = await failure(
      mount({ src: await serve({ status: 500, body: 'No' }, SAME), sandbox: '' }),
    );
    expect([empty.httpStatus, sandboxed.httpStatus]).to.deep.equal([404, 500]);
  });

  for (const headers of [
    { 'x-frame-options': 'DENY' },
    { 'content-security-policy': "frame-ancestors 'none'" },
  ]) {
    it(`${Object.keys(headers)} ends in an error and a link`, async () => {
      const el = mount({ src: await serve({ body: 'No', headers }, SAME) });
      const { reason, loads } = await failure(el);
      expect([reason, loads, part(el, 'link').href]).to.deep.equal(['blocked', [], el.src]);
    });
  }

  it('is not mistaken for a redirect to another origin, or for a sandbox', async () => {
    const away = await serve('Away');
    const sources = [
      { src: await redirectTo(away, SAME) },
      { src: await serveScript(`location.replace('${away}')`, SAME) },
      { src: await serve('Boxed', SAME), sandbox: 'allow-scripts' },
      { src: await serve({ body: 'Boxed', headers: { 'content-security-policy': 'sandbox' } }, SAME) },
    ];
    for (const attributes of sources) {
      const el = mount(attributes);
      const { type } = await Promise.race([nextEvent(el, 'load'), nextEvent(el, 'error')]);
      expect(type, JSON.stringify(attributes)).to.equal('load');
    }
  });

  itSeesStatus('keeps the frame and hides the fallback after preventDefault()', async () => {
    const el = mount({ src: await serve({ status: 404, body: 'Our own 404 page' }, SAME) });
    el.addEventListener('error', (event) => event.preventDefault());
    await failure(el);
    expect([el.status, part(el, 'fallback')]).to.deep.equal(['error', null]);
    expect(el.contentDocument.body.textContent).to.equal('Our own 404 page');
  });
});

describe('a timeout', () => {
  it('keeps the frame with the link beside it, until a late load clears it', async () => {
    const src = await serve({ held: true });
    const body = `<img src="${src}"><script>parent.postMessage('partly here', '*')</script>`;
    const el = mount({ src: await serve(body), timeout: '30' });
    const [{ reason }] = await Promise.all([failure(el), el.waitFor(() => true)]);
    expect(reason).to.equal('timeout');
    await until(() => part(el, 'fallback').offsetHeight < 400);
    const [frame, link] = ['frame', 'link'].map((name) => part(el, name).getBoundingClientRect());
    expect([frame.height, link.top >= frame.bottom, part(el, 'loading')]).to.deep.equal([400, true, null]);

    release(src);
    await nextEvent(el, 'load');
    await el.updateComplete;
    expect([el.status, el.error, part(el, 'fallback')]).to.deep.equal(['loaded', null, null]);
  });

  it('ends the wait for a response that never loads', async () => {
    const el = mount({ src: await serve({ status: 204 }), timeout: '200' });
    expect([(await failure(el)).reason, part(el, 'link').href]).to.deep.equal(['timeout', el.src]);
  });

  it('offers the link when a page that should answer stays silent', async () => {
    const forbidden = await serve({ body: 'No', headers: { 'x-frame-options': 'DENY' } });
    for (const src of [forbidden, `${REFUSED}/`]) {
      const el = mount({ src, timeout: '200', 'resize-protocol': 'iframe-resizer' });
      await until(() => part(el, 'link'));
      expect(el.error.reason).to.equal('timeout');
    }
  });

  it('clears when that page answers after all', async () => {
    const src = await serveScript(
      'onmessage = ({ data }) => data === "hello?" && parent.postMessage("here", "*")',
    );
    const el = mount({ src, timeout: '200', 'resize-protocol': 'iframe-resizer' });
    await nextEvent(el, 'error', ({ message }) => message.includes('did not answer'));
    await el.request('hello?');
    expect(el.status).to.equal('loaded');
  });

  it('does not come from a source that was replaced', async () => {
    const el = mount({ src: await serve({ held: true }), timeout: '50' });
    const errors = record(el, 'error');
    await nextEvent(el, 'loadstart');
    Object.assign(el, { timeout: 0, src: `${CROSS}/LICENSE.html` });
    await mountLoaded({ src: await serve({ body: 'Later', delay: 100 }) });
    expect(errors).to.deep.equal([]);
  });
});

describe('the fallback', () => {
  const hung = async (...children) => {
    const el = mount({ src: await serve({ body: page('Late'), held: true }), timeout: '1' }, ...children);
    await failure(el);
    return el;
  };

  it('tries again on its button, and moves focus to the frame', async () => {
    const el = await hung();
    el.timeout = 0;
    part(el, 'retry').click();
    await nextEvent(el, 'loadstart');
    release(el.src);
    await nextEvent(el, 'load');
    expect(el.shadowRoot.activeElement).to.equal(part(el, 'frame'));
  });

  it("is the author's own content, which is hidden until then", async () => {
    const link = Object.assign(create('a', { href: '/elsewhere' }), { textContent: 'Mine' });
    const el = await hung('Sorry. ', link);
    expect([link.getClientRects().length, part(el, 'link'), part(el, 'retry')]).to.deep.equal([
      1,
      null,
      null,
    ]);
    release(el.src);
    await nextEvent(el, 'load');
    await until(() => !link.getClientRects().length);
  });

  it("adds a link to the author's words when they hold none", async () => {
    const el = await hung('Your browser does not support frames.');
    expect([part(el, 'link').href, part(el, 'retry')]).to.deep.equal([el.src, null]);
  });

  it('can be translated', async () => {
    const el = await hung();
    el.setAttribute('strings', '{"slow": "Es dauert <lange>.", "open": "Öffnen"}');
    await el.updateComplete;
    expect(part(el, 'fallback').textContent).to.contain('Es dauert <lange>.');
    expect([part(el, 'link').textContent, part(el, 'retry').textContent]).to.deep.equal([
      'Öffnen',
      'Try again',
    ]);
  });
});
