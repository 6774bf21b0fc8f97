import {
  CHILD,
  TRUSTING_CHILD,
  afterTest,
  captureWarnings,
  box,
  container,
  embed,
  expect,
  page,
  run,
  settles,
  until,
} from '../../support/sizing.js';
import { clickAt } from '../../support/mouse.js';

async function tallFrame(script, hostCss = 'top:500px;padding-bottom:2000px', attributes = {}) {
  afterTest(() => scrollTo(0, 0));
  const html = page('', `${box(3000)}<script>host = frameEmbed.connect()</script>`);
  const element = await embed(html, attributes, { script, host: container(hostCss) });
  await settles(element, attributes['max-height'] ?? 3000);
  return element;
}
const clickIn = (element) => clickAt(200, element.getBoundingClientRect().top + 50);
const WATCH = 'stop = host.onViewport((view) => (self.seen = view))';
const sees = (element, top, height) =>
  until(async () => {
    const seen = await run(element, 'self.seen');
    return seen?.top === top && seen.height === height;
  });

describe('scrollTo()', () => {
  it('brings a point of the page to the top of the window', async () => {
    const element = await tallFrame(TRUSTING_CHILD);
    await clickIn(element);
    await run(element, 'host.scrollTo(NaN); host.scrollTo(1200)');
    await until(() => scrollY === 1700);
  });

  it('scrolls a pane that holds the element', async () => {
    const element = await tallFrame(TRUSTING_CHILD, 'height:300px;overflow:auto');
    await clickIn(element);
    await run(element, 'host.scrollTo(1200)');
    await until(() => element.parentNode.scrollTop === 1200);
  });

  it('scrolls the page itself past max-height', async () => {
    const element = await tallFrame(TRUSTING_CHILD, undefined, { 'max-height': 500 });
    await clickIn(element);
    await run(element, 'host.scrollTo(1200)');
    await until(() => scrollY === 500);
    expect(await run(element, 'scrollY')).to.equal(1200);
  });

  it('moves the host for a click in it only once its script has turned to the page', async () => {
    const warnings = captureWarnings();
    const element = await tallFrame(TRUSTING_CHILD);
    await clickAt(200, 100);
    await run(element, 'host.scrollTo(1200)');
    await until(() => warnings.length);
    expect([scrollY, warnings[0].includes('scroll the host')]).to.eql([0, true]);

    await clickAt(200, 100);
    element.postMessage('Next step');
    await run(element, 'host.scrollTo(1200)');
    await until(() => scrollY === 1700);
  });
});

describe('onViewport()', () => {
  it('follows the part of the page that the reader can see', async () => {
    const element = await tallFrame(TRUSTING_CHILD);
    await run(element, WATCH);
    scrollTo(0, 1500);
    await sees(element, 1000, document.documentElement.clientHeight);
    scrollTo(0, 3400);
    await sees(element, 2900, 100);
  });

  it('allows for a pane that clips the element, and can be stopped', async () => {
    const element = await tallFrame(TRUSTING_CHILD, 'width:400px;height:300px;overflow:auto');
    await run(element, 'host.onViewport(() => (self.late = true))();' + WATCH);
    await sees(element, 0, 300);
    element.parentNode.scrollTop = 700;
    await sees(element, 700, 300);
    expect(await run(element, 'self.late')).to.equal(undefined);
  });
});

it('a page that does not trust the host neither scrolls it nor learns where it is', async () => {
  const element = await tallFrame(CHILD);
  await run(element, `${WATCH}; host.scrollTo(1200); a.style.height = '2900px'`);
  await settles(element, 2900);
  expect([scrollY, await run(element, 'self.seen')]).to.eql([0, undefined]);
});
