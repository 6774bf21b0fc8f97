import { sendKeys } from '@web/test-runner-commands';
import {
  CROSS,
  SAME,
  THIRD,
  attach,
  consent,
  create,
  engine,
  expect,
  framesOf,
  mount,
  mountLoaded,
  nextEvent,
  nextFrame,
  page,
  part,
  requestsTo,
  serve,
  until,
} from '../../support/element.js';
import { KEY, blockStorage, forgetConsentAfterEach } from './support.js';

const HOST = new URL(CROSS).host;
const PICTURE = {
  name: 'poster.svg',
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>',
};

const buttonsOf = (element) => [...element.shadowRoot.querySelectorAll('[part~=activate]')];
const prompted = (element) => until(() => part(element, 'placeholder'));

async function mountPrompt(attributes, ...children) {
  const element = mount({ title: 'Map', src: await serve(page('Map')), ...attributes }, ...children);
  await prompted(element);
  return element;
}

async function loadedBy(element, act) {
  const loaded = nextEvent(element, 'load');
  await act();
  await loaded;
}

/** Any request that was going to be made has arrived by the time a later embed has loaded. */
async function expectNoRequestTo(...urls) {
  await mountLoaded({ src: await serve(page('Later')) });
  for (const url of urls) expect(await requestsTo(url)).to.eql([]);
}

function fieldBefore(element) {
  const field = attach(create('input'));
  element.before(field);
  field.focus();
  return field;
}

describe('loading="click"', () => {
  it('requests nothing but its poster until the click', async () => {
    const poster = await serve(PICTURE, THIRD);
    const element = await mountPrompt({ loading: 'click', poster });
    await until(() => element.shadowRoot.querySelector('img').naturalWidth);
    await expectNoRequestTo(element.src);
    expect(element.status).to.equal('waiting');
    await loadedBy(element, () => element.shadowRoot.querySelector('img').click());
    expect(await requestsTo(element.src)).to.have.length(1);
  });

  // Firefox's driver knows the space bar only by its character.
  for (const [key, press] of Object.entries({
    Enter: 'Enter',
    Space: engine === 'firefox' ? ' ' : 'Space',
  })) {
    it(`is one tab stop, named after the content, and ${key} moves focus to the frame`, async () => {
      const element = await mountPrompt({ loading: 'click' }, create('a', { href: '#fallback' }));
      const next = attach(create('input'));
      const field = fieldBefore(element);
      await sendKeys({ press: 'Tab' });
      await sendKeys({ press: 'Tab' });
      expect(document.activeElement === next).to.equal(true);
      field.focus();
      await sendKeys({ press: 'Tab' });
      expect(element.shadowRoot.activeElement.textContent).to.equal('Load Map');
      await loadedBy(element, () => sendKeys({ press }));
      expect(element.shadowRoot.activeElement?.localName).to.equal('iframe');
      expect(buttonsOf(element)).to.have.length(0);
    });
  }

  it('takes no focus when activate() loads it', async () => {
    const element = await mountPrompt({ loading: 'click' });
    const field = fieldBefore(element);
    await loadedBy(element, () => element.activate());
    expect(document.activeElement === field).to.equal(true);
  });

  it('honours activate() before the prompt has appeared', async () => {
    const element = mount({ loading: 'click', src: await serve(page('Map')) });
    await loadedBy(element, () => element.activate());
    expect(element.status).to.equal('loaded');
  });

  it("uses the author's button in place of its own, and lets the author's link be a link", async () => {
    const own = create('div', { slot: 'placeholder' });
    const [link, button] = [create('a', { href: '#terms' }), create('button')];
    own.append(link, button);
    link.onclick = (event) => event.preventDefault();
    const element = await mountPrompt({ loading: 'click' }, own);
    expect(buttonsOf(element)).to.have.length(0);
    link.click();
    await expectNoRequestTo(element.src);
    await loadedBy(element, () => button.click());
  });

  it('follows a change of title or strings, and keeps them as text', async () => {
    const element = await mountPrompt({ loading: 'click' });
    Object.assign(element, { title: '<b>$&</b>', strings: { load: '{title} laden' } });
    await until(() => part(element, 'activate').textContent === '<b>$&</b> laden');
  });
});

