import { sendKeys } from '@web/test-runner-commands';
import {
  CHILD,
  SAME,
  attach,
  consent,
  create,
  expect,
  framesOf,
  heightOf,
  mount,
  mountLoaded,
  nextEvent,
  page,
  part,
  record,
  requestsTo,
  serve,
  serveChild,
  until,
} from '../../support/element.js';
import { forgetConsentAfterEach } from '../prompt/support.js';
import { clickAt, sendMouse } from '../../support/mouse.js';
import { boxOf, click, close, mountClosed, mountOpen, press, toggledBy } from './support.js';

const tall = (height) => serve(page(`<div style="height:${height}px"></div>`, CHILD));
const frameHeight = (element, height) =>
  until(
    () => Math.abs(boxOf(element, 'frame').height - height) <= 1,
    () => `a frame of ${height}; it is ${boxOf(element, 'frame').height}`,
  );
const isLocked = () => getComputedStyle(document.body).overflow === 'hidden';

for (const mode of ['dialog', 'drawer']) {
  describe(`mode="${mode}"`, () => {
    it('is a button that loads nothing until it is pressed', async () => {
      const el = await mountClosed({ mode, src: await serve('Form'), timeout: '1', height: '600' });
      const events = record(el, 'toggle', 'error');
      await mountLoaded({ src: await serve('Later') });
      expect([el.status, await requestsTo(el.src), events]).to.eql(['waiting', [], []]);
      expect(part(el, 'trigger').textContent).to.equal('Book');
      const { width, height } = boxOf(el, 'trigger');
      expect(el.offsetWidth).to.be.closeTo(width, 1);
      expect(heightOf(el)).to.be.closeTo(height, 2);

      el.timeout = 0;
      await Promise.all([nextEvent(el, 'load'), click(part(el, 'trigger'))]);
      expect([el.open, el.hasAttribute('open'), part(el, 'dialog').matches(':modal')]).to.eql([
        true,
        true,
        true,
      ]);
      expect(events.map(({ oldState, newState, bubbles }) => [oldState, newState, bubbles])).to.eql([
        ['closed', 'open', false],
      ]);
    });

    it('closes on Escape, the backdrop and its button, gives focus back, and keeps a half-filled form', async () => {
      const el = await mountOpen({ mode, src: await serve('<input>', SAME) });
      el.contentDocument.querySelector('input').value = 'Ada';
      for (const dismiss of [
        () => sendKeys({ press: 'Escape' }),
        () => clickAt(4, 200),
        () => click(part(el, 'close')),
      ]) {
        expect(isLocked()).to.equal(true);
        await toggledBy(el, dismiss);
        expect([el.open, el.hasAttribute('open'), part(el, 'dialog'), isLocked()]).to.eql([
          false,
          false,
          null,
          false,
        ]);
        expect(el.shadowRoot.activeElement).to.equal(part(el, 'trigger'));
        await press(el);
      }
      expect(el.contentDocument.querySelector('input').value).to.equal('Ada');
      expect(await requestsTo(el.src)).to.have.length(1);
    });
  });
}

