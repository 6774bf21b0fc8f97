import {
  CHILD,
  SAME,
  attach,
  create,
  expect,
  framesOf,
  heightOf,
  itExcept,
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
  serveChild,
  serveScript,
  until,
  untilHeight,
} from '../../support/element.js';

const types = (events) => events.map(({ type }) => type);

describe('loading', () => {
  it('is idle without a source', async () => {
    const el = mount();
    await el.updateComplete;
    expect([el.status, el.error, el.contentWindow]).to.deep.equal(['idle', null, null]);
    expect(el.matches(':state(idle)')).to.equal(true);
  });

  it('goes through loading to loaded, with one event each and none that bubbles', async () => {
    const src = await serve({ body: 'Hello', held: true });
    const outer = attach(create('div'));
    const bubbled = record(outer, 'loadstart', 'load');
    const el = attach(create('frame-embed', { src }), outer);
    const events = record(el, 'loadstart', 'load', 'error');
    await nextEvent(el, 'loadstart');
    expect(el.matches(':state(loading)')).to.equal(true);
    expect(part(el, 'loading').textContent).to.equal('Loading…');

    release(src);
    await nextEvent(el, 'load');
    expect(el.status).to.equal('loaded');
    expect(el.matches(':state(loaded):not(:state(loading))')).to.equal(true);
    await el.updateComplete;
    expect(part(el, 'loading')).to.equal(null);
    expect(types(events)).to.deep.equal(['loadstart', 'load']);
    expect(bubbled).to.deep.equal([]);
  });

  it('fires load again for each document', async () => {
    const src = await serveScript('onmessage = () => location.reload()');
    const el = await mountLoaded({ src });
    el.postMessage('again');
    await nextEvent(el, 'load');
    expect(await requestsTo(src)).to.have.length(2);
  });

  it('loads about:blank, blob: and data: URLs', async () => {
    const blob = URL.createObjectURL(new Blob(['<p>Blob'], { type: 'text/html' }));
    expect((await mountLoaded({ src: 'about:blank' })).contentDocument.URL).to.equal('about:blank');
    expect((await mountLoaded({ src: blob })).contentDocument.body.textContent).to.equal('Blob');
    const data = await mountLoaded({ src: 'data:text/html,<p>Data' });
    expect(part(data, 'frame').sandbox.value).to.equal('allow-scripts allow-forms allow-popups');
    URL.revokeObjectURL(blob);
  });

  it('makes one request for the changes of one task, with every attribute in force', async () => {
    const [first, second] = [
      await serve('First'),
      await serveScript('parent.postMessage([origin, name], "*")'),
    ];
    const el = mount({ src: first });
    el.src = second;
    el.setAttribute('sandbox', 'allow-scripts');
    el.referrerPolicy = 'no-referrer';
    el.name = 'report';
    expect((await nextEvent(el, 'message')).data).to.deep.equal(['null', 'report']);
    expect(await requestsTo(first)).to.have.length(0);
    expect((await requestsTo(second)).map(({ headers }) => headers.referer)).to.deep.equal([undefined]);
  });

  it('passes the native attributes on', async () => {
    const native = {
      allow: 'camera',
      allowfullscreen: '',
      credentialless: '',
      scrolling: 'no',
      title: 'A <b>',
    };
    const frame = part(await mountLoaded({ src: await serve('Hello'), ...native }), 'frame');
    for (const [name, value] of Object.entries(native))
      expect(frame.getAttribute(name), name).to.equal(value);
    expect(frame.hasAttribute('sandbox')).to.equal(false);
  });

  it('keeps its frame through changes that do not affect the request', async () => {
    const el = await mountLoaded({ src: await serve('Hello') });
    const [frame] = framesOf(el);
    Object.assign(el, { title: 'New', height: 200, allowedOrigins: SAME, timeout: 5, loading: 'lazy' });
    el.append('Fallback');
    await nextFrame();
    expect(framesOf(el)).to.deep.equal([frame]);
    expect([frame.title, frame.offsetHeight]).to.deep.equal(['New', 200]);
  });

  it('adds no history entry for a new source or a reload', async () => {
    const el = await mountLoaded({ src: await serve('First') });
    const { length } = history;
    for (const body of ['Second', 'Third', 'Fourth']) {
      el.src = await serve(body);
      await nextEvent(el, 'load');
    }
    el.reload();
    await nextEvent(el, 'load');
    expect(history.length).to.equal(length);
    expect(await requestsTo(el.src)).to.have.length(2);
  });

  it('goes back to idle when its source or the element is removed', async () => {
    const src = await serve('Hello');
    const [emptied, removed] = [await mountLoaded({ src }), await mountLoaded({ src })];
    emptied.removeAttribute('src');
    removed.remove();
    await nextFrame();
    for (const el of [emptied, removed]) expect([el.status, framesOf(el)]).to.deep.equal(['idle', []]);
  });

  it('works again in another parent', async () => {
    const el = await mountLoaded({
      src: await serveChild('{ grow: (to) => void (document.body.style.height = to) }'),
    });
    attach(create('div')).append(el);
    await el.call('grow', ['640px']);
    await untilHeight(el, 640);
    expect(framesOf(el)).to.have.length(1);
  });

  itExcept({ webkit: 'has no moveBefore()' })('works after moveBefore()', async () => {
    const el = await mountLoaded({ src: await serveChild('{ add: (a, b) => a + b }') });
    attach(create('div')).moveBefore(el, null);
    expect([await el.call('add', [1, 2]), framesOf(el).length]).to.deep.equal([3, 1]);
  });

  const limits = {
    webkit: 'has no moveBefore()',
    firefox: 'reloads any frame inside a shadow root that moves',
  };
  itExcept(limits)('keeps its page through moveBefore()', async () => {
    const el = await mountLoaded({ src: await serveChild('{ born: () => performance.timeOrigin }') });
    const born = await el.call('born');
    attach(create('div')).moveBefore(el, null);
    expect(await el.call('born')).to.equal(born);
  });

  it('passes focus to the frame, and takes none by itself', async () => {
    const el = await mountLoaded({ src: await serve('Hello') });
    expect(document.activeElement).to.not.equal(el);
    el.focus();
    expect(el.shadowRoot.activeElement).to.equal(part(el, 'frame'));
  });

  it('takes up properties that were set before the upgrade', async () => {
    const el = document.implementation.createHTMLDocument().createElement('frame-embed');
    const src = await serveChild('{}', 'host.call("ping").then((pong) => parent.postMessage(pong, "*"))');
    Object.assign(el, { src, methods: { ping: () => 'pong' } });
    expect((await nextEvent(attach(el), 'message')).data).to.equal('pong');
  });
});

