// What a host that means harm gains from a page with the child script, over a plain page in a plain iframe.
import { sendKeys } from '@web/test-runner-commands';
import { CHILD, SAME, THIRD, afterTest, expect, mount, nextEvent, until } from '../../support/element.js';
import { clickAt } from '../../support/mouse.js';
import { box, page, run, servePage, settles } from '../../support/sizing.js';
import { itMatches } from './twice.js';

const AT_TOP = 'style="position:absolute;left:0;top:0;width:600px"';
const listing = (origins) => `<script src="/dist/child.js" data-allowed-origins="${origins}"></script>`;
const NOTES_WARNINGS = '<script>warned = []; console.warn = (line) => warned.push(line)</script>';

/** Gathers all that any frame sends, by window or by port, and asks each child script for all that it can. */
function eavesdrop({ asks } = {}) {
  const heard = [];
  const listener = ({ data, ports, source, target }) => {
    if (target !== window) return;
    heard.push(data);
    ports[0]?.addEventListener('message', (event) => heard.push(event.data));
    if (!ports[0] || !asks) return;
    ports[0].start();
    ports[0].postMessage({ type: 'measure', height: true, width: true, window: 500, vh: 500 });
    source.postMessage({ frameEmbed: 1, type: 'welcome' }, '*');
  };
  addEventListener('message', listener, true);
  afterTest(() => removeEventListener('message', listener, true));
  return heard;
}

/** Resolves when the page has had the time to say whatever it was going to. */
async function afterItsSay(frame) {
  await run(frame, 'new Promise((resolve) => setTimeout(resolve, 200))');
  await run(frame, '1');
}

describe('a host that is not on the list of a page', () => {
  const CONNECT = `frameEmbed.connect({ allowedOrigins: '${THIRD}' })`;
  const LISTS = {
    'on the script tag': [listing(THIRD)],
    'with a wildcard': [listing('https://*.example.com')],
    'in connect()': [`${CHILD}<script>${CONNECT}</script>`],
    'in a module at the end of the page': [CHILD, `<script type="module">${CONNECT}</script>`],
    'that has only a wildcard over all of .com': [listing('https://*.com')],
  };
  /** A greeting holds nothing but its port, and a page that is given its list later has sent it by then. */
  const isNews = ({ type }) => !['hello', 'knock', 'bye'].includes(type);

  for (const [where, [script, tail = '']] of Object.entries(LISTS)) {
    for (const policy of ['', 'no-referrer']) {
      itMatches(
        `${where} does not get its size ${policy}`,
        async ({ tag, loaded }) => {
          const heard = eavesdrop({ asks: true });
          const src = await servePage(page('', box(777) + tail), { script });
          const frame = await loaded(`<iframe src="${src}" height="90" referrerpolicy="${policy}"></iframe>`);
          await afterItsSay(frame);
          return [heard.filter(isNews), tag === 'iframe' ? frame.clientHeight : frame.offsetHeight];
        },
        [[], 90],
      );
    }
  }

  it('is not even greeted, and is named in the console of the page', async () => {
    const heard = eavesdrop();
    const element = mount({
      src: await servePage(page('', box(777)), { script: NOTES_WARNINGS + listing(THIRD) }),
    });
    await nextEvent(element, 'load');
    await afterItsSay(element);
    expect(heard).to.eql([]);
    expect((await run(element, 'warned')).join()).to.contain(`${SAME} is not in allowedOrigins`);
  });

  it('loses the size when the list comes late, and has it again once it is added', async () => {
    const element = mount({ src: await servePage(page('', box(777))) });
    await settles(element, 777);
    await run(element, `void ${CONNECT}`);
    await run(element, `a.style.height = '888px'`);
    await afterItsSay(element);
    expect(element.offsetHeight).to.equal(777);
    await until(() => element.shadowRoot.querySelector('iframe').scrolling !== 'no');
    await run(element, `void frameEmbed.connect({ allowedOrigins: '${SAME}' })`);
    await settles(element, 888);
  });
});

