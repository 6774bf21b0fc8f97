// While its frame fills the window, a pinned page scrolls itself and the host follows.
import { sendKeys } from '@web/test-runner-commands';
import { clickAt, sendMouse, wheelAt } from '../../support/mouse.js';
import {
  BAR,
  HEADER,
  SAME,
  TRUSTING_CHILD,
  WAYS,
  attach,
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
  nextFrame,
  onScreen,
  page,
  press,
  run,
  scrollPageTo,
  serve,
  servePage,
  settles,
  shown,
  until,
  untilPinned,
} from './support.js';

const wheel = (deltaY, x = 500) => wheelAt(x, 300, deltaY);
/** Takes each turn of the wheel for itself, as smooth-scrolling libraries do. */
const DRIVES = `<script>addEventListener('wheel', (event) => { event.preventDefault(); self.driven = true; scrollBy(0, event.deltaY) }, { passive: false })</script>`;
const long = (extra) => page('', `${extra}${box(2000)}${box(40, 'mark')}${box(2960, 'b')}`);
const overflowOf = (element) =>
  run(
    element,
    '[document.documentElement, document.body].map((box) => getComputedStyle(box).overflowY).join()',
  );

async function scrollInto(element, y) {
  await untilPinned(element);
  await scrollPageTo(y);
  await until(
    async () => near(await run(element, 'scrollY'), y) && !(await overflowOf(element)).includes('hidden'),
  );
}

let clicks = 0;
/** WebKit moves no focus for a second click at one point, which it takes for a double click. */
const clickInto = (element) =>
  until(() => clickAt(500 + 20 * (clicks++ % 10), 300).then(() => run(element, 'document.hasFocus()')));

/** Resolves with the page's position, once the host has come to the same and both are at rest. */
async function inStep(element, accept, hostTop = () => scrollY - HEADER) {
  let last;
  let steady = 0;
  await until(
    async () => {
      const y = await run(element, 'scrollY');
      steady = y === last && accept(y) && near(hostTop(), y) ? steady + 1 : 0;
      last = y;
      return steady > 5;
    },
    () => `the page and the host at ${accept}; they are at ${last} and ${hostTop()}`,
  );
  return last;
}

/** Turns the wheel until `done`. The first turn after a frame has changed may go to the host, or nowhere. */
const wheelUntil = (deltaY, done) =>
  until(
    () => wheel(deltaY).then(nextFrame).then(done),
    () => `${done}; the host is at ${scrollY}`,
  );

for (const [kind, extra] of Object.entries({
  'a pinned page': BAR,
  'a page that takes the wheel': BAR + DRIVES,
})) {
  describe(`the wheel over ${kind}`, () => {
    for (const [way, setup] of Object.entries({ ...WAYS, 'in a wrapped iframe': { wraps: true } })) {
      it(`scrolls the page, and the host follows, ${way}`, async () => {
        const element = await shown(long(extra), 5000, setup);
        await scrollInto(element, 1000);
        await wheel(300);
        const y = await inStep(element, (y) => y > 1050);
        await wheel(-200);
        await inStep(element, (now) => now < y - 50);
        expect(await run(element, '!!self.driven')).to.equal(extra !== BAR);
      });
    }

    it('goes in from above, out at the end, and all the way back', async () => {
      const element = await shown(long(extra).replace('2960', '100').replace('2000', '1500'), 1640);
      await untilPinned(element);
      await wheel(60);
      await until(() => scrollY > 0 && scrollY < HEADER);
      expect(await run(element, 'scrollY')).to.equal(0);
      await wheelUntil(200, () => element.getBoundingClientRect().bottom < innerHeight - 100);
      await comesTo(element, 'b', ({ bottom }) => near(bottom, element.getBoundingClientRect().bottom));
      await wheelUntil(-200, () => scrollY === 0);
      await comesTo(element, 'a', ({ top }) => near(top, HEADER));
    });
  });
}

