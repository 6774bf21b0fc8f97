import {
  CHILD,
  SAME,
  attach,
  captureWarnings,
  create,
  expect,
  framesOf,
  mount,
  nextEvent,
  page,
  requestsTo,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';

const src = await serve('');
const SCRIPT = '<script type="module" src="/dist/frame-embed.js"></script>';
const SPY =
  '<script>const warnings = (window.warnings = []); console.warn = (line) => warnings.push(line)</script>';

/** A host page with this markup, as a server sends it. */
async function published(markup) {
  const host = attach(
    create('iframe', { src: await serve(`<!doctype html>${SPY}${SCRIPT}${markup}`, SAME) }),
  );
  await nextEvent(host, 'load');
  return host.contentWindow;
}

function inserted(markup) {
  const post = attach(create('div'));
  post.innerHTML = markup;
  return post;
}

const isShown = (node) => node.getClientRects().length > 0;

describe('a self-closed tag', () => {
  const cases = {
    'a paragraph': `<div><frame-embed src="${src}" /><p id="rest">More</p></div>`,
    'the rest of a sentence': `<p><frame-embed src="${src}" title="a > b"/> and <b id="rest">more</b></p>`,
    'the rest of the page': `<!-- <frame-embed> --><frame-embed src="${src}" />\n<h2>Next</h2>\n<p id="rest">More</p>\n`,
    'another embed': `<div><frame-embed src="${src}" /><frame-embed src="${src}" /><p id="rest">More</p></div>`,
    'what follows a prompt': `<div><frame-embed src="${src}" loading="click" /><p id="rest">More</p></div>`,
  };
  const untilSettled = (document) =>
    until(() => ['loaded', 'waiting'].includes(document.querySelector('frame-embed').status));

  for (const [what, markup] of Object.entries(cases)) {
    it(`that hides ${what} gets a warning, and no request or repair`, async () => {
      const { document, warnings } = await published(markup);
      await untilSettled(document);
      expect(warnings).to.have.length(document.querySelectorAll('frame-embed').length);
      expect(warnings[0]).to.contain('self-closed');
      expect(document.querySelectorAll('frame-embed #rest')).to.have.length(1);
      expect(await requestsTo(document.URL)).to.have.length(1);
    });
  }

  it('is recognised in markup that a script inserted', () => {
    const warnings = captureWarnings();
    inserted(`\n<frame-embed src="${src}" />\n<p>More</p>\n`);
    expect(warnings[0]).to.contain('self-closed');
  });

  for (const fallback of [
    'Loading…',
    '<b>Your browser does not support iframes.</b>',
    '<a href="/">Sign up</a>',
    `<p>Try <a href="${src}">the form</a> itself</p>`,
    '\n<h2>Sorry</h2>\n<p>Ring us</p>\n',
  ]) {
    it(`is not taken to be there for the fallback ${fallback.replace(src, '…')}`, async () => {
      const { document, warnings } = await published(
        `<div><frame-embed src="${src}">${fallback}</frame-embed></div>`,
      );
      await untilSettled(document);
      expect([[...warnings], (await requestsTo(document.URL)).length]).to.deep.equal([[], 1]);
    });
  }
});

describe('a value that typographic quotes cut short', () => {
  for (const [open, close] of ['“”', '””', '„“', '«»', '‘’', ['â€œ', 'â€\x9d'], '\ufffd\ufffd']) {
    it(`is put together again, from ${open} to ${close}`, async () => {
      const warnings = captureWarnings();
      const values = {
        title: 'Our hidden map',
        allow: 'autoplay; fullscreen',
        sandbox: 'allow-scripts allow-forms',
      };
      const written = Object.entries({ src, ...values }).map(
        ([name, value]) => `${name}=${open}${value}${close}`,
      );
      const el = inserted(`<frame-embed ${written.join(' ')}></frame-embed>`).firstChild;
      await nextEvent(el, 'load');
      const [frame] = framesOf(el);
      expect(Object.keys(values).map((name) => frame.getAttribute(name))).to.deep.equal(
        Object.values(values),
      );
      expect([isShown(el), warnings.length]).to.deep.equal([true, 3]);
    });
  }
});

describe('a fallback link in typographic quotes', () => {
  it('leads to the page, and never becomes a script', async () => {
    const links = `<a href=”${src}”>Open</a><a href=”javascript:void(0)”>Run</a>`;
    const el = inserted(`<frame-embed src=”${src}”>${links}</frame-embed>`).firstChild;
    await nextEvent(el, 'load');
    expect([el.firstChild.href, el.lastChild.protocol]).to.deep.equal([src, 'http:']);
  });
});

describe("a page with the README's snippet", () => {
  const utf8 = (text) => new TextEncoder().encode(text);
  const utf16 = (text) =>
    new Uint8Array(Uint16Array.from(`\ufeff${text}`, (unit) => unit.charCodeAt(0)).buffer);
  const windows1252 = (text) =>
    Uint8Array.from(text, (letter) => (letter === '”' ? 0x94 : letter.charCodeAt(0)));
  const curled = (text) => text.replaceAll('"', '”');
  const ways = {
    'with a byte-order mark and CRLF': (text) => utf8(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'with CR': (text) => utf8(text.replaceAll('\n', '\r')),
    'as UTF-16': utf16,
    'as big-endian UTF-16': (text) => utf16(text).map((_, index, bytes) => bytes[index ^ 1]),
    'with typographic quotes': (text) => utf8(`<meta charset="utf-8">${curled(text)}`),
    'with typographic quotes, in UTF-8 that is read as Windows-1252': (text) =>
      utf8(`<meta charset="windows-1252">${curled(text)}`),
    'with typographic quotes, in Windows-1252 that is read as UTF-8': (text) =>
      windows1252(`<meta charset="utf-8">${curled(text)}`),
    'with quotes in the script tag': (text) =>
      utf8(text.replace(/<script.*?>/, (tag) => tag.replace(/=([^ >]+)/g, '="$1"'))),
  };
  for (const [how, save] of Object.entries(ways)) {
    it(`works when it is saved ${how}`, async () => {
      const form = await serve(page('<div style="height:222px"></div>', CHILD));
      const [snippet] = /<script type=module.*?<\/frame-embed>/s.exec(
        await (await fetch(`${SAME}/README.md`)).text(),
      );
      const markup = snippet.replace('/frame-embed/', '/dist/').replace(/https:[^"]*/g, form);
      const base64 = btoa(String.fromCharCode(...save(markup)));
      const host = attach(
        create('iframe', { src: await serve({ base64, headers: { 'content-type': 'text/html' } }, SAME) }),
      );
      await nextEvent(host, 'load');
      const el = host.contentDocument.querySelector('frame-embed');
      await untilHeight(el, 222);
      expect([framesOf(el)[0].title, el.querySelector('a').href]).to.deep.equal(['Short film', form]);
    });
  }
});

describe('a page that was saved as UTF-16', () => {
  it('runs the child script from a server that names no charset', async () => {
    const toBase64 = (buffer) => btoa(String.fromCharCode(...new Uint8Array(buffer)));
    const script = await (await fetch('/dist/child.js')).arrayBuffer();
    const child = await serve({ base64: toBase64(script), headers: { 'content-type': 'text/javascript' } });
    const markup = `\ufeff<!doctype html><script src="${child}"></script><body style="margin:0;height:222px">`;
    const base64 = toBase64(Uint16Array.from(markup, (unit) => unit.charCodeAt(0)).buffer);
    await untilHeight(mount({ src: await serve({ base64, headers: { 'content-type': 'text/html' } }) }), 222);
  });
});