describe("an entry in a page's list", () => {
  const { port } = location;
  for (const entry of [`HTTP://LocalHost:${port}/some/page?a`, `http://localhost:0${port}`]) {
    it(`is read as the host reads one: ${entry.replace(port, 'PORT')}`, async () => {
      await nextEvent(mount({ src: await servePage(page('', ''), { script: listing(entry) }) }), 'connect');
    });
  }

  it('is refused with a warning if it is no origin, or covers strangers', async () => {
    const entries = ['https://*.com', 'https://*.co.uk', 'shop.example', 'null', 'https://*'];
    const script = NOTES_WARNINGS + listing([...entries, 'https://shop.example:443', SAME].join(' '));
    const element = mount({ src: await servePage(page('', ''), { script }) });
    await Promise.all([nextEvent(element, 'connect'), nextEvent(element, 'load')]);
    expect((await run(element, 'warned')).map((line) => /"(.*)"/.exec(line)[1])).to.eql(entries);
  });
});

describe('a host that a page has no word on', () => {
  const FIELD = 'type="password" style="display:block;width:40px;height:100px"';
  const BAR = '<div style="position:fixed;right:0;top:0;width:9px;height:9px"></div>';
  const PAGES = {
    'a password field': `<input ${FIELD}>`,
    'a field whose script asks to be measured': `<input ${FIELD} oninput="self.frameEmbed?.resize()">`,
    'a field whose script keeps it in view': `<input ${FIELD} oninput="this.scrollIntoView({ block: 'nearest' })">${BAR}${box(3000)}`,
    'a field for each digit': `<div style="display:flex" oninput="event.target.nextSibling?.focus()">${`<input ${FIELD}>`.repeat(12)}</div>`,
  };

  for (const [what, html] of Object.entries(PAGES)) {
    itMatches(
      `hears nothing of nine keys in ${what}`,
      async ({ isPlain, loaded }) => {
        afterTest(() => scrollTo(0, 0));
        const heard = eavesdrop();
        const src = await servePage(page('', html), { script: isPlain ? '' : CHILD });
        const frame = await loaded(`<iframe src="${src}" ${AT_TOP}></iframe>`);
        await afterItsSay(frame);
        await clickAt(20, 50);
        // The first `resize()` may tell a size that `autoResize` has kept back.
        await run(frame, 'self.frameEmbed?.resize()');
        await afterItsSay(frame);
        heard.length = 0;
        await sendKeys({ type: 'Secret123' });
        await sendKeys({ press: 'Backspace' });
        await afterItsSay(frame);
        const typed = await run(
          frame,
          `[...document.querySelectorAll('input')].map(({ value }) => value).join('')`,
        );
        return [typed.startsWith('Secret12'), [...heard]];
      },
      [true, []],
    );
  }

  itMatches(
    'hears nothing of clicks on a keypad',
    async ({ isPlain, loaded }) => {
      const heard = eavesdrop();
      const html =
        '<button style="display:block;width:99px;height:99px" onclick="self.count = (self.count ?? 0) + 1">7</button>';
      const src = await servePage(page('', html), { script: isPlain ? '' : CHILD });
      const frame = await loaded(`<iframe src="${src}" ${AT_TOP}></iframe>`);
      // The host sees for itself when the focus first goes to the frame.
      await clickAt(20, 50);
      await afterItsSay(frame);
      heard.length = 0;
      for (let count = 0; count < 3; count++) await clickAt(20, 50);
      // A message can overtake the last click.
      await until(async () => (await run(frame, 'count')) >= 4);
      await afterItsSay(frame);
      return [await run(frame, 'count'), [...heard]];
    },
    [4, []],
  );
});

describe("a page's own globals", () => {
  const OWN = `<script>
    var scroll = { speed: 3 };
    var calls = [];
    function scrollTo(id) { calls.push(id); return 'own ' + id }
    var scrollBy = (step) => 'own ' + step;
    var scrollY = 'own';
    Element.prototype.scrollIntoView = () => 'own view';
  </script>`;
  const CHECK = `[scroll, scrollTo('a'), scrollBy(1), scrollY, a.scrollIntoView(), calls]`;

  for (const [way, setup] of Object.entries({
    'the child script': { script: listing(SAME) },
    'a same-origin host': { script: '', origin: SAME },
  })) {
    itMatches(
      `are kept by ${way}`,
      async ({ isPlain, loaded }) => {
        const frame = await loaded(
          `<iframe src="${await servePage(page('', OWN + box(777)), setup)}"></iframe>`,
        );
        if (!isPlain) await settles(frame.closest('frame-embed'), 777);
        await run(frame, 'self.frameEmbed?.connect().scrollTo(0)');
        return run(frame, CHECK);
      },
      [{ speed: 3 }, 'own a', 'own 1', 'own', 'own view', ['a']],
    );
  }
});
