import {
  REFUSED,
  SAME,
  attach,
  create,
  expect,
  itExcept,
  mount,
  nextEvent,
  part,
  release,
  serve,
  until,
} from '../../support/element.js';

const finished = (el) => until(() => part(el, 'heading')).then(() => part(el, 'fallback'));
const status = (code) => serve({ status: code, body: 'No' }, SAME).then((src) => ({ src }));
const itSeesStatus = itExcept({ webkit: 'has no responseStatus' });

describe('the view of a failure', () => {
  const refusal = { body: 'No', headers: { 'x-frame-options': 'DENY' } };
  // Each is [attributes, words of its sentence, whether it offers to try again].
  const CASES = {
    'an invalid address': [() => ({ src: 'ftp://example.com' }), 'address is not valid', false],
    'a refusal': [async () => ({ src: await serve(refusal, SAME) }), 'not allowed', false],
    'a dead server': [() => ({ src: `${REFUSED}/`, verify: '' }), 'could not be reached', true],
    'a timeout': [async () => ({ src: await serve({ held: true }), timeout: '1' }), 'taking longer', true],
    'a PDF that cannot be shown': [
      () => ({ src: '/a.pdf', sandbox: '', 'pdf-viewer': 'native' }),
      'could not be shown',
      false,
    ],
    404: [() => status(404), 'not found', false],
    403: [() => status(403), 'sign in', true],
    500: [() => status(500), 'answered with an error', true],
  };
  const icons = new Set();

  for (const [name, [attributes, words, retries]] of Object.entries(CASES)) {
    (Number(name) ? itSeesStatus : it)(
      `for ${name} has the title, the host, and an icon and a sentence of its own`,
      async () => {
        const el = mount({ title: '<b>Form</b>', ...(await attributes()) });
        const view = await finished(el);
        expect([part(el, 'heading').textContent, !!part(el, 'retry')]).to.eql(['<b>Form</b>', retries]);
        expect(view.textContent).to.contain(words);
        if (el.error.reason !== 'invalid-url') expect(view.textContent).to.contain(part(el, 'link').host);
        const icon = view.querySelector('path').getAttribute('d');
        expect(icons.has(icon)).to.equal(false);
        icons.add(icon);
      },
    );
  }

  it("says the author's `failed` for any reason that they have no sentence for", async () => {
    const el = mount({ src: 'ftp://example.com', strings: '{"failed": "Trasig"}' });
    const view = await finished(el);
    expect(view.querySelector('p').textContent).to.equal('Trasig');
    el.strings = { failed: 'Trasig', invalidAddress: 'Fel adress' };
    await el.updateComplete;
    expect(view.querySelector('p').textContent).to.equal('Fel adress');
  });

  it('fills the box of a frame that is still blank, and makes way once the page begins to arrive', async () => {
    const image = await serve({ held: true });
    const src = await serve({ held: true, body: `<h1>Partly</h1><img src="${image}">` });
    const el = mount({ src, timeout: '1' });
    const view = await finished(el);
    expect([el.offsetHeight, view.offsetHeight]).to.eql([400, 400]);
    release(src);
    await until(() => view.getBoundingClientRect().top >= part(el, 'frame').getBoundingClientRect().bottom);
    expect([el.status, getComputedStyle(part(el, 'frame').parentNode).opacity]).to.eql(['error', '1']);
    release(image);
    await nextEvent(el, 'load');
  });
});

describe('a timeout in a sandbox, which hides whether the page has begun to arrive', () => {
  it('keeps the frame in view, over a spinner', async () => {
    const el = mount({ src: await serve({ held: true }), sandbox: '', timeout: '1' });
    await finished(el);
    const box = part(el, 'frame').parentNode;
    expect([getComputedStyle(box).opacity, getComputedStyle(box, '::before').content]).to.eql(['1', '""']);
  });
});

describe('the layout of a notice', () => {
  const textSize = (el) => parseFloat(getComputedStyle(part(el, 'fallback')).fontSize);

  it('follows a box that was hidden at first, and one whose width changes', async () => {
    const tab = attach(create('div', { hidden: '', style: 'width:240px' }));
    const el = attach(create('frame-embed', { src: 'ftp://example.com', 'aspect-ratio': '3' }), tab);
    await until(() => el.shadowRoot.querySelector('[part=heading]'));
    tab.hidden = false;
    await until(() => textSize(el) === 12 && el.offsetHeight === 80);
    tab.style.width = '900px';
    await until(() => textSize(el) === 16 && el.offsetHeight === 300);
  });

  it('has room for a sentence of two lines at 200 by 80 px', async () => {
    const el = mount({ src: await serve({ held: true }), timeout: '1', style: 'width:200px;height:80px' });
    const words = (await finished(el)).querySelector('.words');
    expect(words.scrollHeight).to.be.at.most(words.clientHeight + 1);
  });
});

describe('a box that is fixed at 200 by 80 px', () => {
  const STATES = {
    'a failure': async () => ({ src: await serve({ held: true }), timeout: '1' }),
    'click to load': async () => ({ src: await serve('Map'), loading: 'click' }),
    consent: async () => ({ src: await serve('Map'), consent: 'maps' }),
  };
  for (const [name, attributes] of Object.entries(STATES)) {
    for (const dir of ['ltr', 'rtl']) {
      it(`shows the heading and every action of ${name}, ${dir}`, async () => {
        const box = { dir, title: 'A title that is far too long for it', style: 'width:200px;height:80px' };
        const el = attach(create('frame-embed', { ...box, ...(await attributes()) }));
        await until(() => part(el, 'heading'));
        const outer = el.getBoundingClientRect();
        const shown = [part(el, 'heading'), ...el.shadowRoot.querySelectorAll('.action')];
        expect(shown.length).to.be.above(1);
        for (const node of shown) {
          const { left, right, top, bottom } = node.getBoundingClientRect();
          const isInside =
            left >= outer.left && right <= outer.right && top >= outer.top && bottom <= outer.bottom;
          expect(isInside, node.textContent).to.equal(true);
        }
      });
    }
  }
});