describe('a pinned page', () => {
  it('stays pinned and in step when its wrapper starts another load of the same document', async () => {
    const element = await shown(long(BAR), 5000, { wraps: true });
    await scrollInto(element, 1000);
    await wheel(300);
    await inStep(element, (y) => y > 1050);
    element.syncUrl = 'page';
    await nextEvent(element, 'load');
    await settles(element, 5000);
    await scrollInto(element, 2500);
  });

  it('scrolls a pane of the host, under a parent that hides its overflow, and leaves no gap', async () => {
    const pane = host('top:0;height:500px;overflow:auto;padding:0');
    const card = pane.appendChild(create('div', { style: 'overflow:hidden' }));
    const element = await shown(long(BAR), 5000, { host: card });
    await untilPinned(element);
    pane.scrollTop = 1000;
    await until(
      async () => !(await overflowOf(element)).includes('hidden') && (await run(element, 'scrollY')) === 1000,
    );
    const gaps = [];
    pane.onscroll = () => gaps.push(Math.round(frameOf(element).getBoundingClientRect().top));
    await wheel(300);
    await inStep(
      element,
      (y) => y > 1050,
      () => pane.scrollTop,
    );
    expect(new Set(gaps.map(Math.abs))).to.eql(new Set([0]));
  });

  it('scrolls the outer host too when frames nest', async () => {
    const inner = await servePage(long(BAR + DRIVES), { origin: SAME });
    const tags = `<script type="module" src="/dist/frame-embed.js"></script><frame-embed src="${inner}"></frame-embed>`;
    const element = await shown(page('', tags), 5000);
    await untilPinned(element);
    await wheelUntil(200, () => scrollY > 1500);
    const innerTop = `document.querySelector('frame-embed').shadowRoot.querySelector('iframe').getBoundingClientRect().top`;
    await inStep(element, (y) => y > 1000);
    expect(Math.abs(await run(element, innerTop))).to.be.below(2);
    await wheelUntil(-400, () => scrollY === 0);
  });

  it('is still behind its own dialog, while a pane in that scrolls', async () => {
    const dialog = `<div id="pane" hidden style="position:fixed;top:200px;width:300px;height:200px;overflow:auto">${box(900, 'c')}</div>`;
    const element = await shown(long(BAR + dialog), 5000);
    await scrollInto(element, 1000);
    await run(
      element,
      `document.body.style.overflow = 'hidden'; pane.hidden = false; new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame))`,
    );
    await wheel(300);
    await until(() => wheel(100, 100).then(() => run(element, 'pane.scrollTop')));
    expect([scrollY, await run(element, 'scrollY')]).to.eql([HEADER + 1000, 1000]);
    await run(element, `document.body.style.overflow = ''`);
    await wheelUntil(100, () => scrollY > HEADER + 1050);
  });

  it('cannot hold a reader who scrolls the host', async () => {
    const element = await shown(long(BAR + button('setInterval(() => window.scrollTo(0, 500), 20)')), 5040);
    await press(element, 'go');
    await inStep(element, (y) => y === 500);
    await until(() => (scrollBy(0, 100), element.getBoundingClientRect().bottom < 0));
  });

  it('does not make the host jump when a script glides while the frame is partly on screen', async () => {
    const glide =
      'let y = 0; (function step() { window.scrollTo(0, (y += 10)); y < 600 && requestAnimationFrame(step) })()';
    const element = await shown(long(button(glide)), 5040, { host: host('top:400px') });
    await untilPinned(element);
    const places = [0];
    const note = () => places.push(scrollY);
    addEventListener('scroll', note);
    await press(element, 'go');
    await inStep(
      element,
      (y) => y === 600,
      () => scrollY - 400,
    );
    removeEventListener('scroll', note);
    expect(Math.max(...places.slice(1).map((y, index) => y - places[index]))).to.be.below(300);
  });

  it("has the browser's own scrollTo", async () => {
    const CALLS = `[scrollTo(null), scrollTo(0, 0), scrollBy(), scroll({})].map((result) => typeof result)`;
    const plain = attach(create('iframe', { src: await servePage(long(''), { script: '' }) }));
    await nextEvent(plain, 'load');
    const native = await run(plain, CALLS);
    expect(native).to.have.length(4);
    for (const extra of [BAR, '']) expect(await run(await shown(long(extra), 5000), CALLS)).to.eql(native);
  });

  it('ends where a script scrolled it after moving the focus', async () => {
    const action =
      'mark.tabIndex = -1; mark.focus(); window.scrollTo(0, 300); dispatchEvent(new Event(`scroll`))';
    const element = await shown(long(BAR + button(action)), 5040);
    await untilPinned(element);
    await press(element, 'go');
    await inStep(element, (y) => y === 300);
  });

  it('shows a notice six seconds after the click', async () => {
    const element = await shown(long(button('setTimeout(() => mark.scrollIntoView(), 6000)')), 5040);
    await press(element, 'go');
    await comesTo(element, 'mark', inView);
  });
});

