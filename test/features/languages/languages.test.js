import { SAME, attach, create, expect, mount, part, serve, until } from '../../support/element.js';

const says = (el, name, text) =>
  until(
    () => part(el, name)?.textContent === text,
    () => `"${text}"; it says "${part(el, name)?.textContent}"`,
  );

describe('the language of the strings', () => {
  const LOAD_ONCE = {
    'de-AT': 'Einmal laden',
    FR: 'Charger une fois',
    'es-419': 'Cargar una vez',
    it: 'Carica una volta',
    nl: 'Eenmalig laden',
    'pt-BR': 'Carregar uma vez',
    pl: 'Wczytaj raz',
    ja: '今回だけ読み込む',
  };
  for (const [lang, text] of Object.entries(LOAD_ONCE)) {
    it(`follows lang="${lang}"`, async () => {
      await says(mount({ lang, consent: '', src: await serve('Map') }), 'activate', text);
    });
  }

  it('is the nearest one, and English where there is no translation', async () => {
    const inner = attach(create('div', { lang: 'de' }), attach(create('div', { lang: 'fr' })));
    const el = attach(create('frame-embed', { src: await serve({ held: true }), timeout: '1' }), inner);
    await says(el, 'retry', 'Erneut versuchen');
    // Frisian, whose tag begins as the French one does.
    el.lang = 'frr';
    await says(el, 'retry', 'Try again');
  });

  it('is found outside a shadow root', async () => {
    const root = attach(create('div', { lang: 'de' })).attachShadow({ mode: 'open' });
    const el = attach(create('frame-embed', { src: await serve({ held: true }), timeout: '1' }), root);
    await says(el, 'retry', 'Erneut versuchen');
  });

  it('gives way to `strings`', async () => {
    const el = mount({
      lang: 'de',
      src: await serve({ held: true }),
      timeout: '1',
      strings: '{"retry": "Nochmal"}',
    });
    await says(el, 'link', 'In neuem Tab öffnen');
    expect(part(el, 'retry').textContent).to.equal('Nochmal');
  });

  it('reaches a dialog and a PDF', async () => {
    const src = await serve({ name: 'a.pdf', pdf: {} }, SAME);
    const el = mount({ lang: 'it', mode: 'dialog', open: '', 'pdf-viewer': 'link', src });
    await until(() => part(el, 'close')?.title === 'Chiudi');
    await until(() =>
      el.shadowRoot.querySelector('.viewport > *')?.shadowRoot.textContent.includes('Scarica'),
    );
  });
});

describe('names', () => {
  const always = (el) => el.shadowRoot.querySelectorAll('[part=activate]')[1]?.textContent;

  it("a frame with no title has its service's name", async () => {
    const el = mount({ src: 'https://youtu.be/abc', consent: 'video', mode: 'dialog', open: '' });
    await until(() => part(el, 'activate'));
    expect([part(el, 'header').textContent.trim(), part(el, 'trigger').textContent]).to.eql([
      'YouTube',
      'Open YouTube',
    ]);
  });

  for (const [lang, group, text] of [
    ['de', 'video', 'Immer erlauben: „video“'],
    ['es', 'video', 'Permitir siempre «video»'],
    ['en', 'youtube', 'Always allow YouTube'],
  ]) {
    it(`the group "${group}" reads "${text}"`, async () => {
      const el = mount({ lang, src: 'https://youtu.be/abc', consent: group });
      await until(
        () => always(el) === text,
        () => always(el),
      );
    });
  }
});

describe('on a right-to-left page', () => {
  const ARABIC = 'نموذج التسجيل';
  const PAGE = { dir: 'rtl', lang: 'ar', title: ARABIC, height: '160', width: '400' };
  const directionOf = (node) => getComputedStyle(node).direction;
  function textBox(node) {
    const range = new Range();
    range.selectNodeContents(node);
    return range.getBoundingClientRect();
  }

  for (const [view, name, key, attributes] of [
    ['a failure', 'fallback', 'failed', { src: 'ftp://example.com' }],
    ['the prompt', 'placeholder', 'consentNotice', { src: '/map', consent: 'maps', width: '700' }],
  ]) {
    for (const [direction, side, strings] of [
      ['ltr', 'left', {}],
      ['rtl', 'right', { [key]: `${ARABIC} ${ARABIC} ${ARABIC}.` }],
    ]) {
      it(`${view} runs ${direction} as its sentence does, and its heading lines up with that`, async () => {
        const el = mount({ ...PAGE, ...attributes, strings: JSON.stringify(strings) });
        const heading = await until(() => part(el, 'heading'));
        const sentence = part(el, name).querySelector('p');
        expect([part(el, name), sentence].map(directionOf)).to.eql([direction, direction]);
        expect(textBox(heading)[side]).to.be.closeTo(textBox(sentence)[side], 1);
      });
    }
  }

  it("a PDF's English runs left to right, and the author's own fallback as the page does", async () => {
    const pdf = mount({ ...PAGE, src: '/a.pdf', 'pdf-viewer': 'link' });
    const own = mount({ ...PAGE, src: 'ftp://example.com' }, ARABIC);
    const card = await until(() => pdf.shadowRoot.querySelector('.viewport > *'));
    expect([card, await until(() => part(own, 'fallback'))].map(directionOf)).to.eql(['ltr', 'rtl']);
  });
});
