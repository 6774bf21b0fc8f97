// Pages that are hard to size, each with its right height in CSS pixels. Plain data: the benchmark reads it in Node.
//
// The frame is 1000px wide, and has no height of its own. A step may `run` script in the framed page or
// restyle the frame's container (`host`); then the frame must settle inside `height`. `<!--child-->` marks where the child
// script goes, `/slow.svg` is a 400x500 image served after 400 ms, and `/foreign.css` is the case's `foreignCss`
// served from another origin.

export const page = (css, body, doctype = '<!doctype html>') =>
  `${doctype}<html><head><meta charset="utf-8"><style>body{margin:0}${css}</style><!--child--></head><body>${body}</body></html>`;
export const box = (height, id = 'a') => `<div id="${id}" style="height:${height}px"></div>`;
export const px = (height) => [height, height + 1];
export const setHeight = (height) => `a.style.height = '${height}px'`;

const WINDOW = globalThis.innerHeight ?? 800;

/** The faults that people report most. */
export const reported = [
  { name: 'default body margin', html: page('body{margin:8px}', box(600)), steps: [{ height: px(616) }] },
  { name: 'shorter than the default frame', html: page('', box(40)), steps: [{ height: px(40) }] },
  {
    name: 'grows and shrinks',
    html: page('', box(200)),
    steps: [
      { height: px(200) },
      { run: setHeight(1200), height: px(1200) },
      { run: setHeight(200), height: px(200) },
    ],
  },
  {
    name: 'no doctype',
    html: page('', box(900), ''),
    steps: [{ height: px(900) }, { run: setHeight(200), height: px(200) }],
  },
  {
    name: 'root and body at 100%',
    html: page('html,body{height:100%}', box(900)),
    steps: [{ height: px(900) }, { run: setHeight(300), height: px(300) }],
  },
  {
    name: 'body at least as tall as the viewport',
    html: page('body{min-height:100vh}', box(900)),
    steps: [{ height: px(900) }, { run: setHeight(300), height: px(300) }],
  },
  {
    name: 'wraps when narrow, unwraps when wide',
    html: page(
      'body{display:flex;flex-wrap:wrap}p{margin:0;width:240px;height:100px}',
      '<p></p><p></p><p></p><p></p>',
    ),
    steps: [
      { height: px(100) },
      { host: 'width:360px', height: px(400) },
      { host: 'width:1000px', height: px(100) },
    ],
  },
  {
    name: 'margins that collapse through the body',
    html: page('h1{margin:40px 0;height:200px}', '<h1></h1>'),
    steps: [{ height: px(280) }],
  },
  { name: 'margin on the root', html: page('html{margin:20px}', box(300)), steps: [{ height: px(340) }] },
  { name: 'fractional height', html: page('', box(300.4)), steps: [{ height: [300.39, 302] }] },
  {
    name: 'uncleared float',
    html: page('#a{float:left;width:100px}', box(500)),
    steps: [{ height: px(500) }],
  },
  {
    name: 'menu that hangs below the body',
    html: page('#a{position:absolute;top:100px;width:200px;display:none}', box(100, 'bar') + box(400)),
    steps: [
      { height: px(100) },
      { run: `a.style.display = 'block'`, height: px(500) },
      { run: `a.style.display = 'none'`, height: px(100) },
    ],
  },
  {
    name: 'nothing but positioned content',
    html: page('#a{position:absolute;top:50px;width:200px}', box(600)),
    steps: [{ height: px(650) }, { run: setHeight(200), height: px(250) }],
  },
  {
    name: 'inner scroller keeps its own height',
    html: page('#s{height:200px;overflow:auto}', `<div id="s">${box(2000)}</div>`),
    steps: [{ height: px(200) }],
  },
  {
    name: 'fixed bar at the bottom',
    html: page('#bar{position:fixed;bottom:0;width:100%}', box(800) + box(40, 'bar')),
    steps: [{ height: px(800) }, { run: setHeight(300), height: px(300) }],
  },
  {
    name: 'late image without a size',
    html: page('img{display:block}', box(100)),
    steps: [
      { height: px(100) },
      {
        run: `document.body.append(Object.assign(new Image(), { src: '/slow.svg?' + Math.random() }))`,
        height: px(600),
      },
    ],
  },
  {
    name: 'rows added inside a shadow root',
    html: page(
      '',
      `<div id="a"></div><script>a.attachShadow({ mode: 'open' }).innerHTML = '${box(200, 'r')}'</script>`,
    ),
    steps: [
      { height: px(200) },
      { run: `a.shadowRoot.append(a.shadowRoot.firstChild.cloneNode())`, height: px(400) },
    ],
  },
  {
    name: 'CSS transition',
    html: page('#a{transition:height .3s}', box(200)),
    steps: [
      { height: px(200) },
      { run: setHeight(700), height: px(700) },
      { run: setHeight(200), height: px(200) },
    ],
  },
  {
    name: 'rule inserted through the CSSOM',
    html: page('', box(200)),
    steps: [
      { height: px(200) },
      { run: `document.styleSheets[0].insertRule('#a{padding-top:300px}')`, height: px(500) },
    ],
  },
  {
    name: 'body swapped by a client-side router',
    html: page('', box(800)),
    steps: [
      { height: px(800) },
      {
        run: `const b = document.createElement('body'); b.innerHTML = '${box(300)}'; document.body.replaceWith(b)`,
        height: px(300),
      },
      { run: setHeight(500), height: px(500) },
    ],
  },
  {
    name: 'starts in a hidden tab',
    host: 'display:none',
    html: page('', box(700)),
    steps: [{ host: 'display:block', height: px(700) }],
  },
  {
    name: 'far below the fold',
    host: 'top:9000px',
    html: page('', box(700)),
    steps: [{ height: px(700) }, { run: setHeight(300), height: px(300) }],
  },
  {
    name: 'viewport-tall section between header and footer',
    html: page('section{min-height:100vh}', `${box(50, 'h')}<section>${box(400)}</section>${box(50, 'f')}`),
    steps: [{ height: [500, 1200] }],
  },
  {
    name: 'full-height body with padding',
    html: page('html,body{height:100%}body{padding-bottom:1px}', box(400)),
    steps: [{ height: [400, 420] }],
  },
];

