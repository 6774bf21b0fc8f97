// What needs the wheel, a finger, a printer or the network's log.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { clickInFrame, useChromium } from '../../support/node.mjs';
import { printedText } from '../../support/printed-text.mjs';
import { gestures } from './gestures.mjs';

const CHILD = '<script src="/dist/child.js"></script>';
const BAR = '<div style="position:fixed;top:0;right:0;width:50px;height:50px"></div>';
const LINES = Array.from({ length: 60 }, (_, index) => `<div style="height:100px">Line${index}.</div>`).join(
  '',
);
const framed = (head, extra = BAR) => `<!doctype html>${head}<body style="margin:0">${extra}${LINES}`;

const afterPaint = async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
};
const untilTall = (page) =>
  page.waitForFunction(() => document.querySelector('frame-embed').offsetHeight === 6000);
const untilPinned = (page) =>
  page.waitForFunction(
    () =>
      document.querySelector('frame-embed').shadowRoot.querySelector('iframe').offsetHeight === innerHeight,
  );

describe("the reader's window", () => {
  const world = useChromium();
  async function show(served, attributes = '') {
    const src = world.serve(served, world.CROSS);
    const page = await world.open(`<frame-embed src="${src}" ${attributes}></frame-embed><p>Footer`);
    await untilTall(page);
    return [page, page.mainFrame().childFrames()[0]];
  }

  for (const [kind, extra] of Object.entries({ plain: '', pinned: BAR })) {
    for (const [name, gesture] of Object.entries(gestures)) {
      it(`lets the ${name} scroll the host over a ${kind} page that contains its overscroll`, async () => {
        const [page, frame] = await show(
          framed(`${CHILD}<style>html,body{overscroll-behavior:none}</style>`, extra),
        );
        if (extra) await untilPinned(page);
        await frame.waitForFunction(() => innerHeight !== 400 && document.readyState === 'complete');
        await frame.waitForFunction(
          () => getComputedStyle(document.documentElement).overscrollBehaviorY === 'auto',
        );
        await frame.evaluate(afterPaint);
        await gesture(page, 300, 400, 300);
        await page.waitForFunction(() => scrollY > 200);
      });
    }
  }

  for (const selector of ['html', 'body']) {
    it(`lets the wheel through when ${selector} contains its overscroll after the last resize`, async () => {
      const [page, frame] = await show(framed(CHILD, ''));
      await frame.waitForFunction(() => innerHeight === 6000);
      await frame.evaluate(afterPaint);
      await frame.addStyleTag({ content: `${selector}{overscroll-behavior:none}` });
      await frame.waitForFunction(
        (box) => getComputedStyle(document.querySelector(box)).overscrollBehaviorY === 'auto',
        {},
        selector,
      );
      await frame.evaluate(afterPaint);
      await gestures.wheel(page, 300, 400, 300);
      await page.waitForFunction(() => scrollY > 200);
    });
  }

  for (const [value, glides] of Object.entries({ 'no-preference': true, reduce: false })) {
    it(`${glides ? 'glides' : 'jumps'} to a smooth scroll's end with prefers-reduced-motion: ${value}`, async () => {
      const button = `<b style="position:absolute" onmouseup="window.scrollTo({ top: 4000, behavior: 'smooth' })">Go</b>`;
      const [page, frame] = await show(framed(CHILD, button));
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
      await page.evaluate(() => {
        window.places = [];
        addEventListener('scroll', () => window.places.push(scrollY));
      });
      await frame.waitForFunction(() => innerHeight === 6000);
      await frame.evaluate(afterPaint);
      await clickInFrame(page, () => frame.click('b'));
      await page.waitForFunction(() => window.places.at(-1) >= 4000);
      assert.equal(await page.evaluate(() => window.places.some((y) => y > 100 && y < 3900)), glides);
    });
  }

  it('prints all of a pinned page, and pins it again', async () => {
    const [page] = await show(framed(CHILD));
    await untilPinned(page);
    await page.evaluate(() => scrollTo(0, 2000));
    const text = (await printedText(await page.pdf())).join('');
    assert.equal(new Set(text.match(/Line\d+\./g)).size, 60);
    await untilPinned(page);
    await untilTall(page);
  });

  it('comes to a page that enforces Trusted Types and a nonce', async () => {
    const policy = `script-src 'nonce-n0'; require-trusted-types-for 'script'`;
    const head = `<meta http-equiv="Content-Security-Policy" content="${policy}"><script nonce="n0" src="/dist/child.js"></script>`;
    await untilPinned((await show(framed(head)))[0]);
  });

  it('comes with a child script from another origin', async () => {
    await untilPinned((await show(framed(`<script src="${world.HOST}/dist/child.js"></script>`)))[0]);
  });

  it('needs no file beside the child script', async () => {
    const body = await (await fetch(`${world.CROSS}/dist/child.js`)).text();
    const alone = world.serve(
      { name: 'child.js', status: 404, files: { 'child.js': { body } } },
      world.CROSS,
    );
    await untilPinned((await show(framed(`<script src="${alone}"></script>`)))[0]);
  });
});
