import { RELEASE } from '../../compatibility/release.js';
import {
  CHILD,
  CROSS,
  HEIGHT_HINT,
  SAME,
  THIRD,
  afterTest,
  attach,
  captureWarnings,
  consent,
  create,
  expect,
  framesOf,
  mount,
  nextEvent,
  page,
  part,
  record,
  redirectTo,
  requestsTo,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';

const { defineEmbed } = await import(`${SAME}/dist/widget.js`);

const PAGE = page(
  `<div style="height:90px"></div><script>
    const heard = [];
    const host = frameEmbed.connect({ allowedOrigins: '*', methods: {
      atReady: () => atReady,
      props: () => host.props,
      heard: () => heard,
      emit: (...parts) => host.emit(...parts),
      emitLong: (length) => host.emit('booked', 'x'.repeat(length)),
      stop: () => stop(),
      move: (url) => void setTimeout(() => location.replace(url)),
    } });
    let stop;
    const atReady = host.ready.then(() => {
      stop = host.onProps((props) => heard.push(props));
      return [host.props, host.origin, getComputedStyle(document.documentElement).getPropertyValue('--accent')];
    });
  </script>`,
  CHILD,
);
const PROPS = {
  service: String,
  partySize: { type: Number, default: 2 },
  vip: Boolean,
  user: Object,
  extras: Array,
};
const DEFAULTS = { partySize: 2, vip: false };

let tags = 0;
async function define(more) {
  const tag = `acme-test-${++tags}`;
  const definition = {
    src: await serve(PAGE),
    title: 'Book',
    props: PROPS,
    events: ['booked'],
    theme: ['--accent'],
    ...more,
  };
  return { tag, definition, Embed: defineEmbed(tag, definition) };
}
const place = async (attributes, more) => attach(create((await define(more)).tag, attributes));

describe("a vendor's tag", () => {
  it('has its props, theme and origin in the page by `ready`, and none in the URL', async () => {
    const el = await place({
      service: ' a&b ',
      'party-size': '4',
      vip: '',
      user: '{"id":1}',
      extras: '[1]',
      style: '--accent:red',
    });
    const props = { service: ' a&b ', partySize: 4, vip: true, user: { id: 1 }, extras: [1] };
    expect(await el.call('atReady')).to.eql([props, SAME, 'red']);
    expect([framesOf(el)[0].title, new URL(framesOf(el)[0].src).search, el.partySize]).to.eql([
      'Book',
      '',
      4,
    ]);
    await untilHeight(el, 90);
  });

  it('sends the changes of a task together and ahead of a call, with no reload', async () => {
    const el = await place({ service: 'lunch' });
    await el.call('atReady');
    Object.assign(el, { partySize: 3, vip: true, user: new Proxy({ id: 2 }, {}) });
    el.removeAttribute('service');
    const changed = { partySize: 3, vip: true, user: { id: 2 } };
    expect(await el.call('heard')).to.eql([changed]);
    await el.call('stop');
    el.partySize = null;
    expect([await el.call('props'), await el.call('heard')]).to.eql([
      { ...changed, partySize: 2 },
      [changed],
    ]);
    expect(await requestsTo(el.src)).to.have.length(1);
  });

  it('gives each new document the props as they are now', async () => {
    const el = await place();
    await el.call('atReady');
    el.service = 'dinner';
    for (const act of [
      () => el.call('move', ['?next']),
      () => el.reload(),
      () => document.body.prepend(el),
    ]) {
      await Promise.all([nextEvent(el, 'connect'), act()]);
      expect((await el.call('atReady'))[0]).to.eql({ ...DEFAULTS, service: 'dinner' });
    }
  });

  it('loads again only when the result of a `src` function changes', async () => {
    const address = await serve(PAGE);
    const el = await place({ service: 'a' }, { src: ({ service }) => new URL(service, address) });
    await el.call('atReady');
    el.vip = true;
    await el.call('props');
    el.service = 'b';
    expect((await el.call('atReady'))[0].service).to.equal('b');
    expect((await requestsTo(address)).map(({ url }) => url.at(-1))).to.eql(['a', 'b']);
  });

  it('takes what was set before it was defined', async () => {
    const el = Object.assign(attach(create(`acme-test-${tags + 1}`)), { user: { id: 3 } });
    await define();
    expect(await el.call('props')).to.eql({ ...DEFAULTS, user: { id: 3 } });
  });

  it('gives a bad value the default and one warning', async () => {
    const warnings = captureWarnings(console, { except: HEIGHT_HINT });
    const el = await place({ 'party-size': 'four', user: '{oops', extras: '{}', vip: 'false' });
    el.setAttribute('party-size', '4 or 5');
    expect(await el.call('props')).to.eql(DEFAULTS);
    expect(warnings.map((line) => /"(.*?)"/.exec(line)[1])).to.eql(['party-size', 'user', 'extras']);
  });

  it('fires the listed events, within the size limit', async () => {
    captureWarnings();
    const el = await place({ 'max-message-size': '1000' });
    await el.call('atReady');
    const events = record(el, 'booked', 'secret', 'toggle', 'message', 'violation');
    for (const name of ['secret', 'toggle', 'booked']) await el.call('emit', [name, { id: 7 }]);
    await el.call('emitLong', [2000]);
    expect(events.map(({ type, detail }) => [type, detail])).to.eql([
      ['booked', { id: 7 }],
      ['violation', undefined],
    ]);
    expect([events[0] instanceof CustomEvent, events[0].bubbles]).to.eql([true, false]);
  });

  it('sends nothing to an origin until it is trusted', async () => {
    captureWarnings();
    const el = await place({ service: 'first' }, { src: await redirectTo(await serve(PAGE, THIRD)) });
    await nextEvent(el, 'violation');
    el.service = 'second';
    await untilHeight(el, 90);
    Object.assign(el, { service: 'third', allowedOrigins: THIRD });
    expect([(await el.call('atReady'))[0].service, await el.call('heard')]).to.eql(['third', []]);
  });

  it("waits in a translated dialog for the consent that the site's own copy records", async () => {
    afterTest(() => (consent.revoke('acme'), localStorage.clear()));
    const el = await place({ mode: 'dialog', open: '', consent: 'acme', lang: 'de' });
    await until(() => part(el, 'placeholder')?.textContent.includes('Einmal laden'));
    expect(await requestsTo(el.src)).to.eql([]);
    consent.grant('acme');
    expect(await el.call('props')).to.eql(DEFAULTS);
  });

  it('shares a page with a second copy and with the last release', async () => {
    const src = await serve(PAGE);
    const { view, embed, problems } = await hostWith(
      "require-trusted-types-for 'script'; trusted-types frame-embed",
      {
        scriptOrigin: RELEASE,
        head: [1, 2]
          .map(
            (copy) => `<script type="module">
        import { defineEmbed } from '/dist/widget.js?${copy}';
        for (const tag of ['acme-both', 'acme-own-${copy}']) defineEmbed(tag, { src: '${src}', props: { service: String } });
      </script>`,
          )
          .join(''),
      },
    );
    const elements = ['acme-both', 'acme-own-1', 'acme-own-2'].map((tag) =>
      view.document.body.appendChild(Object.assign(view.document.createElement(tag), { service: tag })),
    );
    for (const el of elements) expect((await el.call('props')).service).to.equal(el.localName);
    const [props, origin] = await embed({ src }).call('atReady');
    expect([{ ...props }, origin, problems]).to.eql([{}, SAME, []]);
  });

  it('lets its page be ready in a plain element, and works on its own origin', async () => {
    const warnings = captureWarnings();
    expect(await mount({ src: await serve(PAGE) }).call('atReady')).to.eql([{}, SAME, '']);
    const el = await place(
      { style: '--accent:red;--other:blue', theme: '--other' },
      { src: await serve(PAGE, SAME) },
    );
    expect([await el.call('atReady'), warnings]).to.eql([[DEFAULTS, SAME, ''], []]);
    el.removeAttribute('theme');
    expect(el.theme).to.equal('--accent');
    await untilHeight(el, 90);
    await Promise.all([
      nextEvent(el, 'navigate', ({ url }) => url.endsWith('?next')),
      el.call('move', ['?next']),
    ]);
  });

  it('refuses inline HTML, and takes an iframe among its children for fallback content', async () => {
    captureWarnings();
    const el = await place({ srcdoc: '<p>Hello' });
    const { reason, message } = await nextEvent(el, 'error');
    expect([reason, framesOf(el)]).to.eql(['unsupported', []]);
    expect(message).to.include('Use <frame-embed>');

    el.append(create('iframe'));
    el.srcdoc = null;
    expect(await el.call('props')).to.eql(DEFAULTS);
    await untilHeight(el, 90);
  });

  it('offers a link when its page refuses to be framed', async () => {
    captureWarnings();
    const src = await serve({ body: PAGE, headers: { 'x-frame-options': 'DENY' } });
    const el = await place({ timeout: '500' }, { src });
    expect((await until(() => part(el, 'notice'))).querySelector('a').href).to.equal(src);
  });

  it('has `ready` reject for a host that the page does not list', async () => {
    const script = `frameEmbed.connect({ allowedOrigins: '${THIRD}, https://a.example' }).ready.catch(({ code }) => parent.postMessage(code, '*'))`;
    const el = mount({ src: await serve(page(`<script>${script}</script>`, CHILD), CROSS) });
    expect((await nextEvent(el, 'message')).data).to.equal('disconnected');
  });
});

describe('a bad definition', () => {
  for (const [field, more, tag = 'acme-bad'] of [
    ['tag', {}, 'booking'],
    ['tag', {}, 'Acme-Booking'],
    ['src', { src: undefined }],
    ['prop', { prop: {} }],
    ['props', { props: ['seats'] }],
    ['props.mode', { props: { mode: String } }],
    ['props.title', { props: { title: String } }],
    ['props.reload', { props: { reload: Boolean } }],
    ['props.allowfullscreen', { props: { allowfullscreen: Boolean } }],
    ['props.party-size', { props: { 'party-size': Number } }],
    ['props.day', { props: { day: Date } }],
    ['props.seats.default', { props: { seats: { type: Number, default: 'two' } } }],
    ['events', { events: 'booked' }],
    ['events.load', { events: ['load'] }],
    ['theme', { theme: { color: 'red' } }],
  ]) {
    it(`throws at once for ${tag} ${JSON.stringify(more)}, and names ${field}`, () => {
      expect(() => defineEmbed(tag, { src: CROSS, ...more })).to.throw(TypeError, `: ${field} `);
      expect(customElements.get(tag)).to.equal(undefined);
    });
  }

  it('is any that lists an event of the manifest', async () => {
    const { modules } = await (await fetch('/custom-elements.json')).json();
    const { events } = modules[0].declarations.find(({ tagName }) => tagName);
    for (const { name } of events)
      expect(() => defineEmbed('acme-bad', { src: CROSS, events: [name] }), name).to.throw();
  });
});
