import {
  WAYS,
  box,
  captureWarnings,
  container,
  embed,
  expect,
  page,
  record,
  run,
  sampleEvery,
  settles,
  until,
} from '../../support/sizing.js';

const rows = (count) => '<p>Row</p>'.repeat(count);
const ROWS = 'p{margin:0;height:50px}header,footer{height:50px;flex:none}';
const COLUMN = 'display:flex;flex-direction:column';
const PANE = '#pane{flex:1;overflow:auto}';
const FLEX = `#app{height:100vh;${COLUMN}}${PANE}`;
const pane = (content) => `<main id="pane">${content}</main>`;
const chat = (count) =>
  `<div id="app"><header>Chat</header>${pane(rows(count))}<footer><input id="field"></footer></div>`;
const addRows = (count) => `pane.insertAdjacentHTML('beforeend', '${rows(count)}')`;
const scrolls = (element) => run(element, 'pane.scrollHeight > pane.clientHeight + 1');

const shells = [
  ['100vh and flex', FLEX, chat(200)],
  [
    '100% and no basis',
    `html,body,#app{height:100%}#app{${COLUMN}}#pane{flex:1 1 0px;overflow:auto}`,
    chat(200),
  ],
  [
    'a grid',
    '#app{height:100dvh;display:grid;grid-template-rows:auto 1fr auto}#pane{overflow:auto}',
    chat(200),
  ],
  ['a pane in calc()', '#pane{height:calc(100vh - 100px);overflow:auto}', chat(200)],
  ['a fixed shell', `#app{position:fixed;inset:0;${COLUMN}}${PANE}`, chat(200)],
  ['a fixed shell of 100vh that clips', `#app{position:fixed;width:100%;overflow:hidden}${FLEX}`, chat(200)],
  ['an absolute shell', `#app{position:absolute;inset:0;${COLUMN}}${PANE}`, chat(200)],
  ['a limit in vh on its field', `${FLEX}input{max-height:30vh}`, chat(200)],
  [
    'a composer over the pane',
    '#app{position:relative}#pane{height:100vh;overflow:auto}footer{position:absolute;bottom:0}header{display:none}',
    chat(200),
  ],
  [
    'a sidebar of many links, and a deep pane',
    'body{display:flex;height:100vh}nav{width:200px;overflow:hidden}div{flex:1;height:100%}#pane{height:100%;overflow:auto}',
    `<nav>${'<a>Link</a> '.repeat(140)}</nav>${'<div>'.repeat(12)}${pane(rows(200))}`,
  ],
  ['CSS from another origin', '', `<link rel="stylesheet" href="/foreign.css">${chat(200)}`, FLEX],
];

const WHOLE = 'html,body,#pane{height:100%}#pane{overflow:auto;position:relative}';
/** Draws the rows that are in its pane, and notes the most that it ever drew. */
const virtualList = (place) => `${pane('<div id="list"></div>')}<script>
  most = 0;
  function draw() {
    const first = Math.floor(pane.scrollTop / 50);
    const count = Math.min(Math.ceil(pane.clientHeight / 50) + 1, 300 - first);
    const [above, below] = [50 * first, 50 * (300 - first - count)];
    const drawn = '<p>Row</p>'.repeat(count);
    most = Math.max(most, count);
    list.innerHTML = \`${place}\`;
  }
  draw();
  pane.onscroll = draw;
  new ResizeObserver(draw).observe(pane);
</script>`;
const lists = {
  padding: '<div style="padding:${above}px 0 ${below}px">${drawn}</div>',
  spacers: '<div style="height:${above}px"></div>${drawn}<div style="height:${below}px"></div>',
  'moved rows':
    '<div style="height:15000px"><div style="position:absolute;top:${above}px">${drawn}</div></div>',
};