describe('consent', () => {
  forgetConsentAfterEach(consent, 'maps', 'video', HOST);

  it('names the third party, and contacts and stores nothing until accepted', async () => {
    const poster = await serve(PICTURE, THIRD);
    const element = await mountPrompt({ consent: '', poster });
    expect(part(element, 'placeholder').textContent).to.include(`comes from ${HOST}`);
    expect(buttonsOf(element).map((button) => button.textContent)).to.eql([
      'Load once',
      `Always allow ${HOST}`,
    ]);
    element.focus();
    element.activate();
    part(element, 'placeholder').click();
    await expectNoRequestTo(element.src, poster);
    expect([element.status, localStorage.getItem(KEY)]).to.eql(['waiting', null]);
    await loadedBy(element, () => consent.grant(HOST));
  });

  it("shows a poster from the page's own origin", async () => {
    const element = await mountPrompt({ consent: 'maps', poster: await serve(PICTURE, SAME) });
    await until(() => element.shadowRoot.querySelector('img').naturalWidth);
  });

  it('loads once: that element alone, across a reload, until revoked', async () => {
    const [element, other] = [await mountPrompt({ consent: 'maps' }), await mountPrompt({ consent: 'maps' })];
    await loadedBy(element, () => buttonsOf(element)[0].click());
    await loadedBy(element, () => element.reload());
    expect([other.status, localStorage.getItem(KEY)]).to.eql(['waiting', null]);
    consent.revoke('maps');
    expect(framesOf(element)).to.have.length(0);
    await prompted(element);
  });

  it('asks again when a source that was allowed once changes', async () => {
    const element = await mountPrompt({ consent: 'maps' });
    await loadedBy(element, () => buttonsOf(element)[0].click());
    element.src = await serve(page('Other'), THIRD);
    await prompted(element);
    await expectNoRequestTo(element.src);
  });

  it('always allows the whole group and no other, and focuses only the frame that was asked for', async () => {
    const pressed = await mountPrompt({ consent: 'maps', loading: 'click' });
    const [sibling, video] = [
      await mountPrompt({ consent: 'Maps' }),
      await mountPrompt({ consent: 'video' }),
    ];
    buttonsOf(pressed)[1].click();
    await until(() => pressed.status === 'loaded' && sibling.status === 'loaded');
    expect([consent.has('maps'), video.status, document.activeElement === pressed]).to.eql([
      true,
      'waiting',
      true,
    ]);
  });

  it('loads an element added after a grant, and asks for one added after withdrawal', async () => {
    consent.grant('maps');
    await mountLoaded({ consent: 'maps', src: await serve(page('Map')) });
    consent.revoke('maps');
    await expectNoRequestTo((await mountPrompt({ consent: 'maps' })).src);
  });

  it('unloads on withdrawal, and a lazy embed scrolled to afterwards requests nothing', async () => {
    consent.grant('maps');
    const loaded = await mountLoaded({ consent: 'maps', src: await serve(page('Map')) });
    attach(create('div')).style.height = '5000px';
    const lazy = mount({ consent: 'maps', loading: 'lazy', src: await serve(page('Far')) });
    await nextFrame();
    consent.revoke('maps');
    lazy.scrollIntoView();
    await Promise.all([prompted(loaded), prompted(lazy)]);
    expect(framesOf(loaded)).to.have.length(0);
    await expectNoRequestTo(lazy.src);
    await loadedBy(lazy, () => consent.grant('maps'));
  });

  it('still waits for the click after a grant from elsewhere', async () => {
    const element = await mountPrompt({ consent: 'maps', loading: 'click' });
    consent.grant('maps');
    expect(buttonsOf(element).map((button) => button.textContent)).to.eql(['Load Map']);
    await expectNoRequestTo(element.src);
  });

  it('follows a grant and a withdrawal in another window', async () => {
    const element = await mountPrompt({ consent: 'maps' });
    const other = await consentOfOtherTab();
    await loadedBy(element, () => other.grant('maps'));
    other.revoke('maps');
    await prompted(element);
  });

  /** Another window of this origin shares storage and nothing else, as a second tab does. */
  async function consentOfOtherTab() {
    const script = `import { consent } from '/dist/frame-embed.js'; window.consent = consent;`;
    const frame = attach(
      create('iframe', { src: await serve(`<script type="module">${script}</script>`, SAME) }),
    );
    await nextEvent(frame, 'load');
    return frame.contentWindow.consent;
  }

  async function loadedOnce(group) {
    const element = await mountPrompt({ consent: group });
    await loadedBy(element, () => buttonsOf(element)[0].click());
    return element;
  }

  it('unloads what was loaded once when another window revokes its group, and no other', async () => {
    const [map, video] = [await loadedOnce('maps'), await loadedOnce('video')];
    const [frame] = framesOf(video);
    (await consentOfOtherTab()).revoke('maps');
    await prompted(map);
    expect(frame.isConnected).to.equal(true);
    await loadedBy(map, () => buttonsOf(map)[0].click());
  });

  it('forgets "Load once" for a withdrawal that came while the element was out of the page', async () => {
    const element = await loadedOnce('maps');
    element.remove();
    consent.revoke('maps');
    attach(element);
    await prompted(element);
    expect(await requestsTo(element.src)).to.have.length(1);
  });

  it('keeps what was loaded once when the site clears its storage', async () => {
    consent.revoke('maps');
    const element = await loadedOnce('maps');
    localStorage.clear();
    dispatchEvent(new Event('pageshow'));
    expect(element.status).to.equal('loaded');
  });

  // A window gets no event for its own change, as it gets none in time for another tab's.
  const withdrawUnheard = () => localStorage.removeItem(KEY);

  it('does not take a press of the play button for consent', async () => {
    consent.grant('maps');
    const element = await mountPrompt({ consent: 'maps', loading: 'click' });
    withdrawUnheard();
    buttonsOf(element)[0].click();
    await expectNoRequestTo(element.src);
    expect(buttonsOf(element)[0].textContent).to.equal('Load once');
  });

  it('looks again just before a lazy embed loads', async () => {
    consent.grant('maps');
    attach(create('div')).style.height = '5000px';
    const lazy = mount({ consent: 'maps', loading: 'lazy', src: await serve(page('Far')) });
    await mountLoaded({ consent: 'maps', src: await serve(page('Map')) });
    withdrawUnheard();
    lazy.scrollIntoView();
    await prompted(lazy);
    await expectNoRequestTo(lazy.src);
  });

  it('works where storage is blocked', async () => {
    blockStorage();
    const element = await mountPrompt({ consent: 'maps' });
    await loadedBy(element, () => buttonsOf(element)[1].click());
    consent.revoke('maps');
    await prompted(element);
  });

  it('does not load an element that was removed while it asked', async () => {
    const element = await mountPrompt({ consent: 'maps' });
    element.remove();
    consent.grant('maps');
    await expectNoRequestTo(element.src);
  });

  it('fits a narrow right-to-left host', async () => {
    const element = await mountPrompt({ consent: 'maps', dir: 'rtl', width: '200', height: '60' });
    const box = element.getBoundingClientRect();
    for (const button of buttonsOf(element)) {
      const { left, right, bottom } = button.getBoundingClientRect();
      expect(left >= box.left && right <= box.right && bottom <= box.bottom).to.equal(true);
    }
  });
});
