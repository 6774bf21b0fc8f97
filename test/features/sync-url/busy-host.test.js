// While the host is in a long task, a page can come in another process, and the host hears nothing of it.
import { hostWithout, nextEvent, requestsTo, serve, serveForm, until } from '../../host/wrapping/support.js';

function takeLong() {
  const end = performance.now() + 500;
  while (performance.now() < end);
}

/** Lets a held response go within this task. */
function releaseNow(url) {
  const request = new XMLHttpRequest();
  request.open('POST', '/t/release', false);
  request.send(JSON.stringify(url));
}

const wrapped = (src, name) => `<frame-embed sync-url="${name}"><iframe src="${src}"></iframe></frame-embed>`;
const nextTo = (src) => new URL('other.html', src).pathname;
const untilShows = (element, path) =>
  until(async () => (await element.call('run', ['location.pathname']).catch(() => {})) === path);

describe('sync-url in a busy host', () => {
  it('opens the page in the address, in a wrapped iframe that a long task has rendered', async () => {
    const src = await serveForm();
    // The first embed brings the feature's chunk, so that the second one acts as soon as the task ends.
    const { view, element, arrive } = await hostWithout(wrapped(await serveForm(), 'a'), `?b=${nextTo(src)}`);
    await Promise.all([nextEvent(element, 'connect'), arrive()]);

    view.document.body.innerHTML = wrapped(src, 'b');
    takeLong();
    await untilShows(view.document.body.firstChild, nextTo(src));
  });

  it('follows the router at the end of the task in which its first page came', async () => {
    const src = await serve({
      body: await (await fetch(await serveForm('form', { origin: location.origin }))).text(),
      held: true,
    });
    const { view, element, arrive } = await hostWithout(
      `<frame-embed src="${src}" sync-url="a"></frame-embed>`,
    );
    await arrive();
    await until(async () => (await requestsTo(src)).length);

    releaseNow(src);
    takeLong();
    view.history.pushState(null, '', `?a=${nextTo(src)}`);
    await untilShows(element, nextTo(src));
  });
});
