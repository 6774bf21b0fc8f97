import {
  WAYS,
  box,
  captureWarnings,
  container,
  embed,
  expect,
  nextEvent,
  page,
  record,
  run,
  servePage,
  setHeight,
  settles,
  until,
} from '../../support/sizing.js';

const BOUND = 'html,body{height:100%}main{min-height:100vh}';

for (const [way, setup] of Object.entries(WAYS)) {
  describe(`measuring ${way}`, () => {
    it('changes no attribute, and leaves no animation or style sheet', async () => {
      const spy = `<script>changed = []; new MutationObserver((records) => changed.push(...records.map((r) => r.target.localName))).observe(document, { attributes: true, subtree: true })</script>`;
      const element = await embed(page(BOUND, `${spy}<main>${box(900)}</main>`), {}, setup);
      await settles(element, 900);
      await run(element, setHeight(300));
      await settles(element, 300);
      const left = '[changed, document.getAnimations().length, document.adoptedStyleSheets.length]';
      expect(await run(element, left)).to.eql([['div'], 0, 0]);
    });

    it('keeps the focus, and neither restarts an animation nor starts a transition', async () => {
      const css = `${BOUND}html,body,main{transition:all 9s}input{position:fixed;animation:fade 99s}@keyframes fade{to{opacity:0}}`;
      const element = await embed(page(css, `<main><input id="i">${box(900)}</main>`), {}, setup);
      await settles(element, 900);
      await run(
        element,
        `i.focus(); focused = document.activeElement; events = []; for (const type of ['blur', 'animationstart', 'animationcancel']) addEventListener(type, () => events.push(type), true); first = i.getAnimations()[0]; addEventListener('transitionrun', (e) => e.target.localName === 'main' || events.push(e.propertyName)); ${setHeight(300)}`,
      );
      await settles(element, 300);
      expect(
        await run(element, '[events, focused === document.activeElement, first === i.getAnimations()[0]]'),
      ).to.eql([[], true, true]);
    });

    for (const [name, css, scroller] of [
      ['the page', BOUND, 'document.scrollingElement'],
      ['the pane of an app shell', 'main{height:100vh;overflow:auto}', 'm'],
    ]) {
      it(`keeps the scroll position of ${name} past max-height`, async () => {
        const element = await embed(
          page(css, `<main id="m">${box(2000)}</main>`),
          { 'max-height': 500 },
          setup,
        );
        await settles(element, 500);
        await run(element, `${scroller}.scrollTop = 700; ${setHeight(2500)}`);
        await settles(element, 500);
        expect(await run(element, `${scroller}.scrollTop`)).to.equal(700);
      });
    }

    it('takes each new height in one step, and raises no error in the page', async () => {
      const element = await embed(
        page(
          BOUND,
          `<script>errors = []; onerror = (text) => errors.push(text)</script><main>${box(900)}</main>`,
        ),
        {},
        setup,
      );
      await settles(element, 900);
      const events = record(element, 'resize');
      for (const height of [200, 1400]) {
        await run(element, setHeight(height));
        await settles(element, height);
      }
      expect(events.map(({ width, height }) => [width, height])).to.eql([
        [1000, 200],
        [1000, 1400],
      ]);
      expect(await run(element, 'errors')).to.eql([]);
    });

    it('shows all of a page that would outgrow any frame, with one warning, under viewport="frame"', async () => {
      const warnings = captureWarnings();
      const html = page(
        'html{overflow:hidden}main{min-height:100vh}',
        `${box(50, 'h')}<main>${box(400)}</main>${box(50, 'f')}`,
      );
      const element = await embed(html, { viewport: 'frame' }, setup);
      for (const height of [400, 150]) {
        await run(element, setHeight(height));
        await settles(element, height + 100);
        await until(async () => (await run(element, 'f.getBoundingClientRect().bottom')) === height + 100);
      }
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/feedback loop.*100vh/);
    });

    it('sees no loop in a short page without a doctype', async () => {
      const warnings = captureWarnings();
      await settles(await embed('<!--child--><p style="height:20px"></p>', {}, setup), [28, 52]);
      expect(warnings).to.eql([]);
    });

    it('settles where a scrollbar would wrap the text once more', async () => {
      const css =
        '::-webkit-scrollbar{width:20px}body{display:flex;flex-wrap:wrap}p{margin:0;width:500px;height:300px}';
      const element = await embed(page(css, '<p></p><p></p>'), { height: 100 }, setup);
      await settles(element, 300);
      await run(element, `document.body.append(...[...document.body.children].map((p) => p.cloneNode()))`);
      await settles(element, 600);
      expect(await run(element, 'innerWidth - document.documentElement.clientWidth')).to.equal(0);
    });

    it('makes room for a horizontal scrollbar', async () => {
      const element = await embed(
        page('::-webkit-scrollbar{height:20px}#a{width:3000px}', box(300)),
        {},
        setup,
      );
      await until(async () => (await run(element, 'document.documentElement.clientHeight')) === 300);
    });

    it('follows a navigation inside the frame', async () => {
      const element = await embed(page('', box(900)), {}, setup);
      await settles(element, 900);
      const loaded = nextEvent(element, 'load');
      await run(
        element,
        `setTimeout(() => location.replace('${await servePage(page(BOUND, box(250)), setup)}'))`,
      );
      await loaded;
      await settles(element, 250);
      await run(element, setHeight(600));
      await settles(element, 600);
    });

    for (const [name, css] of [
      ['in the flow', 'body{margin:8px}'],
      ['under 100% and 100vw', 'html{width:100%}body{padding:8px;box-sizing:border-box;min-width:100vw}'],
      ['that is positioned', '#a{position:absolute;top:16px;left:16px}'],
      ['that is positioned, right to left', 'html{direction:rtl}#a{position:absolute;top:16px;right:16px}'],
    ]) {
      it(`follows both sides of content ${name}`, async () => {
        const element = await embed(page(`${css}#a{width:300px}`, box(200)), { resize: 'both' }, setup);
        for (const [width, height] of [
          [300, 200],
          [1300, 500],
          [120, 80],
        ]) {
          await run(element, `a.style.width = '${width}px'; ${setHeight(height)}`);
          await settles(element, width + 16, 'width');
          await settles(element, height + 16);
        }
      });
    }

    it('does not let the width creep, or touch the height, with resize="width"', async () => {
      const element = await embed(
        page('body{margin:8px}#a{width:300.5px}', box(50)),
        { resize: 'width' },
        setup,
      );
      await settles(element, 317, 'width');
      const events = record(element, 'resize');
      for (let click = 0; click < 20; click++) await run(element, `a.click(); a.title = ${click}`);
      await settles(element, 400);
      expect(events).to.eql([]);
    });

    it('starts and stops with the resize attribute', async () => {
      const element = await embed(page('', box(900)), { resize: 'none' }, setup);
      await settles(element, 400);
      element.resize = 'height';
      await settles(element, 900);
      element.resize = 'none';
      await settles(element, 400);
    });
  });
}

