import { checksFor } from '../../../src/features/verify/checks.ts';
import { probe } from '../../../src/features/verify/probe.ts';
import { HOST, afterTest, expect, itExcept, requestsTo, serve, until } from '../../support/browser.js';
import { stages } from './support.js';

const body = '<p>A page';
const verdict = (url, options, signal = new AbortController().signal) =>
  probe(url, { frameLoaded: Promise.resolve(), ...options }, signal);

describe('the probe', () => {
  afterEach(() => expect(stages()).to.be.empty);

  const ownPolicy = { 'cross-origin-resource-policy': 'same-origin' };
  const pdf = { pdf: {}, name: 'get', headers: { 'content-type': 'application/pdf' } };
  for (const [name, spec] of Object.entries({
    'a page': () => ({ body }),
    'a slow page': () => ({ body, delay: 1000 }),
    'a redirect': async () => ({ status: 302, headers: { location: await serve(body) } }),
    'a page with Cross-Origin-Resource-Policy': () => ({ body, headers: ownPolicy }),
    'a page that allows only this host': () => ({
      body,
      headers: { 'content-security-policy': `frame-ancestors ${location.origin}` },
    }),
    'a page at a .php path': () => ({ body, name: 'page.php', headers: { 'content-type': 'text/html' } }),
    'a page with a broken frame and image': () => ({
      body: '<iframe src="gone"></iframe><img src="gone">',
      files: { gone: { status: 404 } },
    }),
    'a picture': () => ({ name: 'a.svg', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }),
    'a video': () => ({ name: 'a.mp4', body: 'film', headers: { 'content-type': 'video/mp4' } }),
    'a PDF': () => ({ pdf: {}, name: 'report.pdf' }),
    'a PDF that its URL does not give away': () => pdf,
    'a PDF with Cross-Origin-Resource-Policy': () => ({ ...pdf, headers: { ...pdf.headers, ...ownPolicy } }),
  })) {
    it(`raises no alarm for ${name}`, async () => {
      const url = await serve(await spec());
      expect(await verdict(url)).to.equal(undefined);
      expect(await requestsTo(url)).not.to.be.empty;
    });
  }

  for (const check of ['readable', 'answers']) {
    it(`ends its request once it has the headers, in the check "${check}"`, async () => {
      const url = await serve({ name: 'large', pdf: { padding: 1e6 }, fileServer: {} });
      expect(await checksFor(url, {}, new AbortController().signal)[check]()).to.be.ok;
      await until(async () => (await requestsTo(url))[0].hasEnded);
    });
  }

  it('sends the cookies that a page needs', async () => {
    const url = await serve({ body, cookie: 'member=1' }, HOST);
    expect(await verdict(url)).to.have.property('reason');
    document.cookie = 'member=1;path=/';
    afterTest(() => (document.cookie = 'member=;path=/;max-age=0'));
    expect(await verdict(url)).to.equal(undefined);
  });

  it("asks once for a good page, and runs none of the page's scripts", async () => {
    const url = await serve('<script>new Image().src = "ran"</script>');
    await verdict(url);
    expect((await requestsTo(url)).map((request) => request.url)).to.deep.equal([new URL(url).pathname]);
  });

  itExcept({ webkit: 'asks only once' })('neither runs nor blames a page that fails once', async () => {
    const url = await serve({
      body: '<script>new Image().src = "ran"</script>',
      first: { body, status: 503 },
    });
    expect(await verdict(url)).to.equal(undefined);
    expect((await requestsTo(url)).filter((request) => request.url.endsWith('ran'))).to.be.empty;
  });

  it('keeps the referrer policy in every request', async () => {
    const referrers = async (options) => {
      const url = await serve({ body, status: 404 });
      await verdict(url, options);
      return [...new Set((await requestsTo(url)).map(({ headers }) => headers.referer))];
    };
    expect(await referrers({})).to.deep.equal([`${location.origin}/`]);
    expect(await referrers({ referrerPolicy: 'no-referrer' })).to.deep.equal([undefined]);
  });

  const credentiallessLimit = 'has no credentialless frames';
  itExcept({ firefox: credentiallessLimit, webkit: credentiallessLimit })(
    'keeps credentialless in every request',
    async () => {
      document.cookie = 'member=1;path=/';
      afterTest(() => (document.cookie = 'member=;path=/;max-age=0'));
      const url = await serve({ body, headers: { 'x-frame-options': 'DENY' } }, HOST);
      expect((await verdict(url, { credentialless: true })).reason).to.equal('blocked');
      expect((await requestsTo(url)).filter(({ headers }) => headers.cookie)).to.be.empty;
    },
  );

  it('catches a PDF that is gone', async () => {
    const url = await serve({
      name: 'gone.pdf',
      status: 404,
      body,
      headers: { 'content-type': 'text/html' },
    });
    expect(await verdict(url)).to.have.property('reason');
  });

  it('settles when it is aborted', async () => {
    const url = await serve({ body, held: true });
    const probing = new AbortController();
    const result = verdict(url, {}, probing.signal);
    await until(async () => (await requestsTo(url)).length);
    probing.abort();
    expect(await result).to.equal(undefined);
  });
});
