import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { clickInFrame } from '../support/node.mjs';
import { inFrame, shows, useDemo } from './site.mjs';

const press = async (control) => (await control).press('Enter');

describe('the demo’s examples, by keyboard', () => {
  const demo = useDemo();

  it('show the basics', async () => {
    const page = await demo.visit('basics.html');
    await page.waitForFunction(() => document.querySelector('#list').offsetHeight < 400);
    const height = await page.$eval('#list', (embed) => embed.offsetHeight);
    await press(page.$('#add-item'));
    await page.waitForFunction((height) => document.querySelector('#list').offsetHeight > height, {}, height);

    const outcomes = {
      missing: /^http:/,
      refuses: /^blocked:/,
      javascript: /^invalid-url:/,
      slow: /^timeout:/,
      plain: /^loaded/,
    };
    for (const [source, outcome] of Object.entries(outcomes)) {
      await press(page.$(`#sources [value*=${source}]`));
      await shows(page, '#states-log', outcome);
    }
  });

  it('show a mail and a stream', async () => {
    const page = await demo.visit('inline.html');
    await shows(page, '#stopped', /^Stopped a request/);
    const picture = page.waitForResponse((response) => response.url().endsWith('coast.svg'));
    await press(page.$('#pictures'));
    await picture;
    await page.waitForSelector('#generated:state(loaded)');
    await page.waitForFunction(() => document.querySelector('#generated').offsetHeight > 250);
  });

  it('show messaging', async () => {
    const page = await demo.visit('messaging.html');
    await page.waitForFrame((frame) => frame.url().includes('shouter'));
    await press(page.$('#shout button'));
    await shows(page, '#shout-log', /^HELLO$/);
    await press(page.$('[value=Tea]'));
    await press(page.$('[value=Honey]'));
    await shows(page, '#basket-log', /€11$/);
    await page.waitForSelector('#sender:state(loaded)');
    await press(inFrame(page, 'sender', '[value="5000"]'));
    await shows(page, '#sender-log', /^violation: size/);
  });

  it('show sizing', async () => {
    const page = await demo.visit('sizing.html');
    for (const [name, control, side] of [
      ['shell', '#add', 'offsetHeight'],
      ['menu', 'summary', 'offsetHeight'],
      ['badge', '#rate', 'offsetWidth'],
      ['foreign', '#add', 'offsetHeight'],
    ]) {
      const embed = await page.$(`frame-embed[src$="${name}.html"]`);
      const button = await inFrame(page, `framed/${name}`, control);
      await page.waitForFunction((embed) => embed.offsetHeight !== 400, {}, embed);
      const before = await embed.evaluate((node, side) => node[side], side);
      // A few more stars are still narrower than their button.
      for (let count = name === 'badge' ? 8 : 1; count--;) await press(button);
      await page.waitForFunction((embed, side, before) => embed[side] > before, {}, embed, side, before);
    }
    await page.evaluate(() => (console.warn = (text) => (window.warned = text)));
    await press(inFrame(page, 'framed/loop', '#chase'));
    await page.waitForFunction(() => window.warned?.includes('feedback loop'));
  });

  it('show the reader’s window, beside an iframe that lacks it', async () => {
    const page = await demo.visit('reader-window.html');
    await page.waitForFunction(() => document.querySelector('#plain').height > 1500);
    const frameOf = async (selector) => (await page.$(selector)).contentFrame();
    const [plain, ours] = [await frameOf('#plain'), await frameOf('#ours >>> iframe')];
    const isInView = async (frame, selector) => {
      const { y, height } = await (await frame.waitForSelector(selector, { visible: true })).boundingBox();
      return y > -1 && y + height < page.viewport().height + 1;
    };
    /** A scroll of the host that is still under way would end the page's next. */
    const atRest = () =>
      page.evaluate(async () => {
        for (let still = 0, last; still < 20; last = scrollY) {
          await new Promise(requestAnimationFrame);
          still = scrollY === last ? still + 1 : 0;
        }
      });

    await clickInFrame(page, () => ours.locator('[href="#day-4"]').click());
    await page.waitForFunction(() => document.querySelector('#ours').getBoundingClientRect().top < -1000);
    await ours.waitForFunction(() => scrollY > 1000);
    await atRest();
    assert.equal(await isInView(ours, '#up'), true);
    assert.deepEqual([await isInView(plain, 'nav'), await isInView(ours, 'nav')], [false, true]);

    for (const frame of [plain, ours]) {
      await press(frame.$('#day-4 .book'));
      assert.equal(await isInView(frame, '#booking form'), frame === ours);
      await page.keyboard.press('Escape');
    }
    await atRest();
    await press(ours.$('#up'));
    await ours.waitForFunction(() => scrollY === 0);
  });

  it('show PDFs', async () => {
    const page = await demo.visit('pdf.html');
    await (await page.$('#guide')).scrollIntoView();
    await page.waitForSelector('#guide:state(loaded)');
    await press(page.$('#last-page'));
    const field = await page.$('#guide >>> input');
    await page.waitForFunction((field) => field.value === '4', {}, field);
    await field.press('ArrowUp');
    await page.waitForFunction((field) => field.value === '3', {}, field);

    const [chooser] = await Promise.all([page.waitForFileChooser(), press(page.$('#file'))]);
    await chooser.accept([join(root, 'demo/pdf/guide.pdf')]);
    await (await page.$('#preview')).scrollIntoView();
    await page.waitForFunction(() => {
      const { src, status } = document.querySelector('#preview');
      return src.startsWith('blob:') && status === 'loaded';
    });
  });

  it('show failures', async () => {
    const page = await demo.visit('failures.html');
    await shows(page, '#verdict', /^blocked:/);
    await (await page.$('#fault')).press('ArrowDown');
    await shows(page, '#verdict', /^http:/);
    await page.keyboard.press('Tab');
    await page.waitForFunction(() =>
      document.querySelector('#verified').shadowRoot.activeElement?.href.endsWith('/missing'),
    );
  });

  it('show prompts and consent', async () => {
    const page = await demo.visit('services.html');
    const pressIn = (embed) =>
      press(page.waitForSelector(`${embed} >>> [part~=activate]`, { visible: true }));
    await pressIn('[loading=click]');
    await page.waitForSelector('[loading=click]:state(loaded):focus-within');

    await (await page.$('#extras')).press('Space');
    await page.waitForSelector('[lang=de]:state(loaded)');
    await page.keyboard.press('Space');
    await page.waitForSelector('[lang=de]:state(waiting)');
    await pressIn('[lang=de]');
    await page.waitForSelector('[lang=de]:state(loaded)');

    await page.$eval('#link', (field) => field.select());
    await page.type('#link', 'https://vimeo.com/123\n');
    await page.waitForFunction(() =>
      document.querySelector('#pasted').shadowRoot.textContent.includes('Vimeo'),
    );
    assert.deepEqual(page.outside, []);
  });

  it('show deep links', async () => {
    const page = await demo.visit('presentation.html');
    await page.waitForSelector('#steps:state(loaded)');
    await press(page.$('[target=steps]:last-child'));
    await shows(page, '#moves', /step=2$/);
    await press(inFrame(page, 'step=2', 'a[href$="step=3"]'));
    await shows(page, '#moves', /step=3$/);
    assert.match(await page.evaluate(() => location.search), /^\?page=.*step%3D3$/);
  });

  it("show a vendor's tag", async () => {
    const page = await demo.visit('widget.html');
    await inFrame(page, 'widget/framed', '::-p-text(dinner for 4)');
    await (await page.$('#seats')).press('ArrowUp');
    await press(inFrame(page, 'widget/framed', '::-p-text(dinner for 5)'));
    await shows(page, '#table-log', /for 5$/);
  });

  it('show the six integrations', async () => {
    const page = await demo.visit('integrations.html');
    await inFrame(page, 'webtigerpython', '#lang::-p-text(en)');
    await press(page.$('#python-form button'));
    await shows(page, '#python-log', /^Hello, tiger/);

    await inFrame(page, 'driveworks', '::-p-text(Width: 800)');
    await (await page.$('#cupboard-width')).press('ArrowRight');
    await inFrame(page, 'driveworks', '::-p-text(Width: 850)');

    await inFrame(page, 'colormass', '#fabric::-p-text(Teal)');
    await press(page.$('#fabrics :nth-child(2)'));
    await inFrame(page, 'colormass', '#fabric::-p-text(Tomato)');

    await press(inFrame(page, 'zakeke', '#add:enabled'));
    await shows(page, '#bag-log', /1 × BAG-1-canvas/);

    await inFrame(page, 'homebyme', '#price::-p-text(200)');

    await press(inFrame(page, 'edocbuilder', '#add'));
    await shows(page, '#card-log', /Nuts & Bolts/);
    for (const frame of page.frames()) assert.equal(await frame.$('.fault'), null);
  });

  it('run what is typed into the playground, in a sandbox', async () => {
    const page = await demo.visit('playground.html');
    const code = {
      html: '<div></div>',
      css: 'body { margin: 0 } div { height: 123px } /* </style> */',
      js: 'console.log("</script>", { a: 1 }, origin); parent.document.title = "reached";',
    };
    for (const [name, text] of Object.entries(code))
      await page.$eval(`[name=${name}]`, (field, text) => (field.value = text), text);
    await press(page.$('#editors button'));
    await shows(page, '#console', /^<\/script> \{"a":1\} null\n.*SecurityError/);
    await shows(page, '#size', /^123 px$/);

    await page.type('[name=js]', ' syntax error');
    await shows(page, '#console', /^[^\n]*SyntaxError/);
  });
});
