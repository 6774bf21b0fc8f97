// What is called a PDF gains nothing of the host's.
import {
  CROSS,
  SAME,
  afterTest,
  captureWarnings,
  expect,
  nextEvent,
  requestsTo,
  serve,
  until,
} from '../../support/browser.js';
import { mount, redirectTo } from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';
import {
  asBlobUrl,
  control,
  field,
  find,
  frameOf,
  inPdfjs,
  opened,
  pdfBlob,
  press,
  replace,
  servePdf,
} from './support.js';

const PDF_TYPE = 'application/pdf';
const HTML = { 'content-type': 'text/html' };
const PAGE = '<p>A page</p><script>parent.ran = true</script>';
const htmlBlob = (...parts) => asBlobUrl(new Blob(parts, { type: 'text/html' }));
const fallbackLink = (element) => element.shadowRoot.querySelector('a[part=link][href]');
const outcomeOf = (element) => Promise.race(['load', 'error'].map((type) => nextEvent(element, type)));
const typeAt = async (href) => (await (await fetch(href)).blob()).type;

afterEach(() => delete window.ran);

describe('a blob that is called a PDF', () => {
  for (const viewer of ['auto', 'native', 'pdfjs', 'link']) {
    it(`is neither shown nor linked to if it is a page, with pdf-viewer="${viewer}"`, async () => {
      const element = mount({ src: htmlBlob(PAGE), type: PDF_TYPE, 'pdf-viewer': viewer });
      const { type, reason } = await outcomeOf(element);
      await element.updateComplete;
      expect([type, reason]).to.eql(['error', 'unsupported']);
      expect([frameOf(element), fallbackLink(element), window.ran]).to.eql([null, null, undefined]);
    });
  }

  it('is framed and linked to as a PDF if it is both a PDF and a page', async () => {
    const src = htmlBlob(PAGE, await pdfBlob());
    expect(await typeAt(frameOf(await opened({ src, type: PDF_TYPE })).src)).to.equal(PDF_TYPE);
    expect(await typeAt(find(await opened({ src, 'pdf-viewer': 'link' }), 'a').href)).to.equal(PDF_TYPE);
    expect(await typeAt(control(await inPdfjs(src), 'Open').href)).to.equal(PDF_TYPE);
    const refused = mount({ src, 'pdf-viewer': 'native', sandbox: '' });
    expect(await typeAt((await until(() => fallbackLink(refused))).href)).to.equal(PDF_TYPE);
    expect(window.ran).to.equal(undefined);
  });

  it('is not framed unread where the policy keeps us from reading it', async () => {
    const { view, embed } = await hostWith("connect-src 'none'");
    const element = embed({ src: htmlBlob(PAGE), type: PDF_TYPE });
    const { message } = await outcomeOf(element);
    expect(message).to.include('connect-src');
    expect(view.ran).to.equal(undefined);
  });

  for (const viewer of ['native', 'pdfjs', 'link']) {
    it(`by pdf-viewer="${viewer}" alone is a page without scripts, unless \`type\` says that it is one`, async () => {
      const warnings = captureWarnings();
      const element = await opened({ src: htmlBlob(PAGE), 'pdf-viewer': viewer });
      expect([element.contentDocument.querySelector('p').textContent, window.ran]).to.eql([
        'A page',
        undefined,
      ]);
      expect(warnings.join()).to.include('type="text/html"');
      await opened({ src: htmlBlob(PAGE), 'pdf-viewer': viewer, type: 'text/html' });
      expect(window.ran).to.equal(true);
    });
  }
});

describe('a data: URL of HTML', () => {
  it('that is called a PDF is refused', async () => {
    const element = mount({ src: `data:text/html,${PAGE}`, type: PDF_TYPE });
    expect((await nextEvent(element, 'error')).reason).to.equal('unsupported');
  });

  it('stays a sandboxed page under `pdf-viewer`, even if it ends in .pdf', async () => {
    const element = await inPdfjs('data:text/html,<p>See report.pdf');
    expect(frameOf(element).sandbox.contains('allow-scripts')).to.equal(true);
  });
});

