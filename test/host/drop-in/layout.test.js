import { expect, mountLoaded, page, serve, SAME } from '../../support/element.js';
import { innerFrame, itDiffers, itMatches, ofItem, TELL, told } from './twice.js';

const src = await serve('', SAME);
const frame = (attributes = '', style = '') =>
  `<iframe src="${src}" frameborder="0" resize="none" ${attributes} style="${style}"></iframe>`;
const SIZED = 'width="560" height="315"';
const PROSE = 'Words that go on and on. '.repeat(60);

/** Where the framed page is, within a column of 1,000 px. */
const measure = (markup) => async (run) => {
  await run.loaded(`<div style="width:1000px;position:relative">${markup}</div>`);
  return [...run.site.querySelectorAll(run.tag)].map((each) => {
    const { x, y } = run.site.getBoundingClientRect();
    const { left, top, right, bottom } = each.getBoundingClientRect();
    const { innerWidth: width, innerHeight: height } = each.contentWindow;
    const edges = [left - x, top - y, right - x, bottom - y].map(Math.round);
    return { edges, width, height };
  });
};

const placed = (markup) => (/display:(flex|grid)/.test(markup) ? ofItem(measure(markup)) : measure(markup));

describe('a frame with a size', () => {
  const parents = {
    'a block': '',
    'centred text': 'text-align:center',
    'text set to the right': 'text-align:right',
    'a right-to-left block': 'direction:rtl',
    'a float': 'float:right',
    'an inline block': 'display:inline-block',
    'a centred flex column': 'display:flex;flex-direction:column;align-items:center',
    'a taller flex row': 'display:flex;height:600px',
    'a centred flex row': 'display:flex;height:615px;align-items:center;justify-content:center',
    'a taller grid': 'display:grid;height:600px',
    'a centred grid': 'display:grid;place-items:center;height:615px',
    'a table cell': 'display:table-cell',
    'an absolute box': 'position:absolute;right:0',
    columns: 'columns:1;height:400px',
    'a flex column': 'display:flex;flex-direction:column',
    'a shorter flex column': 'display:flex;flex-direction:column;height:200px',
    'a narrower flex row': 'display:flex;width:400px',
    'a narrower grid': 'display:grid;width:400px',
    'a narrower block': 'width:400px',
    'a box that fits its content': 'width:min-content',
    'vertical text': 'writing-mode:vertical-lr',
    'a zoomed block': 'zoom:0.5',
    'a scaled block': 'scale:0.5;transform-origin:0 0',
    'no box': 'display:contents',
  };
  for (const [name, style] of Object.entries(parents))
    itMatches(`in ${name}`, placed(`<div style="${style}">${frame(SIZED)}</div>`));

  const cases = {
    'in <center>': `<center>${frame(SIZED)}</center>`,
    'in <p align="center">': `<p align="center" style="margin:0">${frame(SIZED)}</p>`,
    'in CSS, in centred text': `<div style="text-align:center">${frame('', 'width:400px;height:200px')}</div>`,
    'with a max-width, in centred text': `<center>${frame('width="100%" height="200"', 'max-width:400px')}</center>`,
    'in percent, in centred text': `<center>${frame('width="50%" height="200"')}</center>`,
    'beside another': frame('width="300" height="200"') + frame('width="300" height="200"'),
    'as a block with auto margins': frame(SIZED, 'display:block;margin:0 auto'),
    'with a border and padding': frame(SIZED, 'border:3px solid;padding:5px'),
    'with a max-width that holds it back': `<div style="width:320px">${frame(SIZED, 'max-width:100%')}</div>`,
    'in the padding-top wrapper': `<div style="position:relative;padding-top:50%">${frame(SIZED, 'position:absolute;inset:0;width:100%;height:100%')}</div>`,
    'with an aspect ratio in CSS': frame(SIZED, 'width:100%;height:auto;aspect-ratio:2'),
    'of 100% in narrow cards': `<div style="display:grid;grid-template-columns:repeat(5,1fr)"><div>${frame('width="100%" height="90"')}</div></div>`,
    'of 100% in a float': `<div style="float:left">${frame('width="100%" height="90"')}</div>`,
    'with units and a semicolon': frame('width="560px;" height="315;"'),
    'in a link': `<a href="#">${frame(SIZED)}</a>`,
    'in a fieldset': `<fieldset>${frame(SIZED)}</fieldset>`,
    'in open details': `<details open>${frame(SIZED)}</details>`,
    'as a block': `<center>${frame(SIZED, 'display:block')}</center>`,
    'as an inline block': `<center>${frame(SIZED, 'display:inline-block')}</center>`,
    'as an inline': `<center>${frame(SIZED, 'display:inline')}</center>`,
    'as an inline, in CSS': frame('', 'display:inline;width:50%;height:200px'),
    'as a float': frame(SIZED, 'float:right;margin:8px') + PROSE,
    'that fills a flex column': `<div style="display:flex;flex-direction:column;height:500px">${frame('width="100%"', 'flex:1')}</div>`,
    'that fills what a flex row leaves': `<div style="display:flex"><p style="width:200px"></p>${frame('height="90"', 'flex:1')}</div>`,
    'of 100% both ways': `<div style="height:250px">${frame('width="100%" height="100%"')}</div>`,
    'of 100% in a table cell': `<table width="100%"><tr><td>${frame('width="100%" height="90"')}</td><td width="200"></td></tr></table>`,
    'that covers the window': frame('', 'position:fixed;top:0;left:0;width:100%;height:100%'),
    'in a corner of its parent': frame(SIZED, 'position:absolute;top:0;right:0'),
    'as a block in a corner of the window': frame(SIZED, 'display:block;position:fixed;bottom:0;right:0'),
    'between the edges of its parent': frame(SIZED, 'position:absolute;inset:0'),
    'with a min-width over a width of 1px': frame('height="90"', 'width:1px;min-width:100%'),
    'with a min-height over its height': frame(SIZED, 'min-height:400px'),
    'with a max-height under its height': frame(SIZED, 'max-height:100px'),
    'with fractions and spaces': frame('width=" 560.4" height="315.4 "'),
    'of one pixel': `<div style="display:flex">${frame('width="1" height="1"')}</div>`,
    'of nothing': `<div style="display:flex">${frame('width="0" height="0"')}</div>`,
    'and align="right"': frame(`${SIZED} align="RIGHT"`) + PROSE,
    'and align="left"': `<center>${frame(`${SIZED} align="left"`)}${PROSE}</center>`,
    'and align="top"': `<img width="9" height="500" style="vertical-align:top">${frame(`${SIZED} align="top"`)}`,
  };
  for (const [name, markup] of Object.entries(cases)) itMatches(name, placed(markup));

  itDiffers(
    'keeps all of its height under border-box',
    placed(frame(SIZED, 'box-sizing:border-box;border:5px solid')),
    {
      iframe: [{ edges: [0, 0, 560, 315], width: 550, height: 305 }],
      element: [{ edges: [0, 0, 560, 325], width: 550, height: 315 }],
    },
  );

  itDiffers(
    'of 100% keeps its border within the parent',
    placed(frame('width="100%" height="90"', 'border:1px solid')),
    {
      iframe: [{ edges: [0, 0, 1002, 92], width: 1000, height: 90 }],
      element: [{ edges: [0, 0, 1000, 92], width: 998, height: 90 }],
    },
  );

  itMatches(
    'as an inline can still be hidden by a script',
    async ({ loaded }) => {
      const element = await loaded(frame(SIZED, 'display:inline'));
      const shown = element.offsetWidth;
      element.style.display = 'none';
      return [shown, element.offsetWidth];
    },
    [560, 0],
  );

  it('is still centred by auto margins alone, which an iframe is not', async () => {
    const el = await mountLoaded({ src, width: '400', style: 'margin:auto' });
    const { left, right } = document.body.getBoundingClientRect();
    expect(el.getBoundingClientRect().left).to.be.closeTo((left + right - 400) / 2, 1);
  });
});