/** Box `a` starts 900 tall, shrinks below the frame's first height and grows again; the rest adds `extra`. */
const follows = (name, html, extra = 0, more = {}) => ({
  name,
  html,
  steps: [
    { height: px(900 + extra) },
    { run: setHeight(120), height: px(120 + extra) },
    { run: setHeight(700), height: px(700 + extra) },
  ],
  ...more,
});
/** The same in a pane beside a header, which scrolls once the page would be taller than the reader's window. */
function followsInWindow(...description) {
  const { steps, ...rest } = follows(...description);
  const held = steps.map((step) => ({ ...step, height: px(Math.min(step.height[0], WINDOW)) }));
  return { ...rest, steps: held };
}
const changes = (name, html, before, run, after) => ({
  name,
  html,
  steps: [{ height: px(before) }, { run, height: px(after) }],
});
const nested = (depth, inner) => '<div>'.repeat(depth) + inner + '</div>'.repeat(depth);
const shadow = (inner) =>
  `<div id="s"></div><script>s.attachShadow({ mode: 'open' }).innerHTML = '${inner}'</script>`;
const addRule = (rule) =>
  `document.styleSheets[0].insertRule('${rule}', document.styleSheets[0].cssRules.length)`;
const shell = `<div id="app">${box(50, 'h')}<main>${box(900)}</main>${box(30, 'f')}</div>`;
const column = 'display:flex;flex-direction:column';
const foreign = '<link rel="stylesheet" href="/foreign.css">';