describe('a dialog', () => {
  forgetConsentAfterEach(consent, 'booking');

  it("fits its page's height, up to the window's, past which the page scrolls", async () => {
    const el = await mountOpen({ src: await tall(150) });
    await frameHeight(el, 150);
    expect(boxOf(el, 'dialog').height).to.be.closeTo(150 + boxOf(el, 'header').height, 1);
    el.src = await tall(5000);
    await nextEvent(el, 'resize');
    const [dialog, frame] = [boxOf(el, 'dialog'), boxOf(el, 'frame')];
    expect(dialog.height).to.be.within(innerHeight - 60, innerHeight);
    expect(frame.bottom).to.be.closeTo(dialog.bottom, 1);
  });

  it('takes the size attributes for itself', async () => {
    const el = await mountOpen({ src: await tall(5000), width: '300', 'max-height': '200' });
    await frameHeight(el, 200);
    expect([boxOf(el, 'dialog').width, el.offsetWidth < 150]).to.eql([300, true]);
  });

  it("fills a phone's screen", async () => {
    const markup = `<script type="module" src="/dist/frame-embed.js"></script>
      <frame-embed mode="dialog" open src="${await tall(100)}"></frame-embed>`;
    const phone = attach(create('iframe', { src: await serve(page(markup), SAME), width: 320, height: 500 }));
    await nextEvent(phone, 'load');
    const el = phone.contentDocument.querySelector('frame-embed');
    await until(() => el.status === 'loaded' && boxOf(el, 'dialog').top === 0);
    const [dialog, frame] = [boxOf(el, 'dialog'), boxOf(el, 'frame')];
    expect([dialog.width, dialog.height, frame.bottom]).to.eql([320, 500, 500]);
  });

  it('keeps focus from the page behind it', async () => {
    const field = attach(create('input'));
    const el = await mountOpen({ src: await serve('<input>') });
    field.focus();
    expect(el.shadowRoot.activeElement).to.equal(part(el, 'close'));
    await sendKeys({ press: 'Tab' });
    await until(() => el.shadowRoot.activeElement === part(el, 'frame'));
  });

  it('stays open when a press that began inside ends on the backdrop', async () => {
    const el = await mountOpen({ src: await serve('Form') });
    const { x, y } = boxOf(el, 'header');
    await sendMouse({ type: 'move', position: [Math.round(x + 200), Math.round(y + 20)] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [4, 200] });
    await sendMouse({ type: 'up' });
    expect(el.open).to.equal(true);
  });

  for (const [where, origin, head] of [
    ['with the child script', undefined, CHILD],
    ['on the same origin', SAME, ''],
  ]) {
    it(`closes on Escape in a page ${where}, unless the page uses the key`, async () => {
      const script = `let first = true;
        onkeydown = (event) => {
          if (first) event.preventDefault();
          first = false;
          setTimeout(() => setTimeout(() => parent.postMessage('pressed', '*')));
        }`;
      const body = `<input style="width:100%;height:200px"><script>${script}</script>`;
      const el = await mountOpen({ src: await serve(page(body, head), origin) });
      await until(() => boxOf(el, 'frame').height < 300);
      await until(() =>
        click(part(el, 'frame')).then(() => el.shadowRoot.activeElement === part(el, 'frame')),
      );
      await Promise.all([el.waitFor((data) => data === 'pressed'), sendKeys({ press: 'Escape' })]);
      expect(el.open).to.equal(true);
      await toggledBy(el, () => sendKeys({ press: 'Escape' }));
      expect(el.shadowRoot.activeElement).to.equal(part(el, 'trigger'));
    });

    it(`pauses a video in a page ${where}, and keeps the page`, async () => {
      const script = `const video = document.querySelector('video');
        video.onpause = () => parent.postMessage('paused', '*');
        onmessage = () => {
          video.srcObject = new MediaStream();
          video.play().catch(() => {});
          parent.postMessage({ paused: video.paused }, '*');
        };`;
      const el = await mountOpen({
        src: await serve(page(`<video muted></video><script>${script}</script>`, head), origin),
      });
      expect(await el.request('play')).to.eql({ paused: false });
      await Promise.all([el.waitFor((data) => data === 'paused'), close(el)]);
      expect(framesOf(el)).to.have.length(1);
    });
  }

  it('unloads a player that it cannot reach, until it is opened again', async () => {
    const el = await mountOpen({ src: await serve('Player'), 'aspect-ratio': '16/9', allow: 'autoplay' });
    await close(el);
    await el.updateComplete;
    expect([framesOf(el), el.status]).to.eql([[], 'waiting']);
    await Promise.all([nextEvent(el, 'load'), press(el)]);
  });

  it('keeps any other page that it cannot reach', async () => {
    const el = await mountOpen({ src: await serve('<input>') });
    const [frame] = framesOf(el);
    await close(el);
    el.mode = 'drawer';
    await press(el);
    expect(framesOf(el)[0]).to.equal(frame);
    expect(await requestsTo(el.src)).to.have.length(1);
  });

  it('takes calls, and lets its page say goodbye and close it', async () => {
    const el = await mountOpen({
      src: await serveChild(`{ finish() { host.postMessage('booked'); host.close() } }`),
    });
    const events = record(el, 'message', 'toggle');
    await toggledBy(el, () => el.call('finish'));
    expect(events.map(({ data, newState }) => data ?? newState)).to.eql(['booked', 'closed']);
  });

  it('asks for consent inside, and loads nothing behind a closed dialog', async () => {
    const el = await mountClosed({ src: await serve('Form'), consent: 'booking', loading: 'click' });
    await press(el);
    expect(part(el, 'dialog').contains(await until(() => part(el, 'activate')))).to.equal(true);
    await close(el);
    consent.grant('booking');
    await mountLoaded({ src: await serve('Later') });
    expect(await requestsTo(el.src)).to.eql([]);
    await Promise.all([nextEvent(el, 'load'), press(el)]);
  });

  it('shows a failure inside', async () => {
    const el = await mountClosed({ src: await serve({ held: true }), timeout: '20' });
    await Promise.all([nextEvent(el, 'error'), press(el)]);
    expect(part(el, 'dialog').contains(await until(() => part(el, 'link')))).to.equal(true);
  });

  it('follows `open`, and frees the host when it is removed', async () => {
    const el = mount({ mode: 'dialog', open: '', src: await serve('Form') });
    await nextEvent(el, 'load');
    await toggledBy(el, () => el.removeAttribute('open'));
    await toggledBy(el, () => (el.open = true));
    expect([part(el, 'dialog').matches(':modal'), isLocked()]).to.eql([true, true]);
    el.remove();
    expect(isLocked()).to.equal(false);
  });

  it('becomes an inline frame, and a button again', async () => {
    const el = await mountClosed({ src: await serve('Form') });
    el.mode = 'inline';
    await nextEvent(el, 'load');
    expect([part(el, 'trigger'), boxOf(el, 'frame').height]).to.eql([null, 400]);
    el.mode = 'dialog';
    await until(() => part(el, 'trigger'));
    expect([framesOf(el), el.status]).to.eql([[], 'waiting']);
  });
});