for (const [kind, extra] of Object.entries({ plain: '', pinned: BAR })) {
  describe(`in a ${kind} page`, () => {
    for (const [where, y] of Object.entries({ 'from its top': -HEADER, 'from within': 1000 })) {
      it(`Space scrolls, ${where}`, async () => {
        const element = await shown(long(extra), 5000);
        await scrollPageTo(y);
        await clickInto(element);
        await sendKeys({ type: ' ' });
        await until(
          () => scrollY > HEADER + y + 300,
          () => `a scroll; the host is at ${scrollY}`,
        );
      });
    }

    it('growth above the reader leaves their line where it is', async function () {
      if (extra && !CSS.supports('overflow-anchor', 'auto')) this.skip();
      const element = await shown(long(extra), 5000);
      await run(element, 'self.told = false; void (onscroll = () => (self.told = true))');
      await scrollPageTo(2010);
      await comesTo(element, 'mark', ({ top }) => near(top, -10));
      await until(() => run(element, 'told'));
      await run(element, `new Promise((resolve) => setTimeout(resolve, 800))`);
      await run(element, `a.style.height = '2400px'`);
      await settles(element, 5400);
      await comesTo(element, 'mark', ({ top }) => near(top, -10));
      expect(scrollY).to.be.closeTo(HEADER + 2410, 2);
    });

    it("dragging a selection to the window's edge scrolls", async () => {
      const element = await shown(
        page('p{margin:0;height:50px}', extra + '<p>Some words to select</p>'.repeat(100)),
        5000,
      );
      await clickInto(element);
      await sendMouse({ type: 'move', position: [20, HEADER + 60] });
      await sendMouse({ type: 'down' });
      let step = 0;
      await until(
        () =>
          sendMouse({ type: 'move', position: [100 + (step++ % 2), innerHeight - 1] }).then(
            () => scrollY > HEADER + 100,
          ),
        () => `a scroll; the host is at ${scrollY}`,
      ).finally(() => sendMouse({ type: 'up' }));
    });
  });
}

it('a line that an editor adds past the edge of the window is shown', async () => {
  const add = `if (event.key === 'Enter') { event.preventDefault(); const line = document.createElement('p'); line.append(document.createElement('br')); this.append(line); getSelection().collapse(line, 0); line.id = 'line' + this.children.length }`;
  const editor = `<div contenteditable onkeydown="${add}"><p id="go">Text</p></div>`;
  const element = await shown(
    page('p{margin:0;height:30px}', box(innerHeight - HEADER - 40) + editor + box(3000, 'b')),
    [3000, 4500],
  );
  await untilPinned(element);
  await press(element, 'go');
  for (let count = 0; count < 3; count++) await sendKeys({ press: 'Enter' });
  await comesTo(element, 'line4', ({ top }) => top < innerHeight - 10);
});

describe('a page that follows its scrolling by script', () => {
  it('gets a window whenever it starts, and a page of plain text does not', async () => {
    const element = await shown(long(''), 5000);
    await run(element, 'new Promise((resolve) => setTimeout(resolve, 1000))');
    await scrollPageTo(500);
    await run(element, 'new Promise((resolve) => setTimeout(resolve, 300))');
    expect(frameOf(element).offsetHeight).to.equal(5000);
    await run(element, `addEventListener('scroll', () => (self.seen = scrollY))`);
    await scrollPageTo(1200);
    await until(async () => (await run(element, 'self.seen')) === 1200);
  });

  for (const [way, setup] of Object.entries(WAYS)) {
    it(`never has a viewport many windows tall, also as the next page, ${way}`, async () => {
      const list = `<script src="data:,"></script><div id="list" style="height:500000px"></div><script>
        var tallest = 0;
        const look = () => (tallest = Math.max(tallest, innerHeight));
        addEventListener('resize', look);
        (function again() { look(); requestAnimationFrame(again) })();
      </script>`;
      const next = await servePage(page('', list), setup);
      const element = await shown(page('', link(next) + list), 500_040, setup);
      expect(await run(element, 'tallest')).to.equal(innerHeight);
      await press(element, 'go');
      await settles(element, 500_000);
      expect(await run(element, 'tallest')).to.equal(innerHeight);
    });
  }
});

