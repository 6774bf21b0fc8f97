import { executeServerCommand } from '@web/test-runner-commands';
import { afterTest, attach, create, expect, itExcept, nextFrame, until } from '../../support/browser.js';
import { sendMouse } from '../../support/mouse.js';
import {
  control,
  find,
  inPdfjs,
  nextSave,
  press,
  strike,
  widthOf,
  servePdf,
  showing,
  surfaceOf,
} from './support.js';

const untilWidth = (element, accept) =>
  until(
    () => accept(widthOf(element)),
    () => `${accept}; it is ${widthOf(element)}`,
  );

function centreOf(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return [x + width / 2, y + height / 2].map(Math.round);
}

const bytesAt = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer());

describe("the PDF.js viewer's controls", () => {
  it('are worked by the keyboard alone', async () => {
    attach(create('button')).focus();
    const src = await servePdf({ pages: 5 });
    const element = await inPdfjs(src);
    const fitted = widthOf(element);
    // PDF.js rounds a page's width once it has drawn it.
    const isFitted = (width) => Math.abs(width - fitted) <= 1;

    await press('Tab', 'Tab', '3', 'Enter', 'ArrowDown');
    await showing(element, 4);
    await press('Tab', 'Enter');
    await untilWidth(element, (width) => width < fitted * 0.9);
    await press('Tab', ' ');
    await untilWidth(element, isFitted);

    const saved = nextSave();
    await press('Tab', 'Tab', 'Tab', 'Enter');
    const { href, download } = await saved;
    expect([download, await bytesAt(href)]).to.eql(['report.pdf', await bytesAt(src)]);

    await press('Tab', 'Tab', 'Enter', 'ArrowUp');
    await until(() => surfaceOf(element).activeElement.href === src);
    await press('Escape');
    await until(() => find(element, '.menu').hidden);
    await press('Tab', '=');
    await untilWidth(element, (width) => width > fitted * 1.1);
    await press('0', 'Home');
    await untilWidth(element, isFitted);
    await showing(element, 1);
  });

  it('let the mouse select text', async () => {
    const element = await inPdfjs(await servePdf());
    const text = find(element, '.textLayer span');
    const { left, right } = text.getBoundingClientRect();
    const [, y] = centreOf(text);
    afterTest(() => getSelection().removeAllRanges());
    await sendMouse({ type: 'move', position: [Math.ceil(left + 1), y] });
    await sendMouse({ type: 'down' });
    for (const x of [(left + right) / 2, right - 1])
      await sendMouse({ type: 'move', position: [Math.floor(x), y] });
    await sendMouse({ type: 'up' });
    await until(
      () => getSelection().toString() === 'Page 1',
      () => `"Page 1"; the selection is "${getSelection()}"`,
    );
  });

  it('select only as far as the line when the mouse is dragged past its end', async () => {
    const element = await inPdfjs(await servePdf({ holds: ['prose'] }));
    const lines = [...surfaceOf(element).querySelectorAll('.textLayer span')].filter(({ textContent }) =>
      textContent.startsWith('Line'),
    );
    const { left } = lines[1].getBoundingClientRect();
    const { right } = lines[3].getBoundingClientRect();
    const [, y] = centreOf(lines[3]);
    afterTest(() => getSelection().removeAllRanges());
    await sendMouse({ type: 'move', position: [Math.ceil(left + 1), centreOf(lines[1])[1]] });
    await sendMouse({ type: 'down' });
    for (const x of [right - 40, right - 2, right + 60, right + 200]) {
      await sendMouse({ type: 'move', position: [Math.floor(x), y] });
      await nextFrame();
    }
    await sendMouse({ type: 'up' });
    expect(
      getSelection()
        .toString()
        .match(/Line \d+/g),
    ).to.eql(['Line 1', 'Line 2', 'Line 3']);
  });

  it('zoom once for each press of +, after a click on the text', async () => {
    const element = await inPdfjs(`${await servePdf()}#zoom=100`);
    await sendMouse({ type: 'click', position: centreOf(find(element, '.textLayer span')) });
    await press('=');
    await until(() => element.pdf.zoom === 1.25 && find(element, '.textLayer:not([hidden])'));
    await press('=');
    await until(() => element.pdf.zoom === 1.25 ** 2);
  });

  it('move by Page Down, Page Up, End and Home', async () => {
    const element = await inPdfjs(await servePdf({ pages: 5 }));
    const scroller = find(element, '.scroller');
    element.focus();
    await press('PageDown');
    await until(() => scroller.scrollTop > scroller.clientHeight * 0.8);
    await press('PageUp');
    await until(() => scroller.scrollTop <= 1);
    await press('End');
    await showing(element, 5);
    await press('Home');
    await showing(element, 1);

    element.pdf.zoom = 'page-fit';
    strike(element, 'PageDown');
    await showing(element, 2);
  });

  it('zoom in on a double tap, keeping what was tapped in place, and out on the next', async () => {
    const element = await inPdfjs(await servePdf(), { width: 360 });
    const page = find(element, '.page');
    const fitted = page.getBoundingClientRect();
    const point = { clientX: fitted.left + 200, clientY: fitted.top + 150 };
    function doubleTap() {
      for (const type of ['touchstart', 'touchend', 'touchstart', 'touchend']) {
        const touches = type === 'touchstart' ? [point] : [];
        page.dispatchEvent(
          Object.assign(new Event(type, { bubbles: true }), { touches, changedTouches: [point] }),
        );
      }
      return page.getBoundingClientRect();
    }
    const enlarged = doubleTap();
    expect(enlarged.width).to.be.closeTo(fitted.width * 2.5, 3);
    expect(enlarged.left + 500).to.be.closeTo(point.clientX, 3);
    expect(enlarged.top + 375).to.be.closeTo(point.clientY, 3);
    expect(doubleTap().width).to.be.closeTo(fitted.width, 1);
  });

  itExcept({ webkit: 'has a driver with no touch input' })('zoom by a tap and by a pinch', async () => {
    const element = await inPdfjs(await servePdf());
    const fitted = widthOf(element);
    await executeServerCommand('touch', [[centreOf(control(element, 'Zoom in'))]]);
    await untilWidth(element, (width) => width > fitted * 1.2);

    const tapped = widthOf(element);
    const [x, y] = centreOf(find(element, '.scroller'));
    await executeServerCommand('touch', [
      [[x - 100, y]],
      [
        [x, y],
        [x + 100, y],
      ],
    ]);
    await untilWidth(element, (width) => width > tapped * 1.9);
    expect(visualViewport.scale).to.equal(1);
  });

  it('add up the small steps of a slow pinch, and zoom a very small page further', async () => {
    const pinch = (element, deltaY) =>
      find(element, '.scroller').dispatchEvent(new WheelEvent('wheel', { ctrlKey: true, deltaY }));
    const element = await inPdfjs(`${await servePdf()}#zoom=30`);
    for (let step = 0; step < 20; step++) pinch(element, -1);
    expect(element.pdf.zoom).to.be.closeTo(0.3 * Math.exp(0.2), 0.006);

    const tiny = await inPdfjs(await servePdf({ pages: 1, tiny: 1 }));
    const fitted = tiny.pdf.zoom;
    pinch(tiny, -20);
    expect(tiny.pdf.zoom).to.be.closeTo(fitted * Math.exp(0.2), 0.01);
  });

  it('zoom by the events of a pinch, on a screen or a trackpad, and keep them from the page', async () => {
    const element = await inPdfjs(`${await servePdf()}#zoom=100`);
    const scroller = find(element, '.scroller');
    const before = widthOf(element);
    const touch = (type, ...xs) => {
      const touches = xs.map((clientX) => ({ clientX, clientY: 200 }));
      return scroller.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), { touches }));
    };
    const reachedPage = [
      touch('touchstart', 100),
      touch('touchstart', 100, 200),
      touch('touchmove', 100, 300),
    ];
    expect(reachedPage).to.eql([true, false, false]);
    expect(widthOf(element)).to.be.closeTo(before * 2, 2);

    const wheel = new WheelEvent('wheel', { ctrlKey: true, deltaY: 20, cancelable: true });
    expect(scroller.dispatchEvent(wheel)).to.equal(false);
    expect(widthOf(element)).to.be.below(before * 1.7);
  });
});
