import {
  CHILD,
  afterTest,
  consent,
  expect,
  framesOf,
  mount,
  mountLoaded,
  nextEvent,
  page,
  part,
  requestsTo,
  serve,
  until,
} from '../../support/element.js';
import { sendMouse } from '../../support/mouse.js';

const servePage = () => serve(page('<div style="height:150px"></div>', CHILD));
const triggerOf = (el) => until(() => part(el, 'trigger'));

/** By the time that another element has loaded, this one would have asked for its page. */
async function expectNoRequest(el) {
  await triggerOf(el);
  await mountLoaded({ src: await servePage(), mode: 'dialog', preload: 'eager' });
  expect([el.status, await requestsTo(el.src)]).to.eql(['waiting', []]);
}

describe('preload', () => {
  for (const attributes of [{ mode: 'dialog' }, { mode: 'drawer', loading: 'lazy' }]) {
    it(`eager opens ${JSON.stringify(attributes)} on the page that is already there`, async () => {
      const el = await mountLoaded({ src: await servePage(), preload: 'eager', ...attributes });
      const [frame] = framesOf(el);
      expect([el.open, part(el, 'frame')]).to.eql([false, null]);
      (await triggerOf(el)).click();
      await until(() => (attributes.mode === 'dialog' ? frame.offsetHeight === 150 : frame.offsetHeight));
      expect([el.status, framesOf(el)[0] === frame, (await requestsTo(el.src)).length]).to.eql([
        'loaded',
        true,
        1,
      ]);
    });
  }

  for (const [sign, show] of Object.entries({
    focus: (button) => button.focus(),
    hover(button) {
      const { x, y } = button.getBoundingClientRect();
      return sendMouse({ type: 'move', position: [Math.round(x + 5), Math.round(y + 5)] });
    },
  })) {
    it(`intent waits for ${sign}`, async () => {
      const el = mount({ src: await servePage(), mode: 'dialog', preload: 'intent' });
      await expectNoRequest(el);
      await Promise.all([nextEvent(el, 'load'), show(await triggerOf(el))]);
      expect(el.open).to.equal(false);
    });
  }

  it('waits for consent', async () => {
    afterTest(() => (consent.revoke('booking'), localStorage.clear()));
    const el = mount({ src: await servePage(), mode: 'dialog', preload: 'eager', consent: 'booking' });
    await expectNoRequest(el);
    await Promise.all([nextEvent(el, 'load'), consent.grant('booking')]);
  });

  it('does not start a player out of sight', async () => {
    const player = { 'aspect-ratio': '16/9', allow: 'autoplay' };
    await expectNoRequest(mount({ src: await servePage(), mode: 'dialog', preload: 'eager', ...player }));
  });
});