const viewportBound = [
  follows('100% chain four deep', page('html,body,div{height:100%}', nested(4, box(900)))),
  follows('100% chain with the default margin', page('html,body{height:100%}body{margin:8px}', box(900)), 16),
  follows('min-height 100% chain', page('html{height:100%}body{min-height:100%}', box(900))),
  follows('root at 100vh that hides overflow', page('html,body{height:100vh;overflow:hidden}', box(900))),
  follows('100dvh deep in the page', page('main{min-height:100dvh}', nested(12, `<main>${box(900)}</main>`))),
  follows('100svh in a style attribute', page('', `<main style="height:100svh">${box(900)}</main>`)),
  follows(
    '100vh less a header',
    page('main{min-height:calc(100vh - 60px)}', `${box(60, 'h')}<main>${box(900)}</main>`),
    60,
  ),
  follows('taller than the viewport', page('main{min-height:120vh}', `<main>${box(900)}</main>`)),
  follows(
    'logical size in nested, layered CSS',
    page('@layer x{@media screen{body{& main{min-block-size:100vh}}}}', `<main>${box(900)}</main>`),
  ),
  follows(
    '100vh through a custom property',
    page(':root{--full:100vh}main{min-height:var(--full)}', `<main>${box(900)}</main>`),
  ),
  follows('grid row of 100vh', page('body{display:grid;grid-template-rows:minmax(100vh,auto)}', box(900))),
  follows(
    'flex basis of 100vh',
    page('body{display:flex;flex-direction:column}main{flex:1 0 100vh}', `<main>${box(900)}</main>`),
  ),
  follows('100vh in a sheet from another origin', page('', `${foreign}<main>${box(900)}</main>`), 0, {
    foreignCss: 'main{min-height:100vh}',
  }),
  followsInWindow('app shell in a sheet from another origin', page('', foreign + shell), 80, {
    foreignCss: `#app{height:100vh;${column}}main{flex:1;overflow:auto}`,
  }),
  follows('100vh marked important', page('main{min-height:100vh!important}', `<main>${box(900)}</main>`)),
  follows('100% chain marked important', page('html,body{height:100%!important}', box(900))),
  follows(
    '100vh inside a shadow root',
    page(
      '',
      shadow('<style>main{min-height:100vh}</style><main><slot></slot></main>').replace(
        '></div>',
        `>${box(900)}</div>`,
      ),
    ),
  ),
  follows(
    '100vh on a shadow host',
    page(
      '',
      shadow('<style>:host{min-height:100vh}</style><slot></slot>').replace('></div>', `>${box(900)}</div>`),
    ),
  ),
  followsInWindow(
    'flex app shell with a scrolling pane',
    page(`#app{height:100vh;${column}}#app>div{flex:none}main{flex:1;overflow:auto}`, shell),
    80,
  ),
  followsInWindow(
    'app shell whose pane has no basis',
    page(
      `html,body,#app{height:100%}#app{${column}}#app>div{flex:none}main{flex:1 1 0px;overflow:auto}`,
      shell,
    ),
    80,
  ),
  followsInWindow(
    'grid app shell',
    page('#app{height:100dvh;display:grid;grid-template-rows:auto 1fr auto}main{overflow:auto}', shell),
    80,
  ),
  follows(
    'sticky footer with a spacer',
    page(`body{min-height:100vh;${column}}p{flex:1;margin:0}`, `${box(900)}<p></p>${box(30, 'f')}`),
    30,
  ),
  followsInWindow(
    'absolute app shell',
    page('main{position:absolute;inset:60px 0 0;overflow:auto}', `${box(60, 'h')}<main>${box(900)}</main>`),
    60,
  ),
  follows('fixed app shell', page('main{position:fixed;inset:0;overflow:auto}', `<main>${box(900)}</main>`)),
  follows(
    'absolute body',
    page('html{overflow:hidden}body{position:absolute;inset:0;overflow:auto}', box(900)),
  ),
  follows('fixed body', page('body{position:fixed;width:100%;height:100%;overflow:auto}', box(900))),
  follows(
    'fixed root and body',
    page('html,body{position:fixed;inset:0;overflow:hidden}body{overflow:auto}', box(900)),
  ),
  follows(
    'fixed body around a pane',
    page(
      'body{position:fixed;inset:0;overflow:hidden}main{height:100%;overflow:auto}',
      `<main>${box(900)}</main>`,
    ),
  ),
  changes(
    'absolute body keeps a height of its own',
    page('body{position:absolute;width:100%;height:600px}', box(900)),
    900,
    setHeight(100),
    600,
  ),
  changes(
    'body that is fixed to lock its scrolling',
    page('', box(900)),
    900,
    `document.body.style.cssText = 'position:fixed;width:100%'; ${setHeight(800)}`,
    800,
  ),
  follows(
    'pane no taller than the viewport',
    page('main{max-height:100vh;overflow:auto}', `<main>${box(900)}</main>`),
  ),
  follows(
    'card centred in the viewport',
    page('body{min-height:100vh;display:grid;place-items:center}', box(900)),
  ),
  follows('no doctype, default margin', page('body{margin:8px}', box(900), ''), 16),
  follows('no doctype, 100% chain', page('html,body,main{height:100%}', `<main>${box(900)}</main>`, ''), 0),
  follows(
    'no doctype, and nothing sticking out sideways',
    page('html,body{overflow-x:hidden}body{margin:8px}', box(900), ''),
    16,
  ),
  follows(
    'no doctype, and a body that scrolls',
    page('html,body{height:100%}html{overflow:hidden}body{overflow:auto}', box(900), ''),
  ),
  changes(
    'no doctype, nothing sticking out sideways, and a box that hangs out below',
    page(
      'html,body{overflow-x:hidden}#a{position:absolute;top:300px;width:9px}',
      box(200, 'h') + box(400),
      '',
    ),
    700,
    setHeight(100),
    400,
  ),
  changes(
    'viewport-bound view added by a router',
    page('main{min-height:100vh}', box(800)),
    800,
    `document.body.innerHTML = '${box(50, 'h')}<main>${box(200)}</main>'`,
    250,
  ),
  changes('real minimum height is kept', page('body{min-height:600px}', box(900)), 900, setHeight(100), 600),
  {
    name: 'short page with 100vh from another origin',
    html: page('', `${foreign}<main>${box(100)}</main>`),
    foreignCss: 'main{min-height:100vh}',
    steps: [{ height: px(100) }],
  },
  {
    name: 'fixed height from another origin that equals the frame',
    html: page('', `${foreign}<main></main>`),
    foreignCss: 'main{height:400px}.tall{height:700px}',
    steps: [
      { height: px(400) },
      { run: `document.querySelector('main').className = 'tall'`, height: px(700) },
    ],
  },
  {
    name: 'map that fills any frame',
    html: page('html,body,main{height:100%}', '<main></main>'),
    steps: [{ height: px(400) }],
  },
  {
    name: 'map under a header',
    html: page('main{height:100vh}', `${box(50)}<main></main>`),
    steps: [{ height: [300, 600] }],
  },
];

