import { sendKeys } from '@web/test-runner-commands';
import { CROSS, expect, mount, nextEvent, record, requestsTo, serve, until } from '../../support/element.js';
import { clickAt } from '../../support/mouse.js';

/** Says how it finds itself, by a request that the test can see, and closes. */
const SITE = `<script>
  const facts = new URLSearchParams({ origin, opener: !!opener });
  fetch('facts?' + facts, { mode: 'no-cors' }).then(() => close());
</script>`;
const STYLE = '<style>a { display: block; height: 100px }</style>';

/** A tab in the background gets no animation frames. */
const roundTrip = () => fetch('/t/origins');

async function show(html, attributes) {
  const element = mount({ srcdoc: STYLE + html, ...attributes });
  element.style.cssText = 'position:fixed;left:0;top:0;width:300px';
  await nextEvent(element, 'connect');
  await until(() => element.status === 'loaded' && element.offsetHeight >= 100 && element.offsetHeight < 400);
  return element;
}

const click = () => clickAt(50, 50);

async function factsOf(site) {
  const asked = async () => (await requestsTo(site)).find(({ url }) => url.includes('facts?'));
  const { url } = await until(asked, () => 'the site opening', roundTrip);
  return Object.fromEntries(new URL(url, site).searchParams);
}

describe('a link in inline HTML', () => {
  const WORKING = { origin: CROSS, opener: 'false' };
  const links = {
    'target="_blank"': (site) => `<a href="${site}" target="_blank" rel="opener">Open</a>`,
    'a base target': (site) => `<base target="news"><a href="${site}">Open</a>`,
    'target="_top"': (site) => `<a href="${site}" target="_top">Open</a>`,
    'a document that has been rewritten': (site) => {
      const html = JSON.stringify(`${STYLE}<a href="${site}" target="_blank">Open</a>`);
      return `<p style="height:500px"></p><script>onload = () => setTimeout(() => { document.open(); document.write(${html}); document.close() })</script>`;
    },
    'a listener that stops the click': (site) =>
      `<a href="${site}" target="_blank" onclick="event.stopPropagation()">Open</a>`,
  };
  for (const [name, link] of Object.entries(links)) {
    it(`opens a site with no sandbox and no opener, with ${name}`, async () => {
      const site = await serve(SITE);
      const element = await show(link(site));
      const messages = record(element, 'message');
      await click();
      expect(await factsOf(site)).to.eql(WORKING);
      expect(messages).to.have.length(0);
    });
  }

  it('does so from the keyboard', async () => {
    const site = await serve(SITE);
    await show(`<a onclick="next.focus()"></a><a id="next" href="${site}" target="_blank">Open</a>`);
    await click();
    await sendKeys({ press: 'Enter' });
    expect(await factsOf(site)).to.eql(WORKING);
  });

  it("keeps to the author's own sandbox", async () => {
    const site = await serve(SITE);
    const link = `<a href="${site}" target="_blank">Open</a>`;
    await show(link, { sandbox: 'allow-scripts allow-popups' });
    await click();
    expect((await factsOf(site)).origin).to.equal('null');
  });

  it('leaves a window that a script opens in the sandbox', async () => {
    const site = await serve(SITE);
    await show(`<a onclick="window.open('${site}')">Open</a>`);
    await click();
    expect((await factsOf(site)).origin).to.equal('null');
  });
});

describe('the host of inline HTML', () => {
  const ask = (url) =>
    `parent.postMessage({ frameEmbed: 1, type: 'tab', url: '${url}' }, { targetOrigin: '*', includeUserActivation: true });`;
  const DONE = `parent.postMessage('done', '*');`;

  /** The addresses that the host opens until the page is done. */
  async function openedBy(html, act) {
    const element = await show(html);
    const opened = [];
    const { open } = window;
    const note = ({ srcdoc }) =>
      opened.push(new DOMParser().parseFromString(srcdoc, 'text/html').links[0].href);
    window.open = () => ({ document: { body: { append: note } } });
    try {
      await Promise.all([element.waitFor((data) => data === 'done'), act(element)]);
    } finally {
      window.open = open;
    }
    return opened;
  }

  it('opens nothing unless the reader acts in the frame', async () => {
    const html = `<a></a><script>onmessage = ({ data }) => { if (data === 'go') { ${ask(CROSS)} ${DONE} } }</script>`;
    expect(await openedBy(html, (element) => element.postMessage('go'))).to.eql([]);
  });

  it('opens only a web address', async () => {
    const urls = ['javascript:1', 'about:blank', 'data:text/html,a', `blob:${origin}/a`, '//[', `${CROSS}/a`];
    const html = `<a onclick="${urls.map(ask).join('')} ${DONE}"></a>`;
    expect(await openedBy(html, click)).to.eql([`${CROSS}/a`]);
  });

  it('opens a link once, though the code for other resize scripts arrives after it', async () => {
    const report = `setTimeout(() => parent.postMessage({ type: 'resize', height: 777 }, '*'))`;
    const html = `<a href="${CROSS}/a" target="_blank" onclick="${report}"></a><script>onmessage = ({ data }) => { if (data === 'end') ${DONE} }</script>`;
    const act = async (element) => {
      await Promise.all([nextEvent(element, 'resize', ({ height }) => height === 777), click()]);
      element.postMessage('end');
    };
    expect(await openedBy(html, act)).to.eql([`${CROSS}/a`]);
  });

  it('opens nothing for a click that the page cancels', async () => {
    const cancel = `<script>addEventListener('click', (event) => { event.preventDefault(); setTimeout(() => { ${DONE} }) })</script>`;
    expect(await openedBy(`<a href="${CROSS}" target="_blank"></a>${cancel}`, click)).to.eql([]);
  });
});
