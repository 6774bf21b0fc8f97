import {
  box,
  captureWarnings,
  expect,
  frameOf,
  nextEvent,
  page,
  run,
  settles,
  shown,
  until,
} from '../scrolling/support.js';

const TALL = 20_000;
const GROW = `void (self.growth = setInterval(() => (a.style.height = a.offsetHeight + 20 + 'px'), 30))`;

/** More than the loop guard's own nudge. */
const lags = (element) => frameOf(element).offsetHeight < element.offsetHeight - 10;

async function growing(height) {
  const element = await shown(page('', box(height)), height);
  await run(element, GROW);
  return element;
}

describe('a page that keeps growing', () => {
  it('far below the reader is followed by the element, and by the frame at a pause', async () => {
    const element = await growing(TALL);
    await nextEvent(element, 'resize', () => lags(element));
    const height = await run(element, 'clearInterval(growth), a.offsetHeight');
    await settles(element, height);
    await until(async () => (await run(element, 'innerHeight')) === height);
  });

  it('has its whole frame as soon as the reader comes near its foot', async () => {
    const element = await growing(TALL);
    await nextEvent(element, 'resize', () => lags(element));
    scrollTo(0, TALL - innerHeight);
    expect(
      await new Promise((resolve) =>
        addEventListener('scroll', () => resolve(lags(element)), { once: true }),
      ),
    ).to.equal(false);
  });

  it('has its whole frame on paper', async () => {
    const element = await growing(TALL);
    await nextEvent(element, 'resize', () => lags(element));
    dispatchEvent(new Event('beforeprint'));
    expect(lags(element)).to.equal(false);
  });

  it('near the reader has its whole frame at every step', async () => {
    const element = await growing(100);
    const lagged = [];
    await nextEvent(element, 'resize', () => lagged.push(lags(element)) === 50);
    expect(lagged).to.not.include(true);
  });

  it('is stopped if it only follows its frame, however tall it is', async () => {
    const warnings = captureWarnings();
    const element = await shown(page('', box(TALL)), TALL);
    await until(async () => (await run(element, 'innerHeight')) === TALL);
    await run(element, `(onresize = () => void (a.style.height = innerHeight + 50 + 'px'))()`);
    await until(() => warnings.length);
    await settles(element, [TALL, TALL + 300]);
  });
});
