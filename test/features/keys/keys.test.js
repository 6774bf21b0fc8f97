import { sendKeys } from '@web/test-runner-commands';
import { KINDS, OBEYS, arrival, go, mountApp, run, serveApp } from '../../host/visits/support.js';
import {
  CHILD,
  CROSS,
  afterTest,
  captureWarnings,
  engine,
  expect,
  mountLoaded,
  nextEvent,
  page,
  serve,
  until,
} from '../../support/element.js';
import { wrap } from '../../host/wrapping/support.js';
import { clickAt } from '../../support/mouse.js';

const FIELD = `<input style="width:100%;height:200px"><dialog><button>Close</button></dialog>
  <script>addEventListener('keydown', (event) => (self.last = event), true)</script>`;

const WEBDRIVER_CONTROL = '\uE009';

async function press(...keys) {
  // WebDriver holds no key between commands, but presses those of one text together.
  if (engine === 'webkit')
    return sendKeys(keys.length > 1 ? { type: WEBDRIVER_CONTROL + keys[1] } : { press: keys[0] });
  for (const down of keys) await sendKeys({ down });
  for (const up of keys.reverse()) await sendKeys({ up });
}

/** The keys that reach the host's document. */
function hearKeys() {
  const heard = [];
  const listener = ({ type, key, ctrlKey }) => heard.push(`${type} ${ctrlKey ? 'Control+' : ''}${key}`);
  for (const type of ['keydown', 'keyup']) {
    document.addEventListener(type, listener);
    afterTest(() => document.removeEventListener(type, listener));
  }
  return heard;
}

/** The list goes over the port, and a key can overtake it. A call cannot. */
async function untilListed(el) {
  await run(el, 'frameEmbed.connect({ methods: { answer() {} } })');
  await el.call('answer');
}

async function enter(el) {
  const { x, y } = (
    el.querySelector('iframe') ?? el.shadowRoot.querySelector('iframe')
  ).getBoundingClientRect();
  await until(async () => {
    await clickAt(x + 20, y + 20);
    return run(el, `result = document.hasFocus() && document.activeElement.matches('input')`);
  });
}

/** F2 is on each list, so whatever was forwarded before it has arrived with it. */
const pressLast = (el) => Promise.all([nextEvent(el, 'keyup', ({ key }) => key === 'F2'), press('F2')]);
const LAST = ['keydown F2', 'keyup F2'];

for (const [name, kind] of Object.entries(KINDS)) {
  describe(`forward-keys, with ${name}`, () => {
    const hasList = (el) => kind[0] === CROSS && untilListed(el);

    async function open(list) {
      const el = await mountApp(kind, { src: await serveApp(kind, FIELD), 'forward-keys': list });
      await hasList(el);
      await enter(el);
      return el;
    }

    it('works in a wrapped iframe', async () => {
      const { element } = wrap({ src: await serveApp(kind, FIELD) }, { 'forward-keys': 'F2' });
      await arrival(element, kind);
      await hasList(element);
      await enter(element);
      const heard = hearKeys();
      await pressLast(element);
      expect(heard).to.eql(LAST);
    });

    it('fires a listed key on the element, cancels it in the page, and forwards no typing', async () => {
      const warnings = captureWarnings();
      const el = await open('Mod+Y, a, F2');
      const heard = hearKeys();
      const pressed = nextEvent(el, 'keydown');
      await press('a');
      await press('Control', 'y');
      const { code, keyCode, composed } = await pressed;
      expect([code, keyCode, composed]).to.eql(['KeyY', 89, true]);
      expect(await run(el, `result = [last.defaultPrevented, document.querySelector('input').value]`)).to.eql(
        [true, 'a'],
      );
      await pressLast(el);
      expect(heard).to.eql(['keydown Control+y', 'keyup Control+y', ...LAST]);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('"a" in "forward-keys"');
    });

    it('leaves the page a key that it handles, and the Escape that closes its dialog', async () => {
      const el = await open('Mod+Y, Escape, F2');
      const heard = hearKeys();
      await run(el, `addEventListener('keydown', (event) => event.key === 'y' && event.preventDefault())`);
      await press('Control', 'y');
      await run(el, `document.querySelector('dialog').showModal()`);
      await press('Escape');
      await until(() => run(el, `result = !document.querySelector('dialog').open`));
      await press('Escape');
      await pressLast(el);
      expect(heard).to.eql(['keydown Escape', 'keyup Escape', ...LAST]);
    });

    it('follows a new list with no reload, and holds for the next page', async () => {
      const el = await open('F4');
      const heard = hearKeys();
      // Nothing tells when the page has the list, but that it cancels the key.
      const isTaken = () => press('F2').then(() => run(el, 'result = last.defaultPrevented'));
      el.forwardKeys = ['F2'];
      await until(isTaken);
      await press('F4');
      await go(el, kind, `location = 'next'`);
      await enter(el);
      await until(isTaken);
      await until(() => heard.length >= 4);
      expect(heard).to.eql([...LAST, ...LAST]);
    });

    it('still closes a dialog on Escape', async () => {
      const src = await serveApp(kind, FIELD);
      const el = await mountApp(kind, { src, 'forward-keys': 'Escape', mode: 'dialog', open: '' });
      await hasList(el);
      // A click might miss a dialog that is still taking its size.
      await until(() => {
        el.focus();
        return run(el, 'result = document.hasFocus()');
      });
      await Promise.all([nextEvent(el, 'keydown'), press('Escape')]);
      expect(el.open).to.equal(false);
    });
  });
}

describe('forward-keys', () => {
  it('gets nothing from a page that lists no host', async () => {
    const src = await serve(page(FIELD, CHILD + OBEYS), CROSS);
    const el = await mountLoaded({ src, 'forward-keys': 'F2' });
    await enter(el);
    const heard = hearKeys();
    await press('F2');
    expect([await run(el, 'result = [last.key, last.defaultPrevented]'), heard]).to.eql([['F2', false], []]);
  });
});
