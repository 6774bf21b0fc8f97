import { sendKeys } from '@web/test-runner-commands';
import {
  BAR,
  CHILD,
  HEADER,
  SAME,
  THIRD,
  WAYS,
  atTop,
  box,
  button,
  comesTo,
  create,
  expect,
  frameOf,
  host,
  inView,
  link,
  near,
  nextEvent,
  page,
  press,
  redirectTo,
  run,
  scrollPageTo,
  servePage,
  setHeight,
  settles,
  shown,
  styleHost,
  until,
  untilPinned,
} from './support.js';

const KINDS = { 'a plain page': '', 'a pinned page': BAR };
/** A control 1000px down a page of 5000, and a target at 3000. */
const long = (control, extra = '', css = '') =>
  page(
    css,
    `${extra}${box(1000)}${control}${box(1960, 'b')}<input id="target" style="all:unset;display:block;height:40px">${box(1960, 'c')}`,
  );

async function pressed(html, setup, attributes) {
  const element = await shown(html, 5000, setup, attributes);
  await scrollPageTo(800);
  await press(element, 'go');
  return element;
}

/** The page's next message comes after any that it sent before, and the host acts on those within a frame. */
async function afterItsMessages(element) {
  const { offsetHeight } = element;
  await run(element, `a.style.height = a.offsetHeight + 1 + 'px'`);
  await settles(element, [offsetHeight + 1, offsetHeight + 1]);
}

for (const [kind, extra] of Object.entries(KINDS)) {
  describe(`scrolling in ${kind} passes to the host`, () => {
    for (const [way, setup] of Object.entries(WAYS)) {
      it(`a link to a fragment, with both margins, ${way}`, async () => {
        styleHost({ scrollPaddingTop: '50px' });
        const element = await pressed(
          long(link('#target'), extra, '#target{scroll-margin-top:30px!important}'),
          setup,
        );
        await comesTo(element, 'target', ({ top }) => near(top, 80));
      });

      it(`a link to another page, which starts at its top, ${way}`, async () => {
        const next = await servePage(page('', extra + box(40, 'first') + box(3960)), setup);
        const element = await pressed(long(link(next), extra), setup);
        await settles(element, 4000);
        await comesTo(element, 'first', atTop);
      });
    }

    for (const [action, accept] of [
      ['target.scrollIntoView()', atTop],
      [`target.scrollIntoView({ block: 'center', behavior: 'smooth' })`, ({ y }) => near(y, innerHeight / 2)],
      ['target.focus()', inView],
      [`location.hash = 'target'`, atTop],
      ['window.scrollTo(0, 3000)', atTop],
      ['window.scrollBy({ top: 2200 })', atTop],
      ['document.documentElement.scrollTop = 3000', atTop],
      ['window.scrollTo({ top: 0 })', ({ top }) => near(top, 3000)],
      [`b.style.height = '9000px'; target.scrollIntoView()`, atTop],
    ]) {
      it(action, async () => {
        await comesTo(
          await pressed(long(button(action.replaceAll('target.', 'self.target.')), extra)),
          'target',
          accept,
        );
      });
    }

    it('a link to a fragment of another page', async () => {
      const next = await servePage(long(link('#'), extra).replace('1000px', '1500px'));
      const element = await pressed(long(link(`${next}#target`), extra));
      await settles(element, 5500);
      await comesTo(element, 'target', atTop);
    });

    it('but not a position that a script only puts back', async () => {
      const element = await pressed(long(button('const y = scrollY; window.scrollTo(0, y)'), extra));
      await afterItsMessages(element);
      expect(scrollY).to.equal(HEADER + 800);
    });

    it('Page Down, with the focus in the frame', async () => {
      const element = await pressed(long(box(40, 'go'), extra));
      await sendKeys({ press: 'PageDown' });
      await comesTo(element, 'go', ({ top }) => top < -200 && near(top, HEADER + 1000 - scrollY));
    });
  });
}

