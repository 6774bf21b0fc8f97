import {
  SAME,
  captureWarnings,
  expect,
  mount,
  nextEvent,
  part,
  serve,
  until,
} from '../../support/element.js';
import { sendMouse } from '../../support/mouse.js';

const PICTURE = {
  name: 'poster.svg',
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>',
};

async function mountPrompt(attributes) {
  const el = mount({ title: 'Harbour', src: await serve('Map'), ...attributes });
  await until(() => part(el, 'activate'));
  return el;
}

describe('the look of loading="click"', () => {
  it('is the poster, the title and a round button, and a click in any corner loads', async () => {
    const el = await mountPrompt({ loading: 'click', poster: await serve(PICTURE, SAME) });
    const button = part(el, 'activate');
    expect([button.offsetWidth, getComputedStyle(button).borderTopLeftRadius]).to.eql([
      button.offsetHeight,
      '50%',
    ]);
    expect(part(el, 'heading').textContent).to.equal('Harbour');
    expect(getComputedStyle(button.parentNode).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
    const { left, bottom } = el.getBoundingClientRect();
    const position = [Math.round(left + 12), Math.round(bottom - 12)];
    await Promise.all([nextEvent(el, 'load'), sendMouse({ type: 'click', position })]);
  });

  it("shows the author's wording of the button", async () => {
    const el = await mountPrompt({ loading: 'click', strings: '{"load": "Visa {title}"}' });
    expect(part(el, 'heading').textContent).to.equal('Visa Harbour');
  });
});

describe('the look of the consent prompt', () => {
  it('has the title and one main button, which takes focus', async () => {
    const el = await mountPrompt({ consent: 'maps', 'privacy-url': '/privacy' });
    const weights = [...el.shadowRoot.querySelectorAll('button')].map(
      (button) => getComputedStyle(button).fontWeight,
    );
    el.focus();
    expect([part(el, 'heading').textContent, weights]).to.eql(['Harbour', ['600', '500']]);
    expect(el.shadowRoot.activeElement.textContent).to.equal('Load once');
  });

  it("links to the service's privacy policy, or to `privacy-url`, with no referrer", async () => {
    const el = await mountPrompt({ consent: 'video', src: 'https://vimeo.com/1' });
    expect([part(el, 'privacy').hostname, part(el, 'privacy').relList.contains('noreferrer')]).to.eql([
      'vimeo.com',
      true,
    ]);
    el.privacyUrl = ' /privacy ';
    await el.updateComplete;
    expect([part(el, 'privacy').href, el.status]).to.eql([`${SAME}/privacy`, 'waiting']);
  });

  it('has no link for an unknown site, or for an address that is not on the web', async () => {
    const warnings = captureWarnings();
    const el = await mountPrompt({ consent: 'maps' });
    expect(part(el, 'privacy')).to.equal(null);
    el.privacyUrl = 'javascript:void 0';
    await el.updateComplete;
    expect([part(el, 'privacy'), warnings.length]).to.eql([null, 1]);
    expect(warnings[0]).to.contain('privacy-url');
  });
});
