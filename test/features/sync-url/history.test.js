import {
  CROSS,
  SAME,
  THIRD,
  afterTest,
  expect,
  itExcept,
  nextEvent,
  serve,
  until,
} from '../../support/browser.js';
import { sendMouse } from '../../support/mouse.js';

/** Tells the test where it is, and goes where the test says. Before `load` is over, a move would add no entry. */
const OBEYS = `<script>
  onpageshow = () => setTimeout(() => top.opener.postMessage({ at: location.href }, '*'));
  onmessage = ({ data }) => data.go && location.assign(data.go);
  addEventListener('message', ({ data }) => data.back && history.back());
</script>`;

/** The test's own tab is in the background, where it gets no animation frames. */
const roundTrip = () => fetch('/t/origins');

/** Only a window of its own has a history that the test can walk, and only a click may open one. */
async function openWindow(url) {
  const opened = nextEvent(window, 'click').then(() => open(url));
  await sendMouse({ type: 'click', position: [5, 5] });
  const view = await opened;
  afterTest(() => view.close());
  return view;
}

const itKeepsHistory = itExcept({ webkit: "forgets a plain iframe's pages at a reload too" });
const itSkipsDeadEntries = itExcept({ webkit: 'gives no sign of a press that does nothing' });

const alone = (src) => `<frame-embed src="${src}" sync-url="page"></frame-embed>`;
const wrapped = (src) => `<frame-embed sync-url="page"><iframe src="${src}"></iframe></frame-embed>`;

for (const [kind, origin, markup] of [
  ['same-origin', SAME, alone],
  ['cross-origin', CROSS, alone],
  ['wrapped same-origin', SAME, wrapped],
  ['wrapped cross-origin', CROSS, wrapped],
]) {
  describe(`sync-url and the browser's buttons, with a ${kind} page`, () => {
    /** Opens a host page, and moves its frame from page a to b to c. */
    async function openAtThirdPage() {
      const child = `<script src="/dist/child.js" data-allowed-origins="${SAME}"></script>`;
      const src = await serve(
        { name: 'a', body: `<!doctype html>${origin === SAME ? '' : child}${OBEYS}` },
        origin,
      );
      const tags = `<script type="module" src="/dist/frame-embed.js"></script>${markup(src)}`;
      let shown;
      const hear = ({ data }) => (shown = data.at ?? shown);
      addEventListener('message', hear);
      afterTest(() => removeEventListener('message', hear));
      const host = await openWindow(`${await serve(`<!doctype html>${tags}`, SAME)}?keep=1`);

      const embed = () => host.document.querySelector('frame-embed');
      const addressFor = (url) => (url === src ? '?keep=1' : `?keep=1&page=${new URL(url).pathname}`);

      /** Acts, and waits until the frame shows this page anew and the host's address names it. */
      async function reach(name, action) {
        const url = new URL(name, src).href;
        shown = undefined;
        action();
        await until(
          () => shown === url && host.location.search === addressFor(url) && embed()?.status === 'loaded',
          () => `page ${name}; the frame shows ${shown} under ${host.location.search}`,
          roundTrip,
        );
      }
      const follow = (name) => reach(name, () => embed().postMessage({ go: name }));
      const go = (steps, name) => reach(name, () => host.history.go(steps));
      await until(() => shown === src && embed().status === 'loaded', undefined, roundTrip);
      await follow('b');
      await follow('c');
      return { host, reach, follow, go, src };
    }

    it('goes back and forward one page at a time', async () => {
      const { host, go } = await openAtThirdPage();
      host.history.replaceState({ mine: 1 }, '');
      await go(-1, 'b');
      await go(-1, 'a');
      await go(2, 'c');
      expect(host.history.state).to.eql({ mine: 1 });
    });

    it('shows the inner page after a reload, and goes back and forward from there', async () => {
      const { host, reach, follow, go } = await openAtThirdPage();
      await reach('c', () => host.location.reload());
      await follow('d');
      await go(-1, 'c');
      await go(1, 'd');
    });

    /** With a router, goes to the frame's route, moves the frame to page b, goes on, and comes Back. */
    async function returnToRoute() {
      const { host, reach, follow, go, src } = await openAtThirdPage();
      const routeShown = () => host.location.pathname.split('/').at(-1);
      const render = () => (host.document.body.innerHTML = routeShown() === 'app' ? markup(src) : '');
      const route = (path) => render(host.history.pushState({ path }, '', path));
      host.addEventListener('popstate', render);
      route('before');
      await reach('a', () => route('app?keep=1'));
      await follow('b');
      route('after');
      await go(-1, 'b');
      return { host, reach, route, routeShown };
    }

    if (origin === CROSS) {
      it('shows the inner page after Back to its route, and its home after a link there', async () => {
        const { reach, route } = await returnToRoute();
        route('after');
        await reach('a', () => route('app?keep=1'));
      });

      itSkipsDeadEntries('leaves that route at the next press of Back', async () => {
        const { host, routeShown } = await returnToRoute();
        host.history.back();
        await until(() => routeShown() === 'before', routeShown, roundTrip);
      });
    }

    if (markup === wrapped) {
      itKeepsHistory('goes back through the pages from before a reload', async () => {
        const { host, reach, go } = await openAtThirdPage();
        await reach('c', () => host.location.reload());
        await go(-1, 'b');
        await go(-1, 'a');
      });
    }

    it('shows the inner page after Back from another site', async () => {
      const { host, reach } = await openAtThirdPage();
      const elsewhere = await serve(OBEYS, THIRD);
      host.location.assign(elsewhere);
      await nextEvent(window, 'message', ({ data }) => data.at === elsewhere);
      await reach('c', () => host.postMessage({ back: true }, '*'));
    });
  });
}