describe("an address of the host's origin that is called a PDF", () => {
  for (const [name, attributes, type] of [
    ['upload.pdf', {}, 'text/html'],
    ['upload', { type: PDF_TYPE }, 'text/html'],
    ['upload.pdf', { 'pdf-viewer': 'native' }, 'image/svg+xml'],
  ]) {
    it(`ends in an error when ${name} answers with ${type}`, async () => {
      const body = '<svg xmlns="http://www.w3.org/2000/svg"/>';
      const element = mount({
        src: await serve({ name, body, headers: { 'content-type': type } }, SAME),
        ...attributes,
      });
      const { reason } = await outcomeOf(element);
      expect([reason, frameOf(element)]).to.eql(['unsupported', null]);
    });
  }

  it('shows a page to sign in on, at that address or after a redirect', async () => {
    const form = await serve({ name: 'a.pdf', body: '<input type="password">', headers: HTML }, SAME);
    const location = await serve('<a href="/sso">Sign in</a>', SAME);
    const redirect = await serve({ name: 'a.pdf', status: 302, headers: { location } }, SAME);
    for (const src of [form, redirect]) {
      expect((await opened({ src })).contentDocument.querySelector('input, a')).not.to.equal(null);
    }
  });

  it('is a page like any other if only `pdf-viewer` calls it so', async () => {
    await opened({ src: await serve(PAGE, SAME), 'pdf-viewer': 'native' });
    expect(window.ran).to.equal(true);
  });
});

describe('a link in a PDF', () => {
  async function followLink(link, attributes) {
    const element = await inPdfjs(await servePdf({ holds: ['links'], link }), attributes);
    (await until(() => find(element, `a[href="${link}"]`))).focus();
    await press('Enter');
  }

  for (const [name, linkTo] of Object.entries({
    'to the host': (account) => account,
    'that is redirected to the host': (account) => redirectTo(account, CROSS),
  })) {
    it(`${name} arrives as another site's, with no Strict cookie and no referrer`, async () => {
      for (const cookie of ['strict=1;samesite=strict', 'lax=1;samesite=lax']) {
        document.cookie = `${cookie};path=/`;
        afterTest(() => (document.cookie = `${cookie};path=/;max-age=0`));
      }
      const script = `fetch('?opener=' + Boolean(opener)).then(() => close())`;
      const account = await serve(`<link rel="icon" href="data:,"><script>${script}</script>`, SAME);
      await followLink(await linkTo(account));
      await until(
        async () => (await requestsTo(account)).length > 1,
        undefined,
        () => {},
      );
      const [{ headers }, { url }] = await requestsTo(account);
      expect(headers.cookie).to.equal('lax=1');
      expect([headers['sec-fetch-site'], headers.referer]).to.eql(['cross-site', undefined]);
      expect(url).to.include('opener=false');
    });
  }

  it('has no menu, whose new tab would be opened as the host', async () => {
    const element = await inPdfjs(await servePdf({ holds: ['links'], link: SAME }));
    const link = await until(() => find(element, '.annotationLayer a[target]'));
    const menu = new MouseEvent('contextmenu', { bubbles: true, cancelable: true });
    expect(link.dispatchEvent(menu)).to.equal(false);
  });

  it('opens only if the sandbox allows pop-ups, by the middle button too', async () => {
    const warnings = captureWarnings();
    let tabs = 0;
    replace('open', () => void tabs++);
    for (const [sandbox, expected] of [
      ['allow-scripts', 0],
      ['allow-popups', 2],
    ]) {
      const element = await inPdfjs(await servePdf({ holds: ['links'], link: SAME }), { sandbox });
      const link = await until(() => find(element, '.annotationLayer a[target]'));
      for (const [type, button] of [
        ['click', 0],
        ['auxclick', 1],
      ]) {
        expect(
          link.dispatchEvent(new MouseEvent(type, { button, bubbles: true, cancelable: true })),
        ).to.equal(false);
      }
      expect(tabs).to.equal(expected);
    }
    expect(warnings[0]).to.include('allow-popups');
  });
});

