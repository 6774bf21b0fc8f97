// The banners' plugins are stand-ins that define what the real ones define.
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { requestsTo } from '../../support/node.mjs';
import { assertRendered } from './shortcodes.mjs';

const src = 'https://forms.example/a';
const COMPLIANZ = `define('CMPLZ_VERSION', '7.5.0');`;
const COOKIEYES = `define('CKY_APP_URL', '');`;
const embed = (address, more = '') => `[frame_embed src="${address}" ${more}]`;

export function consentTests(wp) {
  const store = (settings) =>
    wp.site.run(`return update_option('frame_embed', $input);`, {
      banner: '',
      group: '',
      hosts: [],
      ...settings,
    });
  after(() => wp.site.run(`return delete_option('frame_embed');`));

  let id;
  /** The banner that a visitor's page names, and the group of its embed. */
  async function served() {
    id ??= await wp.save('author', { post_content: embed(src) });
    const html = await (await fetch(`${wp.site.url}/?p=${id}`)).text();
    return [
      /name="frame-embed-consent" content="(.*?)"/.exec(html)?.[1],
      (await wp.embedsOf([html]))[0].consent,
    ];
  }

  it("a banner's plugin is found, with nothing set", async () => {
    for (const [php, expected] of [
      [COMPLIANZ, ['complianz', 'marketing']],
      [COOKIEYES, ['cookieyes', 'advertisement']],
      ['function cookiebot_active() { return true; }', ['cookiebot', 'marketing']],
      [`function wp_get_consent_type() { return 'optin'; }`, ['wp-consent-api', 'marketing']],
      [`function wp_get_consent_type() { return ''; }`, [undefined, undefined]],
    ]) {
      await wp.besidePlugin(php, async () => assert.deepEqual(await served(), expected, php));
    }
  });

  it('a visitor of such a site requests nothing of them', () =>
    wp.besidePlugin(COMPLIANZ, async () => {
      const form = wp.sizedPage(100);
      const post_content = `${embed(form)}\n\n<!-- wp:html --><frame-embed src="${form}"></frame-embed>
        <frame-embed><iframe src="${form}"></iframe></frame-embed><!-- /wp:html -->`;
      const page = await wp.open('visitor', `/?p=${await wp.save('administrator', { post_content })}`);
      await page.waitForFunction(`document.querySelectorAll('frame-embed:state(waiting)').length === 3`);
      // Puppeteer's own waiting misses changes inside a shadow root.
      const button = await page.waitForFunction(
        `document.querySelector('frame-embed').shadowRoot?.querySelector('[part~=activate]')`,
      );
      await button.click();
      await page.waitForSelector('frame-embed:state(loaded)');
      assert.equal(requestsTo(form).length, 1);
    }));

  it('the settings say otherwise, also as the first release stored them', () =>
    wp.besidePlugin(COOKIEYES, async () => {
      for (const [settings, expected] of [
        [{}, ['cookieyes', 'advertisement']],
        [{ group: 'video' }, [undefined, 'video']],
        [{ banner: 'onetrust' }, ['onetrust', 'C0004']],
        [{ banner: 'klaro' }, ['klaro', 'marketing']],
        [{ banner: 'klaro', group: 'video' }, ['klaro', 'video']],
        [{ banner: 'auto', group: 'functional' }, ['cookieyes', 'functional']],
        [{ banner: 'auto', group: 'off' }, ['cookieyes', undefined]],
        [{ banner: 'none' }, [undefined, undefined]],
      ]) {
        await store(settings);
        assert.deepEqual(await served(), expected, JSON.stringify(settings));
      }
    }));

  it('a tag that is written as HTML waits too', async () => {
    await store({ banner: 'complianz' });
    const html = (markup) => `<!-- wp:html -->${markup}</frame-embed><!-- /wp:html -->`;
    const consent = 'marketing';
    await assertRendered(wp, 'administrator', [
      [html(`<frame-embed title="a consent=off" src=${src}>`), { src, title: 'a consent=off', consent }],
      [`Classic <FRAME-EMBED SRC='//forms.example'></FRAME-EMBED>`, { src: '//forms.example', consent }],
      [html(`<frame-embed src="/a"><source media="print" src="${src}">`), { src: '/a', consent }],
      [html(`<frame-embed><iframe src="${src}"></iframe>`), { src, consent }],
      [html(`<frame-embed><source src="${src}">`), { consent }],
      [html(`<frame-embed src="${src}" consent="statistics">`), { src, consent: 'statistics' }],
      [html(`<frame-embed src="${src}" consent="off">`), { src }],
      [html('<frame-embed src="page.html?to=https://a.example">'), { src: 'page.html?to=https://a.example' }],
      [embed(src, 'consent="off"'), { src }],
    ]);
    const script = `<script>"<frame-embed src='${src}'>"</script>`;
    assert.equal(await wp.site.run('return do_blocks($input);', script), script);
  });

  it('only the same scheme, host and port is the site', async () => {
    const { url } = wp.site;
    const others = [
      'http://localhost:1/',
      'http://localhost/',
      `${url.replace('http', 'https')}/`,
      `${url.replace('//', '//www.')}/`,
    ];
    const own = [embed(`${url.toUpperCase()}/a`), { src: `${url}/a` }];
    await store({ group: 'video' });
    await assertRendered(wp, 'editor', [
      own,
      ...others.map((other) => [embed(other), { src: other, consent: 'video' }]),
    ]);
    // These two may redirect to the site, where an upload would run as it.
    const sandbox = 'allow-same-origin allow-forms allow-popups';
    await assertRendered(
      wp,
      'author',
      others.slice(2).map((other) => [embed(other), { src: other, consent: 'video', sandbox }]),
    );
    await store({ hosts: ['forms.example'] });
    await assertRendered(wp, 'editor', [own, ...others.map((other) => [embed(other), other])]);
  });
}
