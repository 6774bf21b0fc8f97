// Hosts that were not written for us. Small scripts stand in for their menus, routers and smooth scrolling.
import { sendKeys } from '@web/test-runner-commands';
import {
  CHILD,
  REFUSED,
  SAME,
  afterTest,
  attach,
  create,
  expect,
  nextEvent,
  nextFrame,
  page,
  part,
  serve,
  until,
} from '../../support/element.js';
import { wheelAt } from '../../support/mouse.js';
import { click, close, mountClosed, mountOpen, press, toggledBy } from './support.js';

const setOpen = (el, open) => toggledBy(el, () => (el.open = open));
const isLocked = () => getComputedStyle(document.body).overflow === 'hidden';
const isInert = (node) => !!node.closest('[inert]');

function listen(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  afterTest(() => target.removeEventListener(type, listener, options));
}

async function mountIn(parent, mode) {
  const el = attach(
    create('frame-embed', { mode, expandable: '', title: 'Book', src: await serve('Form') }),
    parent,
  );
  await until(() => part(el, mode === 'inline' ? 'expand' : 'trigger'));
  return el;
}

describe('a dialog that has failed', () => {
  it('tries again when it is opened again', async () => {
    const el = await mountClosed({ src: `${REFUSED}/`, verify: '' });
    await Promise.all([nextEvent(el, 'error'), press(el)]);
    await close(el);
    await Promise.all([nextEvent(el, 'loadstart'), press(el)]);
  });

  it('gives up a request that hangs for a new one', async () => {
    const el = await mountClosed({ src: await serve({ held: true }), timeout: '1' });
    await Promise.all([nextEvent(el, 'error'), press(el)]);
    await close(el);
    await Promise.all([nextEvent(el, 'loadstart'), press(el)]);
  });
});

describe('a double-click on the button', () => {
  /** A driver counts clicks by the clock, so these are made by hand. An event has the time of its making. */
  const clickEvents = (detail, pointerType = 'mouse') => {
    const options = { bubbles: true, cancelable: true, composed: true };
    return [
      new PointerEvent('pointerdown', { ...options, pointerType }),
      ...['mousedown', 'click'].map((type) => new MouseEvent(type, { ...options, detail })),
    ];
  };
  const send = (target, events) => events.forEach((event) => target.dispatchEvent(event));

  for (const [mode, under] of [
    ['dialog', 'dialog'],
    ['drawer', 'close'],
    ['inline', 'close'],
  ]) {
    it(`leaves mode="${mode}" open when its second half lands on the part "${under}"`, async () => {
      const el = await mountIn(document.body, mode);
      const secondTap = clickEvents(1, 'touch');
      await toggledBy(el, () => send(part(el, mode === 'inline' ? 'expand' : 'trigger'), clickEvents(1)));
      send(part(el, under), clickEvents(2));
      send(part(el, under), secondTap);
      expect(el.open).to.equal(true);
      await toggledBy(el, () => send(part(el, under), clickEvents(1)));
    });
  }

  it('gives no consent', async () => {
    const el = await mountClosed({ src: await serve('Form'), consent: 'booking' });
    await press(el);
    send(await until(() => part(el, 'activate')), clickEvents(2));
    await el.updateComplete;
    expect([el.status, !!part(el, 'activate')]).to.eql(['waiting', true]);
  });
});

describe('Escape in a field with text', () => {
  for (const [where, field, origin, head] of [
    ['a search field on the same origin', '<input type="search" value="soup">', SAME, ''],
    ['a search field with the child script', '<input type="search" value="soup">', undefined, CHILD],
    ['a field that a script empties', `<input value="soup" onkeydown="value = ''">`, SAME, ''],
  ]) {
    it(`keeps the dialog open for ${where}, until that is empty`, async () => {
      const script = `const field = document.querySelector('input');
        field.style = 'width:100%;height:200px';
        onmessage = ({ data }) => {
          if (data === 'empty') field.value = '';
          parent.postMessage({ focused: document.hasFocus() && document.activeElement === field }, '*');
        };
        onkeydown = () => setTimeout(() => setTimeout(() => parent.postMessage('pressed', '*')));`;
      const el = await mountOpen({
        src: await serve(page(`${field}<script>${script}</script>`, head), origin),
      });
      const ask = (data) => el.request(data, { match: (reply) => 'focused' in reply });
      await until(() => part(el, 'frame').offsetHeight < 300);
      // WebKit lets no script of another origin take the focus.
      await until(() => click(part(el, 'frame')).then(async () => (await ask('where')).focused));
      await Promise.all([el.waitFor((data) => data === 'pressed'), sendKeys({ press: 'Escape' })]);
      await ask('empty');
      expect(el.open).to.equal(true);
      await toggledBy(el, () => sendKeys({ press: 'Escape' }));
    });
  }
});

