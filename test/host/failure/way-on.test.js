import { sendKeys } from '@web/test-runner-commands';
import {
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

const link = () => Object.assign(create('a', { href: '/elsewhere' }), { textContent: 'Open the form' });
const hung = async () => ({ src: await serve({ held: true, body: 'Late' }), timeout: '1' });
const focusIn = (el) => el.shadowRoot.activeElement?.getAttribute('part');

describe('a fallback that is only a link', () => {
  function inParagraph(own) {
    const paragraph = create('p');
    paragraph.append(own, create('br'));
    return paragraph;
  }

  for (const [how, wrap] of Object.entries({
    'as in the README': (own) => own,
    'in a paragraph': inParagraph,
  })) {
    it(`${how} takes the place of our link, and keeps the sentence and the button`, async () => {
      const own = link();
      const el = mount(await hung(), '\n  ', wrap(own), '\n');
      const retry = await until(() => part(el, 'retry'));
      const sentence = part(el, 'fallback').querySelector('p');
      expect([sentence.textContent, part(el, 'link')]).to.eql(['This is taking longer than expected.', null]);
      const box = own.getBoundingClientRect();
      expect(box.top).to.be.above(sentence.getBoundingClientRect().bottom);
      expect(box.right).to.be.below(retry.getBoundingClientRect().left);

      await Promise.all([nextEvent(el, 'load'), release(el.src)]);
      await until(() => !own.getClientRects().length);
    });
  }

  it('takes the focus where there is nothing to try again', async () => {
    const own = link();
    const el = mount({ src: 'ftp://example.com' }, own);
    await until(() => part(el, 'heading'));
    el.focus();
    expect(document.activeElement).to.equal(own);
  });
});

describe('the focus, when a load that a button began fails', () => {
  async function press(el, name) {
    (await until(() => part(el, name))).focus();
    await Promise.all([nextEvent(el, 'error'), sendKeys({ press: 'Enter' })]);
  }

  const broken = async (name) => ({ src: await serve({ name, status: 500, body: 'No' }, SAME) });

  for (const [failure, attributes, test = it] of [
    ['a timeout', hung],
    ['an error page', () => broken('page.html'), itExcept({ webkit: 'has no responseStatus' })],
    ["a PDF's error", async () => ({ ...(await broken('a.pdf')), 'pdf-viewer': 'pdfjs' })],
  ]) {
    test(`stays on "Try again" after ${failure}`, async () => {
      const el = mount(await attributes(), link());
      await press(el, 'retry');
      await until(
        () => focusIn(el) === 'retry',
        () => `it is on ${focusIn(el)}`,
      );
    });
  }

  it('goes from the prompt to "Try again", and on to a page that comes late', async () => {
    const el = mount({ ...(await hung()), loading: 'click' });
    await press(el, 'activate');
    await until(() => focusIn(el) === 'retry');
    await release(el.src);
    await until(() => focusIn(el) === 'frame');
  });

  it('stays where the user has taken it meanwhile', async () => {
    const field = attach(create('input'));
    const el = mount(await hung());
    (await until(() => part(el, 'retry'))).click();
    field.focus();
    await nextEvent(el, 'error');
    await until(() => part(el, 'retry'));
    await el.updateComplete;
    expect(document.activeElement).to.equal(field);
  });
});