describe('a wrapped iframe after Back from another site', () => {
  /** Opens a host page, leads its frame from page a to b, leaves, and returns. */
  async function comeBack(markup) {
    const src = await serve({ name: 'a', body: `<!doctype html>${OBEYS}` }, SAME);
    const script = '<script type="module" src="/dist/frame-embed.js"></script>';
    const arrival = (url) => nextEvent(window, 'message', ({ data }) => data.at === url);
    const host = await openWindow(await serve(`<!doctype html>${script}${markup(src)}`, SAME));
    const embed = () => host.document.querySelector('frame-embed');
    await until(() => embed()?.status, undefined, roundTrip);
    embed().activate();
    const [next, elsewhere] = [new URL('b', src).href, await serve(OBEYS, THIRD)];
    await until(
      () => embed().status === 'loaded' && host.document.readyState === 'complete',
      undefined,
      roundTrip,
    );
    embed().postMessage({ go: next });
    await arrival(next);
    host.location.assign(elsewhere);
    await arrival(elsewhere);
    host.postMessage({ back: true }, '*');
    const untilShows = (status, url) => {
      const state = () => {
        try {
          // The host's own `load` waits for a page that the browser is restoring.
          if (host.document.readyState !== 'complete') return 'on its way';
          return `${embed().status} at ${embed().firstChild.contentDocument.URL}`;
        } catch {
          return 'elsewhere';
        }
      };
      return until(
        () => state() === `${status} at ${url}`,
        () => `${status} at ${url}; it is ${state()}`,
        roundTrip,
      );
    };
    return { next, untilShows };
  }

  it('is on the page where the reader left it, with no sync-url', async () => {
    const { next, untilShows } = await comeBack(
      (src) => `<frame-embed><iframe src="${src}"></iframe></frame-embed>`,
    );
    await untilShows('loaded', next);
  });

  it('holds no page behind its prompt', async () => {
    const { untilShows } = await comeBack(
      (src) => `<frame-embed loading="click"><iframe data-src="${src}"></iframe></frame-embed>`,
    );
    await untilShows('waiting', 'about:blank');
  });
});
