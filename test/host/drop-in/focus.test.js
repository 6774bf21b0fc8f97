import { sendKeys } from '@web/test-runner-commands';
import { expect, itExcept, mountLoaded, nextFrame, page, serve, SAME } from '../../support/element.js';
import { clickUntil } from '../../support/mouse.js';
import { itMatches, whenWrapped } from './twice.js';

const src = await serve(page('<input id="inside">'), SAME);

const itHoldsKeys = itExcept({ webkit: 'has a driver that cannot hold Shift' });

async function pressTab(backwards) {
  if (backwards) await sendKeys({ down: 'Shift' });
  await sendKeys({ press: 'Tab' });
  if (backwards) await sendKeys({ up: 'Shift' });
}

/** The stops of the Tab key between a field before the frame and one after it. */
const stops =
  (attributes, from = 'before', to = 'after') =>
  async ({ loaded, site }) => {
    const frame = await loaded(
      `<input id="first" tabindex="1"><input id="before"><iframe id="frame" src="${src}" ${attributes}><a href="#">Fallback</a></iframe><input id="after">`,
    );
    site.querySelector(`#${from}`).focus();
    const seen = [];
    while (seen.at(-1) !== to && seen.length < 5) {
      await pressTab(to === 'before');
      const { activeElement } = document;
      seen.push((activeElement === frame && frame.contentDocument.activeElement.id) || activeElement.id);
    }
    return seen;
  };

describe('the order of focus', () => {
  for (const attributes of ['', 'tabindex="0"']) {
    itMatches(`with ${attributes || 'no attribute'}`, stops(attributes));
    itMatches(
      `backwards, with ${attributes || 'no attribute'}`,
      stops(attributes, 'after', 'before'),
      undefined,
      itHoldsKeys,
    );
  }
  itMatches(
    'follows a positive tabindex',
    whenWrapped(['before', 'inside', 'after'], stops('tabindex="2"', 'first')),
  );
  for (const attributes of ['tabindex="-1"', 'hidden', 'inert', 'style="visibility:hidden"'])
    itMatches(`passes over a frame with ${attributes}`, stops(attributes), ['after']);

  itMatches('focus() makes it the active element, and blur() undoes that', async ({ loaded }) => {
    const frame = await loaded(`<iframe src="${src}"></iframe>`);
    frame.focus();
    const focused = document.activeElement === frame;
    frame.blur();
    return [focused, document.activeElement === frame];
  });
});

describe('a click in the page', () => {
  for (const attributes of ['', 'tabindex="-1"']) {
    const scenario = async ({ loaded }) => {
      const frame = await loaded(`<iframe src="${src}" ${attributes}></iframe>`);
      const { x, y } = frame.getBoundingClientRect();
      await clickUntil(x + 20, y + 10, () => frame.contentDocument.activeElement.id === 'inside');
      return document.activeElement === frame;
    };
    itMatches(`makes a frame with ${attributes || 'no attribute'} the active element`, scenario, true);
  }
});

describe('hidden and inert', () => {
  itMatches(
    'hiding a frame and showing it again keeps its page',
    async ({ loaded }) => {
      const frame = await loaded(
        `<iframe src="${src}" width="300" height="90" frameborder="0" resize="none"></iframe>`,
      );
      const page = frame.contentDocument;
      const heights = [true, false].map((hidden) => Object.assign(frame, { hidden }).offsetHeight);
      await nextFrame();
      return [...heights, frame.contentDocument === page];
    },
    [0, 90, true],
  );

  itMatches(
    'a hidden frame loads, and takes no room',
    async ({ loaded, site }) => [
      (await loaded(`<iframe src="${src}" hidden></iframe>`)).contentDocument.URL,
      site.offsetHeight,
    ],
    [src, 0],
  );

  for (const attribute of ['', 'inert', 'style="pointer-events:none"']) {
    const scenario = async ({ loaded }) => {
      const frame = await loaded(`<iframe src="${src}" ${attribute}></iframe>`);
      const { x, y } = frame.getBoundingClientRect();
      return document.elementFromPoint(x + 9, y + 9) === frame;
    };
    itMatches(`the pointer reaches a frame or not with ${attribute || 'no attribute'}`, scenario, !attribute);
  }
});

describe('title', () => {
  it("names the frame, and is no tooltip over the element's own panels", async () => {
    const el = await mountLoaded({ src, title: 'Sign-up form' });
    const tooltipOver = (part) =>
      (el.shadowRoot.querySelector(`[part=${part}]`).closest('[title]') ?? el).title;
    expect(['frame', 'loading', 'fallback'].map(tooltipOver)).to.deep.equal(['Sign-up form', '', '']);
  });
});
