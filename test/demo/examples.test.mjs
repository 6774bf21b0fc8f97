import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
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