describe('in a pinned page, the host follows', () => {
  it('Tab to a field that is out of sight', async () => {
    const element = await pressed(long(button(''), BAR));
    await run(element, 'go.focus()');
    await afterItsMessages(element);
    await sendKeys({ press: 'Tab' });
    await comesTo(element, 'target', ({ top, y }) => y < innerHeight && near(top, HEADER + 3001 - scrollY));
  });

  it('a link to a short last section, as far as a window would', async () => {
    const html = page('', `${BAR}${box(1000)}${link('#last')}${box(3860, 'b')}${box(100, 'last')}`);
    await comesTo(await pressed(html), 'last', ({ bottom }) => near(bottom, innerHeight));
  });

  for (const action of [
    'target.scrollIntoView()',
    'scrollBy(0, 2200)',
    'scrollBy(0, 1200); self.scrollBy(0, 1000)',
  ]) {
    it(`a script that scrolls and measures in one go: ${action}`, async () => {
      const script = `self.${action}; self.seen = [scrollY, self.target.getBoundingClientRect().top]`;
      const element = await shown(long(button(script), BAR), 5000);
      await untilPinned(element);
      await scrollPageTo(800);
      await press(element, 'go');
      await comesTo(element, 'target', atTop);
      expect(await run(element, 'seen')).to.eql([3000, 0]);
    });
  }

  it('find in page', async () => {
    const element = await pressed(
      long(box(40, 'go'), BAR).replace(
        '1960px"></div><input',
        '1960px;align-content:end"><b id="word">needle</b></div><input',
      ),
    );
    await run(element, `find('needle')`);
    await comesTo(element, 'word', inView);
    await comesTo(element, 'target', ({ top }) => near(top, HEADER + 3000 - scrollY));
  });
});

describe('a link to a fragment in srcdoc', () => {
  it('scrolls to it, and loads nothing', async () => {
    const srcdoc = await (
      await fetch(await servePage(long(link('#target')), { origin: SAME, script: '' }))
    ).text();
    const element = host().appendChild(create('frame-embed', { srcdoc }));
    await nextEvent(element, 'load');
    await settles(element, 5000);
    await scrollPageTo(800);
    await press(element, 'go');
    await comesTo(element, 'target', atTop);
    expect(await run(element, 'location.href')).to.equal('about:srcdoc#target');
  });
});

describe('a later page without the child script', () => {
  for (const [way, setup] of Object.entries(WAYS)) {
    it(`gets the height attribute and its own scrollbar, after one ${way}`, async () => {
      const next = await servePage(page('', box(3000)), { script: '' });
      const element = await pressed(long(link(next), BAR), setup, { height: 333 });
      await settles(element, 333);
      await until(() => inView(element.getBoundingClientRect()));
      expect([frameOf(element).scrolling, frameOf(element).offsetHeight]).to.eql(['', 333]);
    });
  }
});

