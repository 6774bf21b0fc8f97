import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { framedPage, hasHeight } from '../adapters/frameworks/apps.mjs';
import { requestsTo } from '../support/node.mjs';
import { assertAccessible, shows, useDemo } from './site.mjs';

describe('the snippet builder', () => {
  const demo = useDemo();

  async function fill(page, name, text) {
    await page.focus(`[name=${name}]`);
    await page.$eval(`[name=${name}]`, (field) => field.select());
    await page.keyboard.sendCharacter(text);
  }
  async function paste(text) {
    const page = await demo.visit('builder.html');
    await shows(page, '#findings', /follows its height/);
    await fill(page, 'pasted', text);
    return page;
  }
  const textOf = (page, selector) => page.$eval(`${selector} pre`, (node) => node.textContent);

  it('turns an old embed code into a snippet that works under the policy that it shows', async () => {
    const src = `${framedPage(demo, '*')}?a=1&b=2`;
    const page = await paste(
      `<iframe src="${src}" title="Form" height="90" frameborder="0" onload="alert(1)">`,
    );
    await hasHeight(page, '#preview frame-embed', 240);
    await fill(page, 'folder', `${demo.THIRD}/dist`);
    await page.click('[name=verify]');

    await demo.browser
      .defaultBrowserContext()
      .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await (await page.$('#snippet button')).press('Enter');
    await shows(page, '#snippet [role=status]', /Copied/);
    const snippet = await page.evaluate(() => navigator.clipboard.readText());
    const href = src.replace('&', '&amp;');
    assert.equal(
      snippet,
      `<script type="module" src="${demo.THIRD}/dist/frame-embed.js"></script>\n` +
        `<div><frame-embed src="${href}" title="Form" height="90" verify><a href="${href}">Form</a></frame-embed></div>`,
    );

    const policy = `default-src 'none'; img-src data:; ${(await textOf(page, '#policy')).replaceAll('\n', ' ')}`;
    const site = await demo.newPage();
    const body = `<!doctype html><link rel="icon" href="data:,">${snippet}`;
    await site.goto(demo.serve({ body, headers: { 'content-security-policy': policy } }, demo.HOST));
    await site.waitForSelector('frame-embed:state(loaded)');
    await hasHeight(site, 'frame-embed', 240);
    assert.deepEqual(
      site.logged.filter((line) => /Content.Security.Policy/i.test(line)),
      [],
    );
  });

  it('writes the tag round an iframe, with data-src where it must wait, and reads that back', async () => {
    const src = framedPage(demo, '*');
    const page = await paste(`<iframe src="${src}" title="Form" height="90" allow="camera"></iframe>`);
    const tag = async () => (await textOf(page, '#snippet')).split('\n')[1];
    const frame = `src="${src}" title="Form" height="90" allow="camera" width="100%" frameborder="0"></iframe>`;
    await page.select('[name=markup]', 'wrapped');
    assert.equal(await tag(), `<div><frame-embed><iframe ${frame}</frame-embed></div>`);
    await hasHeight(page, '#preview frame-embed > iframe', 240);

    await page.select('[name=loading]', 'click');
    const held = `<div><frame-embed loading="click"><iframe data-${frame}</frame-embed></div>`;
    assert.equal(await tag(), held);
    const again = await paste(held);
    assert.equal((await textOf(again, '#snippet')).split('\n')[1], held);

    await fill(again, 'pasted', `${demo.CROSS}/report.pdf`);
    await again.select('[name=markup]', 'wrapped');
    assert.doesNotMatch(await textOf(again, '#snippet'), /<iframe/);
  });

  it('makes a dialog that follows a consent banner', async () => {
    const src = framedPage(demo);
    const page = await paste(src);
    await page.select('[name=mode]', 'dialog');
    await fill(page, 'buttonText', 'Book now');
    await page.select('[name=loading]', 'consent');
    await page.select('[name=banner]', 'cookieconsent');
    await fill(page, 'folder', '/dist');
    await shows(page, '#findings', /once CookieConsent has consent for “marketing”/);
    await shows(page, '#preview [mode=dialog]', /Book now/);
    await assertAccessible(page);

    const banner = `<script src="/node_modules/vanilla-cookieconsent/dist/cookieconsent.umd.js"></script>
      <script>CookieConsent.run({ hideFromBots: false, autoShow: false, categories: { marketing: {} },
        language: { default: 'en', translations: { en: { consentModal: {} } } } })</script>`;
    const body = `<!doctype html>${await textOf(page, '#banner')}${await textOf(page, '#snippet')}${banner}`;
    const site = await demo.newPage();
    await site.goto(demo.serve(body, demo.HOST));
    await site.locator('::-p-aria(Book now[role="button"])').click();
    await site.locator('::-p-aria(Always allow marketing)').click();
    await site.waitForSelector('frame-embed[open]:state(loaded)');
    assert.equal(await site.evaluate(`CookieConsent.acceptedCategory('marketing')`), true);
  });

  it('says that a page cannot be framed, and previews what the snippet does about it', async () => {
    const page = await paste(demo.serve({ body: 'No', headers: { 'x-frame-options': 'DENY' } }));
    await shows(page, '#findings .bad', /cannot be framed.*browser’s own error page/);
    await page.waitForSelector('#preview frame-embed:not([verify]):state(loaded)');
    await assertAccessible(page);

    await page.click('[name=verify]');
    await page.waitForSelector('#preview [verify]:state(error)');
    await shows(page, '#findings .bad', /cannot be framed.*address\.$/);
    assert.match(await textOf(page, '#snippet'), / verify>/);
  });

  describe('given consent with no banner', () => {
    const WITHDRAW = '::-p-aria(Withdraw consent)';
    async function allow(page) {
      const both = () =>
        document.querySelector('frame-embed').shadowRoot.querySelectorAll('[part~=activate]').length > 1;
      await page.waitForFunction(both);
      const buttons = await page.$$('frame-embed >>> [part~=activate]');
      await buttons.at(-1).press('Enter');
      await page.waitForSelector('frame-embed:state(loaded)');
    }
    async function withdraw(page) {
      await (await page.waitForSelector(WITHDRAW)).press('Enter');
      await page.waitForSelector('frame-embed:state(waiting)');
      assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Withdraw consent');
    }

    for (const [markup, group] of [
      ['alone', ''],
      ['wrapped', 'Maps'],
    ]) {
      it(`gives a button that takes “Always allow” back, under the policy that it shows: ${markup}`, async () => {
        const page = await paste(framedPage(demo));
        await page.select('[name=markup]', markup);
        await page.select('[name=loading]', 'consent');
        if (group) await fill(page, 'group', group);
        await fill(page, 'folder', `${demo.THIRD}/dist`);
        await shows(page, '#policy', new RegExp(`script-src 'sha256-\\S+' ${demo.THIRD}`));
        const policy = `default-src 'none'; ${(await textOf(page, '#policy')).replaceAll('\n', ' ')}`;
        const body = `<!doctype html>${await textOf(page, '#snippet')}`;

        const site = await demo.newPage();
        await site.goto(demo.serve({ body, headers: { 'content-security-policy': policy } }, demo.HOST));
        await site.waitForSelector('frame-embed:state(waiting)');
        assert.equal(await site.$(WITHDRAW), null);
        await allow(site);
        await site.reload();
        await site.waitForSelector('frame-embed:state(loaded)');
        await withdraw(site);
        await site.reload();
        await site.waitForSelector('frame-embed:state(waiting) + button[hidden]');
      });
    }

    it('previews a first visit each time, and stores nothing', async () => {
      const page = await paste(`<frame-embed src="${framedPage(demo)}" consent="maps">`);
      await page.waitForSelector('#preview [consent]:state(waiting)');
      await allow(page);
      assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);
      await withdraw(page);
      await allow(page);
      await fill(page, 'title', 'Again');
      await page.waitForSelector('#preview [title=Again]:state(waiting) + button[hidden]');
    });
  });

  it('has the same form and snippet after a visit to the manual, and after a reload', async () => {
    const src = framedPage(demo, '*');
    const page = await paste(`<iframe src="${src}" height="90" width="300">`);
    await fill(page, 'title', 'Mine');
    await page.select('[name=loading]', 'lazy');
    await page.click('[name=verify]');
    const state = async () => [
      await page.$eval('#options', (form) => [...new FormData(form)]),
      await textOf(page, '#snippet'),
    ];
    const before = await state();
    // Such a page is kept out of the back/forward cache, and so starts again.
    await page.evaluate(
      () => new Promise((held) => navigator.locks.request('page', () => new Promise(() => held()))),
    );
    await Promise.all([page.waitForNavigation(), page.click('header a::-p-text(Manual)')]);
    for (const comeBack of ['goBack', 'reload']) {
      await page[comeBack]();
      await page.waitForSelector(`#preview [src="${src}"]`);
      assert.deepEqual(await state(), before);
    }

    await fill(page, 'pasted', `<iframe src="${src}" title="Theirs" height="70">`);
    assert.match(await textOf(page, '#snippet'), /title="Mine" height="70" loading="lazy"/);
  });

  it('gives the line that a page needs in order to be sized, until the height is fixed', async () => {
    const page = await paste(demo.serve('<p>No script here'));
    await fill(page, 'folder', 'https://shop.example/embed/');
    await shows(page, '#findings .warn', /page’s owner.*shop\.example/);
    assert.equal(
      await textOf(page, '#findings'),
      '<script src="https://shop.example/embed/child.js"></script>',
    );
    await assertAccessible(page);
    await page.select('[name=size]', 'fixed');
    await shows(page, '#findings .good', /^The page loads\.$/);
  });

  it('requests nothing from a service before consent, and names its embed origin in the policy', async () => {
    const page = await demo.visit('builder.html');
    await page.select('[name=loading]', 'consent');
    await fill(page, 'pasted', 'youtu.be/dQw4w9WgXcQ');
    await page.waitForSelector('#preview [src*=youtu]:state(waiting)');
    assert.match(await textOf(page, '#policy'), /frame-src https:\/\/www\.youtube(-nocookie)?\.com;/);
    assert.deepEqual(page.outside, []);
  });

  describe('given a PDF on another origin', () => {
    const pdf = (spec) => demo.serve({ name: 'a.pdf', pdf: {}, ...spec });
    const NO_CORS = /Phones cannot show this PDF.*CORS/;

    it('says that phones cannot read it without a CORS header, and gives the header', async () => {
      const page = await paste(pdf());
      await page.waitForSelector('#preview [src$=".pdf"]:state(loaded)');
      await shows(page, '#findings .warn', NO_CORS);
      assert.equal(await textOf(page, '#findings'), 'Access-Control-Allow-Origin: *');
      assert.equal(await page.$('#findings .good'), null);
    });

    it('approves it with the header', async () => {
      const page = await paste(pdf({ headers: { 'access-control-allow-origin': '*' } }));
      await shows(page, '#findings .good', /phones can read it too/);
    });

    it('gives the same reason when the preview itself fails for it', async () => {
      const page = await paste(`<frame-embed src="${pdf()}" pdf-viewer="pdfjs">`);
      await page.waitForSelector('#preview [pdf-viewer]:state(error)');
      await shows(page, '#findings', NO_CORS);
    });

    it('checks one whose address does not say that it is a PDF', async () => {
      const page = await paste(pdf({ name: 'download', headers: { 'content-type': 'application/pdf' } }));
      await page.click('[name=pdf]');
      await shows(page, '#findings .warn', NO_CORS);
      assert.match(await textOf(page, '#snippet'), / type="application\/pdf"/);
      assert.match(await textOf(page, '#policy'), /connect-src http:\/\/127/);
    });

    it('does not blame CORS for a server that is down', async () => {
      await shows(await paste(`${demo.REFUSED}/a.pdf`), '#findings .bad', /Nothing answers/);
    });

    it('checks it only after consent', async () => {
      const url = pdf();
      const page = await paste(`<frame-embed src="${url}" consent>`);
      const button = await page.waitForSelector('#preview [consent] >>> [part~=activate]', { visible: true });
      assert.deepEqual(requestsTo(url), []);
      await button.click();
      await shows(page, '#findings .warn', NO_CORS);
    });
  });

  it('keeps what is typed as text', async () => {
    const hostile = `"'><img src=x onerror="document.title='run'"></a><script>document.title='run'</script>`;
    const page = await paste(`${demo.serve('<p>Hello')}?q=${encodeURI(hostile)}`);
    for (const name of ['title', 'width', 'height', 'folder']) await fill(page, name, hostile);
    await shows(page, '#findings', /The height “"'><img/);
    assert.equal(await page.$eval('#preview a', (link) => link.textContent), hostile);
    assert.equal(await page.$('main img, main script'), null);

    await fill(page, 'pasted', 'javascript:document.title="run"');
    await shows(page, '#findings .bad', /begins with “javascript:”/);
    assert.equal(await page.$('#preview *'), null);
    assert.match(await page.title(), /^Snippet builder/);
  });
});