const outOfFlow = [
  follows(
    'fixed backdrop and sidebar',
    page(
      'nav,p{position:fixed;top:0;margin:0;height:100vh;width:50px}',
      `<p></p><nav>${box(2000, 'n')}</nav>${box(900)}`,
    ),
  ),
  follows('absolute backdrop', page('p{position:absolute;inset:0;margin:0}', `<p></p>${box(900)}`)),
  follows(
    'absolute bar at the foot of the viewport',
    page('#f{position:absolute;bottom:0;width:100%}', box(900) + box(40, 'f')),
  ),
  follows('sticky header', page('#h{position:sticky;top:0}', box(50, 'h') + box(900)), 50),
  follows('translated down', page('#a{transform:translateY(150px)}', box(900)), 150),
  follows('relatively shifted', page('#a{position:relative;top:70px}', box(900)), 70),
  follows('spilling out of a short parent', page('main{height:50px}', `<main>${box(900)}</main>`)),
  follows(
    'positioned, in a body that hides overflow',
    page('body{overflow:hidden}#a{position:absolute;width:9px}', box(900)),
  ),
  follows(
    'margins that collapse with the default margin',
    page('body{margin:8px}#a{margin:30px 0}', box(900)),
    60,
  ),
  follows('padding and border on the root', page('html{padding:10px;border:5px solid}', box(900)), 30),
  changes(
    'clipped by its parent',
    page('main{height:200px;overflow:clip}', `<main>${box(900)}</main>`),
    200,
    `a.parentNode.style.overflow = 'visible'`,
    900,
  ),
  changes('scaled up', page('#a{transform-origin:0 0;width:100px}', box(300)), 300, `a.style.scale = 2`, 600),
  changes(
    'menu opened as the page shrinks',
    page('#m{position:absolute;top:0;width:9px;display:none}', box(900) + box(500, 'm')),
    900,
    `${setHeight(100)}; m.style.display = 'block'`,
    500,
  ),
  changes('emptied', page('', box(300)), 300, 'a.remove()', 0),
];

