import { executeServerCommand } from '@web/test-runner-commands';
import {
  afterTest,
  attach,
  captureWarnings,
  create,
  engine,
  expect,
  itExcept,
  mount,
  mountLoaded,
  nextEvent,
  page,
  record,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';
import { RUNNER, block, run } from '../../support/inline.js';

describe('storage in the default sandbox', () => {
  const evaluate = async (code, attributes) => run(mount({ srcdoc: RUNNER, ...attributes }), code);

  /** Leaves the storage as it found it, since it also runs on the browser's own. */
  function exercise(storage) {
    const before = storage.length;
    storage.setItem('a', 1);
    storage.b = { x: 1 };
    storage.setItem('getItem', null);
    const seen = [
      storage.length - before,
      [storage.a, storage.getItem('b'), storage.getItem('getItem'), storage.getItem('none'), storage.none],
      ['a' in storage, 'none' in storage, storage instanceof Storage, storage.key(1e6)],
      Object.keys(storage)
        .filter((key) => key.length === 1)
        .sort(),
      JSON.parse(JSON.stringify(storage)).a,
    ];
    delete storage.a;
    for (const key of ['b', 'getItem']) storage.removeItem(key);
    return [...seen, storage.length - before];
  }

  it("behaves as the browser's own does", async () => {
    const expected = exercise(sessionStorage);
    expect(await evaluate(`[localStorage, sessionStorage].map(${exercise})`)).to.eql([expected, expected]);
  });

  it('has a quota, and keeps the two apart', async () => {
    const code = `localStorage.a = 1;
      try { localStorage.a = 'x'.repeat(6e6) } catch (error) { [error.name, localStorage.a, sessionStorage.length] }`;
    expect(await evaluate(code, { network: 'none' })).to.eql(['QuotaExceededError', '1', 0]);
  });

  it('keeps cookies until they expire', async () => {
    const lines = [
      'a=1; path=/',
      'b=x=y',
      'c=3',
      'd=4',
      'a=2',
      'c=; Max-Age=0',
      'd=; expires=Thu, 01 Jan 1970 00:00:00 GMT',
    ];
    expect(
      await evaluate(`for (const line of ${JSON.stringify(lines)}) document.cookie = line; document.cookie`),
    ).to.equal('a=2; b=x=y');
  });

  it("is left alone in the author's own sandbox", async () => {
    const code = 'try { localStorage.length } catch (error) { error.name }';
    expect(await evaluate(code, { sandbox: 'allow-scripts' })).to.equal('SecurityError');
  });
});

describe('scripterror', () => {
  const itTellsAll = itExcept({ webkit: 'hides the details in an opaque origin' });
  const orMuted = (message) => (engine === 'webkit' ? /^Script error\.$/ : message);
  const errorOf = (srcdoc, attributes) => nextEvent(mount({ srcdoc, ...attributes }), 'scripterror');

  itTellsAll('gives the message, and the place in the HTML as it was written', async () => {
    const script = '<script>throw new RangeError("Too far")</script>';
    const [first, third] = await Promise.all([
      errorOf(script, { network: 'none' }),
      errorOf(`<!doctype html>\n\n${script}`),
    ]);
    expect([first.message, first.line, third.line, first.bubbles]).to.eql([
      'RangeError: Too far',
      1,
      3,
      false,
    ]);
    expect(first.column).to.equal(third.column).and.be.within(1, script.length);
  });

  const CASES = {
    'a rejection': ['Promise.reject(new TypeError("No"))', /^TypeError: No$/],
    'a rejection with no error': ['Promise.reject(Object.create(null))', /^\[object Object\]$/],
    'a syntax error': ['let = = 1', orMuted(/^SyntaxError/)],
    'a string thrown later': ['setTimeout(() => { throw "Late" })', orMuted(/^Late$/)],
    'a rewritten document': [
      `onload = () => setTimeout(() => { document.open(); document.write('<script>missing()<\\/script>'); document.close() })`,
      orMuted(/^ReferenceError/),
    ],
  };
  for (const [name, [script, message]] of Object.entries(CASES)) {
    it(`tells of ${name}`, async () => {
      expect((await errorOf(`<script>${script}</script>`)).message).to.match(message);
    });
  }

  it('is silent on a broken picture and a handled rejection', async () => {
    const html = `<img src="data:,"><script>Promise.reject(1).catch(() => {}); onload = () => setTimeout(() => { Promise.reject('Last') })</script>`;
    expect((await errorOf(html)).message).to.equal('Last');
  });
});

describe('inline HTML that calls document.open()', () => {
  it('is still sized, and keeps a link to a fragment in the page', async () => {
    const element = await mountLoaded({ srcdoc: page(RUNNER + block(100)) });
    const next = page(`<a href="#end" style="display:block"></a>${block(700)}<div id="end"></div>`);
    await run(element, `document.open(); document.write(${JSON.stringify(next)}); document.close()`);
    await untilHeight(element, 700);
    await run(element, 'document.links[0].click()');
    await until(async () => (await run(element, 'location.href')) === 'about:srcdoc#end');
  });
});

describe('a sandbox in which nothing can measure', () => {
  for (const sandbox of ['', 'allow-popups allow-forms']) {
    it(`gives one warning that names scripts="none": "${sandbox}"`, async () => {
      const warnings = captureWarnings();
      const element = await mountLoaded({ srcdoc: 'One', sandbox });
      element.srcdoc = 'Two';
      await nextEvent(element, 'load');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('scripts="none"');
    });
  }

  it('gives none with a height', async () => {
    const warnings = captureWarnings();
    await mountLoaded({ srcdoc: 'One', sandbox: '', height: '200' });
    expect(warnings).to.eql([]);
  });
});

describe('zoom="shrink"', () => {
  const WIDE = page(block(500, 'width:800px'));
  const scaleOf = (element) => {
    const frame = element.shadowRoot.querySelector('iframe');
    return Number((frame.getBoundingClientRect().width / frame.offsetWidth).toFixed(2));
  };

  for (const [name, attributes] of Object.entries({
    'a mail': async () => ({ srcdoc: WIDE, scripts: 'none', network: 'none' }),
    'a right-to-left page': async () => ({ srcdoc: `<html dir="rtl">${WIDE}` }),
    'a page of this origin': async () => ({ src: await serve(WIDE, origin) }),
  })) {
    it(`fits ${name} to the element, and never enlarges it`, async () => {
      const element = mount({ zoom: 'shrink', width: '400', ...(await attributes()) });
      for (const [width, height] of [
        [400, 250],
        [200, 125],
        [1000, 500],
      ]) {
        element.width = width;
        await untilHeight(element, height);
        expect(scaleOf(element)).to.equal(height / 500);
      }
    });
  }

  it('starts afresh for the next HTML, with no height in between', async () => {
    const element = mount({ zoom: 'shrink', width: '400', srcdoc: WIDE });
    await untilHeight(element, 250);
    await until(() => element.status === 'loaded');
    const resizes = record(element, 'resize');
    for (const [html, height] of [
      [block(300), 300],
      [block(500, 'width:1000px'), 200],
    ]) {
      element.srcdoc = page(html);
      await untilHeight(element, height);
    }
    expect(resizes.map(({ height }) => height)).to.eql([300, 200]);
  });

  it('works in a frame of fixed height', async () => {
    const element = mount({ zoom: 'shrink', width: '400', resize: 'none', srcdoc: WIDE });
    await nextEvent(element, 'load');
    // A scrollbar may take its share.
    await until(() => [0.49, 0.5].includes(scaleOf(element)));
    expect(element.offsetHeight).to.equal(400);
  });

  it('gives up on a page that would hang out of any frame', async () => {
    const element = mount({
      zoom: 'shrink',
      width: '400',
      srcdoc: page(block(100, 'width:100%;padding:0 20px')),
    });
    await nextEvent(element, 'loadstart');
    let hasShrunk = false;
    const observer = new MutationObserver(() => (hasShrunk ||= scaleOf(element) < 1));
    observer.observe(element.shadowRoot.querySelector('iframe'), { attributes: true });
    await until(() => hasShrunk && scaleOf(element) === 1);
    observer.disconnect();
  });
});

describe('printing inline HTML', function () {
  this.timeout(60_000);

  const itPrints = itExcept({ webkit: 'cannot be made to print by its driver' });
  const margin = { top: '1in', right: '0.5in', bottom: '1in', left: '0.5in' };
  const paragraphs = Array.from({ length: 40 }, (_, paragraph) =>
    Array.from({ length: 90 }, (_, word) => `p${paragraph}w${word}.`),
  );

  for (const [where, style, dir = 'ltr'] of [
    ['as wide as the window', ''],
    ['beside a column', 'margin-left:20%'],
    ['in a box that clips, on a right-to-left page', 'overflow:hidden', 'rtl'],
  ]) {
    itPrints(`gives every word of running text ${where}`, async () => {
      const srcdoc = paragraphs.map((words) => `<p>${words.join(' ')}</p>`).join('');
      const element = create('frame-embed', { srcdoc, scripts: 'none' });
      document.dir = dir;
      afterTest(() => document.documentElement.removeAttribute('dir'));
      attach(create('div', { style })).append(element);
      await until(() => element.offsetHeight > 1000);
      const height = element.offsetHeight;
      const sheets = await executeServerCommand('print', { width: '8.5in', height: '11in', margin });
      const printed = new Set(sheets.join('').match(/p\d+w\d+\./g));
      expect(sheets.length).to.be.above(1);
      expect(paragraphs.flat().filter((word) => !printed.has(word))).to.eql([]);
      await untilHeight(element, height);
    });
  }
});
