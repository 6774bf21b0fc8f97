import { RELEASE } from '../../compatibility/release.js';
import {
  CHILD,
  CROSS,
  HEIGHT_HINT,
  SAME,
  attach,
  captureWarnings,
  create,
  expect,
  mount,
  nextEvent,
  page,
  requestsTo,
  serve,
  until,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';

const listing = (origin = '') =>
  `<script src="${origin}/dist/child.js" data-allowed-origins="${SAME}"></script>`;
const BODY = `<style>:root { --accent: own; --kept: own; background: var(--picture) }</style><script>
  addEventListener('message', ({ data }) => {
    if (data.read) parent.postMessage({ value: getComputedStyle(document.documentElement).getPropertyValue(data.read).trim() }, '*');
  });
</script>`;
const read = async (el, name) =>
  (await el.request({ read: name }, { match: (data) => 'value' in data })).value;
const comesTo = (el, name, value) =>
  until(
    async () => (await read(el, name)) === value,
    () => `${name}: ${value}`,
  );
const style = (textContent) => attach(Object.assign(create('style'), { textContent }), document.head);

describe('theme', () => {
  for (const [kind, source] of Object.entries({
    'a child that lists the host': async () => ({ src: await serve(page(BODY, listing())) }),
    "the last release's child": async () => ({ src: await serve(page(BODY, listing(RELEASE))) }),
    'a same-origin page': async () => ({ src: await serve(page(BODY), SAME) }),
    'inline HTML': () => ({ srcdoc: BODY }),
  })) {
    it(`overrides the root of ${kind}, follows a class, and holds after a reload`, async () => {
      style('div { --accent: red; font-family: "A b", serif } .dark { --accent: blue; color-scheme: dark }');
      const box = attach(create('div'));
      const theme = '--accent, --kept font-family,color-scheme';
      const el = attach(create('frame-embed', { ...(await source()), theme, loading: 'lazy' }), box);
      await comesTo(el, '--accent', 'red');
      expect([await read(el, '--kept'), await read(el, 'font-family')]).to.eql(['own', '"A b", serif']);
      box.className = 'dark';
      await comesTo(el, 'color-scheme', 'dark');
      await Promise.all([nextEvent(el, 'load'), el.reload()]);
      await comesTo(el, '--accent', 'blue');
      el.theme = null;
      await comesTo(el, '--accent', 'own');
    });
  }

  it('follows a new style sheet, a checkbox, and an attribute in a shadow root', async () => {
    const root = attach(create('div')).attachShadow({ mode: 'open' });
    root.innerHTML =
      '<style>[data-dark] { --accent: inner } :checked ~ p { --accent: checked }</style><input type="checkbox"><p></p>';
    const el = attach(create('frame-embed', { src: await serve(page(BODY, listing())) }), root.lastChild);
    await nextEvent(el, 'load');
    el.theme = ['--accent'];
    style('body { --accent: sheet }');
    await comesTo(el, '--accent', 'sheet');
    root.lastChild.toggleAttribute('data-dark');
    await comesTo(el, '--accent', 'inner');
    root.querySelector('input').click();
    await comesTo(el, '--accent', 'checked');
  });

  it('follows a media query', async () => {
    const head =
      '<style>body { --accent: wide } @media (max-width: 400px) { body { --accent: narrow } }</style>';
    const { view, embed } = await hostWith('', { head });
    const el = embed({ src: await serve(page(BODY, listing())), theme: '--accent' });
    await comesTo(el, '--accent', 'wide');
    view.frameElement.width = 300;
    await comesTo(el, '--accent', 'narrow');
  });

  it('passes nothing that could load a file, or end its declaration', async () => {
    const warnings = captureWarnings(console, { except: HEIGHT_HINT });
    const picture = await serve({ name: 'a.png' }, CROSS);
    const el = mount({ src: await serve(page(BODY, listing())), theme: '--picture, --accent, colour' });
    const values = [
      `url(${picture})`,
      `image-set("${picture}" 1x)`,
      `\\75rl("${picture}")`,
      `red URL('${picture}')`,
    ];
    for (const [index, value] of values.entries()) {
      el.style.setProperty('--picture', value);
      el.style.setProperty('--accent', `"${index};} :root{--kept:lost}"`);
      await comesTo(el, '--accent', `"${index};} :root{--kept:lost}"`);
      expect([await read(el, '--picture'), await read(el, '--kept')]).to.eql(['', 'own']);
    }
    expect(warnings.map((line) => /"(.*?)"/.exec(line)[1])).to.have.members(['--picture', 'colour']);
    expect(await requestsTo(picture)).to.eql([]);
  });

  it('does not reach a page that lists no host', async () => {
    const el = mount({ src: await serve(page(BODY, CHILD)), theme: '--accent', style: '--accent: red' });
    await nextEvent(el, 'resize');
    expect(await read(el, '--accent')).to.equal('own');
  });
});
