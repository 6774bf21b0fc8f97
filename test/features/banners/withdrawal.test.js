// Another window of this origin stands for a second tab: it shares storage and nothing else.
import { expect, requestsTo, until } from '../../support/browser.js';
import { banners, pressInCookieConsent, runCookieConsent } from './banners.js';
import { asks, button, expectHeld, forgetChoicesAfterEach, loads, meta, openPage } from './support.js';

async function tabWith(name) {
  const page = await openPage(meta(name));
  await banners[name].load(page.view);
  return page;
}

/** With our script too, which a page without an embed may well lack. */
async function startedTab(name) {
  const page = await tabWith(name);
  return { ...page, consent: await page.start() };
}

async function loadOnce(element) {
  (await asks(element)).click();
  await loads(element);
  return element;
}

const show = ({ document }) => document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));

/** Waits until what the banner did has had its effect, and expects none. */
async function expectKept(element) {
  const view = element.ownerDocument.defaultView;
  await new Promise((resolve) => view.setTimeout(resolve));
  show(view);
  expect(await requestsTo(element.src)).to.have.length(1);
  expect(element.status).to.equal('loaded');
}

describe('withdrawal in a banner', () => {
  forgetChoicesAfterEach();

  for (const [name, { group, other, load, choose, reject, switchOff, reopen }] of Object.entries(banners)) {
    describe(name, () => {
      it('unloads what was loaded once on "Reject all", the first time and again', async () => {
        const { view, embed } = await startedTab(name);
        const element = await embed(group);
        for (let time = 0; time < 2; time++) {
          await loadOnce(element);
          await reject(view);
          await asks(element);
        }
        await expectKept(await loadOnce(await embed(group)));
      });

      it('keeps what was loaded once as it starts, is reopened, or saves another choice', async () => {
        const { view, start, embed } = await openPage(meta(name));
        await start();
        const element = await loadOnce(await embed(group));
        await load(view);
        await expectKept(element);
        reopen(view);
        await expectKept(element);
        await startedTab(name);
        await expectKept(element);
        choose(view, other, true);
        await expectKept(element);
        await switchOff(view, other);
        await expectKept(element);
      });

      it('in another tab unloads, by the time that this one is seen, and holds a lazy frame', async () => {
        const { view, embed, consent } = await startedTab(name);
        choose(view, group, true);
        const element = await embed(group);
        view.document.body.appendChild(view.document.createElement('div')).style.height = '9000px';
        const lazy = await embed(group, 'lazy');
        await loads(element);
        await reject((await tabWith(name)).view);
        expect(consent.has(group)).to.equal(false);
        lazy.scrollIntoView();
        await expectHeld(lazy);
        show(view);
        expect(element.contentWindow).to.equal(null);
      });

      it('in another tab unloads what was loaded once, the first time and again', async () => {
        const { view, embed } = await startedTab(name);
        const element = await loadOnce(await embed(group));
        const second = await tabWith(name);
        await reject(second.view);
        show(view);
        expect(element.contentWindow).to.equal(null);

        await loadOnce(element);
        await second.start();
        await button(await second.embed(group), 'Always allow');
        await reject(second.view);
        await asks(element);
      });

      it("takes up another tab's grant, and its own rejection after that", async () => {
        const { view, embed } = await startedTab(name);
        await reject(view);
        const element = await embed(group);
        await expectHeld(element);
        choose((await tabWith(name)).view, group, true);
        show(view);
        await loads(element);
        await reject(view);
        await asks(element);
      });

      if (banners[name].opensPreferences) return;
      it('"Always allow" brings back nothing else that another tab refused', async () => {
        const { view, embed } = await startedTab(name);
        choose(view, group, true);
        choose(view, other, true);
        const element = await embed(group);
        await loads(element);
        await reject((await tabWith(name)).view);
        show(view);
        (await button(element, 'Always allow')).click();
        await loads(element);
        const { view: later } = await tabWith(name);
        expect([group, other].map((one) => banners[name].allows(later, one))).to.eql([true, false]);
      });
    });
  }

  describe('CookieConsent, driven by a script', () => {
    it('unloads what was loaded once when it accepts nothing', async () => {
      const { view, embed } = await startedTab('cookieconsent');
      const element = await loadOnce(await embed('video'));
      view.CookieConsent.acceptCategory([]);
      await asks(element);
    });

    it('keeps a frame while it is set up anew, and not once its storage is erased', async () => {
      const { view, embed } = await startedTab('cookieconsent');
      pressInCookieConsent(view, 'all');
      const element = await embed('video');
      await loads(element);
      view.CookieConsent.reset();
      await expectKept(element);
      await runCookieConsent(view, { Video: {} });
      await expectKept(element);
      (await tabWith('cookieconsent')).view.CookieConsent.reset(true);
      await asks(element);
    });
  });

  it('is noticed by a window that stays in view, with no event at all', async () => {
    const { view, embed } = await startedTab('cookiebot');
    banners.cookiebot.choose(view, 'marketing', true);
    const element = await embed('marketing');
    await loads(element);
    document.cookie = 'CookieConsent={necessary:true%2Cmarketing:false%2Cver:1}; path=/';
    await until(() => !element.contentWindow);
  });

  it('is not assumed when the page names its banner a second time', async () => {
    const { view, embed, consent } = await startedTab('klaro');
    banners.klaro.choose(view, 'youTube', true);
    const element = await embed('youtube');
    await loads(element);
    consent.use('klaro');
    show(view);
    await expectKept(element);
  });
});
