// What the reader has typed stays, as it does in an iframe.
import { sendKeys } from '@web/test-runner-commands';
import {
  CROSS,
  SAME,
  attach,
  captureWarnings,
  create,
  expect,
  mount,
  nextEvent,
  nextFrame,
  part,
  release,
  requestsTo,
  serve,
  until,
} from '../../support/element.js';
import { clickAt } from '../../support/mouse.js';
import { page, run, servePage } from '../../support/sizing.js';
import { itMatches, rename } from './twice.js';

const FIELD = '<input id="field" style="display:block;width:200px;height:100px">';
const serveForm = (origin = CROSS) => servePage(page('', FIELD), { script: '', origin });

/** Chromium may give a click to the page around a frame that has just appeared. */
async function typeIn(frame, y = 50) {
  await until(() =>
    clickAt(50, y).then(() => run(frame, 'document.hasFocus() && document.activeElement === field')),
  );
  await sendKeys({ type: 'Ada' });
}

describe('a frame with a source for each screen', () => {
  /** A host in a frame of the test's, which can be turned as a phone is. */
  async function phoneWith(rewrite, wide, narrow, rest = '') {
    const markup = `<!doctype html><script type="module" src="/dist/frame-embed.js"></script><body style="margin:0">
      <iframe id="embed" src="${wide}" height="150" style="display:block"><source media="(max-width: 450px)" src="${narrow}"></iframe>${rest}`;
    const style = 'position:fixed;left:0;top:0;border:0';
    const phone = attach(
      create('iframe', { src: await serve(rewrite(markup), SAME), width: 600, height: 400, style }),
    );
    await nextEvent(phone, 'load');
    const { embed } = phone.contentWindow;
    await until(() => (embed.status ?? 'loaded') === 'loaded');
    async function turn() {
      const changed = nextEvent(phone.contentWindow.matchMedia('(max-width: 450px)'), 'change');
      phone.width = 400;
      await changed;
      await nextFrame();
    }
    return { embed, turn };
  }

  const AFTERWARDS = {
    'with the focus still there': async () => {},
    'after a click in the host': () => clickAt(300, 380),
  };
  for (const [when, goOn] of Object.entries(AFTERWARDS)) {
    itMatches(
      `keeps what was typed when the phone is turned, ${when}`,
      async ({ rewrite }) => {
        const narrow = await serveForm();
        const { embed, turn } = await phoneWith(rewrite, await serveForm(), narrow);
        await typeIn(embed);
        await goOn();
        await turn();
        return [await requestsTo(narrow), await run(embed, 'field.value')];
      },
      [[], 'Ada'],
    );
  }

  it('keeps it when the reader came from another frame and went back there', async () => {
    const narrow = await serveForm();
    const other = `<iframe src="${await serveForm()}"></iframe>`;
    const { embed, turn } = await phoneWith(rename, await serveForm(), narrow, other);
    await typeIn(embed.nextElementSibling, 220);
    await typeIn(embed);
    // Nobody types in less time than the host takes to look.
    await run(embed, 'new Promise((resolve) => setTimeout(resolve, 400))');
    await typeIn(embed.nextElementSibling, 220);
    await turn();
    expect([await requestsTo(narrow), await run(embed, 'field.value')]).to.eql([[], 'Ada']);
  });

  it('takes the other source while it is unused, and on reload()', async () => {
    const narrow = await serveForm();
    const unused = await phoneWith(rename, await serveForm(), narrow);
    await unused.turn();
    await until(async () => (await requestsTo(narrow)).length === 1);

    const used = await phoneWith(rename, await serveForm(), narrow);
    await typeIn(used.embed);
    await used.turn();
    used.embed.reload();
    await until(async () => (await requestsTo(narrow)).length === 2);
  });
});

describe('a page without the child script, in a dialog that is closed and opened again', () => {
  for (const [attributes, kept] of [
    [{ 'aspect-ratio': '4/3' }, true],
    [{ 'aspect-ratio': '4/3', allow: "camera; autoplay 'none'" }, true],
    [{ allow: 'autoplay' }, true],
    [{ 'aspect-ratio': '4/3', allow: 'fullscreen; autoplay' }, false],
  ]) {
    it(`is ${kept ? 'kept' : 'taken for a player'} with ${JSON.stringify(attributes)}`, async () => {
      const element = mount({ src: await serveForm(), mode: 'dialog', open: '', ...attributes });
      await nextEvent(element, 'load');
      await run(element, `field.value = 'Ada'`);
      for (const open of [false, true]) {
        element.open = open;
        await nextEvent(element, 'toggle');
      }
      await until(() => element.status === 'loaded');
      expect(await run(element, 'field.value')).to.equal(kept ? 'Ada' : '');
    });
  }
});

describe('a failure that is known only after the reader has typed', () => {
  it('leaves the page, with the link beside it', async () => {
    captureWarnings();
    const body = await (await fetch(await serveForm(SAME))).text();
    const src = await serve({ first: { body }, status: 404, held: true });
    const element = mount({ src });
    element.style.cssText = 'position:fixed;left:0;top:0;width:600px';
    await nextEvent(element, 'load');
    element.verify = true;
    await typeIn(element);
    await Promise.all([nextEvent(element, 'error'), release(src)]);
    await until(() => part(element, 'link'));
    expect(await run(element, 'field.value')).to.equal('Ada');
  });
});
