// The frame stays its author's: others may change it, and we write nothing to it.
import {
  SAME,
  THIRD,
  afterTest,
  attach,
  captureWarnings,
  consent,
  countRequests,
  create,
  expect,
  itExcept,
  mount,
  nextEvent,
  nextFrame,
  part,
  record,
  rejection,
  requestsTo,
  serve,
  serveForm,
  until,
  untilHeight,
  untilStatus,
  wrap,
} from './support.js';

async function connected(attributes, ofFrame) {
  const src = await serveForm();
  const { element, frame } = wrap({ src, ...ofFrame }, attributes);
  await Promise.all([element.call('name'), untilStatus(element, 'loaded')]);
  return { element, frame, src };
}

/** Resolves once a load that was started now would have asked for its page. */
const afterAnotherLoad = async () => nextEvent(mount({ src: await serve('') }), 'load');

describe('a script that changes the frame', () => {
  const changes = {
    'sets its src': (frame, src) => (frame.src = src),
    'replaces it': (frame, src) => frame.replaceWith(create('iframe', { src })),
  };
  for (const [how, change] of Object.entries(changes)) {
    it(`${how}: the new page gets a call of the same task, and gives the size`, async () => {
      const { element, frame } = await connected();
      const next = await serveForm('next', { height: 320, origin: THIRD });
      const events = record(element, 'loadstart', 'load', 'violation');
      change(frame, next);
      expect(await element.call('name')).to.equal('next');
      await untilHeight(element, 320);
      await untilStatus(element, 'loaded');
      expect([events.map(({ type }) => type), await countRequests(next)]).to.eql([['loadstart', 'load'], 1]);
    });
  }

  it('adds it later', async () => {
    const element = mount();
    await element.updateComplete;
    element.append(create('iframe', { src: await serveForm() }));
    await untilHeight(element, 700);
  });

  it('removes it: the element is idle and takes no room, and calls end', async () => {
    const { element, frame } = await connected();
    const pending = rejection(element.call('run', ['new Promise(() => {})']));
    frame.remove();
    expect((await pending).code).to.equal('disconnected');
    expect([element.status, element.offsetWidth, element.contentWindow]).to.eql(['idle', 0, null]);
  });

  it('changes only the fragment: the connection and the size stay', async () => {
    const { element, frame, src } = await connected();
    await untilHeight(element, 700);
    const events = record(element, 'loadstart', 'connect', 'resize');
    frame.src = `${src}#two`;
    await until(async () => (await element.call('run', ['location.hash'])) === '#two');
    expect([events, element.status, await countRequests(src)]).to.eql([[], 'loaded', 1]);
  });

  for (const moved of ['element', 'frame']) {
    it(`moves the ${moved}: it loads once more, and works`, async () => {
      const embed = await connected();
      const again = nextEvent(embed.element, 'connect');
      embed[moved].parentNode.append(embed[moved]);
      await again;
      await untilHeight(embed.element, 700);
      expect(await countRequests(embed.src)).to.equal(2);
    });
  }

  itExcept({ webkit: 'has no moveBefore()' })(
    'moves it alive into another element, which takes over',
    async () => {
      const { frame, src } = await connected();
      const other = mount();
      other.moveBefore(frame, null);
      expect(await other.call('name')).to.equal('form');
      await untilHeight(other, 700);
      expect(await countRequests(src)).to.equal(1);
    },
  );

  itExcept({ webkit: 'has no moveBefore()' })(
    "moves it alive: the next element knows the page's title, and tells it what is on screen",
    async () => {
      const { frame } = wrap({ src: await serveForm('form', { more: '<title>Form</title>' }) });
      await frame.parentNode.call('run', ['void host.onViewport(({ width }) => (self.seen = width))']);
      const other = mount({ width: '321' });
      const titled = nextEvent(other, 'titlechange');
      other.moveBefore(frame, null);
      expect((await titled).title).to.equal('Form');
      await until(async () => (await other.call('run', ['self.seen'])) === 321);
    },
  );

  it('puts a box of its own round it: it stays on show, with a warning', async () => {
    const warnings = captureWarnings();
    const { element, frame } = await connected();
    element.appendChild(create('div')).append(frame);
    await untilStatus(element, 'idle');
    expect([frame.clientHeight, warnings.length]).to.eql([150, 1]);
  });
});