describe('a frame with no width', () => {
  const inside = (style) => `<div style="${style}"><div>${frame()}</div></div>`;
  const cases = {
    'a float': inside('float:left'),
    'an inline block': inside('display:inline-block'),
    'an absolute box': inside('position:absolute'),
    'a box that fits its content': inside('width:fit-content'),
    'a centred flex column': inside('display:flex;flex-direction:column;align-items:center'),
    'a flex row': inside('display:flex'),
    'a flex row, beside prose': `<div style="display:flex"><div>${frame()}</div><p>${PROSE}</p></div>`,
    'a centred grid': inside('display:grid;place-items:center'),
    'an auto column': `<div style="display:grid;grid-template-columns:auto 1fr">${frame()}<p>Text</p></div>`,
    'a table': `<table><tr><td>${frame()}</td></tr></table>`,
    'a table, beside prose': `<table><tr><td>${frame()}</td><td>${PROSE}</td></tr></table>`,
    'a dialog': `<dialog open>${frame()}</dialog>`,
  };
  // Below 1,250 px of window the element may give way a little.
  const least = Math.floor(Math.min(300, innerWidth * 0.24));
  for (const [name, markup] of Object.entries(cases)) {
    const isWideEnough = async ({ loaded }) => innerFrame(await loaded(markup)).clientWidth >= least;
    itMatches(`is visible in ${name}`, isWideEnough, true);
  }
});

describe('the attributes of pasted embed codes', () => {
  itMatches(
    'marginwidth and marginheight set the margins of the page',
    async ({ publish }) => {
      const report = `<div></div>${TELL}<script>const { x, y } = document.querySelector('div').getBoundingClientRect(); tell([x, y])</script>`;
      publish(
        `<iframe src="${await serve(`<!doctype html><body>${report}`, SAME)}" marginwidth="21" marginheight="0"></iframe>`,
      );
      return told();
    },
    [21, 0],
  );

  for (const value of ['no', 'NO', 'off', 'noscroll', 'yes']) {
    itMatches(`scrolling="${value}"`, async ({ loaded }) => {
      const tall = await serve(page('<div style="height:900px"></div>'), SAME);
      const element = await loaded(
        `<iframe src="${tall}" ${SIZED} frameborder="0" resize="none" scrolling="${value}"></iframe>`,
      );
      return [
        innerFrame(element).scrolling.toLowerCase(),
        element.contentDocument.documentElement.clientWidth,
      ];
    });
  }

  for (const attribute of [
    '',
    'allowfullscreen="false"',
    'allow="fullscreen"',
    'webkitallowfullscreen',
    'mozallowfullscreen',
  ]) {
    itMatches(`full screen is allowed or not with ${attribute || 'nothing'}`, async ({ publish }) => {
      publish(
        `<iframe src="${await serve(`${TELL}<script>tell(document.fullscreenEnabled)</script>`)}" ${attribute}></iframe>`,
      );
      return told();
    });
  }

  for (const name of ['csp', 'aria-label', 'allowpaymentrequest']) {
    const passed = async ({ loaded }) =>
      innerFrame(
        await loaded(`<iframe src="${await serve('', SAME)}" ${name}="img-src *"></iframe>`),
      ).getAttribute(name);
    itMatches(`${name} reaches the frame`, passed, 'img-src *');
  }
});
