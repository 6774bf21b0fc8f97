import {
  CHILD,
  CROSS,
  SAME,
  attach,
  expect,
  nextEvent,
  nextFrame,
  page,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';
import { clickUntil, sendMouse } from '../../support/mouse.js';
import { itMatches, TELL, told } from './twice.js';

/** A player as tall as its window, which a click takes to full screen. It tells when it has been laid out there. */
const player = (head, style = 'height:100vh') =>
  page(
    `<div style="${style}"></div>${TELL}<script>
      const box = document.querySelector('div');
      box.onclick = () => document.documentElement.requestFullscreen();
      const afterLayout = (then) => requestAnimationFrame(() => requestAnimationFrame(then));
      document.onfullscreenchange = () => afterLayout(() => tell(!!document.fullscreenElement));
      onmessage = ({ data }) => data.grow && (box.style.height = data.grow, afterLayout(() => tell('grown')));
    </script>`,
    head,
  );

async function enterFullScreen(frame) {
  frame.scrollIntoView({ block: 'center' });
  await nextFrame();
  const { x, y } = frame.getBoundingClientRect();
  const entered = told();
  await clickUntil(x + 50, y + 50, () => document.fullscreenElement);
  await entered;
}

const leaveFullScreen = () => Promise.all([told(), document.exitFullscreen()]);
const framed = (src, attributes = '') =>
  `<div style="height:1500px"></div><iframe src="${src}" ${attributes} frameborder="0" allowfullscreen></iframe><div style="height:1500px"></div>`;

/** Longer than a size from full screen is held back. */
const HOLD_TIME = 600;

describe('full screen and back', () => {
  const REPORTER = `<script>onresize = () => parent.postMessage({ type: 'resize', height: innerHeight }, '*')</script>`;
  // The report of the screen's height is still on its way when full screen ends.
  const LATE_REPORTER = `<script>addEventListener('fullscreenchange', () => {
    const report = (height) => parent.postMessage({ type: 'resize', height }, '*');
    report(document.fullscreenElement ? innerHeight : screen.height);
    if (!document.fullscreenElement) requestAnimationFrame(() => report(315));
  })</script>`;
  const pages = {
    'a page with no script': [CROSS, ''],
    'a page with the child script': [CROSS, CHILD],
    'a page on this origin': [SAME, ''],
    'a page that reports its window': [CROSS, REPORTER],
    'a page whose report comes late': [CROSS, LATE_REPORTER],
  };
  for (const [name, [origin, head]] of Object.entries(pages)) {
    const scenario = async ({ loaded }) => {
      const frame = await loaded(framed(await serve(player(head), origin), 'width="560" height="315"'));
      frame.scrollIntoView({ block: 'center' });
      const resized = [];
      frame.addEventListener('resize', ({ height }) => height !== 315 && resized.push(height));
      const before = scrollY;
      await enterFullScreen(frame);
      await leaveFullScreen();
      await new Promise((resolve) => setTimeout(resolve, HOLD_TIME));
      // Firefox rounds the position to a whole pixel on the way.
      return [frame.offsetWidth, frame.offsetHeight, Math.abs(scrollY - before) > 1, resized];
    };
    itMatches(`leaves the size and the scroll position of ${name}`, scenario, [560, 315, false, []]);
  }

  itMatches(
    "fills the screen when the host's own button asks",
    async ({ loaded, site }) => {
      const frame = await loaded(
        `<button>Full</button><iframe src="${await serve('', SAME)}" width="560" height="315" frameborder="0" resize="none"></iframe>`,
      );
      const button = Object.assign(site.firstChild, { onclick: () => frame.requestFullscreen() });
      button.scrollIntoView();
      const { x, y } = button.getBoundingClientRect();
      await sendMouse({ type: 'click', position: [Math.round(x + 5), Math.round(y + 5)] });
      const view = frame.contentWindow;
      await until(() => view.innerWidth === innerWidth && view.innerHeight === innerHeight);
      await document.exitFullscreen();
      await until(() => !document.fullscreenElement);
      return [frame.offsetWidth, frame.offsetHeight];
    },
    [560, 315],
  );

  it('takes up what changed in the page meanwhile', async () => {
    const site = Object.assign(document.createElement('div'), {
      innerHTML: framed(await serve(player(CHILD, 'height:200px'))).replaceAll('iframe', 'frame-embed'),
    });
    const el = attach(site).querySelector('frame-embed');
    await nextEvent(el, 'load');
    await untilHeight(el, 200);
    await enterFullScreen(el);
    el.postMessage({ grow: '260px' });
    expect(await told()).to.equal('grown');
    await leaveFullScreen();
    await untilHeight(el, 260);
  });
});