describe('the element', () => {
  it('writes nothing to the frame, and never moves it', async () => {
    const bar = '<div style="position:fixed;top:0">Bar</div>';
    const src = await serveForm('form', { height: 3000, more: bar });
    const { element, frame } = wrap({ src }, { title: 'Ours', expandable: '', zoom: 0.5 });
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(frame, { attributes: true });
    observer.observe(element, { childList: true });
    await untilHeight(element, 1500);
    const again = nextEvent(element, 'connect');
    element.reload();
    await again;
    expect(changes.map(({ type, attributeName }) => attributeName ?? type)).to.eql([]);
  });

  for (const [what, hash, ofFrame] of [
    ['its page', '', {}],
    ['an address with a fragment', '#part', {}],
    ['a page under its referrer policy', '', { referrerpolicy: 'no-referrer' }],
  ]) {
    it(`loads ${what} again on reload(), in the same frame`, async () => {
      const src = await serveForm();
      const { element, frame } = wrap({ src: src + hash, ...ofFrame });
      await nextEvent(element, 'load');
      await nextFrame();
      const { length } = history;
      element.reload();
      await nextEvent(element, 'load');
      expect(await element.call('run', ['location.href'])).to.equal(src + hash);
      const referrers = (await requestsTo(src)).map(({ headers }) => headers.referer);
      expect(referrers).to.eql([referrers[0], referrers[0]]);
      expect(element.querySelector('iframe')).to.equal(frame);
      // Only src minds a referrer policy, and Chromium gives it an entry.
      if (!ofFrame.referrerpolicy) expect(history.length).to.equal(length);
    });
  }

  it('passes focus() and blur() on to the frame', async () => {
    const { element, frame } = await connected();
    const hasFocusAfter = (target) =>
      ['focus', 'blur'].map((method) => (target[method](), document.activeElement === frame));
    const seen = hasFocusAfter(element);
    expect(seen[0]).to.equal(true);
    expect(seen).to.eql(hasFocusAfter(frame));
  });

  it('warns once of what cannot apply, and loads nothing for it', async () => {
    const warnings = captureWarnings();
    const { element, src } = await connected({
      sandbox: '',
      allow: 'camera',
      params: 'a=1',
      loading: 'click',
    });
    element.params = 'a=2';
    expect(await element.call('name')).to.equal('form');
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.include('"sandbox", "allow" cannot apply');
    expect(warnings[1]).to.include('"loading", "params"').and.to.include('data-src');
    expect(await countRequests(src)).to.equal(1);
  });

  itExcept({ webkit: 'gives no status' })(
    "shows the author's fallback for a 404, and follows a new src",
    async () => {
      captureWarnings();
      const link = Object.assign(create('a', { href: '/elsewhere' }), { textContent: 'Elsewhere' });
      const { element, frame } = wrap({ src: await serve({ status: 404, body: 'Gone' }, SAME) }, {}, link);
      await element.updateComplete;
      expect(link.offsetHeight).to.equal(0);
      expect((await nextEvent(element, 'error')).httpStatus).to.equal(404);
      await until(() => link.offsetHeight && !frame.offsetHeight);
      frame.src = await serveForm();
      await untilHeight(frame, 700);
      expect(link.offsetHeight).to.equal(0);
    },
  );

  it('takes an iframe for fallback content while it has a source of its own', async () => {
    const { element, frame } = wrap({ src: await serve('') }, { src: await serveForm() });
    expect(await element.call('name')).to.equal('form');
    expect(frame.offsetHeight).to.equal(0);
  });
});

