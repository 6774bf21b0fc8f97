// The frame of a PDF in a bucket may not download, and is in all else like any other.
import { CROSS, SAME, expect, itExcept, nextEvent, requestsTo, serve, until } from '../../support/browser.js';
import { mount } from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';
import { frameOf, opened, servePdf, showing } from './support.js';

const PRESIGNED = 'a.pdf?X-Amz-Signature=1';

describe('a PDF at a presigned address that a frame would save', () => {
  for (const [what, name, fileServer, origin] of [
    ['application/x-pdf', PRESIGNED, { headers: { 'content-type': 'application/x-pdf' } }, SAME],
    ['an attachment', PRESIGNED, { headers: { 'content-disposition': 'attachment' }, exposes: true }],
    ['binary/octet-stream', PRESIGNED, { isBucket: true }],
  ]) {
    itExcept({ webkit: 'is given a plain frame' })(
      `is shown and not downloaded, when it is ${what}`,
      async () => {
        const src = await serve({ name, pdf: { pages: 12, weight: 50_000 }, fileServer }, origin);
        await showing(await opened({ src }), 1);
        expect((await requestsTo(src))[0].headers['sec-fetch-dest']).to.equal('iframe');
        // The server holds back the end of the file, which a download would go on waiting for.
        await until(async () => (await requestsTo(src))[0].hasEnded);
      },
    );
  }
});

describe("the frame of the browser's viewer", () => {
  it('adds no history entry, and keeps no sandbox', async () => {
    const { length } = history;
    const element = await opened({ src: await servePdf({}, { name: PRESIGNED }) });
    expect([history.length, frameOf(element).hasAttribute('sandbox')]).to.eql([length, false]);
  });

  it('sends the referrer that an iframe would', async () => {
    for (const [hostPolicy, referrerPolicy, expected] of [
      [undefined, undefined, `${SAME}/`],
      [undefined, 'no-referrer', undefined],
      ['no-referrer', undefined, undefined],
      ['no-referrer', 'origin', `${SAME}/`],
    ]) {
      const { embed } = await hostWith('', { headers: { 'referrer-policy': hostPolicy } });
      const src = await servePdf({}, { name: PRESIGNED });
      embed({ src, referrerPolicy });
      const { headers } = await until(async () => (await requestsTo(src))[0]);
      expect(headers.referer, `${hostPolicy} and ${referrerPolicy}`).to.equal(expected);
    }
  });

  it('lets a page to sign in on run, with the features of `allow`', async () => {
    const body = `<script>parent.postMessage({ powers: [origin, document.fullscreenEnabled] }, '*')</script>`;
    for (const allow of ['fullscreen', "autoplay; fullscreen 'src'", 'autoplay']) {
      mount({ src: await serve({ name: PRESIGNED, body, headers: { 'content-type': 'text/html' } }), allow });
      const { data } = await nextEvent(window, 'message', ({ data }) => data?.powers);
      expect(data.powers, allow).to.eql([CROSS, allow.includes('fullscreen')]);
    }
  });

  it('loads under a strict policy with no violation, and reports one that forbids it', async () => {
    const policy = `default-src 'self'; connect-src ${CROSS}; require-trusted-types-for 'script'`;
    const src = await servePdf({}, { name: PRESIGNED });
    const { embed, problems } = await hostWith(`${policy}; frame-src ${CROSS}`);
    await nextEvent(embed({ src }), 'load');
    expect(problems).to.eql([]);
    const error = await nextEvent((await hostWith(policy)).embed({ src }), 'error');
    expect(error.message).to.include('frame-src');
  });
});