describe('the cost of measuring', () => {
  const SPY = `<script>work = 0; for (const [owner, name] of [[window, 'setTimeout'], [window, 'requestAnimationFrame'], [Element.prototype, 'getClientRects']]) { const real = owner[name]; owner[name] = function (...parts) { work++; return real.apply(this, parts); }; }
    probes = 0; { const { animate } = Element.prototype; Element.prototype.animate = function (...parts) { probes++; return animate.apply(this, parts); }; }</script>`;

  function comesToRest(element) {
    let last;
    let calm = 0;
    return until(async () => (calm = last === (last = await run(element, 'work')) ? calm + 1 : 0) > 40);
  }

  for (const [name, css] of [
    ['a plain page', ''],
    ['a page that is held', `${BOUND}body{padding:1px}`],
  ]) {
    it(`comes to rest in ${name}`, async () => {
      captureWarnings();
      const element = await embed(page(css, `${SPY}<main>${box(900)}</main>`));
      await comesToRest(element);
      expect(await run(element, 'work')).to.be.above(0);
    });
  }

  it('is one quick reading when a plain page grows', async () => {
    const element = await embed(page('', SPY + box(900)), {}, { host: container() });
    await settles(element, 900);
    const grow = `(async () => { await new Promise(requestAnimationFrame); probes = work = 0; ${setHeight(1000)}; await 0; await 0; return [probes, work > 0]; })()`;
    expect(await run(element, grow)).to.eql([0, true]);
    await settles(element, 1000);
  });

  describe('in the review that follows a thorough reading', () => {
    /** No observer hears of this change, so the reading is the last thing to happen in the page. */
    const GROW = `document.styleSheets[0].insertRule('p{height:1000px}'); frameEmbed.resize()`;
    const CONTENT = '<p style="margin:0"></p><input id="i" type="checkbox" hidden>';
    const SHELL = 'html{height:100%}p{max-height:300px}';

    async function embedAtRest(css) {
      const element = await embed(page(`p{min-height:200px}${css}`, SPY + CONTENT));
      await settles(element, 200);
      await comesToRest(element);
      return element;
    }

    it('restyles nothing in a page that is as it was read', async () => {
      const element = await embedAtRest('');
      await run(element, `${GROW}; probes = 0`);
      await settles(element, 1000);
      await comesToRest(element);
      expect(await run(element, 'probes')).to.equal(0);
    });

    const onceFitted = (script) => (element) =>
      run(element, `addEventListener('resize', () => { ${script} }, { once: true })`);
    const widen = (element) =>
      element.addEventListener('resize', () => (element.parentNode.style.width = '1200px'), { once: true });
    for (const [cause, css, prepare] of [
      [
        'a mutation',
        '',
        onceFitted(`document.head.insertAdjacentHTML('beforeend', '<style>${SHELL}</style>')`),
      ],
      [
        'an input',
        'html:has(:checked){height:100%}html:has(:checked) p{max-height:300px}',
        onceFitted(`i.checked = true; i.dispatchEvent(new Event('input'))`),
      ],
      ['a wider frame', `@media (min-width:1100px){${SHELL}}`, widen],
    ]) {
      it(`finds a root that has come to follow the frame by ${cause}`, async () => {
        const element = await embedAtRest(css);
        await prepare(element);
        await run(element, GROW);
        await settles(element, 300);
      });
    }
  });
});
