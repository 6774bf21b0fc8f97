import { SAME, expect, nextEvent, page, rejection, serve, until, untilHeight } from '../support/element.js';
import { hostWith } from '../support/host-page.js';
import { clickUntil } from '../support/mouse.js';
import { RELEASE } from './release.js';

const PAIRS = {
  "today's host with the release's child script": { host: SAME, child: RELEASE },
  "the release's host with today's child script": { host: RELEASE, child: SAME },
};

const framedPage = (child) =>
  page(
    `<div id="box" style="height:3000px"></div><p id="extra" style="margin:0;height:100px"></p>
    <script>
      let seen;
      onclick = () => host.call('clicked');
      const host = frameEmbed.connect({
        allowedOrigins: '${SAME}',
        methods: {
          setHeight: (height) => void (box.style.height = height + 'px'),
          double: (number) => host.call('add', [number, number]),
          fail() { throw new RangeError('Too far'); },
          scroll: (y) => host.scrollTo(y),
          watch: () => void host.onViewport((view) => (seen = view)),
          seen: () => seen,
          addBar: () => box.insertAdjacentHTML('beforeend', '<div id="bar" style="position:fixed;top:0;width:50px;height:50px"></div>'),
          barTop: () => bar.getBoundingClientRect().top,
          move: (hash) => history.replaceState(null, '', hash),
        },
      });
    </script>`,
    `<script src="${child}/dist/child.js"></script>`,
  );

for (const [title, { host, child }] of Object.entries(PAIRS)) {
  describe(title, () => {
    let view;
    let element;
    let problems;

    beforeEach(async () => {
      let embed;
      ({ view, embed, problems } = await hostWith('', {
        scriptOrigin: host,
        head: '<style>body{margin:0}</style>',
      }));
      element = embed({ src: await serve(framedPage(child)), methods: { add: (a, b) => a + b } });
      await untilHeight(element, 3100);
    });

    it('grows and shrinks with the page', async () => {
      for (const height of [3500, 200]) {
        await element.call('setHeight', [height]);
        await untilHeight(element, height + 100);
      }
      expect(problems).to.eql([]);
    });

    it('calls both ways, and passes errors on', async () => {
      expect(await element.call('double', [21])).to.equal(42);
      expect(await rejection(element.call('fail'))).to.include({ name: 'RangeError', message: 'Too far' });
      expect((await rejection(element.call('missing'))).code).to.equal('no-method');
    });

    it('restyles the page, and undoes it', async () => {
      element.hide = '#extra';
      await untilHeight(element, 3000);
      element.hide = null;
      await untilHeight(element, 3100);
    });

    it('scrolls the host, and tells the page what is in view', async () => {
      let isClicked = false;
      element.methods = { clicked: () => (isClicked = true) };
      await element.call('watch');
      await clickUntil(100, 100, () => isClicked);
      await element.call('scroll', [1200]);
      await until(() => Math.round(view.scrollY) === 1200);
      await until(async () => Math.round((await element.call('seen'))?.top) === 1200);
      expect((await element.call('seen')).height).to.equal(view.document.documentElement.clientHeight);
    });

    it("keeps a fixed bar at the top of the host's window", async () => {
      await element.call('addBar');
      view.scrollTo(0, 1200);
      const frameTop = () => element.shadowRoot.querySelector('iframe').getBoundingClientRect().top;
      await until(async () => Math.abs(frameTop() + (await element.call('barTop'))) <= 2);
      expect(Math.round(view.scrollY)).to.equal(1200);
    });

    it("reports the page's moves", async () => {
      const moved = nextEvent(element, 'navigate', ({ url }) => url.endsWith('#two'));
      await element.call('move', ['#two']);
      expect((await moved).url).to.equal(`${element.src}#two`);
    });
  });
}