for (const mode of ['dialog', 'inline']) {
  describe(mode === 'inline' ? 'an expanded frame' : 'an open dialog', () => {
    async function openOnLongPage() {
      const route = attach(create('div', { style: 'margin-top:200px' }));
      attach(create('div', { style: 'height:3000px' }));
      const el = await mountIn(route, mode);
      scrollTo(0, 100);
      afterTest(() => scrollTo(0, 0));
      await nextFrame();
      await setOpen(el, true);
      return el;
    }

    it('keeps the wheel from a smooth-scrolling library', async () => {
      const el = await openOnLongPage();
      const heard = [];
      listen(window, 'wheel', (event) => heard.push(event));
      const arrived = nextEvent(part(el, 'header'), 'wheel');
      const { x, y } = part(el, 'header').getBoundingClientRect();
      await wheelAt(Math.round(x + 200), Math.round(y + 20), 300);
      await arrived;
      await nextFrame();
      expect([heard.length, scrollY]).to.eql([0, 100]);
    });

    it('puts back a host that moves in spite of overflow: hidden, until it closes', async () => {
      const el = await openOnLongPage();
      scrollTo(0, 700);
      await until(() => scrollY === 100);
      await setOpen(el, false);
      await Promise.all([nextEvent(window, 'scroll'), scrollTo(0, 700)]);
      expect(scrollY).to.equal(700);
    });

    it('closes when its route is hidden, and leaves the next one usable and where the router put it', async () => {
      const next = attach(create('button'));
      const el = await openOnLongPage();
      await toggledBy(el, () => {
        el.parentNode.style.display = 'none';
        scrollTo(0, 0);
      });
      next.focus({ preventScroll: true });
      expect([el.open, isLocked(), document.activeElement === next, scrollY]).to.eql([false, false, true, 0]);
    });

    it('waits while its page has yet to be shown', async () => {
      const cloak = attach(create('div', { hidden: '' }));
      const el = attach(create('frame-embed', { mode, open: '', src: await serve('Form') }), cloak);
      await nextEvent(el, 'toggle');
      expect(isLocked()).to.equal(false);
      cloak.hidden = false;
      await until(() => isLocked() && part(el, 'header'));
    });

    it('can be used while a menu has turned pointer events off', async () => {
      const el = await mountIn(document.body, mode);
      await setOpen(el, true);
      attach(create('style')).textContent = 'body { pointer-events: none }';
      await toggledBy(el, () => click(part(el, 'close')));
    });
  });
}

describe('a dialog and a menu', () => {
  it('gives the focus to its button when the item that opened it has gone', async () => {
    const item = attach(create('button'));
    const el = await mountIn(document.body, 'dialog');
    item.focus();
    await setOpen(el, true);
    item.remove();
    await close(el);
    expect(el.shadowRoot.activeElement).to.equal(part(el, 'trigger'));
  });

  it('is not hidden with a dropdown that holds it', async () => {
    const menu = attach(create('div', { class: 'dropdown-menu' }));
    listen(document, 'click', () => (menu.hidden = true));
    const el = await mountIn(menu, 'dialog');
    await press(el);
    part(el, 'header').click();
    expect([menu.hidden, el.open]).to.eql([false, true]);
  });
});

describe('a copy of a page that was left with a frame expanded', () => {
  it('works once the frame is closed, and keeps what the author made inert', async () => {
    const site = attach(create('div'));
    site.append(create('nav'), create('aside', { inert: '' }));
    await setOpen(await mountIn(site, 'inline'), true);
    const copy = site.cloneNode(true);
    site.remove();
    const [nav, aside, el] = attach(copy).children;
    await until(() => part(el, 'close'));
    await close(el);
    expect([nav.outerHTML, aside.inert, isLocked()]).to.eql(['<nav></nav>', true, false]);
  });
});

describe('two frames that are expanded', () => {
  async function openBoth(upperMode = 'inline') {
    const nav = attach(create('nav'));
    const [lower, upper] = [await mountIn(document.body, 'inline'), await mountIn(document.body, upperMode)];
    await setOpen(lower, true);
    await setOpen(upper, true);
    return { nav, lower, upper };
  }

  it('leave the top one working, and the host inert until both have closed', async () => {
    const { nav, lower, upper } = await openBoth();
    expect([nav, lower, upper].map(isInert)).to.eql([true, true, false]);
    await setOpen(lower, false);
    expect([isInert(nav), isInert(upper), isLocked()]).to.eql([true, false, true]);
    await toggledBy(upper, () => click(part(upper, 'close')));
    expect([isInert(nav), isInert(lower), isLocked()]).to.eql([false, false, false]);
  });

  for (const mode of ['inline', 'dialog']) {
    it(`close from the top on Escape, with mode="${mode}" on top`, async () => {
      const { nav, lower, upper } = await openBoth(mode);
      await toggledBy(upper, () => sendKeys({ press: 'Escape' }));
      expect([lower.open, isInert(lower), isInert(nav)]).to.eql([true, false, true]);
      await toggledBy(lower, () => sendKeys({ press: 'Escape' }));
      expect(isInert(nav)).to.equal(false);
    });
  }
});
