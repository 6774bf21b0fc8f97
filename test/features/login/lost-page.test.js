import {
  keepAddress,
  KINDS,
  LISTING,
  OBEYS,
  arrival,
  go,
  mountApp,
  run,
  serveApp,
} from '../../host/visits/support.js';
import {
  REFUSED,
  SAME,
  THIRD,
  captureWarnings,
  engine,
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
  requestsTo,
  serve,
  until,
} from '../../support/element.js';

const [CONNECTS, SAME_ORIGIN] = Object.values(KINDS);
const REFUSES = { body: 'Sign in', headers: { 'x-frame-options': 'DENY' } };
const leadTo = (el, url) => el.postMessage({ run: `location.replace('${url}')` });
const barOf = (el) => until(() => part(el, 'notice'));

// Each case takes three seconds, so those of one test run side by side.
describe('a lost page', () => {
  beforeEach(keepAddress);

  it('fires disconnect and keeps the frame, with a bar only for an app', async () => {
    const signIn = await serve(REFUSES, THIRD);
    const cases = [
      [CONNECTS, { verify: '' }, signIn, true],
      [CONNECTS, { 'sync-url': 'page' }, signIn, true],
      [SAME_ORIGIN, { verify: '' }, signIn, true],
      [CONNECTS, {}, await serve('<input>', THIRD), false],
    ];
    // For a dead server, WebKit leaves the app on show.
    if (engine !== 'webkit') cases.push([CONNECTS, { verify: '', timeout: '4000' }, `${REFUSED}/`, true]);
    const check = async ([kind, attributes, next, hasBar]) => {
      const el = await mountApp(kind, { src: await serveApp(kind), height: '100', ...attributes });
      await go(el, kind, `location.replace('order')`);
      const [frame] = framesOf(el);
      const errors = record(el, 'error');
      await Promise.all([nextEvent(el, 'disconnect'), leadTo(el, next)]);
      if (hasBar) expect((await barOf(el)).querySelector('a').href).to.equal(new URL('order', el.src).href);
      return () =>
        expect([el.status, errors, framesOf(el)[0] === frame, !!part(el, 'notice')]).to.eql([
          'loaded',
          [],
          true,
          hasBar,
        ]);
    };
    for (const assert of await Promise.all(cases.map(check))) assert();
  });

  it('is not a page that connects late, nor one after a page that never connected', async () => {
    const late = page(
      `<script>onload = () => setTimeout(() => frameEmbed.connect({ allowedOrigins: '${SAME}' }), 500)</script>`,
      '<script src="/dist/child.js"></script>',
    );
    const slow = await mountApp(CONNECTS, { src: await serveApp(CONNECTS, '', { late: { body: late } }) });
    const plain = await mountLoaded({ src: await serve(OBEYS), height: '100' });
    const lost = await mountApp(CONNECTS, { src: await serveApp(CONNECTS) });
    const events = [slow, plain].map((el) => record(el, 'disconnect'));
    await Promise.all([
      go(slow, CONNECTS, `location.replace('late')`),
      nextEvent(plain, 'load'),
      leadTo(plain, '?next'),
    ]);
    await Promise.all([nextEvent(lost, 'disconnect'), leadTo(lost, await serve('Away'))]);
    expect(events).to.eql([[], []]);
  });

  it('leaves a payment step alone, lets the bar be dismissed, and drops it when the app is back', async () => {
    const pay = await serve(page('<input>', OBEYS), THIRD);
    const open = async () => {
      const el = await mountApp(CONNECTS, {
        src: await serveApp(CONNECTS),
        'allowed-origins': THIRD,
        lang: 'de',
      });
      el.methods = {};
      await Promise.all([barOf(el), leadTo(el, pay)]);
      return el;
    };
    const [dismissed, returning] = await Promise.all([open(), open()]);
    await until(() => part(dismissed, 'dismiss').getAttribute('aria-label') === 'Ausblenden');
    part(dismissed, 'dismiss').click();
    await until(() => !part(dismissed, 'notice'));
    expect(dismissed.shadowRoot.activeElement).to.equal(framesOf(dismissed)[0]);

    await Promise.all([
      nextEvent(returning, 'connect'),
      framesOf(returning)[0].contentWindow.postMessage({ run: `location.replace('${returning.src}')` }, '*'),
    ]);
    await until(() => !part(returning, 'notice'));
    expect(await requestsTo(pay)).to.have.length(2);
  });

  it('tries the last address again, and offers the way on once more if that fails too', async () => {
    const order = { first: { body: page('', LISTING + OBEYS) }, ...REFUSES };
    const [src, address] = [await serveApp(CONNECTS), await serve(order)];
    const el = await mountApp(CONNECTS, { src });
    el.methods = {};
    await go(el, CONNECTS, `location.replace('${address}')`);
    await Promise.all([barOf(el), run(el, 'location.reload()')]);

    const { length } = history;
    await Promise.all([nextEvent(el, 'disconnect'), part(el, 'retry').click()]);
    expect([framesOf(el)[0].src, (await barOf(el)).querySelector('a').href, history.length]).to.eql([
      address,
      address,
      length,
    ]);
    await Promise.all([arrival(el, CONNECTS), el.reload()]);
    expect([framesOf(el)[0].src, part(el, 'notice')]).to.eql([src, null]);
  });
});

describe('an app that starts at a sign-in page', () => {
  it('is no error: calls wait for it, and there is a link meanwhile', async () => {
    const warnings = captureWarnings();
    const app = await serve(
      page(`<script>frameEmbed.connect({ methods: { who: () => 'Ada' } })</script>`, LISTING),
    );
    const src = await redirectTo(await serve(page('<input>', OBEYS), THIRD));
    const el = Object.assign(mount({ src, height: '100', timeout: '2000' }), { methods: {} });
    const errors = record(el, 'error');
    const answer = el.call('who');
    expect((await barOf(el)).querySelector('a').href).to.equal(src);
    expect(warnings.join()).to.contain('Unless that is a sign-in page');
    el.contentWindow.postMessage({ run: `location.replace('${app}')` }, '*');
    expect([await answer, errors]).to.eql(['Ada', []]);
    await until(() => !part(el, 'notice'));
  });

  const outcome = async (spec, attributes) => {
    const el = mount({ src: await serve(spec, SAME), ...attributes });
    return [el, (await Promise.race([nextEvent(el, 'load'), nextEvent(el, 'error')])).type];
  };

  itExcept({ webkit: 'has no responseStatus' })(
    'stays with 401 or 403, if it has a field to type in',
    async () => {
      const draws = `<script>onload = () => setTimeout(() => document.body.attachShadow({ mode: 'open' }).innerHTML = '<input>', 50)</script>`;
      for (const [status, body, expected] of [
        [401, '<input type="password">', 'load'],
        [403, draws, 'load'],
        [403, '<input type="hidden"><input type="submit">', 'error'],
        [404, '<input>', 'error'],
      ])
        expect((await outcome({ status, body }))[1], `${status} ${body}`).to.equal(expected);
    },
  );

  it('stays with verify too', async () => {
    const [form] = await outcome({ status: 401, body: '<input>' }, { verify: '' });
    const bare = mount({ src: await serve({ status: 401, body: 'No', delay: 500 }, SAME), verify: '' });
    await nextEvent(bare, 'error');
    expect([form.status, framesOf(form).length]).to.eql(['loaded', 1]);
  });
});
