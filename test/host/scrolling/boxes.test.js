import {
  CHILD,
  HEADER,
  SAME,
  THIRD,
  TRUSTING_CHILD,
  WAYS,
  box,
  button,
  comesTo,
  container,
  create,
  embed,
  expect,
  frameOf,
  host,
  inView,
  itExcept,
  near,
  nextEvent,
  onScreen,
  page,
  press,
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

const BAR = '<div id="bar" style="position:fixed;top:0;left:0;width:100%;height:50px"></div>';
const BANNER = '<div id="banner" style="position:fixed;bottom:0;right:0;width:50%;height:60px"></div>';
const withBar = page('', BAR + box(2000) + box(100, 'mark') + box(2900, 'rest'));
const centred = (top, bottom) => (box) => inView(box) && near(box.y, (top + bottom) / 2, 3);
const add = (css, inner = '') =>
  `document.body.insertAdjacentHTML('beforeend', '<div id=made style=${css}>${inner}</div>')`;
const far = (action, more = '') => page('', box(3000) + button(action) + box(1960, 'rest') + more);

for (const [way, setup] of Object.entries(WAYS)) {
  describe(`boxes that lean on the viewport, ${way}`, () => {
    it('a fixed bar stays at the top while the content scrolls, and scripts see how far', async () => {
      const element = await shown(withBar, 5000, setup);
      await run(element, 'onscroll = () => (self.seen = scrollY)');
      await scrollPageTo(1500);
      await comesTo(element, 'mark', ({ top }) => near(top, 500));
      await comesTo(element, 'bar', ({ top }) => near(top, 0));
      expect(await run(element, '[seen, innerWidth - document.documentElement.clientWidth]')).to.eql([
        1500, 0,
      ]);
    });

    for (const [how, script] of Object.entries({
      'at once': 'onscroll = () => (self.seen = scrollY)',
      'in the next frame':
        "document.addEventListener('scroll', () => requestAnimationFrame(() => (self.seen = document.documentElement.scrollTop)))",
    })) {
      it(`a script that reads the position ${how} sees it in a page with no such box`, async () => {
        const element = await shown(page('', `${box(5000)}<script>${script}</script>`), 5000, setup);
        await untilPinned(element);
        await scrollPageTo(1500);
        await until(async () => (await run(element, 'self.seen')) === 1500);
      });
    }

    it('a page whose script listens for scrolling but reads nothing keeps a frame of its own height', async () => {
      const script = '<script>onscroll = () => (self.heard = true)</script>';
      const element = await shown(page('', box(5000) + script), 5000, setup);
      await until(() => run(element, 'self.heard'));
      await run(element, setHeight(4000));
      await settles(element, 4000);
      expect(frameOf(element).offsetHeight).to.equal(4000);
    });

    it('a banner at the foot is in view while the host has its header on screen', async () => {
      const element = await shown(page('', BANNER + box(5000)), 5000, setup);
      await comesTo(element, 'banner', ({ bottom }) => near(bottom, innerHeight));
      expect(scrollY).to.equal(0);
    });

    it("a sticky heading stops below the host's scroll-padding", async () => {
      styleHost({ scrollPaddingTop: '70px' });
      const element = await shown(
        page('#h{position:sticky;top:0}', box(200) + box(40, 'h') + box(4760, 'rest')),
        5000,
        setup,
      );
      await scrollPageTo(2000);
      await comesTo(element, 'h', ({ top }) => near(top, 70));
    });

    const dialogs = {
      'a <dialog> in the page': ['made.showModal()', '<dialog id="made"><button>OK</button></dialog>'],
      'a <dialog> that a script makes': [
        `document.body.insertAdjacentHTML('beforeend', '<dialog id=made><button>OK</button></dialog>'); made.showModal()`,
      ],
      'a popover': ['made.showPopover()', '<div id="made" popover>Hello</div>'],
      'a fixed box that a script makes': [
        add('position:fixed;top:50%;left:40%;height:200px;translate:0%-50%'),
      ],
      'a fixed box that a script makes and focuses': [
        `${add('position:fixed;top:50%;left:40%;height:200px;translate:0%-50%', '<input id=field>')}; field.focus()`,
        '',
        { webkit: 'scrolls the host to a text field in spite of preventScroll' },
      ],
      'a box that a script centres': [
        `${add('position:absolute;width:200px;height:200px')}; made.style.top = scrollY + (innerHeight - 200) / 2 + 'px'; made.style.left = (innerWidth - 200) / 2 + 'px'`,
      ],
    };
    for (const [name, [open, markup, limits = {}]] of Object.entries(dialogs)) {
      itExcept(limits)(`${name} opens in the middle of what the reader sees`, async () => {
        const element = await shown(far(open, markup), 5000, setup);
        await scrollPageTo(2700);
        await press(element, 'go');
        await until(() => run(element, '!!self.made'));
        await comesTo(element, 'made', centred(0, innerHeight));
        expect([scrollY, element.offsetHeight]).to.eql([HEADER + 2700, 5000]);
      });
    }

    it('a modal dialog takes the focus as usual, and gives it back', async () => {
      const controls =
        '<p tabindex="-1">Text</p><button hidden></button><button id="first">OK</button><input id="last">';
      const element = await shown(
        far('made.showModal()', `<dialog id="made">${controls}</dialog>`),
        5000,
        setup,
      );
      await scrollPageTo(2700);
      await press(element, 'go');
      await until(async () => (await run(element, 'document.activeElement.id')) === 'first');
      const reopen =
        'made.close(); go.focus(); last.autofocus = true; made.showModal(); document.activeElement.id';
      expect(await run(element, reopen)).to.equal('last');
      expect(await run(element, 'made.close(); document.activeElement.id')).to.equal('go');
    });

    it('a menu that is placed from a client rect stays by its button', async () => {
      const open = `${add('position:fixed;width:90px;height:90px')}; made.style.top = go.getBoundingClientRect().bottom + 'px'`;
      const element = await shown(far(open), 5000, setup);
      await scrollPageTo(2700);
      await press(element, 'go');
      await until(() => run(element, '!!self.made'));
      await comesTo(element, 'made', ({ top }) => near(top, 340));
    });

    it('a dialog taller than the page makes the frame grow, and shrink back', async () => {
      const html = page('', `${button('made.showModal()')}<dialog id="made">${box(420)}</dialog>`);
      const element = await shown(html, 40, setup);
      await press(element, 'go');
      await settles(element, [420, innerHeight]);
      await until(() => run(element, 'made.scrollHeight === made.clientHeight'));
      await comesTo(element, 'made', inView);
      await run(element, 'made.close()');
      await settles(element, 40);
    });

    it('a menu taller than the page makes the frame grow, and shrink back', async () => {
      const menu =
        '<div id="made" hidden style="position:absolute;top:40px;width:90px;height:300px">Items</div>';
      const element = await shown(page('', button('made.hidden = false') + menu), 40, setup);
      await press(element, 'go');
      await settles(element, 340);
      await comesTo(element, 'made', inView);
      await run(element, 'made.hidden = true');
      await settles(element, 40);
    });
  });
}

describe('a frame that is only partly on screen', () => {
  const modal = (height) =>
    `<div id="cover" hidden style="position:fixed;inset:0;overflow:auto;align-content:center">${box(height, 'made')}</div>`;
  const opened = async (html, height = 3040) => {
    const element = await shown(html, height, { host: host('top:450px') });
    await press(element, 'go');
    return element;
  };

  it('has its dialog in the part that shows', async () => {
    const element = await opened(page('', button('cover.hidden = false') + box(3000) + modal(100)));
    await comesTo(element, 'made', centred(450, innerHeight));
    expect(scrollY).to.equal(0);
  });

  it('has it there when the page is shorter than the window', async () => {
    const dialog = `<dialog id="made">${box(60, 'in')}</dialog>`;
    const element = await opened(page('', button('made.showModal()') + box(600) + dialog), 640);
    await comesTo(element, 'made', centred(450, innerHeight));
  });

  it('comes into view for a dialog that needs more', async () => {
    const element = await opened(page('', button('cover.hidden = false') + box(3000) + modal(600)));
    await comesTo(element, 'made', inView);
  });
});

describe('a pinned page', () => {
  const stays = async (element, top, mark) => {
    await comesTo(element, 'mark', (box) => near(box.top, mark));
    await comesTo(element, 'bar', (box) => near(box.top, top));
  };

  for (const [name, css] of [
    ['overflow: hidden', 'overflow:hidden'],
    ['overflow: hidden and a transform', 'overflow:hidden;transform:translateX(1px)'],
  ]) {
    it(`follows the reader under a parent with ${name}`, async () => {
      const element = await shown(withBar, 5000, { host: host(css) });
      for (const y of [1500, 1800]) {
        await scrollPageTo(y);
        await stays(element, 0, 2000 - y);
      }
      await scrollPageTo(4900);
      await comesTo(element, 'rest', ({ bottom }) => near(bottom, 100));
    });
  }

  it('takes a scrolling pane for its window', async () => {
    const pane = container('top:100px;height:300px;overflow:auto');
    const element = await shown(withBar, 5000, { host: pane });
    pane.scrollTop = 1900;
    await stays(element, 100, 200);
    expect(await run(element, 'innerHeight')).to.equal(300);
  });

  it('follows the reader to its end under zoom', async () => {
    const element = await shown(withBar, 2500, {}, { zoom: 0.5 });
    await scrollPageTo(800);
    await stays(element, 0, 200);
    await scrollPageTo(2500 - innerHeight);
    await comesTo(element, 'rest', ({ bottom }) => near(bottom, innerHeight));
  });

  it('follows the reader through a frame around it', async () => {
    const inner = await servePage(withBar, { origin: THIRD });
    const middle = `<script type="module" src="/dist/frame-embed.js"></script>${box(300)}<frame-embed id="e" src="${inner}"></frame-embed>`;
    const element = await shown(page('', middle), 5300);
    await scrollPageTo(1800);
    const innerState = `new Promise((resolve) => { const { port1, port2 } = new MessageChannel(); port1.onmessage = ({ data }) => resolve(JSON.parse(data));
      e.contentWindow.postMessage({ run: '[scrollY, innerHeight]' }, '*', [port2]) })`;
    await until(async () => `${await run(element, innerState)}` === `1500,${innerHeight}`);
    const innerTop = await run(element, `e.shadowRoot.querySelector('iframe').getBoundingClientRect().top`);
    expect(frameOf(element).getBoundingClientRect().top + innerTop).to.be.closeTo(0, 2);
  });

  it('can be read to its end when it is an app shell with a pane', async () => {
    const html = page(
      'main{height:100vh;overflow:auto}',
      `${BAR}<main>${box(2900)}${box(100, 'end')}</main>`,
    );
    const element = await shown(html, 3000);
    await scrollPageTo(2600);
    await comesTo(element, 'end', ({ top }) => near(top, 300));
  });

  it('keeps its height and place while a script locks it by fixing the body', async () => {
    const element = await shown(withBar, 5000);
    await scrollPageTo(1500);
    await stays(element, 0, 500);
    await run(element, `document.body.style.cssText = 'position:fixed;width:100%;top:-1500px'`);
    await stays(element, 0, 500);
    await run(element, `document.body.style.cssText = ''; scrollTo(0, 1500)`);
    await stays(element, 0, 500);
    expect([element.offsetHeight, scrollY]).to.eql([5000, HEADER + 1500]);
  });

  it('scrolls inside its frame past max-height', async () => {
    const element = await shown(withBar, 5000);
    await untilPinned(element);
    element.maxHeight = 500;
    await until(async () => (await run(element, 'scrollTo(0, 900), scrollY')) === 900);
    await until(() => !frameOf(element).scrolling);
    await until(() => run(element, `getComputedStyle(document.body).overflowY === 'visible'`));
  });

  it('works as srcdoc', async () => {
    const srcdoc = await (await fetch(await servePage(withBar, { origin: SAME, script: '' }))).text();
    const element = host().appendChild(create('frame-embed', { srcdoc }));
    await nextEvent(element, 'load');
    await settles(element, 5000);
    await scrollPageTo(1500);
    await stays(element, 0, 500);
  });
});

describe('the frame stays as tall as its page', () => {
  const plain = page('', box(5000));
  for (const [name, html, script, attributes] of [
    ['when nothing leans on the viewport', plain, CHILD, {}],
    ['with viewport="frame"', withBar, CHILD, { viewport: 'frame' }],
    ['with data-viewport="frame"', withBar, CHILD.replace('>', ' data-viewport="frame">'), {}],
    [
      'for a page that calls onViewport',
      withBar,
      `${TRUSTING_CHILD}<script>frameEmbed.connect().onViewport(() => {})</script>`,
      {},
    ],
  ]) {
    it(name, async () => {
      // A page that does get pinned, and is loaded later, shows that there has been time for it.
      const element = await shown(html, 5000, { script }, attributes);
      await untilPinned(await shown(withBar, 5000));
      expect(await run(element, 'innerHeight')).to.equal(5000);
    });
  }

  it('and a modal dialog goes where onViewport puts it', async () => {
    const place = `<script>frameEmbed.connect().onViewport(({ top }) => (made.style.top = top + 100 + 'px'))</script>`;
    const element = await embed(
      far('made.showModal()', `<dialog id="made">Hello</dialog>${place}`),
      {},
      { host: host(), script: TRUSTING_CHILD },
    );
    await settles(element, 5000);
    await scrollPageTo(2700);
    await until(async () => (await run(element, 'made.style.top')) === '2800px');
    await press(element, 'go');
    await comesTo(element, 'made', ({ top }) => near(top, 100));
    expect((await onScreen(element, 'go')).top).to.be.closeTo(300, 2);
  });
});
