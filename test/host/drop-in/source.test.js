import {
  CROSS,
  SAME,
  attach,
  create,
  expect,
  framesOf,
  mount,
  mountLoaded,
  nextEvent,
  nextFrame,
  page,
  record,
  release,
  requestsTo,
  serve,
  until,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';
import { itMatches, TELL, told } from './twice.js';

const countRequests = async (url) => (await requestsTo(url)).length;

describe('changing the source', () => {
  const stops = {
    'the property': (frame, src) => Object.assign(Object.assign(frame, { src: '' }), { src }),
    'the attribute': (frame, src) => ['', src].forEach((value) => frame.setAttribute('src', value)),
    'about:blank': (frame, src) => ['about:blank', src].forEach((value) => (frame.src = value)),
    'removing it': (frame, src) => (frame.removeAttribute('src'), frame.setAttribute('src', src)),
  };
  for (const [how, stop] of Object.entries(stops)) {
    const scenario = async ({ loaded }) => {
      const src = await serve(`${TELL}<script>tell('started')</script>`);
      const [frame] = await Promise.all([loaded(`<iframe src="${src}"></iframe>`), told()]);
      stop(frame, src);
      return [await told(), await countRequests(src)];
    };
    itMatches(`there and back in one task loads the page again: ${how}`, scenario, ['started', 2]);
  }

  itMatches(
    'srcdoc, there and back, runs the page again',
    async ({ publish }) => {
      const frame = publish('<iframe></iframe>');
      const html = `${TELL}<script>tell('started')</script>`;
      frame.srcdoc = html;
      await told();
      frame.srcdoc = '';
      frame.srcdoc = html;
      return told();
    },
    'started',
  );

  itMatches(
    'removing srcdoc falls back to src',
    async ({ loaded }) => {
      const frame = await loaded(
        `<iframe srcdoc="Inline" src="${await serve(`${TELL}<script>tell('src')</script>`)}"></iframe>`,
      );
      frame.removeAttribute('srcdoc');
      return told();
    },
    'src',
  );

  const changes = {
    'the property': (frame, src) => (frame.src = src),
    'the attribute': (frame, src) => frame.setAttribute('src', src),
    'its node': (frame, src) => (frame.getAttributeNode('src').value = src),
    'a URL object': (frame, src) => (frame.src = new URL(src)),
    'the attribute, after the property': (frame, src) => (
      (frame.src = 'about:blank'),
      frame.setAttribute('src', src)
    ),
    'location.replace()': (frame, src) => frame.contentWindow.location.replace(src),
    'a clone': (frame, src) => frame.replaceWith(Object.assign(frame.cloneNode(), { src })),
  };
  for (const [how, change] of Object.entries(changes)) {
    const scenario = async ({ loaded, site, tag }) => {
      const [first, next] = [await serve(''), await serve('', SAME)];
      change(await loaded(`<iframe src="${first}"></iframe>`), next);
      const frame = site.querySelector(tag);
      await nextEvent(frame, 'load', () => frame.contentDocument?.URL === next);
      return [await countRequests(first), await countRequests(next)];
    };
    itMatches(`through ${how} shows the new page, with one request`, scenario, [1, 1]);
  }

  for (const [how, clear] of Object.entries({
    'an empty src': (frame) => (frame.src = ''),
    'about:blank': (frame) => (frame.src = 'about:blank'),
    'removing src': (frame) => frame.removeAttribute('src'),
  })) {
    const scenario = async ({ loaded }) => {
      const frame = await loaded(
        `<iframe src="${await serve('<p>Playing', SAME)}" width="90" height="50" frameborder="0"></iframe>`,
      );
      const view = frame.contentWindow;
      const unloaded = nextEvent(view, 'pagehide');
      clear(frame);
      await unloaded;
      return [frame.offsetWidth, frame.offsetHeight];
    };
    itMatches(`${how} stops the page, and keeps the box`, scenario, [90, 50]);
  }

  itMatches(
    'a script that loads lazily can give it its first src',
    async ({ publish }) => {
      const frame = publish(
        `<iframe data-src="${await serve(`${TELL}<script>tell('late')</script>`)}"></iframe>`,
      );
      await nextFrame();
      frame.src = frame.dataset.src;
      return told();
    },
    'late',
  );

  itMatches(
    'a lazy frame loads when it is made eager',
    async ({ publish }) => {
      const src = await serve(`${TELL}<script>tell('eager')</script>`);
      const frame = publish(`<iframe src="${src}" loading="lazy" style="margin-top:20000px"></iframe>`);
      await nextFrame();
      frame.loading = 'eager';
      return told();
    },
    'eager',
  );

  it('to the value that it has, or under a srcdoc, does nothing', async () => {
    const src = await serve('');
    const elements = [await mountLoaded({ src }), await mountLoaded({ src, srcdoc: 'Inline' })];
    const frames = elements.flatMap(framesOf);
    elements[0].src = src;
    elements[0].setAttribute('src', src);
    elements[1].src = `${src}?other`;
    await nextFrame();
    expect(frames.map(({ isConnected }) => isConnected)).to.deep.equal([true, true]);
  });
});

describe('changing only the fragment', () => {
  const HASHES = `${TELL}<script>let moves = 0; onhashchange = () => tell([location.hash, ++moves])</script>`;

  for (const [where, origin, attributes] of [
    ['on another origin', CROSS, ''],
    ['on this origin', SAME, ''],
    ['in a sandbox', CROSS, 'sandbox="allow-scripts"'],
    ['with a referrer policy', CROSS, 'referrerpolicy="no-referrer"'],
    ['with params', CROSS, 'params="b=2"'],
  ]) {
    const scenario = async ({ loaded }) => {
      const src = `${await serve(HASHES, origin)}?a=1`;
      const frame = await loaded(`<iframe src="${src}" ${attributes}></iframe>`);
      const seen = [];
      for (const hash of ['#one', '#/two?x', '#']) {
        frame.src = src + hash;
        seen.push(...(await told()));
      }
      return [...seen, await countRequests(src)];
    };
    itMatches(`fires hashchange and makes no request, ${where}`, scenario, [
      '#one',
      1,
      '#/two?x',
      2,
      '',
      3,
      1,
    ]);
  }

  itMatches(
    'loads again when the fragment is taken away',
    async ({ loaded }) => {
      const src = await serve('');
      const frame = await loaded(`<iframe src="${src}#one"></iframe>`);
      frame.src = src;
      await nextEvent(frame, 'load');
      return countRequests(src);
    },
    2,
  );

  it('adds no history entry, and keeps a page that was ready open to messages', async () => {
    const answers = `<script>onmessage = () => parent.postMessage('pong', '*'); parent.postMessage('ready', '*')</script>`;
    const src = await serve(HASHES + answers);
    const el = Object.assign(mount({ src }), { readyWhen: (data) => data === 'ready' });
    const ping = () => el.request('ping', { match: (data) => data === 'pong' });
    await ping();
    const { length } = history;
    for (const hash of ['#one', '#two']) {
      el.src = src + hash;
      await told();
      await ping();
    }
    expect([await ping(), el.status, history.length]).to.deep.equal(['pong', 'loaded', length]);
  });
});

describe('reading the address', () => {
  /** What the server is asked for by a host page with this markup, given as Latin-1 bytes. */
  const requested =
    (markup, charset) =>
    async ({ rewrite }) => {
      const target = await serve('');
      const folder = target.replace('page.html', '');
      const html = `<!doctype html><script type="module" src="${SAME}/dist/frame-embed.js"></script>${markup(folder)}`;
      const headers = { 'content-type': `text/html; charset=${charset}` };
      attach(
        create('iframe', {
          src: await serve({ base64: btoa(rewrite(html)), headers }, SAME),
        }),
      );
      const [{ url }] = await until(async () => (await countRequests(target)) && requestsTo(target));
      return url.split('/').slice(3).join('/');
    };
  const at = (path) => (folder) => `<iframe src="${folder}${path}"></iframe>`;

  const cases = [
    ['a query in Windows-1252', at('caf\xe9?q=caf\xe9'), 'windows-1252', 'caf%C3%A9?q=caf%E9'],
    ['a letter that Windows-1252 lacks', at('p?q=&#x10d;'), 'windows-1252', 'p?q=%26%23269%3B'],
    ['a query in Shift JIS', at('p?q=\x93\xfa'), 'shift_jis', 'p?q=%93%FA'],
    ['a query in UTF-8', at('p?q=caf\xc3\xa9'), 'utf-8', 'p?q=caf%C3%A9'],
    ['spaces, line breaks and dots', at('a/../b c\n\t?d=e f&copy=1%zz'), 'utf-8', 'b%20c?d=e%20f&copy=1%zz'],
    ['an upper-case scheme', (folder) => at('p')(folder.replace('http', 'HTTP')), 'utf-8', 'p'],
    ['braces, brackets and quotes', at("p?a[]={b}&c='d'|e"), 'utf-8', 'p?a[]={b}&c=%27d%27|e'],
    ['escapes that are there already', at('a%2Fb?c=%26%2520+d&&e'), 'utf-8', 'a%2Fb?c=%26%2520+d&&e'],
    ['a backslash', at('a\\b'), 'utf-8', 'a/b'],
    ['no scheme', (folder) => at('p')(folder.replace('http:', '')), 'utf-8', 'p'],
    ['a <base>', (folder) => `<base href="${folder}a/">${at('b?c')('')}`, 'utf-8', 'a/b?c'],
    [
      'a query alone, and a <base>',
      (folder) => `<base href="${folder}a">${at('?\xe9')('')}`,
      'windows-1252',
      'a?%E9',
    ],
  ];
  for (const [title, markup, charset, path] of cases) itMatches(title, requested(markup, charset), path);

  for (const code of [0x200b, 0x200e, 0x2060, 0x202a, 0xad]) {
    it(`ignores a pasted U+${code.toString(16)} at either end`, async () => {
      const [src, mark] = [await serve(''), String.fromCodePoint(code)];
      const el = await mountLoaded({ src: `${mark} ${src}${mark}`, height: `${mark}90${mark}` });
      const urls = (await requestsTo(src)).map(({ url }) => CROSS + url);
      expect([urls, el.offsetHeight]).to.deep.equal([[src], 90]);
    });
  }
});

describe('a page that the reader reaches inside the frame', () => {
  const textOf = (frame) => frame.contentDocument?.querySelector('p')?.textContent;
  const FORM = '<form method="post"><button>Send</button></form>';

  for (const [status, markup] of [
    [422, FORM],
    [500, FORM],
    [404, '<a href="gone.html">Next</a>'],
  ]) {
    const scenario = async ({ loaded }) => {
      const src = await serve(
        { first: { body: page(markup) }, status, body: page('<p>Our own words') },
        SAME,
      );
      const frame = await loaded(`<iframe src="${src}"></iframe>`);
      frame.contentDocument.querySelector('a,button').click();
      const { type } = await Promise.race([nextEvent(frame, 'load'), nextEvent(frame, 'error')]);
      return [type, textOf(frame)];
    };
    itMatches(`stays when it is a ${status}`, scenario, ['load', 'Our own words']);
  }

  itMatches(
    'stays when the reader did not wait for the first page to finish',
    async ({ publish }) => {
      const first = { body: page(`${FORM}<img src="${await serve({ held: true })}">`) };
      const frame = publish(
        `<iframe src="${await serve({ first, status: 422, body: page('<p>Name is missing') }, SAME)}"></iframe>`,
      );
      const events = record(frame, 'load', 'error');
      (await until(() => frame.contentDocument?.querySelector('button'))).click();
      await until(() => events.some(({ type }) => type === 'error') || (events.length && textOf(frame)));
      return textOf(frame);
    },
    'Name is missing',
  );

  it('stays when a <source> for another width comes to match', async () => {
    const { view, embed } = await hostWith('');
    const [wide, narrow] = [await serve(page('<a href="?next">Next</a>'), SAME), await serve('')];
    const el = embed({ innerHTML: `<source media="(max-width: 400px)" src="${narrow}">`, src: wide });
    await nextEvent(el, 'load');
    el.contentDocument.querySelector('a').click();
    await nextEvent(el, 'load');
    const changed = nextEvent(view.matchMedia('(max-width: 400px)'), 'change');
    view.frameElement.width = 300;
    await changed;
    await nextFrame();
    expect(el.contentDocument?.URL).to.equal(`${wide}?next`);
  });
});

describe('name, as a target', () => {
  const ways = {
    'a link': (url, name) => attach(create('a', { href: url, target: name })).click(),
    'a form': (url, name) => attach(create('form', { action: url, target: name, method: 'post' })).submit(),
    'a button': (url, name) =>
      attach(create('button', { formtarget: name }), attach(create('form', { action: url }))).click(),
  };
  let count = 0;

  /** Whether the page that was aimed at the frame opened in it. */
  const aim =
    (send, attributes, prepare) =>
    async ({ publish }) => {
      const name = `target${count++}`;
      const url = await serve(
        `<script>const isTab = top === self; (isTab ? opener : top).postMessage({ told: [!isTab && name] }, '*'); if (isTab) close()</script>`,
      );
      const frame = publish(`<iframe name="${name}" ${await attributes()}></iframe>`);
      if (prepare) await prepare(frame);
      send(url, name);
      return (await told()) === name;
    };
  const frames = {
    'with no src': [() => ''],
    'with about:blank': [() => 'src="about:blank"'],
    'with a src': [async () => `src="${await serve({ held: true })}"`],
    'that is lazy and far away': [
      async () => `src="${await serve('')}" loading="lazy" style="margin-top:20000px"`,
      nextFrame,
    ],
  };
  for (const [which, [attributes, prepare]] of Object.entries(frames)) {
    for (const [way, send] of Object.entries(ways))
      itMatches(`${way} reaches a frame ${which}, from its insertion`, aim(send, attributes, prepare), true);
  }
  itMatches(
    'window.open() reaches a frame with no src',
    aim(
      (url, name) => open(url, name),
      () => '',
    ),
    true,
  );

  itMatches(
    'a link in another frame reaches it, as from a menu',
    async ({ loaded }) => {
      const url = await serve(`${TELL}<script>tell(name)</script>`);
      const menu = await serve(`<a href="${url}" target="content">Go</a>`, SAME);
      const frame = await loaded(
        `<iframe src="${menu}"></iframe><iframe name="content" src="${await serve('', SAME)}"></iframe>`,
      );
      frame.contentDocument.querySelector('a').click();
      return told();
    },
    'content',
  );

  itMatches(
    'a link reaches it through <base target>',
    aim(
      (url, name) => {
        const base = attach(create('base', { target: name }), document.head);
        attach(create('a', { href: url })).click();
        base.remove();
      },
      frames['with a src'][0],
      nextFrame,
    ),
    true,
  );

  itMatches(
    "the form's answer fires load, and stays whatever its status",
    async ({ publish }) => {
      const url = await serve({ status: 422, body: page('Too large'), held: true }, SAME);
      const frame = publish('<iframe name="upload"></iframe>');
      ways['a form'](url, 'upload');
      await until(() => countRequests(url));
      release(url);
      await nextEvent(frame, 'load', () => frame.contentDocument.URL === url);
      return frame.contentDocument.body.textContent;
    },
    'Too large',
  );

  it('leaves the element idle until then, and opens nothing without consent', async () => {
    const [bare, guarded] = [mount({ name: 'bare' }), mount({ name: 'guarded', consent: '' })];
    const events = record(bare, 'loadstart', 'load');
    await mountLoaded({ src: await serve('') });
    expect([bare.status, events, framesOf(bare).length, framesOf(guarded)]).to.deep.equal([
      'idle',
      [],
      1,
      [],
    ]);
  });
});