describe('a page cannot move the host', () => {
  /** Speaks the wire itself. `port` is its line to the host. */
  const HOSTILE = `<script>
    var { port1: port, port2 } = new MessageChannel();
    parent.postMessage({ frameEmbed: 1, type: 'hello' }, '*', [port2]);
    var send = (type, fields) => port.postMessage({ type, ...fields });
    send('size', { height: 5000, whole: 'both' });
    var pull = () => {
      send('acts');
      for (const fields of [{ top: 3000 }, { top: 3000, bottom: 3040, block: 'start' }, { by: 900 }, { top: 3000, turn: 1 }, { top: 3000, hash: '#x' }])
        send('reveal', fields);
    };
    var grow = () => send('size', { height: 5001, whole: 'both' });
  </script>`;
  async function staysPut(element, at) {
    await run(element, 'grow()');
    await settles(element, [5001, 5001]);
    expect(scrollY).to.equal(at);
  }

  it('while it loads, with a fragment in its address', async () => {
    const onLoad = `<script>onload = () => setTimeout(() => { scrollTo(0, 2000); target.scrollIntoView(); target.focus(); go.click(); self.done = true }, 50)</script>`;
    const src = await servePage(long(link('#c'), BAR + onLoad));
    const element = host().appendChild(create('frame-embed', { src: `${src}#target` }));
    await nextEvent(element, 'load');
    await untilPinned(element);
    await until(() => run(element, 'self.done'));
    await afterItsMessages(element);
    expect([scrollY, await run(element, 'scrollY')]).to.eql([0, 0]);
  });

  it('by claiming that the reader acts', async () => {
    const element = await shown(long(''), 5000, { script: HOSTILE });
    await run(element, 'pull()');
    await staysPut(element, 0);
  });

  it('from an origin that the host does not trust', async () => {
    const src = await redirectTo(await servePage(long(button('pull()')), { origin: THIRD, script: HOSTILE }));
    const element = host().appendChild(create('frame-embed', { src }));
    await nextEvent(element, 'load');
    await settles(element, 5000);
    await scrollPageTo(800);
    await press(element, 'go');
    await staysPut(element, HEADER + 800);
  });

  it('past its own frame, or with values that are no numbers', async () => {
    const junk = `for (const value of [NaN, '9', {}, null, 1n]) send('reveal', { top: value, bottom: value, by: value, least: value, block: value })`;
    await pressed(long(button(`${junk}; send('reveal', { top: 1e9 }); send('reveal', { by: 1e9 })`)), {
      script: HOSTILE,
    });
    await until(
      () => near(scrollY, HEADER + 5000 - innerHeight),
      () => `the frame's end; the host is at ${scrollY}`,
    );
  });

  it('with viewport="frame"', async () => {
    const scroll = button('window.scrollTo(0, 3000); self.done = true');
    const element = await pressed(long(scroll), {}, { viewport: 'frame' });
    await until(() => run(element, 'self.done'));
    await afterItsMessages(element);
    expect(scrollY).to.equal(HEADER + 800);
  });
});

describe('a host that the page does not list', () => {
  /** Frames a page by hand and has it measured. `heard` gathers what its child script says. */
  async function frameByHand(src) {
    const frame = create('iframe', { src, width: 600, height: 500 });
    const greeting = nextEvent(window, 'message', ({ source }) => source === frame.contentWindow);
    const loaded = nextEvent(frame, 'load');
    host().append(frame);
    const [port] = (await greeting).ports;
    await loaded;
    const heard = [];
    port.onmessage = ({ data }) => heard.push(data);
    port.postMessage({ type: 'measure', height: true, window: 500, vh: 500 });
    return {
      frame,
      port,
      heard,
      embedded: { contentWindow: frame.contentWindow, shadowRoot: frame.parentNode },
    };
  }

  it('learns nothing by setting a fragment, even just after the reader has acted', async () => {
    const src = await servePage(long(box(40, 'go'), BAR), { script: CHILD });
    const { frame, port, heard, embedded } = await frameByHand(src);
    await until(() => heard.some(({ type }) => type === 'needs'));
    port.postMessage({ type: 'window', y: 900, above: 0, below: 0, turn: 0 });
    await press(embedded, 'go');

    for (const hash of ['#target', '#target', '#missing', '#c']) {
      frame.contentWindow.location.replace(src + hash);
      await until(async () => (await run(frame, 'location.hash')) === hash);
      await run(
        frame,
        'new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))',
      );
    }
    port.postMessage({ type: 'arrive' });
    await until(() => heard.some(({ type }) => type === 'reveal'));
    await run(frame, setHeight(1001));
    await until(() => heard.some(({ height }) => height === 5001));
    expect(heard.filter(({ type }) => type === 'reveal')).to.eql([{ type: 'reveal', top: 0 }]);
  });

  for (const [hash, told] of [
    ['', true],
    ['#a', false],
  ]) {
    it(`is ${told ? 'told' : 'not told'} that a script follows the scrolling, at an address with "${hash}"`, async () => {
      const src = await servePage(page('', box(40, 'go') + box(200)), { script: CHILD });
      const { frame, port, heard } = await frameByHand(src + hash);
      await until(() => heard.some(({ type }) => type === 'needs'));
      await run(frame, 'void (onscroll = () => (self.seen = scrollY))');
      port.postMessage({ type: 'window', above: 0, below: 0, turn: 0 });
      await until(() => run(frame, `'seen' in self`));
      await run(frame, setHeight(300));
      await until(() => heard.some(({ height }) => height === 340));
      expect(heard.some(({ type, window }) => type === 'needs' && window)).to.equal(told);
    });
  }
});
