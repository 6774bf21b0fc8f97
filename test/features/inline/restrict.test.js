import { executeServerCommand } from '@web/test-runner-commands';
import {
  CROSS,
  SAME,
  THIRD,
  attach,
  captureWarnings,
  create,
  engine,
  expect,
  framesOf,
  mount,
  mountLoaded,
  nextEvent,
  page,
  part,
  record,
  requestsTo,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';
import {
  RUNNER,
  block,
  filesAskedFor,
  itLooks,
  loaded,
  mountInCorner,
  roundTrip,
  run,
  untilColour,
} from '../../support/inline.js';
import { clickAt } from '../../support/mouse.js';
import {
  CONNECTIONS,
  LIKE_PICTURES,
  MARKUP,
  NAVIGATIONS,
  ON_CLICK,
  PICTURES,
  SCRIPTS,
  tryAll,
} from './ways-out.js';

const LOOSEST =
  'allow-scripts allow-same-origin allow-forms allow-popups allow-popups-to-escape-sandbox allow-top-navigation allow-downloads';
const names = (ways) => Object.keys(ways).sort();

/** Shows the HTML with no limit, until these files have been asked for. By then a request from before has arrived too. */
async function proveAble(write, wanted) {
  const folder = await serve('');
  mount({ srcdoc: write(folder) });
  let missing;
  await until(
    async () => {
      const asked = await filesAskedFor(folder);
      missing = wanted.filter((name) => !asked.includes(name));
      return !missing.length;
    },
    () => `requests for ${missing}`,
  );
}

describe('network', () => {
  const everything = (folder) =>
    page(tryAll({ ...PICTURES, ...MARKUP, ...LIKE_PICTURES, ...SCRIPTS }, folder));
  const IN_EVERY_ENGINE = [
    ...names(PICTURES),
    'stylesheet',
    'import',
    'font',
    'script',
    'module',
    'iframe',
    'fetch',
    'xhr',
    'beacon',
    'socket',
    'events',
    'dynamic-import',
  ];

  it('="none" lets nothing out, whatever else is set', async () => {
    captureWarnings();
    const folders = [];
    for (const attributes of [{}, { scripts: 'none' }, { streaming: '' }, { sandbox: LOOSEST }]) {
      const folder = await serve('');
      folders.push(folder);
      const element = mount({ srcdoc: everything(folder), network: 'none', ...attributes });
      await nextEvent(element, 'violation');
      element.streaming = false;
      await until(() => element.status === 'loaded');
    }
    await proveAble(everything, IN_EVERY_ENGINE);
    expect(await Promise.all(folders.map(filesAskedFor))).to.eql([[], [], [], []]);
  });

  it('="images" lets only pictures out, with no referrer', async () => {
    const folder = await serve('');
    await mountLoaded({ srcdoc: everything(folder), network: 'images' });
    await proveAble(everything, IN_EVERY_ENGINE);
    expect((await filesAskedFor(folder)).filter((name) => !(name in LIKE_PICTURES))).to.eql(names(PICTURES));
    const referred = (await requestsTo(folder)).filter(({ headers }) => headers.referer);
    expect(referred.filter(({ url }) => !url.endsWith('full-referrer')).map(({ url }) => url)).to.eql([]);
  });

  it('="images" tells no more than the origin where the HTML asks for a referrer, and only in Firefox', async () => {
    const folder = await serve('');
    const srcdoc = `<meta name="referrer" content="unsafe-url">${tryAll(PICTURES, folder)}`;
    await mountLoaded({ srcdoc, network: 'images' });
    const referrers = new Set((await requestsTo(folder)).map(({ headers }) => headers.referer));
    expect([...referrers].filter(Boolean)).to.eql(engine === 'firefox' ? [`${SAME}/`] : []);
  });

  for (const source of ["'self'", SAME]) {
    for (const limits of [
      { network: 'images' },
      { scripts: 'none' },
      { scripts: 'none', network: 'images' },
    ]) {
      const way = source === SAME ? 'its origin' : source;
      it(`shows a picture that the host's policy allows by ${way}, with ${JSON.stringify(limits)}`, async () => {
        const body = '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="500"/>';
        const { pathname } = new URL(await serve({ name: 'a.svg', body }, SAME));
        const { embed } = await hostWith(`img-src ${source}`);
        const srcdoc = page(`<img src="${pathname}" style="display:block">`);
        await untilHeight(embed({ srcdoc, ...limits }), 500);
      });
    }
  }

  it('="none" opens a connection only in the ways that the manual lists', async () => {
    const LISTED = {
      chromium: ['preconnect', 'webrtc', 'iframe', 'nested-refresh'],
      firefox: ['preconnect', 'webrtc'],
      webkit: ['preconnect', 'webrtc'],
    };
    const ways = Object.entries({ ...CONNECTIONS, ...PICTURES, ...MARKUP, ...LIKE_PICTURES, ...SCRIPTS });
    const ports = await executeServerCommand('open-ports', ways.length);
    const srcdoc = page(ways.map(([, way], index) => way(`http://127.0.0.1:${ports[index]}/`)).join(''));
    const reached = async () => {
      const counts = await executeServerCommand('connections', ports);
      return ways.filter((_, index) => counts[index]).map(([name]) => name);
    };
    await mountLoaded({ srcdoc, network: 'none' });
    await proveAble(everything, IN_EVERY_ENGINE);
    expect(LISTED[engine]).to.include.members(await reached());
    mount({ srcdoc });
    await until(async () => (await reached()).includes('fetch'));
  });

  for (const [name, way] of Object.entries(NAVIGATIONS)) {
    const dropsDocument = engine === 'chromium' && ['location', 'replace', 'open-self'].includes(name);
    it(`stops a navigation by ${name}, and ${dropsDocument ? 'says so' : 'the HTML stays'}`, async () => {
      captureWarnings();
      const folder = await serve('');
      const write = (folder) => page(RUNNER + block(100) + tryAll({ [name]: way }, folder));
      const element = mount({ srcdoc: write(folder), network: 'none' });
      const { reason, origin } = await nextEvent(element, 'violation');
      await proveAble(write, [name]);
      expect([reason, origin, await filesAskedFor(folder)]).to.eql(['network', CROSS, []]);
      if (dropsDocument)
        expect([element.error.reason, framesOf(element), !!part(element, 'retry')]).to.eql([
          'unsupported',
          [],
          true,
        ]);
      else expect([await run(element, 'location.href'), element.error]).to.eql(['about:srcdoc', null]);
    });
  }

  it('opens no window on a click, in the loosest sandbox', async () => {
    const warnings = captureWarnings();
    const folder = await serve('<script>close()</script>');
    const attempts = Object.entries(ON_CLICK).map(
      ([name, code]) => `try { const url = '${new URL(name, folder)}'; ${code} } catch {}`,
    );
    const script = `<script>document.body.onmousedown = () => { ${attempts.join('\n')}; parent.postMessage('done', '*') }</script>`;
    const element = await loaded(
      mountInCorner({ srcdoc: page(block(100) + script), network: 'none', sandbox: LOOSEST }),
    );
    await untilHeight(element, 100);
    await Promise.all([nextEvent(window, 'message', ({ data }) => data === 'done'), clickAt(50, 50)]);
    await proveAble((folder) => tryAll(PICTURES, folder), ['img']);
    expect(await filesAskedFor(folder)).to.eql([]);
    expect(warnings[0]).to.contain('allow-same-origin allow-popups');
  });

  it('does not count on where the HTML puts its head', async () => {
    const folder = await serve('');
    const starts = [
      '\ufeff<!doctype html>',
      '\u00a0<!doctype html>',
      '<!--',
      '<!-- --!><!doctype html "',
      '</head><body>',
      '<frameset>',
    ];
    const body = `<img src="${folder}"><!-- --><img src="${folder}">`;
    await Promise.all(starts.map((start) => mountLoaded({ srcdoc: start + body, network: 'none' })));
    await proveAble((folder) => tryAll(PICTURES, folder), ['img']);
    expect(await filesAskedFor(folder)).to.eql([]);
  });

  it('gives one violation for each origin, and none for what it allows', async () => {
    const script = `<script>fetch('${CROSS}/a'); fetch('${CROSS}/b').catch(() => fetch('${THIRD}/c'))</script>`;
    const element = mount({ srcdoc: `<img src="${SAME}/t/origins">${script}`, network: 'images' });
    const violations = record(element, 'violation');
    await nextEvent(element, 'violation', ({ origin }) => origin === THIRD);
    expect(violations.map(({ origin }) => origin)).to.eql([CROSS, THIRD]);
  });

  it('leaves data:, blob:, forms, messages and the host as they are', async () => {
    const script = `<form onsubmit="event.preventDefault(); parent.postMessage('submitted', '*')"><button></button></form>
      <script>onmessage = ({ data, source }) => data === 'submit' && source === parent && document.querySelector('button').click()</script>`;
    const element = await mountLoaded({ srcdoc: RUNNER + script, network: 'none' });
    const read = `Promise.all(['data:,a', URL.createObjectURL(new Blob(['b']))].map(async (url) => (await fetch(url)).text()))`;
    expect(await run(element, read)).to.eql(['a', 'b']);
    element.postMessage('submit');
    const { data, source } = await nextEvent(element, 'message');
    expect([data, source === element.contentWindow, element.contentDocument]).to.eql([
      'submitted',
      true,
      null,
    ]);
    expect((await roundTrip()).ok).to.equal(true);
  });

  it('lets the HTML reload itself', async () => {
    const element = await mountLoaded({ srcdoc: RUNNER, network: 'none' });
    await run(element, 'window.mark = 1');
    await Promise.all([
      nextEvent(element, 'load'),
      nextEvent(element, 'connect'),
      run(element, 'void setTimeout(() => location.reload())'),
    ]);
    expect(await run(element, 'window.mark')).to.equal(undefined);
  });

  it('passes the focus in', async () => {
    const element = await mountLoaded({ srcdoc: RUNNER, network: 'none' });
    element.focus();
    await until(() => run(element, 'document.hasFocus()'));
  });

  it('takes a misspelt value for "none", and warns of an address', async () => {
    const warnings = captureWarnings();
    const element = await mountLoaded({
      src: await serve(''),
      network: 'off',
      scripts: ' NONE ',
      height: '90',
    });
    expect([element.network, element.scripts, warnings.length]).to.eql(['none', 'none', 2]);
    expect(warnings[1]).to.contain('inline HTML only');
  });
});

describe('scripts="none"', () => {
  const scripted = (folder) => {
    const code = (name) => `new Image().src='${new URL(name, folder)}'`;
    return page(`${block(100)}<div hidden><script>${code('inline')}</script><script nonce="known">${code('nonce')}</script>
      <script src="data:text/javascript,${code('data')}"></script><script src="${new URL('external', folder)}"></script>
      <img src="data:," onerror="${code('handler')}"><svg><script>${code('svg')}</script></svg>
      <iframe srcdoc="<script>${code('nested')}</script>"></iframe><iframe src="${new URL('page', folder)}"></iframe>
      <iframe src="javascript:void(${code('javascript')})"></iframe></div>`);
  };

  it('runs none of them, whatever else is set, and is sized', async () => {
    captureWarnings();
    const folder = await serve('');
    // Our own script would follow this link.
    const follows = `<script nonce="known" src="/dist/whole-child.js" data-follows-link="true"></script>`;
    const link = `<a href="${folder}"></a>${follows}`;
    const gadget = `${link}<iframe hidden srcdoc='${link}'></iframe>`;
    const nonces = [{ nonce: 'known' }, { nonce: "x' 'unsafe-inline'; y" }];
    for (const attributes of [{}, ...nonces, { sandbox: LOOSEST }, { sandbox: '' }, { streaming: '' }]) {
      const element = mount({ srcdoc: scripted(folder) + gadget, scripts: 'none', ...attributes });
      await untilHeight(element, 100);
      element.streaming = false;
      await until(() => element.status === 'loaded');
    }
    await proveAble(scripted, ['inline', 'nonce', 'data', 'external', 'handler', 'svg', 'nested', 'page']);
    expect(await filesAskedFor(folder)).to.eql([]);
  });

  it('does not let the HTML run our own script, with attributes of its choice', async () => {
    // Told that it is fenced, the script greets the window around the HTML.
    const script = `<script src="/dist/whole-child.js" data-key="forged" data-host="${SAME}" data-fenced="app"></script>`;
    const srcdoc = page(`<iframe srcdoc='${script}'></iframe>`);
    async function listenAround(attributes) {
      const element = mount({ srcdoc, ...attributes });
      await nextEvent(element, 'loadstart');
      const messages = record(framesOf(element)[0].contentWindow.parent, 'message');
      await loaded(element);
      return () => messages.some(({ data }) => data.key === 'forged');
    }
    const restricted = [];
    for (const attributes of [{}, { network: 'images' }, { network: 'none' }, { nonce: 'secret' }])
      restricted.push(await listenAround({ scripts: 'none', ...attributes }));
    await until(await listenAround({}));
    expect(restricted.map((wasGreeted) => wasGreeted())).to.eql([false, false, false, false]);
  });

  it('neither refreshes nor submits, and stays on show', async () => {
    const folder = await serve('');
    const form = `<form action="${folder}"><button style="display:block;width:200px;height:100px;border:0;background:#f00"></button></form>`;
    const element = await loaded(
      mountInCorner({ srcdoc: page(form, NAVIGATIONS.refresh(folder)), scripts: 'none' }),
    );
    const loads = record(element, 'load');
    await clickAt(50, 50);
    await proveAble((folder) => tryAll({ refresh: NAVIGATIONS.refresh }, folder), ['refresh']);
    element.frameCss = 'button { height: 150px !important }';
    await untilHeight(element, 150);
    expect([await filesAskedFor(folder), loads]).to.eql([[], []]);
  });

  it('does not refresh at the end of a stream either', async () => {
    const folder = await serve('');
    const srcdoc = page(block(100), NAVIGATIONS.refresh(folder));
    const element = mount({ srcdoc, scripts: 'none', streaming: '' });
    await untilHeight(element, 100);
    element.streaming = false;
    await loaded(element);
    await proveAble((folder) => tryAll({ refresh: NAVIGATIONS.refresh }, folder), ['refresh']);
    // Only the mail's own document can answer this.
    element.frameCss = 'div { height: 150px !important }';
    await untilHeight(element, 150);
    expect(await filesAskedFor(folder)).to.eql([]);
  });

  const SITE = `<script>fetch('facts?' + new URLSearchParams({ origin, opener: !!opener, top: top === self, referrer: document.referrer })).then(() => close())</script>`;
  const STYLE = '<style>a { display: block; height: 100px }</style>';
  for (const [name, link] of Object.entries({
    'a plain link': (site) => `<a href="${site}"></a>`,
    'a link to its own frame': (site) =>
      `<base target="_top"><a href="${site}" target="_self" rel="opener" ping="${new URL('ping', site)}"></a>`,
  })) {
    it(`opens ${name} in a new tab`, async () => {
      const site = await serve(SITE);
      const element = await loaded(
        mountInCorner({ srcdoc: page(STYLE + link(site)), scripts: 'none', network: 'none' }),
      );
      await untilHeight(element, 100);
      await clickAt(50, 50);
      const facts = async () => (await requestsTo(site)).find(({ url }) => url.includes('facts?'));
      const { url } = await until(facts, () => 'the site opening', roundTrip);
      expect(Object.fromEntries(new URL(url, site).searchParams)).to.eql({
        origin: CROSS,
        opener: 'false',
        top: 'true',
        referrer: '',
      });
      expect(await filesAskedFor(site)).to.eql(['facts', 'page.html']);
    });
  }

  it('follows a link to a fragment in the mail', async () => {
    const srcdoc = page(
      `${STYLE}<style>:target { height: 50px }</style><a href="#end"></a><div id="end"></div>`,
    );
    const element = await loaded(mountInCorner({ srcdoc, scripts: 'none' }));
    await untilHeight(element, 100);
    await clickAt(50, 50);
    await untilHeight(element, 150);
  });

  const isWhite = (colour) => colour === '255,255,255';
  const isDark = (colour) => colour.split(',').every((value) => value < 60);
  for (const [name, scheme, head, attributes, accept] of [
    ['lies on white where the host is dark by its background', '', '', { scripts: 'none' }, isWhite],
    ['lies on white where the host has a dark scheme', 'dark', '', { scripts: 'none' }, isWhite],
    [
      'lies on dark if it declares that',
      '',
      '<meta name="color-scheme" content="dark">',
      { scripts: 'none' },
      isDark,
    ],
    [
      'is needed for that: "network" alone lets the host show through',
      'dark',
      '<meta name="color-scheme" content="dark">',
      { network: 'none' },
      (colour) => colour === '0,0,99',
    ],
  ]) {
    itLooks(name, async () => {
      const element = mountInCorner({
        srcdoc: page(block(50) + block(50, 'background:#f00'), head),
        ...attributes,
      });
      Object.assign(element.style, { background: 'rgb(0 0 99)', colorScheme: scheme });
      await untilColour(50, 75, (colour) => colour === '255,0,0');
      await untilColour(50, 25, accept);
    });
  }
});

describe("under a host's own policy", () => {
  const mail = (folder) =>
    `<canvas height="120"></canvas><img src="${folder}" hidden><script nonce="known">new Image().src = '${folder}'</script>`;

  for (const [name, policy] of Object.entries({
    'a strict one': "default-src 'none'; script-src 'self'; img-src *",
    'one that allows all': "default-src * 'unsafe-inline' 'unsafe-eval' data: blob:",
    'Trusted Types':
      "script-src 'self' 'nonce-known'; require-trusted-types-for 'script'; trusted-types frame-embed app",
  })) {
    it(`the limits hold and the mail is sized: ${name}`, async () => {
      const folder = await serve('');
      const { view, embed, problems } = await hostWith(policy);
      const app = view.trustedTypes?.createPolicy('app', { createHTML: (html) => html });
      const element = embed({
        srcdoc: app?.createHTML(mail(folder)) ?? mail(folder),
        scripts: 'none',
        network: 'none',
      });
      await until(
        () => element.status === 'loaded' && element.offsetHeight > 120 && element.offsetHeight < 160,
      );
      expect([await filesAskedFor(folder), problems]).to.eql([[], []]);
    });
  }

  it('they hold where the child script cannot run', async () => {
    const folder = await serve('');
    const { view, embed } = await hostWith('');
    captureWarnings(view.console);
    await loaded(embed({ srcdoc: 'Text', network: 'none' }));
    const policy = { httpEquiv: 'content-security-policy', content: "script-src 'unsafe-inline'" };
    view.document.head.append(Object.assign(view.document.createElement('meta'), policy));
    await nextEvent(
      embed({ srcdoc: mail(folder) + NAVIGATIONS.refresh(folder), network: 'none' }),
      'violation',
    );
    expect(await filesAskedFor(folder)).to.eql([]);
  });

  it('nothing is shown where the chunk cannot come', async () => {
    const { view, embed } = await hostWith('');
    captureWarnings(view.console);
    const policy = { httpEquiv: 'content-security-policy', content: "script-src 'unsafe-inline'" };
    view.document.head.append(Object.assign(view.document.createElement('meta'), policy));
    const element = embed({ srcdoc: 'Text', scripts: 'none' });
    expect([(await nextEvent(element, 'error')).reason, framesOf(element)]).to.eql(['unsupported', []]);
  });

  it('nothing is shown by a host that is sandboxed itself', async () => {
    const script = `<script>const embed = document.querySelector('frame-embed');
      embed.addEventListener('error', ({ message }) => setTimeout(() => parent.postMessage([message, embed.shadowRoot.querySelectorAll('iframe').length], '*')))</script>`;
    const src = await serve(
      `<frame-embed scripts="none" srcdoc="Text"></frame-embed>${script}<script type="module" src="/dist/frame-embed.js"></script>`,
    );
    const host = attach(create('iframe', { src, sandbox: 'allow-scripts' }));
    const { data } = await nextEvent(window, 'message', ({ source }) => source === host.contentWindow);
    expect(data).to.eql([
      '"scripts" and "network" cannot be enforced from a page that is sandboxed itself.',
      0,
    ]);
  });
});