describe('a PDF in PDF.js', () => {
  it('saves an attachment only if the sandbox allows downloads', async () => {
    const warnings = captureWarnings();
    const saved = [];
    HTMLAnchorElement.prototype.click = function () {
      saved.push(this.download);
    };
    afterTest(() => delete HTMLAnchorElement.prototype.click);
    const src = `${await servePdf({ holds: ['attachments'] })}#pagemode=attachments`;
    for (const sandbox of ['', 'allow-downloads']) {
      const element = await inPdfjs(src, { sandbox });
      (await until(() => control(element, 'fares.csv'))).click();
    }
    expect(saved).to.eql(['fares.csv']);
    expect(warnings.join()).to.include('allow-downloads');
  });

  it("does not ask for the host's saved passwords", async () => {
    const element = await inPdfjs(await servePdf({ holds: ['form'] }));
    const [name, pin] = [await field(element, 'name'), await field(element, 'pin')];
    await until(() => pin.getAttribute('autocomplete') === 'new-password');
    expect(name.getAttribute('autocomplete')).to.equal('off');
  });

  it('makes no active content of an XFA form, on the screen or on paper', async () => {
    const beacon = await serve('Reached by the form');
    const run = 'window.ran=true';
    const html = `<script>${run}</script><iframe src="${beacon}"/><img src="${beacon}" onerror="${run}"/>
      <style>@import "${beacon}"</style><p onclick="${run}" style="background-image:url(${beacon})">Rich text</p>
      <p><a href="javascript:${run}">Link</a></p>`;
    const more = `
      <draw w="400pt" h="90pt"><value><exData contentType="text/html">
        <body xmlns="http://www.w3.org/1999/xhtml">${html}</body>
      </exData></value></draw>
      <draw w="40pt" h="40pt"><value><image href="${beacon}" contentType="image/png"/></value></draw>
      <field name="go" w="90pt" h="30pt"><ui><button/></ui>
        <event activity="click"><script contentType="application/x-javascript">app.launchURL("javascript:${run}")</script></event>
        <event activity="initialize"><script contentType="application/x-javascript">${run}</script></event>
      </field>`;
    const element = await inPdfjs(await servePdf({ pages: 1, holds: ['xfa'], more }));
    replace('print', () => {});
    await element.pdf.print();

    for (const form of [
      find(element, '.xfaLayer'),
      document.querySelector('[data-frame-embed-print]').shadowRoot,
    ]) {
      expect(form.textContent).to.include('Rich text');
      expect(form.querySelector('script, iframe, object, embed, style, link, form')).to.equal(null);
      const attributes = [...form.querySelectorAll('*')].flatMap(({ attributes }) => [...attributes]);
      const written = attributes.map(({ name, value }) => `${name}=${value}`);
      expect(written.filter((text) => /^on|javascript:/i.test(text) || text.includes(beacon))).to.eql([]);
    }
    for (const node of find(element, '.xfaLayer').querySelectorAll('p, a, button')) node.click();
    expect([window.ran, await requestsTo(beacon)]).to.eql([undefined, []]);
  });

  it("draws with its own font, which does not replace the host's of that name", async () => {
    const element = await inPdfjs(await servePdf({ pages: 1, holds: ['xfa'], family: 'Brand' }));
    const families = [...document.fonts].map(({ family }) => family.replaceAll('"', ''));
    expect(families).to.include('Brand in a PDF').and.not.include('Brand');
    const heading = find(element, '.xfaDraw');
    expect(getComputedStyle(heading).fontFamily).to.match(/^"Brand in a PDF"/);
  });
});
