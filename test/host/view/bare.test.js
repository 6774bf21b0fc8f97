import { SAME, expect, part, serve, until } from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';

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
