import { CROSS, SAME, THIRD, afterTest, expect, nextEvent, serve, until } from '../../support/browser.js';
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

for (const [kind, origin] of Object.entries({ 'same-origin': SAME, 'cross-origin': CROSS })) {
  describe(`sync-url and the browser's buttons, with a ${kind} page`, () => {
    /** Opens a host page, and moves its frame from page a to b to c. */
    async function openAtThirdPage() {
      const child = `<script src="/dist/child.js" data-allowed-origins="${SAME}"></script>`;
      const src = await serve(
        { name: 'a', body: `<!doctype html>${origin === SAME ? '' : child}${OBEYS}` },
        origin,
      );
      const tags = `<script type="module" src="/dist/frame-embed.js"></script>
        <frame-embed src="${src}" sync-url="page"></frame-embed>`;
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
      await until(() => shown === src, undefined, roundTrip);
      await follow('b');
      await follow('c');
      return { host, reach, follow, go };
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

    it('shows the inner page after Back from another site', async () => {
      const { host, reach } = await openAtThirdPage();
      const elsewhere = await serve(OBEYS, THIRD);
      host.location.assign(elsewhere);
      await nextEvent(window, 'message', ({ data }) => data.at === elsewhere);
      await reach('c', () => host.postMessage({ back: true }, '*'));
    });
  });
}