describe('Back', () => {
  // WebKit restores stale places from a history entry that the frames of earlier tests have shared.
  beforeEach(() => history.pushState(null, ''));

  const moves = {
    'after a link': async () => link(await servePage(page('', link('#') + box(2960)))),
    "after a router's move": async () =>
      button(
        `history.pushState({}, ''); b.style.height = '760px'; window.scrollTo(0, 0); onpopstate = () => { b.style.height = '2760px'; window.scrollTo(0, 2000) }`,
      ),
  };
  for (const [when, control] of Object.entries(moves)) {
    it(`returns to the reader's place ${when}`, async () => {
      const element = await shown(page('', box(2200) + (await control()) + box(2760, 'b')), 5000);
      await scrollInto(element, 2000);
      await press(element, 'go');
      await settles(element, 3000);
      await inStep(element, (y) => y === 0);
      await run(element, 'void setTimeout(() => history.back())');
      await settles(element, 5000);
      await inStep(element, (y) => y === 2000);
    });
  }

  it("and a reload of the host return to it, though the frame's size comes late", async () => {
    const slow = await serve({
      body: await (await fetch(await servePage(long(BAR), { origin: SAME }))).text(),
      delay: 200,
    });
    const markup = `<!doctype html><script type="module" src="/dist/frame-embed.js"></script><frame-embed src="${slow}"></frame-embed><div style="height:900px"></div>`;
    const outer = attach(create('iframe', { src: await serve(markup, SAME), width: 600, height: 500 }));
    const height = () => outer.contentDocument.querySelector('frame-embed')?.offsetHeight;
    await until(() => height() === 5000 && outer.contentDocument.readyState === 'complete');
    outer.contentWindow.scrollTo(0, 1500);
    await nextFrame();
    outer.contentWindow.location.reload();
    await nextEvent(outer, 'load');
    const element = outer.contentDocument.querySelector('frame-embed');
    await until(() => element.status === 'loaded' && height() === 5000);
    await inStep(
      element,
      (y) => near(y, 1492),
      () => outer.contentWindow.scrollY - 8,
    );
  });
});

describe('a menu that closes on resize', () => {
  const OPENS = `<script>
    addEventListener('resize', () => self.menu?.remove());
    const show = (style, role) => document.body.insertAdjacentHTML('beforeend', '<div id="menu" style="position:fixed;width:99px;' + style + '"><p role="' + role + '"></p></div>');
  </script>`;
  for (const [where, call] of Object.entries({
    'below its button': `show('top:44px;height:300px', 'list')`,
    'over its button': `show('top:0;height:344px', 'listbox')`,
  })) {
    it(`stays open ${where} while the frame grows for it`, async () => {
      const element = await shown(page('', button(call) + box(131) + OPENS), 171);
      await press(element, 'go');
      await settles(element, [344, 400]);
      await until(async () => (await run(element, 'innerHeight')) >= 344);
      expect((await onScreen(element, 'menu')).bottom).to.equal(HEADER + 344);
    });
  }
});

it('the host stops watching when the last listener of onViewport() stops', async () => {
  const element = await shown(long(''), 5000, { script: TRUSTING_CHILD });
  const { disconnect } = IntersectionObserver.prototype;
  const stopped = new Promise((resolve) => {
    IntersectionObserver.prototype.disconnect = function () {
      resolve(disconnect.call(this));
    };
  });
  await run(element, 'new Promise((resolve) => (self.stop = frameEmbed.connect().onViewport(resolve)))');
  await run(element, 'stop()');
  await stopped.finally(() => (IntersectionObserver.prototype.disconnect = disconnect));
});
