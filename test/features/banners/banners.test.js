import { SAME, attach, create, expect, release, serve, until } from '../../support/browser.js';
import { banners, runCookieConsent, runKlaro } from './banners.js';
import {
  KEY,
  MODULE,
  asks,
  button,
  buttonsOf,
  expectHeld,
  forgetChoicesAfterEach,
  loads,
} from './support.js';
import { meta, openPage, startedPage, storeGrant } from './support.js';

describe('a consent banner', () => {
  forgetChoicesAfterEach();

  for (const [name, { group, other, load, choose, allows, opensPreferences }] of Object.entries(banners)) {
    describe(name, () => {
      it('is the only record when it loads late, and takes "Always allow"', async () => {
        storeGrant(group);
        const stored = localStorage.getItem(KEY);
        const { view, embed, warnings } = await startedPage(meta(name));
        const element = await embed(group);
        await expectHeld(element);
        expect(buttonsOf(element)).to.have.length(1);

        await load(view);
        choose(view, other, true);
        const always = await button(element, 'Always allow');
        await expectHeld(element);
        always.click();
        if (opensPreferences) {
          await until(() => view.preferencesShown);
          await expectHeld(element);
          choose(view, group, true);
        }
        await loads(element);
        expect([allows(view, group), allows(view, other)]).to.eql([true, true]);
        expect(localStorage.getItem(KEY)).to.equal(stored);
        expect(warnings).to.eql([]);
      });

      it('loads what it had granted before our script came, and unloads it on withdrawal', async () => {
        const { view, start, embed } = await openPage(meta(name));
        await load(view);
        choose(view, group, true);
        const element = await embed(group.toUpperCase());
        await start();
        await loads(element);
        choose(view, group, false);
        await asks(element);
        expect(element.contentWindow).to.equal(null);
        expect(localStorage.getItem(KEY)).to.equal(null);
      });
    });
  }

  describe('that cannot answer', () => {
    it('names the cause for an unknown name, and still loads once', async () => {
      storeGrant('video');
      const { embed, warnings } = await startedPage(meta('constructor'));
      const element = await embed('video');
      await expectHeld(element);
      expect(warnings.join()).to.match(/"constructor" is not a known consent banner.*klaro/);
      (await asks(element)).click();
      await loads(element);
    });

    it('names the groups that it has, for one that it lacks', async () => {
      const { view, embed, warnings } = await startedPage(meta(' WP-Consent-API '));
      banners['wp-consent-api'].load(view);
      view.wp_set_consent('video', 'allow');
      const element = await embed('video');
      await expectHeld(element);
      expect(buttonsOf(element)).to.have.length(1);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/no consent group "video".*marketing/);
    });

    it('is reported once it is overdue, and followed if it comes after all', async () => {
      const { view, start, embed, warnings } = await openPage(meta('klaro'));
      const { setTimeout } = view;
      view.setTimeout = (run, delay) => setTimeout(run, delay === 200 || delay === 2000 ? 0 : delay);
      await start();
      const element = await embed('youtube');
      await until(() => warnings.length);
      expect(warnings).to.eql([
        'frame-embed: klaro has not loaded, so nothing is granted. The page needs the global klaro.',
      ]);
      await banners.klaro.load(view);
      banners.klaro.choose(view, 'youTube', true);
      await loads(element);
    });

    for (const [name, situation, arrange] of [
      ['wp-consent-api', 'has no consent type', (view) => delete view.wp_consent_type],
      ['complianz', 'awaits the region', (view) => (view.complianz = { geoip: '1', consenttype: 'optout' })],
      [
        'cookieyes',
        'has ticked the group in advance',
        (view) => (view.getCkyConsent().categories.advertisement = true),
      ],
      ...['', 'lgpd'].map((activeLaw) => [
        'cookieyes',
        `has the law "${activeLaw}" and no answer`,
        (view) => Object.assign(view.getCkyConsent(), { activeLaw, categories: { advertisement: true } }),
      ]),
    ]) {
      it(`is not believed when ${name} ${situation}`, async () => {
        const { view, embed } = await startedPage(meta(name));
        const { load, allows, group } = banners[name];
        load(view);
        arrange(view);
        expect(allows(view, group)).to.equal(true);
        await expectHeld(await embed(group));
      });
    }
  });

  describe('CookieYes', () => {
    for (const [situation, state, stored] of [
      ['an opt-out law', { activeLaw: 'ccpa' }, 'action:'],
      ['no banner for this region', { languageCode: 'en' }, 'action:no'],
    ]) {
      it(`waits for its law, and then takes the yes of ${situation}`, async () => {
        const { view, embed } = await startedPage(meta('cookieyes'));
        document.cookie = `cookieyes-consent=${stored},advertisement:yes; path=/`;
        banners.cookieyes.load(view);
        Object.assign(view.getCkyConsent(), { activeLaw: '', languageCode: '' });
        const element = await embed('advertisement');
        await expectHeld(element);
        Object.assign(view.getCkyConsent(), state);
        view.document.dispatchEvent(new view.Event('cookieyes_banner_load'));
        await loads(element);
      });
    }

    it('does not believe a stored yes that the banner has set aside to ask anew', async () => {
      const { view, embed } = await startedPage(meta('cookieyes'));
      banners.cookieyes.load(view);
      document.cookie = 'cookieyes-consent=action:yes,advertisement:yes; path=/';
      await expectHeld(await embed('advertisement'));
    });
  });

  describe('Complianz', () => {
    const AFTERWARDS = ['fire_categories_event', 'track_status'];
    for (const [group, calls] of [
      ['marketing', ['set_consent marketing allow', 'set_banner_status dismissed']],
      [
        'youtube',
        ['set_service_consent youtube true', 'enable_category  general', 'enable_category  youtube'],
      ],
    ]) {
      it(`gets the calls of its own placeholder for ${group}`, async () => {
        const { view, embed } = await startedPage(meta('complianz'));
        banners.complianz.load(view);
        const [element, other] = [await embed(group), await embed('statistics')];
        (await button(element, 'Always allow')).click();
        await loads(element);
        expect(view.calls).to.eql([...calls, ...AFTERWARDS]);
        await expectHeld(other);
      });
    }

    it('lets a service follow marketing, unless the visitor refuses it by name', async () => {
      const { view, embed } = await startedPage(meta('complianz'));
      banners.complianz.load(view);
      view.cmplz_set_consent('marketing', 'allow');
      const element = await embed('vimeo');
      await loads(element);
      view.cmplz_set_service_consent('vimeo', false);
      await asks(element);
    });
  });

  describe('CookieConsent', () => {
    const media = { services: { youtube: {}, vimeo: {} } };

    it('grants one service alone, and keeps that choice when asked for a category', async () => {
      const { view, embed } = await startedPage(meta('cookieconsent'));
      await runCookieConsent(view, { media, maps: {} });
      const [youtube, vimeo, map] = [await embed('youtube'), await embed('vimeo'), await embed('maps')];
      (await button(youtube, 'Always allow')).click();
      await loads(youtube);
      (await button(map, 'Always allow')).click();
      await until(() => view.document.documentElement.matches('.show--preferences'));
      await expectHeld(vimeo);
    });

    it('does not accept a category that is only ticked by default', async () => {
      const { view, embed } = await startedPage(meta('cookieconsent'));
      await runCookieConsent(view, { media, analytics: { enabled: true } });
      (await button(await embed('youtube'), 'Always allow')).click();
      await until(() => view.document.documentElement.matches('.show--preferences'));
      expect(view.CookieConsent.acceptedCategory('analytics')).to.equal(false);
    });

    it('loads nothing while it asks again', async () => {
      const earlier = await openPage('');
      await runCookieConsent(earlier.view, { video: {} }, { revision: 1 });
      earlier.view.CookieConsent.acceptCategory('all');
      storeGrant('video');
      const { view, embed } = await startedPage(meta('cookieconsent'));
      await runCookieConsent(view, { video: {} }, { revision: 2 });
      await expectHeld(await embed('video'));
    });
  });

  it('counts only what Klaro has saved, and grants a purpose without confirming its defaults', async () => {
    const { view, embed } = await startedPage(meta('klaro'));
    const manager = await runKlaro(view, [
      { name: 'youtube', purposes: ['media'], default: true },
      { name: 'vimeo', purposes: ['media'] },
      { name: 'matomo', purposes: ['analytics'], default: true },
    ]);
    const [youtube, media] = [await embed('youtube'), await embed('media')];
    await expectHeld(youtube);
    (await button(media, 'Always allow')).click();
    await Promise.all([youtube, media].map(loads));
    expect({ ...manager.savedConsents }).to.eql({ youtube: true, vimeo: true, matomo: false });

    manager.updateConsent('matomo', true);
    await expectHeld(await embed('matomo'));
    manager.resetConsents();
    await asks(youtube);
  });

  describe('named from code', () => {
    function ownBanner() {
      const granted = new Set();
      const banner = {
        has: (group) => granted.has(group),
        request: (group) => banner.set(group, true),
        subscribe: (listener) => (banner.changed = listener),
        set(group, allowed) {
          granted[allowed ? 'add' : 'delete'](group);
          banner.changed();
        },
      };
      return banner;
    }

    it('takes an adapter, and tells subscribers', async () => {
      const { consent, embed } = await startedPage('');
      const banner = ownBanner();
      const heard = [];
      consent.use(banner);
      consent.subscribe((...change) => heard.push(change));
      const element = await embed('Video');
      (await button(element, 'Always allow')).click();
      await loads(element);
      banner.set('video', false);
      await asks(element);
      expect(heard).to.eql([
        ['video', true],
        ['video', false],
      ]);
      expect(localStorage.getItem(KEY)).to.equal(null);
    });

    for (const [fault, adapter, warning] of [
      ['answers with a promise', { has: async () => false }],
      ['throws', { has: () => JSON.parse('{') }, /has\(\) failed/],
      ['cannot subscribe', { has: () => true, subscribe: () => JSON.parse('{') }, /subscribe\(\) failed/],
      ['lacks a method', { has: () => true, request: undefined }, /takes a banner's name or/],
    ]) {
      it(`grants nothing when the adapter ${fault}`, async () => {
        const { consent, embed, warnings } = await startedPage('');
        consent.use({ ...ownBanner(), ...adapter });
        await expectHeld(await embed('video'));
        expect(warnings.join()).to.match(warning ?? /^$/);
      });
    }

    it('unloads what a stored grant had loaded', async () => {
      storeGrant('video');
      const { consent, embed } = await startedPage('');
      const element = await embed('video');
      await loads(element);
      consent.use('klaro');
      await asks(element);
    });

    it('overrules a stored grant from a module that runs after the elements have started', async () => {
      storeGrant('video');
      const src = await serve('<p>Video');
      const late = await serve(
        { name: 'late.js', held: true, body: `import { consent } from '${MODULE}'; consent.use('klaro');` },
        SAME,
      );
      const markup = `<script type="module" src="${MODULE}"></script><script type="module" src="${late}"></script>
        <frame-embed src="${src}" consent="video"></frame-embed><frame-embed src="${src}" consent="maps"></frame-embed>`;
      const frame = attach(create('iframe', { src: await serve(markup, SAME) }));
      const [granted, other] = await until(() => {
        const elements = frame.contentDocument.querySelectorAll('frame-embed');
        return elements.length === 2 && elements;
      });
      await asks(other);
      await release(late);
      await expectHeld(granted);
    });

    it('is shared by a second copy of the module, whose grant() and revoke() reach the banner', async () => {
      const { view, start, embed } = await openPage('');
      banners.cookiebot.load(view);
      const versioned = await start('?ver=1');
      versioned.use('cookiebot');
      const element = await embed('marketing');
      await expectHeld(element);
      const plain = await start();
      expect(plain).not.to.equal(versioned);
      plain.grant('marketing');
      await loads(element);
      expect([versioned.has('marketing'), view.Cookiebot.consent.marketing]).to.eql([true, true]);
      versioned.revoke('marketing');
      await asks(element);
      expect(view.Cookiebot.consent.marketing).to.equal(false);
    });
  });

  it('costs a page without one no download', async () => {
    const { view, embed } = await startedPage('');
    await asks(await embed('video'));
    const fetched = view.performance.getEntriesByType('resource').map(({ name }) => name);
    expect(fetched.filter((url) => /-(prompt|banners)-/.test(url)).join()).to.match(/^[^,]+-prompt-[^,]+$/);
  });
});
