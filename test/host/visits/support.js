import { CROSS, SAME, afterTest, mount, nextEvent, page, serve } from '../../support/element.js';

export const LISTING = `<script src="/dist/child.js" data-allowed-origins="${SAME}"></script>`;

/** Runs the code that the test sends, and answers once it has. */
export const OBEYS = `<script>
  addEventListener('message', ({ data }) => {
    if (data.run) parent.postMessage({ ran: (0, eval)(data.run + ';true') && self.result }, '*');
  });
</script>`;

/** Resolves with what the code leaves in `result`. */
export const run = async (el, code) =>
  (await el.request({ run: code }, { match: (data) => 'ran' in data })).ran;

/** The two ways in which a host comes to know a page. */
export const KINDS = { 'a page that lists the host': [CROSS, LISTING], 'a same-origin page': [SAME, ''] };

/** An app whose every path shows `body` but for `files`. Resolves with the URL of its page `home`. */
export const serveApp = ([origin, head], body = '', files = {}) =>
  serve({ name: 'home', body: page(body, head + OBEYS), files }, origin);

/** Resolves once the page has loaded, and connected if it can. */
export const arrival = (el, [, head]) =>
  Promise.all([nextEvent(el, 'load'), head === LISTING && nextEvent(el, 'connect')]);

export async function mountApp(kind, attributes) {
  const el = mount(attributes);
  await arrival(el, kind);
  return el;
}

/** Runs code that leads to another page of the app, and waits for that. */
export const go = (el, kind, code) => Promise.all([arrival(el, kind), el.postMessage({ run: code })]);

/** Takes back what `sync-url` writes, once the test's elements have gone. */
export function keepAddress() {
  const { href } = location;
  afterTest(() => history.replaceState(history.state, '', href));
}