const withoutMutation = [
  changes(
    'rule inserted under a 100% chain',
    page('html,body{height:100%}', box(200)),
    200,
    addRule('#a{padding-top:300px}'),
    500,
  ),
  changes(
    'rule that shrinks content under 100vh',
    page('main{min-height:100vh}#a{padding-top:500px}', `<main>${box(200)}</main>`),
    700,
    addRule('#a{padding:0}'),
    200,
  ),
  changes(
    'rule that shows a positioned menu',
    page('#a{position:absolute;top:0;width:9px;display:none}', box(100, 'h') + box(600)),
    100,
    addRule('#a{display:block}'),
    600,
  ),
  changes(
    'rule that moves a positioned box',
    page('#a{position:absolute;top:0;width:9px}', box(200)),
    200,
    addRule('#a{top:300px}'),
    500,
  ),
  changes(
    'rule that moves a positioned box back',
    page('#a{position:absolute;top:300px;width:9px}', box(200)),
    500,
    addRule('#a{top:0}'),
    200,
  ),
  changes(
    'scripted animation of a transform',
    page('', box(200)),
    200,
    `a.animate({ translate: '0 300px' }, { duration: 200, fill: 'forwards' })`,
    500,
  ),
  changes(
    'transition of a transform',
    page('#a{transition:translate .2s}', box(200)),
    200,
    `a.style.translate = '0 300px'`,
    500,
  ),
  changes(
    'checkbox set by script',
    page('input{display:none}:checked+div{padding-top:300px}', `<input id="c" type="checkbox">${box(200)}`),
    200,
    'c.checked = true',
    500,
  ),
  changes(
    'details opened',
    page('summary{display:block;height:30px}', `<details id="d"><summary></summary>${box(400)}</details>`),
    30,
    'd.open = true',
    430,
  ),
  changes(
    'fragment that shows a box',
    page('#a:not(:target){display:none}', box(100, 'h') + box(500)),
    100,
    `location.replace('#a')`,
    600,
  ),
];

const inShadowRoots = [
  changes(
    'positioned box added to a shadow root',
    page('', shadow(box(100))),
    100,
    `s.shadowRoot.innerHTML += '<p style="position:absolute;margin:0;top:0;width:9px;height:500px"></p>'`,
    500,
  ),
  changes(
    'shadow root attached late',
    page('html,body{height:100%}', `${box(100)}<div id="s"></div>`),
    100,
    `s.attachShadow({ mode: 'open' }).innerHTML = '${box(300)}'`,
    400,
  ),
  changes(
    'closed shadow root',
    page(
      '',
      `<div id="s"></div><script>r = s.attachShadow({ mode: 'closed' }); r.innerHTML = '${box(500)}'</script>`,
    ),
    500,
    `r.firstChild.style.height = '150px'`,
    150,
  ),
];

export const outOfSight = [
  follows('100vh far below the fold', page('body{min-height:100vh}', box(900)), 0, { host: 'top:9000px' }),
  follows('invisible frame', page('', box(900)), 0, { host: 'visibility:hidden' }),
  {
    name: 'changes while its tab is hidden',
    html: page('', box(700)),
    steps: [
      { height: px(700) },
      { host: 'display:none', run: setHeight(250) },
      { host: 'display:block', height: px(250) },
    ],
  },
  {
    // Chromium starts no transition in a cross-origin frame until it is in sight.
    name: 'transition begun far below the fold',
    host: 'top:9000px',
    html: page('#a{transition:height .2s}', box(200)),
    steps: [{ height: px(200) }, { run: setHeight(700) }, { host: 'top:0', height: px(700) }],
  },
];

export default [
  ...reported,
  ...viewportBound,
  ...outOfFlow,
  ...withoutMutation,
  ...inShadowRoots,
  ...outOfSight,
];
