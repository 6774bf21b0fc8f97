import { SAME, captureWarnings, expect, nextEvent, part, serve, until } from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';

it('a template that throws is reported as its own error, and leaves a working frame', async () => {
  const { view, embed, problems } = await hostWith('');
  const warnings = captureWarnings(view.console);
  const strings = {
    get loading() {
      throw new view.RangeError('Broken');
    },
  };
  // The runner would take the error for the test's own.
  view.addEventListener('error', (event) => event.preventDefault());
  const el = embed({ src: await serve('Hello'), title: 'A page', strings, resize: 'none' });
  await nextEvent(el, 'load');
  expect([problems[0].includes('Broken'), warnings, !!part(el, 'frame')]).to.eql([true, [], true]);
});

describe('a host that refuses our Trusted Types policy', () => {
  it('gets a link after a failure', async () => {
    const src = await serve({ body: 'No', headers: { 'x-frame-options': 'DENY' } }, SAME);
    const { embed } = await hostWith("require-trusted-types-for 'script'; trusted-types other");
    const el = embed({ src });
    expect((await until(() => part(el, 'link'))).href).to.equal(src);
  });

  it("gives that link the element's referrer policy", async () => {
    const src = await serve({ body: 'No', headers: { 'x-frame-options': 'DENY' } }, SAME);
    const { embed } = await hostWith("require-trusted-types-for 'script'; trusted-types other");
    const el = embed({ src, referrerPolicy: 'no-referrer' });
    expect((await until(() => part(el, 'link'))).referrerPolicy).to.equal('no-referrer');
  });
});
