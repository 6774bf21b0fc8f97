import {
  CHILD,
  SAME,
  afterTest,
  attach,
  create,
  expect,
  mount,
  nextEvent,
  page,
  record,
  release,
  serve,
  until,
} from '../../support/element.js';
import { KINDS, OBEYS, arrival, go, keepAddress, mountApp, run, serveApp } from './support.js';

for (const [name, kind] of Object.entries(KINDS)) {
  describe(name, () => {
    it('tells its title once, and each change', async () => {
      const [origin, head] = kind;
      const el = mount({ src: await serve(page('', `${head}${OBEYS}<title> Orders <b> </title>`), origin) });
      const titles = record(el, 'titlechange');
      await Promise.all([nextEvent(el, 'titlechange'), arrival(el, kind)]);
      for (const code of [
        `document.title = 'Orders <b>'; document.title = '(1) Orders'`,
        `document.querySelector('title').firstChild.data = 'Edited'`,
        `document.querySelector('title').remove()`,
      ])
        await Promise.all([nextEvent(el, 'titlechange'), run(el, code)]);
      expect(titles.map(({ title }) => title)).to.eql(['Orders <b>', '(1) Orders', 'Edited', '']);
      expect([titles[0].bubbles, el.title]).to.eql([false, '']);
    });

    it('fires navigatestart while the next document is on its way, and not for a move within one', async () => {
      const src = await serveApp(kind, '', { slow: { held: true, body: page('', kind[1]) } });
      const el = await mountApp(kind, { src });
      const events = record(el, 'navigatestart');
      await run(el, `history.pushState(null, '', 'pushed'); location.hash = 'part'`);
      await Promise.all([nextEvent(el, 'navigatestart'), run(el, `location = 'slow'`)]);
      await Promise.all([arrival(el, kind), release(src)]);
      expect(events).to.have.length(1);
    });
  });

  describe(`sync-url and forms, with ${name}`, () => {
    const FORMS = `<form id="post" method="post" action="save"><input name="action"></form>
      <form id="get" action="search"><button formmethod="POST" formaction="upload"></button></form>`;
    const shown = () => new URLSearchParams(location.search).get('page')?.split('/').at(-1);
    beforeEach(keepAddress);

    async function openAtOrder(files) {
      const el = await mountApp(kind, {
        src: await serveApp(kind, FORMS, files),
        'sync-url': 'page',
        name: 'app',
      });
      await go(el, kind, `location.replace('order')`);
      await until(() => shown() === 'order');
      return el;
    }

    async function reach(el, path, act) {
      await Promise.all([
        nextEvent(el, 'navigate', ({ url }) => url.endsWith(path)),
        arrival(el, kind),
        act(),
      ]);
      return shown();
    }
    const lead = (el, path, code) => reach(el, path, () => el.postMessage({ run: code }));

    it('keeps the last page that a GET gave, however the form is posted', async () => {
      const el = await openAtOrder();
      expect(await lead(el, 'save', 'post.requestSubmit()')).to.equal('order');
      expect(await lead(el, 'upload', `get.querySelector('button').click()`)).to.equal('order');
      expect(await lead(el, 'save', 'post.submit()')).to.equal('order');
      await Promise.all([nextEvent(el, 'navigate'), run(el, `location.hash = 'done'`)]);
      const form = attach(
        create('form', { method: 'post', target: 'app', action: new URL('launch', el.src) }),
      );
      expect(await reach(el, 'launch', () => form.submit())).to.equal('order');
      expect(await lead(el, 'search?q=1', `get.innerHTML = '<input name=q value=1>'; get.submit()`)).to.equal(
        'search?q=1',
      );
    });

    it('follows a button that sends a POST form by GET', async () => {
      const el = await openAtOrder();
      const code = `post.innerHTML = '<button formmethod=get name=q value=1></button>'; post.firstChild.click()`;
      expect(await lead(el, 'save?q=1', code)).to.equal('save?q=1');
    });

    it('follows the redirect after a form, and a link to where a script has sent one', async () => {
      const el = await openAtOrder({ save: { status: 303, headers: { location: 'saved' } } });
      expect(await lead(el, 'saved', 'post.submit()')).to.equal('saved');
      const sendsItself = `post.action = 'list';
        post.onsubmit = (event) => { event.preventDefault(); new FormData(post); location = 'list' };
        post.requestSubmit()`;
      expect(await lead(el, 'list', sendsItself)).to.equal('list');
    });
  });
}

describe('a same-origin page in a busy host', () => {
  it("fires navigatestart ahead of the next page's load, however late the timers are", async () => {
    const kind = KINDS['a same-origin page'];
    const el = await mountApp(kind, { src: await serveApp(kind) });
    const events = record(el, 'navigatestart', 'load');
    const { setTimeout } = window;
    afterTest(() => (window.setTimeout = setTimeout));
    window.setTimeout = (action, ms = 10_000, ...parts) => setTimeout(action, ms, ...parts);
    await go(el, kind, `location.replace('next')`);
    expect(events.map(({ type }) => type)).to.eql(['navigatestart', 'load']);
  });
});

describe('a page that lists no host', () => {
  it('tells neither its title nor that it is leaving', async () => {
    const src = await serve(page('', `${CHILD}${OBEYS}<title>Secret</title>`));
    const el = mount({ src });
    const events = record(el, 'titlechange', 'navigatestart');
    await nextEvent(el, 'load');
    await Promise.all([nextEvent(el, 'load'), run(el, `location.replace('?next')`)]);
    expect(events).to.eql([]);
    await Promise.all([
      nextEvent(el, 'connect'),
      run(el, `frameEmbed.connect({ allowedOrigins: '${SAME}' })`),
    ]);
    await until(() => events.length);
    expect(events.map(({ type }) => type)).to.eql(['titlechange']);
  });
});
