// No old browser is at hand, so these take APIs away from a current one.
import {
  CHILD,
  SAME,
  expect,
  mount,
  nextEvent,
  page,
  part,
  serve,
  until,
  untilHeight,
} from '../support/element.js';
import { hostWith } from '../support/host-page.js';

/** Each is missing from some browser below the browserslist. */
const ESSENTIAL = [
  'Document.prototype.adoptedStyleSheets',
  'HTMLElement.prototype.attachInternals',
  'window.structuredClone',
  'window.ResizeObserver',
  'Object.hasOwn',
];

/** With those, what a browser of 2018 lacks. */
const AFTER_ES2017 = [
  ...[
    'globalThis',
    'queueMicrotask',
    'reportError',
    'WeakRef',
    'BigInt',
    'AbortController',
    'AbortSignal',
  ].map((name) => `window.${name}`),
  ...['IntersectionObserver', 'customElements', 'visualViewport'].map((name) => `window.${name}`),
  ...['at', 'flat', 'flatMap', 'findLast'].map((name) => `Array.prototype.${name}`),
  ...['at', 'replaceAll', 'matchAll', 'trimStart'].map((name) => `String.prototype.${name}`),
  'Object.fromEntries',
  'Promise.prototype.finally',
  'Element.prototype.animate',
];

/** What Safari 16.4 lacks. */
const AFTER_THE_OLDEST = [
  ...['navigation', 'trustedTypes', 'requestIdleCallback', 'CustomStateSet', 'Iterator'].map(
    (name) => `window.${name}`,
  ),
  ...['checkVisibility', 'moveBefore'].map((name) => `Element.prototype.${name}`),
  'URL.canParse',
  'URL.parse',
  'URLSearchParams.prototype.size',
  'Promise.withResolvers',
  'AbortSignal.any',
  'Object.groupBy',
  'ElementInternals.prototype.states',
  'HTMLElement.prototype.showPopover',
];

/** A script that removes these, and from then on collects the page's errors. */
const without = (names) => `<script>
  ${names.map((name) => `delete ${name};`).join('')}
  var errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
</script>`;

const OLD_BROWSERS = {
  ...Object.fromEntries(ESSENTIAL.map((name) => [`without ${name}`, [name]])),
  'of 2018': [...ESSENTIAL, ...AFTER_ES2017],
};

describe('in a browser that is too old', () => {
  for (const name of ESSENTIAL) {
    it(`the link stays, without ${name}`, async () => {
      const { view, embed } = await hostWith('', { head: without([name]) });
      const element = embed({});
      element.setAttribute('src', await serve('Hello'));
      const link = element.appendChild(
        Object.assign(view.document.createElement('a'), { href: '/', text: 'Open' }),
      );
      expect(view.customElements.get('frame-embed')).to.equal(undefined);
      expect(link.offsetWidth).to.be.above(0);
      expect(view.errors).to.eql([]);
    });
  }

  for (const [title, names] of Object.entries(OLD_BROWSERS)) {
    it(`the child script throws nothing into a page ${title}`, async () => {
      const script = `<script>
        const host = frameEmbed.connect({ allowedOrigins: '${SAME}', methods: {} });
        frameEmbed.resize();
        host.scrollTo(0);
        host.onViewport(() => {})();
        host.remote().anything().catch(({ code }) => parent.postMessage({ code, errors }, '*'));
      </script>`;
      const element = mount({ src: await serve(page(script, without(names) + CHILD)), hide: 'p' });
      expect((await nextEvent(element, 'message')).data).to.eql({ code: 'disconnected', errors: [] });
    });
  }
});

describe('without what Safari 16.4 lacks', () => {
  it('a page is asked for, sized, restyled and called', async () => {
    const head = without(AFTER_THE_OLDEST);
    const body = `<div style="height:640px"></div><p>Hidden</p>
      <script>frameEmbed.connect({ allowedOrigins: '${SAME}', methods: { errors: () => errors } })</script>`;
    const { view, embed } = await hostWith('', { head });
    const src = await serve(page(body, head + CHILD));
    const element = embed({ src, loading: 'click', hide: 'p', params: 'a=1', syncUrl: 'page' });
    (await until(() => part(element, 'activate'))).click();
    await untilHeight(element, 640);
    expect([await element.call('errors'), view.errors]).to.eql([[], []]);
  });

  it('a lazy page loads once it is no longer hidden', async () => {
    const { view, embed } = await hostWith('', { head: without(AFTER_THE_OLDEST) });
    view.document.body.style.visibility = 'hidden';
    const [lazy, control] = [await serve('Late'), await serve('Soon')].map((src) =>
      embed({ src, loading: 'lazy' }),
    );
    // They are observed in the same frame, so when the second has loaded the first has been passed over.
    control.style.visibility = 'visible';
    await nextEvent(control, 'load');
    expect(lazy.status).to.equal('waiting');
    view.document.body.style.visibility = '';
    await nextEvent(lazy, 'load');
  });

  it('a PDF is shown', async () => {
    const { view, embed } = await hostWith('', { head: without(AFTER_THE_OLDEST) });
    const element = embed({ src: await serve({ name: 'a.pdf', pdf: {} }, SAME), pdfViewer: 'pdfjs' });
    await nextEvent(element, 'load');
    expect(view.errors).to.eql([]);
  });
});
