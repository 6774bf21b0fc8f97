import {
  CHILD,
  CROSS,
  SAME,
  THIRD,
  afterTest,
  attach,
  captureWarnings,
  create,
  expect,
  framesOf,
  mount,
  mountLoaded,
  nextEvent,
  page,
  part,
  record,
  requestsTo,
  serve,
  serveChild,
  until,
} from '../../support/element.js';

/** Puts these in the test page's own address until the test ends. */
function visit(query, state = null) {
  const { href } = location;
  afterTest(() => history.replaceState(null, '', href));
  history.replaceState(state, '', `${location.search}&${query}`);
}

const requested = async (url) =>
  (await requestsTo(url)).map((request) => request.url.replace(/^\/t\/\w+\//, ''));
const hostParam = (name) => new URLSearchParams(location.search).get(name);

describe('the URL that the element requests', () => {
  it('has placeholders, params and forwarded parameters, in one request', async () => {
    visit('id=a/b&utm_source=x%26admin%3D1&plan=gold&secret=1');
    const url = await serve(page('Hello'));
    const element = mount({
      lang: 'fr',
      src: new URL('.', url) + '{query.id}?l={lang}',
      'forward-params': 'utm_*, plan',
    });
    element.params = { plan: 'free', tag: ['a', 'b c'], none: null };
    await nextEvent(element, 'load');
    expect(await requested(url)).to.eql(['a%2Fb?l=fr&plan=free&tag=a&tag=b%20c&utm_source=x%26admin%3D1']);
  });

  it('is also where the fallback link leads', async () => {
    const src = await serve({ held: true });
    const element = mount({ src, params: 'a=1', timeout: '1' });
    await until(() => part(element, 'link')?.href === `${src}?a=1`);
  });

  it('is not requested when a placeholder would climb out of its segment', async () => {
    visit('id=..');
    const element = mount({ src: `${CROSS}/users/{query.id}/card` });
    expect((await nextEvent(element, 'error')).reason).to.equal('invalid-url');
    expect(framesOf(element)).to.have.length(0);
  });

  it('comes from the first source whose media query matches', async () => {
    const url = await serve(page('Hello'));
    const sources = ['print', '(min-width: 1px)', 'all'].map((media, n) =>
      create('source', { media, src: `${url}?n=${n}` }),
    );
    await mountLoaded({ src: url, params: 'a=1' }, ...sources);
    expect(await requested(url)).to.eql(['page.html?n=1&a=1']);
  });

  it('can be set by a link or a form that targets the frame by name', async () => {
    const url = await serve(page('Hello'));
    const element = await mountLoaded({ src: url, name: 'results' });
    attach(create('a', { href: `${url}?link`, target: 'results' })).click();
    await nextEvent(element, 'load');
    attach(create('form', { action: `${url}?form`, method: 'post', target: 'results' })).submit();
    await nextEvent(element, 'load');
    expect(await requested(url)).to.eql(['page.html', 'page.html?link', 'page.html?form']);
  });
});

const RUNS_ORDERS = `addEventListener('message', ({ data }) => typeof data === 'string' && (0, eval)(data))`;
const sites = {
  'a same-origin page': () => serve(page(`<script>${RUNS_ORDERS}</script>`), SAME),
  'a page with the child script': () => serveChild('{}', RUNS_ORDERS),
};

for (const [kind, serveSite] of Object.entries(sites)) {
  describe(`moves in ${kind}`, () => {
    async function open(attributes) {
      const src = await serveSite();
      const element = mount({ src, ...attributes });
      const moves = record(element, 'navigate');
      await Promise.all(
        ['load', ...(src.startsWith(SAME) ? [] : ['connect'])].map((type) => nextEvent(element, type)),
      );
      async function go(script) {
        const moved = nextEvent(element, 'navigate');
        element.postMessage(script);
        return (await moved).url;
      }
      return { element, src, moves, go, folder: new URL('.', src) };
    }

    it('each fire one navigate event', async () => {
      const { moves, go, folder } = await open();
      await go(`history.pushState(0, '', 'pushed')`);
      await go(`history.replaceState(1, ''); history.replaceState(0, '', 'replaced')`);
      await go(`location.hash = 'part'`);
      await go(`location.href = 'next.html'`);
      const later = ['pushed', 'replaced', 'replaced#part', 'next.html'].map((path) => folder + path);
      expect(moves.map(({ url }) => url)).to.eql(later);
    });

    it("reach the host's address by sync-url, and leave the rest of it alone", async () => {
      visit('keep=a,b#top', { mine: 1 });
      const before = location.href;
      const { src, go, folder } = await open({ 'sync-url': 'page', params: 'token=s3' });
      expect(location.href).to.equal(before);
      await go(`history.pushState(0, '', 'two?q=1&token=s3')`);
      expect(location.href).to.equal(before.replace('#', `&page=${folder.pathname}two%3Fq%3D1#`));
      expect(history.state).to.eql({ mine: 1 });
      await go(`history.pushState(0, '', '${src}')`);
      expect(location.href).to.equal(before);
    });
  });
}

describe('sync-url', () => {
  it("opens a shared address on its inner page, with the author's parameters", async () => {
    const src = await serve(page('Hello'));
    visit(`page=${encodeURIComponent(`${new URL('two.html', src).pathname}?q=1&role=admin`)}`);
    await mountLoaded({ src, params: 'role=guest', 'sync-url': 'page', 'forward-params': 'pag*' });
    expect(await requested(src)).to.eql(['two.html?role=guest&q=1']);
  });

  it('ignores another origin in the address, with a warning', async () => {
    const warnings = captureWarnings();
    const [src, other] = [await serve(page('Hello')), await serve(page('Other'), THIRD)];
    visit(`page=${other.replace('http:', '')}`);
    await mountLoaded({ src, 'sync-url': 'page' });
    expect([await requested(src), await requested(other)]).to.eql([['page.html'], []]);
    expect(warnings).to.have.length(1);
  });

  it("does not let the last source's path steer a new one", async () => {
    const [first, second] = [await serve(page('One')), await serve(page('Two'))];
    visit(`page=${new URL('deep.html', first).pathname}`);
    const element = await mountLoaded({ src: first, 'sync-url': 'page' });
    element.src = second;
    await nextEvent(element, 'load');
    expect([await requested(second), hostParam('page')]).to.eql([['page.html'], null]);
  });

  it('hears nothing from a child that does not list this host', async () => {
    const element = mount({ src: await serve(page('<p>Moved<script>location.hash = 1</script>', CHILD)) });
    const moves = record(element, 'navigate');
    await Promise.all([nextEvent(element, 'resize'), nextEvent(element, 'load')]);
    expect(moves).to.have.length(0);
  });
});
