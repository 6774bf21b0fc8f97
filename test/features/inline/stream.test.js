import { sendKeys } from '@web/test-runner-commands';
import {
  afterTest,
  captureWarnings,
  engine,
  expect,
  framesOf,
  mount,
  nextEvent,
  nextFrame,
  page,
  part,
  record,
  release,
  requestsTo,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';
import { hostWith } from '../../support/host-page.js';
import { RUNNER, block, loaded, mountInCorner, recordHeights, roundTrip, run } from '../../support/inline.js';
import { clickAt } from '../../support/mouse.js';

const START = page(RUNNER);

async function startStream(attributes, srcdoc = START) {
  const element = mountInCorner({ streaming: '', srcdoc, ...attributes });
  await run(element, '0');
  return element;
}

/** Sends each part in an update of its own. */
async function write(element, parts) {
  for (const part of parts) {
    element.srcdoc += part;
    await element.updateComplete;
  }
}

function end(element) {
  element.streaming = false;
  return loaded(element);
}

describe('streaming', () => {
  for (const [way, attributes] of Object.entries({
    'the default sandbox': {},
    'network="none"': { network: 'none' },
    'scripts="none"': { scripts: 'none' },
    "the host's origin": { sandbox: 'allow-scripts allow-same-origin' },
  })) {
    it(`shows each part in one frame, and loads once at the end, with ${way}`, async () => {
      const { length } = history;
      const element = mount({ streaming: '', ...attributes });
      const events = record(element, 'loadstart', 'load', 'error');
      element.srcdoc = page(block(100));
      await untilHeight(element, 100);
      const [frame] = framesOf(element);
      for (const height of [200, 300]) {
        await write(element, [block(100)]);
        await untilHeight(element, height);
      }
      expect([element.status, part(element, 'loading')]).to.eql(['loading', null]);
      element.srcdoc += block(50);
      await end(element);
      await untilHeight(element, 350);
      expect(events.map(({ type }) => type)).to.eql(['loadstart', 'load']);
      expect([framesOf(element)[0] === frame, history.length]).to.eql([true, length]);
    });
  }

  it('gives the same document wherever the parts end, and runs each script once', async () => {
    const rest = `<style>p::after { content: "</p>" }</style><!-- <p> --><p title="a > b">Caf&eacute; &#x1F600; 😀\r\nnext
      <table><tr><td>Cell</table><svg><![CDATA[<x>]]></svg><textarea></p></textarea><pre>\nText</pre>
      <script>window.runs = (window.runs ?? 0) + 1; document.write('<b>Written</b>'); document.close() // </p></script>
      <script type="module">window.modules = (window.modules ?? 0) + 1</script><p>End</p></body></html>`;
    const facts = '[document.body.innerHTML, document.compatMode, runs, modules]';
    const whole = await loaded(mount({ srcdoc: START + rest }));
    const element = await startStream();
    await write(element, rest.split(''));
    await end(element);
    expect(await run(element, facts)).to.eql(await run(whole, facts));
  });

  it('holds later parts behind a script that is on its way', async () => {
    const library = await serve({ name: 'a.js', body: 'order = ["library"]', held: true });
    const element = await startStream();
    await write(element, [`<script src="${library}"></script>`, '<script>order.push("first")</script>']);
    await until(async () => (await requestsTo(library)).length);
    await write(element, ['<script>order.push("sec', `ond"); onload = () => order.push("load")</script>`]);
    await Promise.all([end(element), release(library)]);
    expect(await run(element, 'order')).to.eql(['library', 'first', 'second', 'load']);
  });

  it('keeps the parts in order while the parser resumes after each script', async () => {
    const library = await serve({ name: 'a.js', body: '', delay: 20 });
    const element = await startStream();
    const numbers = Array.from({ length: 400 }, (_, index) => `${index} `);
    for (const [index, number] of numbers.entries()) {
      await write(element, [index % 20 ? number : `<script src="${library}?${index}"></script>${number}`]);
      if (index % 4 === 0) await roundTrip();
    }
    await end(element);
    expect((await run(element, 'document.body.innerText')).trim()).to.equal(numbers.join('').trim());
  });

  it('keeps what the user has typed and selected', async () => {
    const element = await startStream(
      { network: 'none' },
      `${START}<input id="field" style="display:block;height:50px"><p id="text">Some`,
    );
    await until(() => element.offsetHeight < 200);
    await clickAt(20, 20);
    await sendKeys({ type: 'ab' });
    await write(element, [' more']);
    await until(() => run(element, 'text.textContent === "Some more"'));
    await sendKeys({ type: 'c' });
    await until(() => run(element, 'field.value === "abc"'));
    await run(element, 'getSelection().setBaseAndExtent(text.firstChild, 1, text.firstChild, 4)');
    await write(element, [' words</p>', block(100)]);
    await end(element);
    expect(await run(element, '[field.value, `${getSelection()}`, text.textContent]')).to.eql([
      'abc',
      'ome',
      'Some more words',
    ]);
  });

  it('starts a new document for any other value, and after the end', async () => {
    const element = await startStream({}, START + block(650));
    await untilHeight(element, 650);
    const heights = recordHeights(element);
    const isFresh = async () => run(element, 'var fresh = !window.mark; window.mark = 1; fresh');
    await isFresh();
    element.srcdoc = START + block(700);
    expect(await isFresh()).to.equal(true);
    await until(() => heights.length > 1);
    expect(heights).to.eql([650, 700]);
    await end(element);
    element.streaming = true;
    expect(await isFresh()).to.equal(false);
    element.srcdoc += block(10);
    expect(await isFresh()).to.equal(true);
    await untilHeight(element, 710);
  });

  it('outlasts the timeout, and takes the attributes of the root', async () => {
    const element = await startStream({ timeout: '3000' }, `<html lang="de">${RUNNER}`);
    const errors = record(element, 'error', 'load');
    const clock = mount({ src: await serve({ held: true }), timeout: '3000' });
    captureWarnings();
    await nextEvent(clock, 'error');
    expect([errors, await run(element, 'document.documentElement.lang')]).to.eql([[], 'de']);
    await end(element);
  });

  it('loads a stream that ends before its frame is there', async () => {
    const element = mount({ streaming: '', srcdoc: page(block(100)) });
    await nextEvent(element, 'loadstart');
    element.srcdoc += block(20);
    await end(element);
    await untilHeight(element, 120);
  });

  it('gathers parts while it waits for a click', async () => {
    const element = mount({ streaming: '', loading: 'click', srcdoc: page('') });
    await until(() => part(element, 'activate'));
    await write(element, [block(100)]);
    element.activate();
    await write(element, [block(100), block(100)]);
    await untilHeight(element, 300);
  });

  it('is sized out of sight, also with a root as tall as the frame', async () => {
    const srcdoc = page(block(500), '<style>html, body { height: 100% }</style>');
    const element = mount({ streaming: '', srcdoc, style: 'margin-top:5000px' });
    await untilHeight(element, 500);
    await write(element, [block(200)]);
    await untilHeight(element, 700);
  });

  it('tells of errors, has storage and passes messages', async () => {
    const element = await startStream();
    element.postMessage('ping');
    await write(element, [
      `<script>onmessage = ({ data }) => data === 'ping' && parent.postMessage(localStorage.a + data, '*'); localStorage.a = 1; Promise.resolve().then(() => missing())</script>`,
    ]);
    expect((await nextEvent(element, 'scripterror')).message).to.match(/^ReferenceError/);
    element.streaming = false;
    expect((await nextEvent(element, 'message')).data).to.equal('1ping');
  });

  it("gives nothing to a page that takes the stream's place", async () => {
    const listen = `<script>const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => fetch(data.type === 'write' ? 'written' : 'greeted', { mode: 'no-cors' });
      parent.postMessage({ frameEmbed: 1, type: 'hello' }, '*', [port2])</script>`;
    const stranger = await serve(listen);
    const element = await startStream();
    await write(element, [`<script>location = '${stranger}'</script>`]);
    const heard = async (name) => (await requestsTo(stranger)).filter(({ url }) => url.endsWith(name)).length;
    await until(() => heard('greeted'));
    await write(element, ['Secret']);
    await nextFrame();
    const before = await heard('greeted');
    element.resize = 'both';
    await until(async () => (await heard('greeted')) > before);
    expect(await heard('written')).to.equal(0);
  });

  it('ends once, whatever follows, when a navigation is refused', async () => {
    captureWarnings();
    const element = await startStream({ network: 'none' });
    const events = record(element, 'loadstart', 'error');
    await Promise.all([
      nextEvent(element, 'violation'),
      write(element, [`<script>location = '${await serve('')}'</script>`]),
    ]);
    await write(element, ['One', 'Two']);
    element.streaming = false;
    await element.updateComplete;
    await until(() => element.status !== 'loading');
    expect(events.map(({ type }) => type)).to.eql(engine === 'chromium' ? ['error'] : []);
  });

  it('follows a link to a fragment, each time', async () => {
    const srcdoc = page(
      `${RUNNER}<a href="#end" style="display:block;height:100px"></a>${block(3000)}<div id="end"></div>${block(3000)}`,
    );
    const element = mount({ streaming: '', srcdoc });
    afterTest(() => scrollTo(0, 0));
    await untilHeight(element, 6100);
    await end(element);
    for (let time = 0; time < 2; time++) {
      scrollTo(0, 0);
      await nextFrame();
      await until(() => run(element, 'scrollY === 0'));
      await nextFrame();
      await clickAt(50, 50);
      await until(() => scrollY > 3000);
    }
  });

  it('replaces the document each time in a sandbox without scripts, and says why', async () => {
    const warnings = captureWarnings();
    const element = mount({ streaming: '', sandbox: 'allow-same-origin', srcdoc: page(block(100)) });
    await untilHeight(element, 100);
    await write(element, [block(100)]);
    await untilHeight(element, 200);
    expect(warnings).to.have.length(1);
  });

  it('fails where the child script cannot run', async () => {
    const { view, embed } = await hostWith('');
    captureWarnings(view.console);
    await nextEvent(embed({ streaming: true, srcdoc: 'Text' }), 'resize');
    const policy = { httpEquiv: 'content-security-policy', content: "script-src 'none'" };
    view.document.head.append(Object.assign(view.document.createElement('meta'), policy));
    const { reason, message } = await nextEvent(embed({ streaming: true, srcdoc: 'Text' }), 'error');
    expect([reason, message.includes('whole-child.js')]).to.eql(['unsupported', true]);
  });
});

(window.trustedTypes ? describe : describe.skip)('streaming under Trusted Types', () => {
  const POLICY = "require-trusted-types-for 'script'; trusted-types frame-embed app";

  it('takes TrustedHTML, and no string after it', async () => {
    const { view, embed } = await hostWith(POLICY);
    captureWarnings(view.console);
    const app = view.trustedTypes.createPolicy('app', { createHTML: (html) => html });
    const element = embed({ streaming: true, srcdoc: app.createHTML(page(block(100))) });
    await untilHeight(element, 100);
    element.srcdoc = app.createHTML(element.srcdoc + block(100));
    await untilHeight(element, 200);
    element.srcdoc += block(100);
    expect((await nextEvent(element, 'error')).message).to.contain('TrustedHTML');
  });
});
