import { KINDS, LISTING, OBEYS, arrival, go, run, serveApp } from '../../host/visits/support.js';
import {
  THIRD,
  captureWarnings,
  expect,
  hostWithout,
  nextEvent,
  page,
  part,
  record,
  release,
  requestsTo,
  serve,
  until,
  wrap,
} from '../../host/wrapping/support.js';

const [CONNECTS] = Object.values(KINDS);
const REFUSES = { body: 'Sign in', headers: { 'x-frame-options': 'DENY' } };
const shownBar = (el) => until(() => part(el, 'notice')?.offsetHeight && part(el, 'notice'));

describe('an app in a wrapped iframe', () => {
  for (const [name, kind] of Object.entries(KINDS)) {
    it(`tells its title and takes the theme when the script comes late, as ${name}`, async () => {
      const next = { held: true, body: page('', kind[1]) };
      const src = await serveApp(kind, '<title>Orders</title>', { next });
      const { element, arrive, complete } = await hostWithout(
        `<frame-embed theme="--accent" style="--accent:red"><iframe src="${src}"></iframe></frame-embed>`,
      );
      await complete();
      const [{ title }] = await Promise.all([nextEvent(element, 'titlechange'), arrive()]);
      const read = `result = getComputedStyle(document.documentElement).getPropertyValue('--accent')`;
      await until(async () => (await run(element, read)) === 'red');
      await Promise.all([nextEvent(element, 'navigatestart'), run(element, `location.replace('next')`)]);
      await Promise.all([arrival(element, kind), release(src)]);
      expect(title).to.equal('Orders');
    });
  }

  it('gets the bar when it is lost, and tries its last address again in the same iframe', async () => {
    async function loseAndRetry() {
      const [src, order] = [await serveApp(CONNECTS), await serve(page('', LISTING + OBEYS))];
      const { element, frame } = wrap({ src });
      element.methods = {};
      await arrival(element, CONNECTS);
      await go(element, CONNECTS, `location.replace('${order}')`);
      const events = record(element, 'disconnect', 'error');
      element.postMessage({ run: `location.replace('${await serve(REFUSES, THIRD)}')` });
      expect((await shownBar(element)).querySelector('a').href).to.equal(order);

      await Promise.all([arrival(element, CONNECTS), part(element, 'retry').click()]);
      expect([await run(element, 'result = location.href'), frame.src, part(element, 'notice')]).to.eql([
        order,
        src,
        null,
      ]);
      expect([events.map(({ type }) => type), (await requestsTo(order)).length]).to.eql([['disconnect'], 2]);
    }

    // The element has no box of its own for a page that never spoke.
    async function neverConnect() {
      const { element } = wrap({ src: await serve(REFUSES, THIRD) }, { timeout: '2000' });
      element.methods = {};
      await shownBar(element);
    }
    captureWarnings();
    await Promise.all([loseAndRetry(), neverConnect()]);
  });
});