describe('automatic height', () => {
  const body = '<div style="height:620px"></div>';

  it('fits a cross-origin page with the child script', async () => {
    const el = mount({ src: await serve(page(body, CHILD)) });
    const { width, height } = await nextEvent(el, 'resize', (event) => event.height > 400);
    expect([width, height, heightOf(el)]).to.deep.equal([el.offsetWidth, 620, 620]);
  });

  it('fits a same-origin page with no script', async () => {
    await untilHeight(mount({ src: await serve(page(body), SAME) }), 620);
  });

  it('fits srcdoc', () => untilHeight(mount({ srcdoc: page(body) }), 620));
});

describe('inline HTML', () => {
  const report = '<script>parent.postMessage([origin, document.compatMode], "*")</script>';

  it('wins over src, and has an opaque origin', async () => {
    const src = await serve('Hello');
    const el = mount({ src, srcdoc: `<!-- note -->\n<!DOCTYPE html>${report}` });
    expect((await nextEvent(el, 'message')).data).to.deep.equal(['null', 'CSS1Compat']);
    expect(el.contentDocument).to.equal(null);
    expect(await requestsTo(src)).to.have.length(0);
  });

  it('comes from a template too, also one that is added later', async () => {
    const el = mount();
    await el.updateComplete;
    el.innerHTML = `<template>${report}</template>`;
    expect((await nextEvent(el, 'message')).data[0]).to.equal('null');
  });

  it("takes the author's sandbox instead", async () => {
    const el = await mountLoaded({
      srcdoc: page('<div style="height:90px">Hi</div>'),
      sandbox: 'allow-same-origin',
    });
    expect(el.contentDocument.body.textContent).to.equal('Hi');
    await untilHeight(el, 90);
  });

  it('can take calls with no set-up', async () => {
    const el = mount({
      srcdoc: '<script>frameEmbed.connect({ methods: { add: (a, b) => a + b } })</script>',
    });
    expect(await el.call('add', [1, 2])).to.equal(3);
  });
});

describe('loading="after-load"', () => {
  /** A host whose own load waits for a picture. */
  async function slowHost() {
    const [src, picture] = [await serve('Later'), await serve({ name: 'a.png', held: true })];
    const body = `<!doctype html><script type="module" src="/dist/frame-embed.js"></script>
      <frame-embed loading="after-load" src="${src}"></frame-embed><img src="${picture}">`;
    const frame = attach(create('iframe', { src: await serve(body, SAME) }));
    const element = () => frame.contentDocument?.querySelector('frame-embed');
    await until(() => element()?.status === 'waiting');
    await mountLoaded({ src: await serve({ body: 'Eager', delay: 100 }) });
    expect([element().status, await requestsTo(src)]).to.deep.equal(['waiting', []]);
    return { el: element(), picture };
  }

  it('waits for the host page', async () => {
    const { el, picture } = await slowHost();
    await Promise.all([nextEvent(el, 'load'), release(picture)]);
  });

  it('loads sooner on activate()', async () => {
    const { el, picture } = await slowHost();
    el.activate();
    await nextEvent(el, 'load');
    expect(el.ownerDocument.readyState).to.equal('interactive');
    await release(picture);
  });

  it('loads at once in a host that has loaded', async () => {
    const el = await mountLoaded({ src: await serve('Now'), loading: 'after-load' });
    expect([el.loading, el.status]).to.deep.equal(['after-load', 'loaded']);
  });
});

describe('loading="lazy"', () => {
  /** An eager neighbour's load shows that the lazy one has had its chance. */
  async function expectWaiting(el) {
    await mountLoaded({ src: await serve({ body: 'Eager', delay: 100 }) });
    await nextFrame();
    expect([el.status, await requestsTo(el.src)]).to.deep.equal(['waiting', []]);
  }

  async function mountLazy(style, attributes) {
    const outer = attach(create('div', { style }));
    return attach(create('frame-embed', { src: await serve('Lazy'), loading: 'lazy', ...attributes }), outer);
  }

  for (const style of ['margin-top:9000px', 'display:none', 'visibility:hidden']) {
    it(`waits inside ${style}, with its clock stopped`, async () => {
      const el = await mountLazy(style, { timeout: '1' });
      await expectWaiting(el);
      el.timeout = 0;
      el.parentElement.style = '';
      await nextEvent(el, 'load');
    });
  }

  for (const [how, act] of [
    ['activate()', (el) => el.activate()],
    ['becoming eager', (el) => (el.loading = 'eager')],
  ]) {
    it(`loads on ${how}`, async () => {
      const el = await mountLazy('margin-top:9000px');
      await expectWaiting(el);
      act(el);
      await nextEvent(el, 'load');
    });
  }
});