for (const [pass, [way, setup]] of Object.entries(WAYS).entries()) {
  const itOneWay = sampleEvery(2, pass);
  const show = (css, body, attributes, more) =>
    embed(page(ROWS + css, body), attributes, { ...setup, ...more });

  describe(`a shell whose pane scrolls, ${way}`, () => {
    for (const [name, css, body, foreignCss] of shells) {
      itOneWay(`is as tall as the reader's window, with ${name}`, async () => {
        const warnings = captureWarnings();
        const element = await show(css, body, {}, { foreignCss });
        await settles(element, [innerHeight, innerHeight]);
        await until(() => run(element, 'document.documentElement.scrollHeight === innerHeight'));
        expect(await scrolls(element)).to.equal(true);
        expect(warnings).to.eql([]);
      });
    }

    it('can be scrolled to its field where margins push it out of the frame', async () => {
      const element = await show(`body{margin:8px}${FLEX}`, chat(200));
      await settles(element, innerHeight);
      await until(() => element.shadowRoot.querySelector('iframe').scrolling !== 'no');
      expect(await scrolls(element)).to.equal(true);
    });

    it('grows with a short chat until that scrolls, and shrinks back', async () => {
      const element = await show(FLEX, chat(2));
      await settles(element, 200);
      const sizes = record(element, 'resize');
      for (const [change, height] of [
        [addRows(4), 400],
        [addRows(100), innerHeight],
        [`pane.innerHTML = '${rows(3)}'`, 250],
      ]) {
        await run(element, change);
        await settles(element, height);
      }
      expect(sizes.map(({ height }) => height)).to.eql([400, innerHeight, 250]);
    });

    it('keeps its place, loads more at its end, and ends a smooth scroll while it changes', async () => {
      const element = await show(FLEX, chat(200));
      await settles(element, innerHeight);
      const atEnd = 'pane.scrollTop + pane.clientHeight >= pane.scrollHeight - 1';
      await run(element, `pane.onscroll = () => ${atEnd} && ${addRows(20)}; pane.scrollTop = 1e6`);
      await until(async () => (await run(element, 'pane.children.length')) === 220);
      expect(await run(element, 'pane.scrollTop')).to.equal(10_100 - innerHeight);
      await run(
        element,
        `pane.onscroll = () => ${addRows(1)}; pane.scrollTo({ top: 500, behavior: 'smooth' })`,
      );
      await until(async () => (await run(element, 'pane.scrollTop')) === 500);
      expect(element.offsetHeight).to.equal(innerHeight);
    });

    it("follows the reader's window, and the height attribute", async () => {
      const host = container('height:500px;overflow:auto');
      host.innerHTML = box(2000);
      const element = await show(`${FLEX}header{position:sticky;top:0}`, chat(200), {}, { host });
      host.scrollTop = 2000;
      for (const height of [500, 300, 550]) {
        host.style.height = `${height}px`;
        await settles(element, height);
      }
      element.height = 250;
      await settles(element, 250);
    });

    it('is as tall as its content under viewport="frame"', async () => {
      await settles(await show(FLEX, chat(40), { viewport: 'frame' }), 2100);
    });
  });

  describe(`a pane that fills the viewport, ${way}`, () => {
    for (const [name, place] of Object.entries(lists)) {
      it(`scrolls if it is a virtual list with ${name}`, async () => {
        const element = await show(WHOLE, virtualList(place));
        await settles(element, innerHeight);
        await run(element, 'pane.scrollTop = 7000');
        await settles(element, innerHeight);
        expect(await run(element, 'pane.scrollTop')).to.equal(7000);
        expect(await run(element, 'most')).to.be.at.most(Math.ceil(innerHeight / 50) + 1);
      });
    }

    for (const [name, editor] of [
      ['an editor', pane(`<div contenteditable>${rows(200)}</div>`)],
      [
        'a text area',
        `<textarea id="pane" style="display:block;box-sizing:border-box">${'Line\n'.repeat(200)}</textarea>`,
      ],
    ]) {
      it(`scrolls if it is ${name}, within the height attribute`, async () => {
        for (const attributes of [{}, { height: 300 }]) {
          const element = await show(WHOLE, editor, attributes);
          await settles(element, attributes.height ?? innerHeight);
          expect(await scrolls(element)).to.equal(true);
        }
      });
    }

    it('takes the height of ordinary text, even with a field in it', async () => {
      await settles(await show(WHOLE, pane(`${rows(99)}<p><textarea></textarea></p>`)), 5000);
    });
  });

  describe(`a long page, ${way}`, () => {
    it('keeps its height beside a sidebar that scrolls', async () => {
      const css = 'body{display:flex}nav{position:sticky;top:0;height:100vh;width:200px;overflow:auto}';
      await settles(await show(css, `<nav>${rows(40)}</nav><div>${rows(100)}</div>`), 5000);
    });

    it('keeps its height where a pane could scroll, but grows', async () => {
      await settles(await show(`#app{min-height:100vh;${COLUMN}}${PANE}`, chat(40)), 2100);
    });

    it('keeps its height around a pane with a height of its own', async () => {
      await settles(await show('html,body{height:100%}#pane{height:200px;overflow:auto}', chat(200)), 300);
    });

    for (const [name, view] of [
      ['a new box', '<div style="height:100%;overflow:hidden"><div></div></div>'],
      ['nothing with a size', '<div style="height:100%"></div>'],
    ]) {
      it(`gives its height back when it only fills the frame again, with ${name}`, async () => {
        const element = await show('html,body{height:100%}', view);
        for (const [content, height] of [
          [rows(14), 700],
          [view, 400],
        ]) {
          await run(element, `document.body.innerHTML = '${content}'`);
          await settles(element, height);
        }
      });
    }
  });
}