describe('a drawer', () => {
  it("stands at the line's end, as tall as the window", async () => {
    const el = await mountOpen({ mode: 'drawer', src: await tall(100) });
    expect([boxOf(el, 'dialog').right, boxOf(el, 'frame').bottom]).to.eql([innerWidth, innerHeight]);
    el.dir = 'rtl';
    expect(boxOf(el, 'dialog').left).to.equal(0);
  });
});

describe('the trigger slot', () => {
  it("takes the author's button, which does not submit its form", async () => {
    const button = Object.assign(create('button', { slot: 'trigger' }), { textContent: 'Mine' });
    const form = attach(create('form'));
    const submits = record(form, 'submit');
    form.onsubmit = () => false;
    const el = await mountClosed({ src: await serve('Form') }, button);
    form.append(el);
    el.focus();
    expect([part(el, 'trigger'), document.activeElement === button]).to.eql([null, true]);
    await toggledBy(el, () => sendKeys({ press: 'Enter' }));
    await close(el);
    expect([submits, document.activeElement === button]).to.eql([[], true]);
  });

  it('puts mere words inside a button', async () => {
    const words = Object.assign(create('span', { slot: 'trigger' }), { textContent: 'Mine' });
    const el = await mountClosed({ src: await serve('Form') }, words);
    expect(part(el, 'trigger').contains(words.assignedSlot)).to.equal(true);
    await toggledBy(el, () => click(words));
  });
});
