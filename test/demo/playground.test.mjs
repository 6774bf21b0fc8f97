import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { release } from '../support/node.mjs';
import { shows, useDemo } from './site.mjs';

describe('the playground, when it is reloaded', () => {
  const demo = useDemo();

  const valuesOf = (page) => page.$eval('#editors', (form) => Object.fromEntries(new FormData(form)));
  const hasRun = (page) => page.waitForFunction(() => Object.values(sessionStorage).includes('false'));

  /** Types with "Run as I type" off, so that nothing runs but on Run. */
  async function runCode(code) {
    const page = await demo.visit('playground.html');
    await hasRun(page);
    await page.click('[name=live]');
    for (const [name, text] of Object.entries(code)) {
      await page.focus(`[name=${name}]`);
      await page.$eval(`[name=${name}]`, (field) => field.select());
      await (text ? page.keyboard.sendCharacter(text) : page.keyboard.press('Delete'));
    }
    await page.$eval('#editors', (form) => form.requestSubmit());
    return page;
  }

  it('keeps its code, an emptied editor too, and runs it', async () => {
    const code = { html: '<p>Größe\n</textarea>', css: '', js: 'console.log("mine")' };
    const page = await runCode(code);
    await shows(page, '#console', /^mine/);
    await hasRun(page);
    await page.reload();
    assert.deepEqual(await valuesOf(page), code);
    await shows(page, '#console', /^mine/);
  });

  it('keeps code that never finished, and waits to be told to run it', async () => {
    const script = demo.serve({ body: '', name: 'slow.js', held: true });
    const code = { html: `<script src="${script}"></script>`, css: '', js: 'console.log("mine")' };
    const page = await runCode(code);
    await page.reload();
    await shows(page, '#console', /did not finish/);
    assert.deepEqual(await valuesOf(page), code);
    assert.ok(!(await page.$eval('#result', (result) => result.srcdoc)));

    release(script);
    await page.$eval('#editors', (form) => form.requestSubmit());
    await shows(page, '#console', /^mine/);
  });

  it('works where storage is blocked', async () => {
    const page = await demo.visit('playground.html');
    await page.evaluateOnNewDocument(() =>
      Object.defineProperty(window, 'sessionStorage', {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      }),
    );
    await page.reload();
    await page.focus('[name=js]');
    await page.keyboard.sendCharacter('console.log("mine");');
    await shows(page, '#console', /^mine/);
    assert.deepEqual(page.thrown, []);
  });
});
