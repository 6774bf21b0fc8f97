// A script may measure the viewport in the reader's first click, before anything in the page has leant on it.
import {
  HEADER,
  WAYS,
  atTop,
  box,
  button,
  comesTo,
  expect,
  frameOf,
  inView,
  near,
  page,
  press,
  run,
  scrollPageTo,
  settles,
  shown,
  until,
  untilPinned,
} from './support.js';

const PICTURE = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E`;
const STYLES_A_BOX = '.lightbox{position:fixed}';
const link = (href, action = '') =>
  `<a id="go" href="${href}" onclick="${action}" style="display:block;height:40px">Go</a>`;

/** A control 1000px down a page of 5000, and a target at 3000. */
const long = (control, css = '') =>
  page(
    css,
    `${box(1000)}<div style="height:40px">${control}</div>${box(1960, 'b')}${box(40, 'target')}${box(1960, 'c')}`,
  );

async function pressed(html, setup) {
  const element = await shown(html, 5000, setup);
  await scrollPageTo(800);
  await press(element, 'go');
  return element;
}

describe('a page that is more than text', () => {
  it('has its window before the first click, for a script that asks what is in view', async () => {
    const next = button(`a.getBoundingClientRect().top < 0 && a.scrollIntoView()`);
    const element = await shown(long(next, STYLES_A_BOX), 5000);
    await untilPinned(element);
    await scrollPageTo(800);
    await press(element, 'go');
    await comesTo(element, 'a', atTop);
  });

  for (const [name, control] of Object.entries({
    'a link to another page': '<a href="about.html">About</a>',
    'a text field': '<input>',
    'a script file': '<script src="data:,"></script>',
    'a link to a picture': '<a href="photos/1.JPG?w=900">Photo</a>',
    'a link to nowhere': '<a href="#">Terms</a>',
    'a link to a hidden box': '<a href="#terms">Terms</a><p id="terms" hidden></p>',
    'a box in the role of a button': '<span role="button">Terms</span>',
    'a picture that offers to zoom': `<img src="${PICTURE}" height="30" style="cursor:zoom-in">`,
    'a picture that offers a click': `<img src="${PICTURE}" height="30" style="cursor:pointer">`,
  })) {
    it(`has its window for ${name}`, async () => {
      const element = await shown(long(control, STYLES_A_BOX), 5000);
      await untilPinned(element);
      expect(await run(element, 'innerHeight')).to.equal(innerHeight);
    });
  }

  it('keeps a frame of its own height if it is only text and pictures', async () => {
    const element = await shown(long(`<img src="${PICTURE}" height="30"> Text`), 5000);
    // A page that does get pinned, and is loaded later, shows that there has been time for it.
    await untilPinned(await shown(long(button(''), STYLES_A_BOX), 5000));
    expect(frameOf(element).offsetHeight).to.equal(5000);
  });
});

for (const [way, setup] of Object.entries(WAYS)) {
  describe(`a lightbox that listens for a resize only once it has faded in, ${way}`, () => {
    const LIGHTBOX = `<script>function show() {
      document.body.insertAdjacentHTML('beforeend', '<div id=shade style="position:fixed;inset:0;opacity:.1;transition:opacity 1s">'
        + '<img id=photo src="${PICTURE.replaceAll("'", '%27')}" style="position:absolute;width:100px"></div>');
      const layOut = () => Object.assign(photo.style, { top: '10px', height: innerHeight - 20 + 'px' });
      layOut();
      shade.offsetTop;
      shade.style.opacity = 1;
      shade.ontransitionend = () => addEventListener('resize', layOut);
    }</script>`;
    const fillsWindow = (photo) => inView(photo) && near(photo.bottom - photo.top, innerHeight - 20);

    it('fits the window that a long page is given for it', async () => {
      const element = await pressed(long(button('show()') + LIGHTBOX), setup);
      await until(() => run(element, '!!self.photo'));
      await comesTo(element, 'photo', fillsWindow);
    });

    it('fits the frame that grows for it', async () => {
      const element = await shown(page('', button('show()') + box(60) + LIGHTBOX), 100, setup);
      await press(element, 'go');
      await until(() => element.offsetHeight > 100);
      await comesTo(element, 'photo', ({ top, bottom }) => near(bottom - top, element.offsetHeight - 20));
    });
  });

  describe(`a script that takes over a link to a fragment, ${way}`, () => {
    const GLIDE = `<script>function glide() {
      const from = scrollY;
      const to = Math.min(target.offsetTop, document.documentElement.scrollHeight - innerHeight);
      let step = 0;
      requestAnimationFrame(function move() {
        scrollTo(0, from + ((to - from) * ++step) / 10);
        if (step < 10) requestAnimationFrame(move);
      });
    }</script>`;

    it('gets there, though it stops where the page can scroll no farther', async () => {
      const element = await pressed(long(link('#target', 'glide(); return false') + GLIDE), setup);
      await comesTo(element, 'target', atTop);
    });

    it('keeps an offset of its own', async () => {
      const element = await pressed(long(link('#target', 'window.scrollTo(0, 2900); return false')), setup);
      await comesTo(element, 'target', ({ top }) => near(top, 100));
    });

    it('goes to the top of the page when it shows a tab that was hidden', async () => {
      const showTab = link('#tab', 'tab.hidden = false; window.scrollTo(0, 0); return false');
      const element = await pressed(long(`${showTab}<div id="tab" hidden></div>`), setup);
      await comesTo(element, 'a', atTop);
    });

    for (const [verb, script] of Object.entries({
      removes: 'self.target.remove()',
      hides: 'self.target.hidden = true',
    })) {
      it(`goes to the top of the page when it ${verb} the place that the link names`, async () => {
        const nextStep = link('#target', `${script}; window.scrollTo(0, 0); return false`);
        await comesTo(await pressed(long(nextStep), setup), 'a', atTop);
      });
    }
  });
}

describe('a link to "#"', () => {
  it('leads to the top of a page that has a field with an empty name', async () => {
    const element = await pressed(long(`${link('#')}<input name="">`));
    await comesTo(element, 'a', atTop);
    await settles(element, 5000);
    expect(scrollY).to.equal(HEADER);
  });
});