describe('data-src', () => {
  const GROUP = 'wrapped-maps';
  beforeEach(() => afterTest(() => consent.revoke(GROUP)));

  it('is loaded with params, once', async () => {
    const src = await serveForm();
    const { element } = wrap({ 'data-src': src }, { params: 'plan=team' });
    expect(await element.call('run', ['location.search'])).to.equal('?plan=team');
    element.params = 'plan=solo';
    expect(await element.call('run', ['location.search'])).to.equal('?plan=solo');
    expect(await countRequests(src)).to.equal(2);
  });

  it("is loaded under the frame's referrer policy", async () => {
    const src = await serveForm();
    const { element } = wrap({ 'data-src': src, referrerpolicy: 'no-referrer' });
    expect(await element.call('name')).to.equal('form');
    expect((await requestsTo(src)).map(({ headers }) => headers.referer)).to.eql([undefined]);
  });

  it("waits for a click, behind a button with the frame's title, and adds no history entry", async () => {
    const src = await serveForm();
    const { element, frame } = wrap(
      { 'data-src': src, title: 'Office map', height: 300 },
      { loading: 'click' },
    );
    const button = await until(() => part(element, 'activate'));
    expect(part(element, 'placeholder').textContent).to.include('Office map');
    const { length } = history;
    expect([element.status, await countRequests(src)]).to.eql(['waiting', 0]);
    button.click();
    await untilHeight(frame, 700);
    expect([await countRequests(src), history.length]).to.eql([1, length]);
  });

  it('waits for consent, unloads when that is withdrawn, and loads when it is given again', async () => {
    const src = await serveForm();
    const { element, frame } = wrap({ 'data-src': src }, { consent: GROUP });
    for (const requests of [0, 1]) {
      await until(() => part(element, 'activate') && frame.contentDocument?.URL === 'about:blank');
      expect([frame.hasAttribute('src'), await countRequests(src)]).to.eql([false, requests]);
      consent.grant(GROUP);
      expect(await element.call('name')).to.equal('form');
      await untilStatus(element, 'loaded');
      consent.revoke(GROUP);
    }
  });

  it('makes one request on reload(), and when the element moves', async () => {
    consent.grant(GROUP);
    const src = await serveForm();
    const { element } = wrap({ 'data-src': src }, { consent: GROUP });
    await nextEvent(element, 'load');
    for (const again of [() => element.reload(), () => attach(element)]) {
      again();
      await nextEvent(element, 'load');
      expect(await element.call('name')).to.equal('form');
    }
    expect(await countRequests(src)).to.equal(3);
  });

  it('does not bring a page back with an element that was away during the withdrawal', async () => {
    consent.grant(GROUP);
    const src = await serveForm();
    const { element } = wrap({ 'data-src': src }, { consent: GROUP });
    await nextEvent(element, 'load');
    element.remove();
    await afterAnotherLoad();
    consent.revoke(GROUP);
    attach(element);
    await afterAnotherLoad();
    expect([element.status, await countRequests(src)]).to.eql(['waiting', 1]);
  });

  it('unloads a restored copy that has our src and no consent', async () => {
    const src = await serveForm();
    const { element, frame } = wrap({ src, 'data-src': src }, { consent: GROUP });
    await until(() => part(element, 'activate') && !frame.hasAttribute('src'));
    await until(() => frame.contentDocument?.URL === 'about:blank');
  });

  it('is named in an error when consent meets a plain src', async () => {
    const warnings = captureWarnings();
    const { element } = wrap({ src: await serve('') }, { consent: GROUP });
    expect((await nextEvent(element, 'error')).message).to.include('data-src');
    expect(warnings.join()).to.include('data-src');
  });
});

describe('a blocker', () => {
  const blockers = {
    'moves src to data-src': (frame) => {
      frame.dataset.src = frame.src;
      frame.removeAttribute('src');
      return frame;
    },
    'blanks src': (frame) => {
      frame.dataset.src = frame.src;
      frame.src = 'about:blank';
      return frame;
    },
    'puts a copy with data-src in its place': (frame) => {
      const copy = create('iframe', { 'data-src': frame.src });
      frame.replaceWith(copy);
      return copy;
    },
  };
  for (const [how, block] of Object.entries(blockers)) {
    it(`that ${how} is obeyed, its notice shows, and the page works when src is back`, async () => {
      const { element, frame, src } = await connected();
      const blocked = block(frame);
      const notice = element.appendChild(Object.assign(create('p'), { textContent: 'Accept cookies' }));
      await afterAnotherLoad();
      expect([element.status, notice.offsetHeight > 0, await countRequests(src)]).to.eql(['idle', true, 1]);
      blocked.src = src;
      await untilHeight(blocked, 700);
      expect(await element.call('name')).to.equal('form');
    });
  }

  for (const mark of [
    { 'data-name': 'maps' },
    { 'data-cookieconsent': 'marketing' },
    { class: 'optanon-category-C0004' },
    { class: 'lazyload' },
  ]) {
    it(`that came first keeps its data-src, marked by ${Object.entries(mark)}`, async () => {
      const src = await serveForm();
      const { element, frame } = wrap({ 'data-src': src, ...mark });
      await afterAnotherLoad();
      expect(await countRequests(src)).to.equal(0);
      frame.src = src;
      expect(await element.call('name')).to.equal('form');
    });
  }
});
