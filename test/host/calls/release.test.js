// The release has two more forms for calls, which it sends only to a peer that offers to read them.
import { RELEASE } from '../../compatibility/release.js';
import { SAME, expect, page, serve } from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';

const PAIRS = {
  "today's host with the release's child script": { host: SAME, child: RELEASE },
  "the release's host with today's child script": { host: RELEASE, child: SAME },
};

/** Calls one by one, and then twice in a burst. A point goes in a message of its own. */
async function echoMany(echo) {
  const echoed = [await echo(0), await echo(1)];
  for (const wrap of [(x) => ({ x }), (x) => (x % 100 ? { x } : new DOMPoint(x))]) {
    const burst = Array.from({ length: 500 }, (_, index) => echo(wrap(echoed.length + index)));
    echoed.push(...(await Promise.all(burst)).map(({ x }) => x));
  }
  return echoed;
}

for (const [title, { host, child }] of Object.entries(PAIRS)) {
  describe(title, () => {
    it('carries lone calls and bursts, both ways', async () => {
      const script = `const host = frameEmbed.connect({
        allowedOrigins: '${SAME}',
        methods: { echo: (value) => value, echoMany: () => (${echoMany})(host.remote().echo) },
      })`;
      const src = await serve(
        page(`<script>${script}</script>`, `<script src="${child}/dist/child.js"></script>`),
      );
      const { embed, problems } = await hostWith('', { scriptOrigin: host });
      const element = embed({ src, methods: { echo: (value) => value } });
      const expected = [...Array(1002).keys()].join();
      expect((await echoMany(element.remote().echo)).join()).to.equal(expected);
      expect((await element.call('echoMany')).join()).to.equal(expected);
      expect(problems).to.eql([]);
    });
  });
}
