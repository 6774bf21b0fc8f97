import {
  CHILD,
  CROSS,
  SAME,
  captureWarnings,
  expect,
  itExcept,
  nextEvent,
  page,
  part,
  serve,
  untilHeight,
  until,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';

const STRICT = `default-src 'none'; script-src 'self'; style-src 'self'; frame-src ${CROSS}`;
const TRUSTED_TYPES = `${STRICT}; require-trusted-types-for 'script'; trusted-types frame-embed app`;
const itTrusts = itExcept(
  window.trustedTypes ? {} : { firefox: 'has no Trusted Types', webkit: 'has no Trusted Types' },
);
const tall = '<!doctype html><body marginheight="0"><canvas height="120"></canvas>';

describe('under a strict Content-Security-Policy', () => {
  it('is styled, resizes and shows its fallback with no violation', async () => {
    const { embed, problems } = await hostWith(TRUSTED_TYPES);
    await untilHeight(
      embed({ src: await serve(page('<div style="height:640px"></div>', CHILD)), maxWidth: 300 }),
      640,
    );
    const failed = embed({ src: 'ftp://example.com' });
    expect(getComputedStyle(await until(() => part(failed, 'fallback'))).display).to.equal('flex');
    expect(problems).to.deep.equal([]);
  });

  it('reports a frame that frame-src forbids, and only that one', async () => {
    const { embed } = await hostWith(STRICT);
    const [allowed, forbidden] = [await serve('Yes'), await serve('No', SAME)].map((src) => embed({ src }));
    const [{ reason, message }] = await Promise.all([
      nextEvent(forbidden, 'error'),
      nextEvent(allowed, 'load'),
    ]);
    expect([reason, forbidden.status, allowed.status]).to.deep.equal(['blocked', 'error', 'loaded']);
    expect(message).to.contain('frame-src');
  });

  it('says so when the child script does not run in inline HTML', async () => {
    const { view, embed } = await hostWith('');
    const warnings = captureWarnings(view.console);
    await nextEvent(embed({ srcdoc: tall }), 'resize');
    const policy = { httpEquiv: 'content-security-policy', content: "script-src 'none'" };
    view.document.head.append(Object.assign(view.document.createElement('meta'), policy));
    const element = embed({ srcdoc: tall });
    await until(() => warnings.length);
    expect(warnings.join()).to.match(
      /^frame-embed: Inline HTML is not sized.*child\.js did not run in it\. Serve that file/,
    );
    expect(element.status).to.equal('loaded');
  });

  itTrusts('renders and sizes TrustedHTML and a template', async () => {
    const { view, embed, problems } = await hostWith(TRUSTED_TYPES);
    const trusted = view.trustedTypes.createPolicy('app', { createHTML: (html) => html }).createHTML(tall);
    const fromTemplate = embed({});
    fromTemplate.append(Object.assign(view.document.createElement('template'), { innerHTML: trusted }));
    const heights = await Promise.all(
      [embed({ srcdoc: trusted }), fromTemplate].map((el) =>
        nextEvent(el, 'resize', ({ height }) => height >= 120),
      ),
    );
    for (const { height } of heights) expect(height).to.be.within(120, 150);
    expect(problems).to.deep.equal([]);
  });

  itTrusts('still shows and sizes the page where our policy is refused', async () => {
    const { view, embed } = await hostWith(
      `${STRICT}; require-trusted-types-for 'script'; trusted-types app`,
    );
    const warnings = captureWarnings(view.console);
    await untilHeight(embed({ src: await serve(page('<div style="height:640px"></div>', CHILD)) }), 640);
    expect(warnings.join()).to.contain('trusted-types');
  });

  itTrusts('gives an error event for a plain string in srcdoc', async () => {
    const { embed, problems } = await hostWith(TRUSTED_TYPES);
    const { reason, message } = await nextEvent(embed({ srcdoc: tall }), 'error');
    expect([reason, message.includes('TrustedHTML')]).to.deep.equal(['blocked', true]);
    expect(problems.filter((problem) => problem !== 'require-trusted-types-for')).to.deep.equal([]);
  });
});
