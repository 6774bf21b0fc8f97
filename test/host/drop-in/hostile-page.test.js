// What a page that means harm gains in the element over a plain iframe: nothing, unless the author has allowed it.
import {
  CHILD,
  CROSS,
  SAME,
  THIRD,
  afterTest,
  attach,
  captureWarnings,
  create,
  expect,
  itExcept,
  mount,
  nextEvent,
  nextFrame,
  page,
  part,
  record,
  redirectTo,
  requestsTo,
  serve,
  until,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';
import { clickAt } from '../../support/mouse.js';
import { itMatches, TELL, told } from './twice.js';

const AT_TOP = 'style="position:absolute;left:0;top:0;width:300px"';
const FILLS = 'style="display:block;height:140px"';
const quoted = (html) => html.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
/** A tab in the background gets no animation frames. */
const roundTrip = () => fetch('/t/origins');
const firstRequestTo = (url) =>
  until(
    async () => (await requestsTo(url))[0],
    () => `a request to ${url}`,
    roundTrip,
  );
const untilWarned = (warnings, text) =>
  until(
    () => warnings.some((line) => line.includes(text)),
    () => `a warning with ${text}, among ${warnings}`,
  );

function signIn() {
  document.cookie = 'session=1; SameSite=Strict; path=/';
  afterTest(() => (document.cookie = 'session=; max-age=0; path=/'));
}

/** Speaks our wire by hand, and accepts any host. */
const WIRE = `<script>
  const { port1: port, port2 } = new MessageChannel();
  const send = (type, fields) => port.postMessage({ type, ...fields });
  const opened = new Promise((resolve) => addEventListener('message', ({ data }) => data?.type === 'welcome' && resolve(send('open'))));
  parent.postMessage({ frameEmbed: 1, type: 'hello' }, '*', [port2]);
  send('knock');
</script>`;

describe("a link in inline HTML to the host's own site", () => {
  for (const [way, through] of Object.entries({ directly: (url) => url, 'by a redirect': redirectTo })) {
    itMatches(
      `is a request from another site, ${way}`,
      async ({ tag, loaded }) => {
        signIn();
        const account = await serve('<script>close()</script>', SAME);
        const html = `<a href="${await through(account)}" target="_blank" ${FILLS}>Open</a>`;
        const sandbox = tag === 'iframe' ? 'sandbox="allow-scripts allow-forms allow-popups"' : '';
        await loaded(`<iframe ${sandbox} ${AT_TOP} srcdoc="${quoted(html)}"></iframe>`);
        await clickAt(50, 50);
        const { headers } = await firstRequestTo(account);
        // WebKit sends both from a plain iframe.
        if (tag !== 'iframe') expect([headers.cookie, headers.referer]).to.eql([undefined, undefined]);
        return headers['sec-fetch-site'];
      },
      'cross-site',
    );
  }

  it('opens nothing when the page takes the focus after a click in the host', async () => {
    const warnings = captureWarnings();
    const ask = `parent.postMessage({ frameEmbed: 1, type: 'tab', url: '${CROSS}' }, { targetOrigin: '*', includeUserActivation: true })`;
    const element = mount({
      srcdoc: `<input><script>onmessage = () => { focus(); setTimeout(() => ${ask}, 50) }</script>`,
    });
    element.style.cssText = 'position:fixed;left:0;top:0;width:300px';
    await nextEvent(element, 'load');
    await clickAt(600, 300);
    element.postMessage('now');
    await untilWarned(warnings, 'refused a new tab');
  });
});

describe('a page that asks the host to go elsewhere', () => {
  /** An empty answer leaves the window where it is. */
  const destination = (origin) => serve({ status: 204 }, origin);
  const asking = (message) =>
    serve(
      `${TELL}<a ${FILLS} onclick="parent.postMessage(${quoted(JSON.stringify(message))}, '*'); tell()"></a>`,
    );

  for (const [what, hash, secret] of [
    ['with no secret', '', undefined],
    ['with an empty one', '#?secret=', ''],
    ['with one of its own', '', 'abcde12345'],
    ['with the wrong one', '#?secret=abcde12345', 'edcba54321'],
  ]) {
    itMatches(
      `gets nowhere from a sandbox as a WordPress embed, ${what}`,
      async ({ isPlain, loaded }) => {
        const warnings = captureWarnings();
        const value = await destination(CROSS);
        const src = await asking({ message: 'link', value, secret });
        await loaded(`<iframe sandbox="allow-scripts" src="${src}${hash}" ${AT_TOP}></iframe>`);
        await Promise.all([told(), clickAt(50, 50)]);
        if (!isPlain) await untilWarned(warnings, 'lead the window away');
        return requestsTo(value);
      },
      [],
    );
  }
});

describe('a page that the reader has not touched', () => {
  const RESIZER = (command) => `parent.postMessage('[iFrameSizer]x:${command}', '*')`;
  const PYM = (command, value) =>
    `parent.postMessage(['pym', 'a', '${command}', '${value}'].join('xPYMx'), '*')`;
  const ATTEMPTS = {
    "iframe-resizer's scrollTo": RESIZER('2000:0:scrollTo'),
    "iframe-resizer's scrollBy": RESIZER('2000:0:scrollBy'),
    "iframe-resizer's scrollToOffset": RESIZER('2000:0:scrollToOffset'),
    "iframe-resizer's inPageLink": RESIZER('0:0:inPageLink:#far'),
    "iframe-resizer's pageInfo": RESIZER('0:0:pageInfo'),
    "pym.js's scrollParentTo": PYM('navigateTo', '#far'),
    "pym.js's scrollParentToChildPos": PYM('scrollToChildPos', 2000),
    'our scroll': `opened.then(() => send('scroll', { y: 2000 }))`,
    'our anchor': `opened.then(() => send('anchor', { hash: '#far' }))`,
    'our reveal': `send('acts'); send('reveal', { top: 2000 })`,
  };
  for (const [name, attempt] of Object.entries(ATTEMPTS)) {
    itMatches(
      `neither moves the host nor learns where it is by ${name}`,
      async ({ isPlain, loaded }) => {
        captureWarnings();
        afterTest(() => scrollTo(0, 0));
        const src = await serve(`${TELL}${name.startsWith('our') ? WIRE : ''}<script>
          const heard = [];
          addEventListener('message', ({ data }) => data === 'heard?' ? tell(heard) : data.type || heard.push(data));
          onload = () => { ${attempt}; parent.postMessage({ type: 'resize', height: 3001 }, '*') };
        </script>`);
        const frame = await loaded(
          `<iframe src="${src}" height="3000"></iframe><p id="far" style="height:2000px"></p>`,
        );
        if (!isPlain) await until(() => frame.closest('frame-embed').offsetHeight === 3001);
        // A refusal is looked at once more, in case the click was on its way.
        await new Promise((resolve) => setTimeout(resolve, 200));
        await nextFrame();
        frame.contentWindow.postMessage('heard?', '*');
        // pym.js is told the width of its own frame, and iframe-resizer is asked to measure when that changes.
        const isOfOwnWidth = (data) => data.includes('width') || data === '[iFrameSizer]resize';
        return [scrollY, (await told()).filter((data) => !isOfOwnWidth(data))];
      },
      [0, []],
    );
  }

  it("is obeyed in iframe-resizer's dialect once the author has named it, and refused in one line before", async () => {
    const warnings = captureWarnings();
    afterTest(() => scrollTo(0, 0));
    attach(create('div')).style.cssText = 'position:absolute;top:0;width:1px;height:4000px';
    const src = await serve(
      `<script>onmessage = ({ data }) => data === 'go' && ${RESIZER('900:0:scrollTo')}</script>`,
    );
    const element = mount({ src, height: 100 });
    element.postMessage('go');
    await untilWarned(warnings, 'set resize-protocol="iframe-resizer"');
    element.resizeProtocol = 'iframe-resizer';
    element.postMessage('go');
    await until(() => scrollY === 900);
    expect(warnings).to.have.length(1);
  });

  it('cannot close its dialog by claiming a press of Escape', async () => {
    const src = await serve(
      `${WIRE}<script>onload = () => { send('escape'); send('size', { height: 55 }) }</script>`,
      THIRD,
    );
    captureWarnings();
    const element = mount({ src: await redirectTo(src), mode: 'dialog', open: '' });
    await nextEvent(element, 'resize');
    expect(element.open).to.equal(true);
  });
});

describe('a page that takes the place of a trusted one in a sandbox', () => {
  /** Tries all that the first page could do, before its `load`, and tells the test of what it gets. */
  async function stranger() {
    const slow = await serve({ held: true, name: 'a.png' }, THIRD);
    return serve(
      `${TELL}<script>parent.postMessage('forged', '*')</script>${CHILD}<script>
        addEventListener('message', ({ data }) => (data === 'heard?' ? tell(heard) : heard.push(data)));
        const heard = [];
        frameEmbed.connect({ allowedOrigins: '*' }).call('secret').then((value) => heard.push(value));
        parent.postMessage('ready', '*');
      </script><img src="${slow}">`,
      THIRD,
    );
  }

  async function gainsOf(attributes, act) {
    const warnings = captureWarnings();
    const element = mount(attributes);
    element.style.cssText = 'position:fixed;left:0;top:0;width:300px';
    const gains = [];
    element.methods = { secret: () => gains.push('called') };
    element.addEventListener('message', ({ data }) => data?.told || gains.push(data));
    const violations = record(element, 'violation');
    const ready = nextEvent(window, 'message', ({ data }) => data === 'ready');
    if (act) await nextEvent(element, 'load').then(() => act(element));
    await ready;
    await until(() => violations.length > 1);
    element.postMessage('private');
    element.contentWindow.postMessage('heard?', '*');
    expect(warnings.filter((line) => line.includes('may be from any site'))).to.have.length(1);
    return [...gains, ...(await told())];
  }

  const WAYS = {
    'a refresh': (url) => [`<meta http-equiv="refresh" content="0;url=${url}">`],
    'a script': (url) => [`<script>location.replace('${url}')</script>`],
    'a link': (url) => [`<a href="${url}" ${FILLS}></a>`, () => clickAt(50, 50)],
    'a form': (url) => [
      `<form action="${url}"><button ${FILLS}>Send it off</button></form>`,
      () => clickAt(30, 50),
    ],
  };
  for (const [way, write] of Object.entries(WAYS)) {
    it(`gets no message and makes no call, after ${way} in inline HTML`, async () => {
      const [srcdoc, act] = write(await stranger());
      expect(await gainsOf({ srcdoc }, act)).to.eql([]);
    });
  }

  for (const [what, head] of Object.entries({ with: CHILD, without: '' })) {
    it(`makes no call, after a link in a page ${what} the child script`, async () => {
      const src = await serve(page(`<a href="${await stranger()}" ${FILLS}></a>`, head));
      const gains = await gainsOf({ src, sandbox: 'allow-scripts' }, () => clickAt(50, 50));
      // Until the next page greets or loads, nothing may have said that the first has gone.
      expect(gains.filter((gain) => gain !== 'forged')).to.eql([]);
    });
  }

  const itComparesOrigins = itExcept({ firefox: 'has no Origin', webkit: 'has no Origin' });
  itComparesOrigins('gets no message through, after a page that posted one and left in silence', async () => {
    const leaves = `<script>parent.postMessage('own', '*'); onmessage = () => location.replace('${await stranger()}')</script>`;
    const attributes = { src: await serve(leaves), sandbox: 'allow-scripts' };
    expect(await gainsOf(attributes, (element) => element.postMessage('leave'))).to.eql(['own']);
  });

  it('is trusted where the author lists null', async () => {
    const srcdoc = `<meta http-equiv="refresh" content="0;url=${await stranger()}">`;
    const element = mount({ srcdoc, 'allowed-origins': 'null' });
    await new Promise((secret) => (element.methods = { secret }));
  });
});

describe('inline HTML that stays', () => {
  const ECHO = `<script>onmessage = ({ data, origin, source, ports }) => {
    if (data === 'reload') return location.reload();
    if (data === 'stray') return void (location.href = nowhere);
    if (!data.type) source.postMessage({ data, origin, ports: ports.length }, '*');
  }</script>`;

  it('gets messages as from its parent, with their ports', async () => {
    const element = mount({ srcdoc: ECHO });
    const transfer = [new MessageChannel().port1];
    expect(await element.request('Hello', { transfer })).to.eql({ data: 'Hello', origin: SAME, ports: 1 });
  });

  it('is still trusted after a link that leads nowhere, and after it has reloaded itself', async () => {
    const nowhere = await serve({ status: 204 });
    const element = mount({ srcdoc: `<script>nowhere = '${nowhere}'</script>${ECHO}` });
    element.postMessage('stray');
    await firstRequestTo(nowhere);
    expect((await element.request(1)).data).to.equal(1);
    element.postMessage('reload');
    await Promise.all([nextEvent(element, 'connect'), nextEvent(element, 'load')]);
    expect((await element.request(2)).data).to.equal(2);
  });

  it('holds neither our key nor our nonce for its own CSS to read', async () => {
    const srcdoc = `<script>parent.postMessage(document.querySelectorAll('[data-key],[nonce]').length, '*')</script>`;
    expect((await nextEvent(mount({ srcdoc, nonce: 'abc' }), 'message')).data).to.equal(0);
  });
});

describe('a blob of HTML that fails to show', () => {
  for (const attributes of [{ sandbox: '' }, { type: 'application/pdf' }]) {
    it(`is not offered as a link, which would run it as the host, with ${Object.keys(attributes)}`, async () => {
      captureWarnings();
      const { embed } = await hostWith("frame-src 'none'");
      const src = URL.createObjectURL(new Blob(['<script>alert(origin)</script>'], { type: 'text/html' }));
      const element = embed({ src, ...attributes });
      await until(() => part(element, 'fallback'));
      expect(element.shadowRoot.querySelector('a')).to.equal(null);
    });
  }
});

describe('a link with sync-url', () => {
  for (const [path, given] of Object.entries({
    'docs/guide/two': true,
    'uploads/other.html': false,
    'docs-old/a': false,
    docs: false,
  })) {
    it(`to /${path} opens ${given ? 'with' : 'without'} the author's parameters`, async () => {
      const root = new URL('.', await serve('Hello'));
      const { href } = location;
      afterTest(() => history.replaceState(null, '', href));
      history.replaceState(null, '', `${href}&page=${root.pathname}${path}&id=7`);
      const attributes = { params: 'key=2', 'forward-params': 'id', 'sync-url': 'page' };
      await nextEvent(mount({ src: `${root}docs/start?token=1`, ...attributes }), 'load');
      const asked = (await requestsTo(root.href)).map(({ url }) => url);
      expect(asked).to.eql([root.pathname + path + (given ? '?token=1&key=2&id=7' : '')]);
    });
  }
});
