import { buildCsp } from '../../../dist/lib/csp/index.js';
import {
  CHILD,
  CROSS,
  SAME,
  THIRD,
  expect,
  nextEvent,
  page,
  part,
  requestsTo,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';

const NONCE = 'MDEyMzQ1Njc4OWFiY2RlZg==';
const TALL = '<canvas height="120" style="display:block"></canvas>';
const strict = (options) => buildCsp({ preset: 'production', trustedTypes: true, ...options });
const serveTall = (origin) => serve(page(TALL, CHILD), origin);

describe('a built policy, served to the browser', () => {
  it('lets a listed embed load through every prompt and restyling, with no violation', async () => {
    const src = await serveTall();
    const poster = await serve({ name: 'a.svg', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }, THIRD);
    const { embed, problems } = await hostWith(strict({ embeds: [{ src, poster }] }).header.value);
    const element = embed({ src, poster, loading: 'click', zoom: 0.5, params: 'a=1', hide: 'p' });
    const button = await until(() => part(element, 'activate'));
    expect(getComputedStyle(button.parentElement).display).to.equal('flex');
    await until(async () => (await requestsTo(poster)).length);
    button.click();
    await untilHeight(element, 60);
    expect(problems).to.eql([]);
  });

  for (const delivery of ['header', 'meta tag', 'run time']) {
    it(`blocks an embed that is not listed (${delivery})`, async () => {
      const [listed, other] = [await serveTall(), await serveTall(THIRD)];
      const policy = buildCsp({ embeds: [listed] });
      const { embed, view } = await hostWith(delivery === 'header' ? policy.header.value : '', {
        head: delivery === 'meta tag' ? policy.metaTag() : '',
      });
      if (delivery === 'run time') policy.apply(view.document);
      expect((await nextEvent(embed({ src: other }), 'error')).reason).to.equal('blocked');
      await untilHeight(embed({ src: listed }), 120);
      expect(await requestsTo(other)).to.eql([]);
    });
  }

  it('only reports when it is report-only', async () => {
    const { name, value } = buildCsp({ embeds: [], reportOnly: true }).header;
    const { embed, problems } = await hostWith('', { headers: { [name]: value } });
    await untilHeight(embed({ src: await serveTall() }), 120);
    await until(() => problems.includes('frame-src'));
  });

  it('runs an inline script with the nonce, and no other', async () => {
    const scripts = `<script>window.plain = 1</script><script nonce="${NONCE}">window.marked = 1</script>`;
    const { view } = await hostWith(strict({ nonce: NONCE }).header.value, { head: scripts });
    expect([view.plain, view.marked]).to.eql([undefined, 1]);
  });

  it('lets inline HTML be sized', async () => {
    const { embed, problems } = await hostWith(
      buildCsp({ preset: 'production', embeds: [{ srcdoc: true }] }).header.value,
    );
    await nextEvent(
      embed({ srcdoc: '<canvas height="120"></canvas>' }),
      'resize',
      ({ height }) => height > 120 && height < 160,
    );
    expect(problems).to.eql([]);
  });

  it('lets verify find a 404, and the fallback show', async () => {
    const src = await serve({ status: 404, body: 'Gone' });
    const { embed, problems } = await hostWith(strict({ embeds: [{ src, verify: true }] }).header.value);
    const element = embed({ src, verify: true });
    await nextEvent(element, 'error');
    await until(() => part(element, 'fallback'));
    expect(problems).to.eql([]);
  });

  for (const [where, origin] of Object.entries({ 'another origin': CROSS, "the host's origin": SAME })) {
    it(`lets PDF.js show a PDF from ${where}`, async () => {
      const src = await serve(
        { name: 'a.pdf', pdf: {}, headers: { 'access-control-allow-origin': '*' } },
        origin,
      );
      const { embed, problems } = await hostWith(strict({ embeds: [src] }).header.value);
      await nextEvent(embed({ src, pdfViewer: 'pdfjs' }), 'load');
      expect(problems).to.eql([]);
    });
  }

  it('lets only the listed ancestors frame a page', async () => {
    const { embed } = await hostWith('');
    async function framedBy(...frameAncestors) {
      const { name, value } = buildCsp({ frameAncestors }).header;
      return embed({
        src: await serve({ body: page(TALL, CHILD), headers: { [name]: value } }, CROSS),
        verify: true,
      });
    }
    await untilHeight(await framedBy(location.href), 120);
    await nextEvent(await framedBy(THIRD, 'self'), 'error');
  });
});
