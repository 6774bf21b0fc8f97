// What is typed in a form is never lost, and never shown in another's form.
import { SAME, expect, nextEvent, serve, until } from '../../support/browser.js';
import {
  asBlobUrl,
  control,
  enter,
  field,
  find,
  inPdfjs,
  nextSave,
  pdfBlob,
  replace,
  savedCopyOf,
  servePdf,
  showing,
  type,
} from './support.js';

const FORM = { holds: ['form'] };
const nameIn = async (element) => (await field(element, 'name')).value;
const noticeOf = (element) => find(element, '.form-notice')?.textContent;
const stored = () => JSON.stringify(sessionStorage);

/** Whether closing the tab would bring up the browser's prompt. The runner has a listener too, so ours are called directly. */
function watchPrompt() {
  const listeners = [];
  const listen = addEventListener;
  replace('addEventListener', (name, listener, options) => {
    if (name === 'beforeunload') listeners.push({ listener, ...options });
    else listen(name, listener, options);
  });
  return () => {
    const event = new Event('beforeunload', { cancelable: true });
    for (const { listener, signal } of listeners) if (!signal.aborted) listener(event);
    return event.defaultPrevented;
  };
}

async function fillIn(src, name) {
  const element = await inPdfjs(src);
  type(await field(element, 'name'), name);
  element.remove();
}

async function unlocked(element) {
  enter(find(element, '#password'), 'sesame');
  await until(() => element.pdf);
  return element;
}

beforeEach(() => sessionStorage.clear());

describe('the answers in a PDF form', () => {
  it('are kept for each query, whose text is not stored', async () => {
    const src = await servePdf(FORM);
    await fillIn(`${src}?child=1&key=secret`, 'Ada');
    await fillIn(`${src}?child=2&key=secret`, 'Ben');
    const first = await inPdfjs(`${src}?key=secret&child=1`);
    expect([await nameIn(first), noticeOf(first)]).to.eql(['Ada', undefined]);
    expect(await nameIn(await inPdfjs(`${src}?child=2&key=secret`))).to.equal('Ben');
    expect(stored()).not.to.include('secret');
  });

  it('are offered at a new query, from the address most like it, and leave what was typed meanwhile', async () => {
    const src = await servePdf(FORM);
    await fillIn(`${src}?child=1&signature=a`, 'Ada');
    await fillIn(`${src}?child=2&signature=b`, 'Ben');
    const element = await inPdfjs(`${src}?child=1&signature=c`);
    expect(await nameIn(element)).to.equal('');
    type(await field(element, 'deck'), 'Lower');
    control(element, 'Use those answers').click();
    await until(async () => (await nameIn(element)) === 'Ada');
    expect(noticeOf(element)).to.equal(undefined);
    const copy = await savedCopyOf(element);
    expect([await nameIn(copy), (await field(copy, 'deck')).value]).to.eql(['Ada', 'Lower']);
  });

  it('stay out of a form whose reader turns the offer down, and of another blob of the same file', async () => {
    const blob = await pdfBlob(FORM);
    await fillIn(asBlobUrl(blob), 'Ada');
    const element = await inPdfjs(asBlobUrl(blob));
    find(element, '.form-notice > button').click();
    expect([await nameIn(element), noticeOf(element)]).to.eql(['', undefined]);
    expect(await nameIn(await savedCopyOf(element))).to.equal('');
  });

  it('are offered in XFA too', async () => {
    const src = await servePdf({ pages: 1, holds: ['xfa'] });
    type(find(await inPdfjs(`${src}?v=1`), '.xfaLayer input'), 'Ada');
    const element = await inPdfjs(`${src}?v=2`);
    expect(find(element, '.xfaLayer input').value).to.equal('');
    control(element, 'Use those answers').click();
    await until(() => find(element, '.xfaLayer input')?.value === 'Ada');
  });

  it('are not stored for a PDF with a password, nor is the place, yet outlast reload()', async () => {
    const element = await unlocked(await inPdfjs(await servePdf({ ...FORM, password: 'sesame' })));
    type(await field(element, 'name'), 'Ada');
    element.reload();
    await nextEvent(element, 'load');
    expect(await nameIn(await unlocked(element))).to.equal('Ada');
    expect(stored()).to.equal('{}');
  });

  it('bring up the prompt on leaving until they are downloaded, after a reload too', async () => {
    const prompts = watchPrompt();
    const element = await inPdfjs(await servePdf(FORM));
    async function reload() {
      element.reload();
      await nextEvent(element, 'load');
    }
    await field(element, 'name');
    expect(prompts(), 'untouched').to.equal(false);
    type(await field(element, 'name'), 'Ada');
    expect(prompts(), 'typed in').to.equal(true);
    await reload();
    expect(prompts(), 'restored').to.equal(true);
    await Promise.all([nextSave(), element.pdf.download()]);
    expect(prompts(), 'downloaded').to.equal(false);
    await reload();
    expect(prompts(), 'downloaded and restored').to.equal(false);
    (await field(element, 'agreed')).click();
    expect(prompts(), 'changed since').to.equal(true);
    element.remove();
    expect(prompts(), 'removed').to.equal(false);
  });

  it('make the link to a new tab say that it leaves them behind', async () => {
    const element = await inPdfjs(await servePdf(FORM));
    const name = await field(element, 'name');
    expect(control(element, 'Open').ariaLabel).to.equal('Open in a new tab');
    type(name, 'Ada');
    expect(control(element, 'Open').textContent).to.include('without your answers');
  });
});

describe('a form that is read in ranges', () => {
  const LARGE_FORM = { ...FORM, pages: 12, weight: 200_000 };

  it('is saved and read to its end after its address has expired', async () => {
    const src = await servePdf(LARGE_FORM, { ranges: true, heldAfter: 100_000 });
    const element = await inPdfjs(src);
    const name = await field(element, 'name');
    const ownFetch = fetch;
    replace('fetch', async (url, init) =>
      url === src ? new Response('', { status: 403 }) : ownFetch(url, init),
    );
    type(name, 'Ada');
    element.pdf.page = 7;
    await showing(element, 7);
    expect(await nameIn(await savedCopyOf(element))).to.equal('Ada');
  });

  it('gives its answers as text if the rest of it never came', async () => {
    const failing = { byte: 1_100_000, status: 403 };
    const element = await inPdfjs(await servePdf(LARGE_FORM, { ranges: true, heldAfter: 100_000, failing }));
    type(await field(element, 'name'), 'Zoë');
    element.pdf.download().catch(() => {});
    const saved = nextSave();
    // Each return of the network cuts a pause short.
    (
      await until(() => dispatchEvent(new Event('online')) && control(element, 'Save answers as text'))
    ).click();
    const { href, download } = await saved;
    expect(download).to.equal('report.txt');
    expect(await (await fetch(href)).text()).to.include('name: Zoë\n');
  });
});

describe('a form with scripts', () => {
  const scripted = (script, ordered) => ({ holds: ['scripted'], script, ordered });
  for (const [name, pdf] of Object.entries({
    'a calculation': scripted(['C', 'AFSimple_Calculate("SUM", ["a", "b"])'], true),
    'a calculation that is in no order': scripted(['C', 'event.value = 1']),
    'a script that sets another field': scripted(['Bl', 'this.getField("sum").value = 1']),
    'a calculation in XFA': { pages: 1, holds: ['xfa'], calculation: '1 + 1' },
  })) {
    it(`says before anything is typed that ${name} will not run, and offers the file`, async () => {
      const element = await inPdfjs(await servePdf(pdf));
      expect(noticeOf(element)).to.include('cannot calculate');
      const saved = nextSave();
      find(element, '.form-notice button').click();
      expect((await saved).download).to.equal('report.pdf');
    });
  }

  it('says nothing of one that only formats its field', async () => {
    const element = await inPdfjs(await servePdf(scripted(['F', 'AFDate_FormatEx("yyyy-mm-dd")'])));
    await field(element, 'total');
    expect(noticeOf(element)).to.equal(undefined);
  });
});

describe('what version 0.1.0 stored', () => {
  /** Puts back what that version wrote for a file, and serves the same file. */
  async function restore(name) {
    const { base64, address, entries } = (
      await (await fetch('/test/features/pdf/stored-by-0.1.0.json')).json()
    )[name];
    const src = await serve({ name: 'form.pdf', base64 }, SAME);
    for (const [key, value] of Object.entries(entries)) {
      sessionStorage.setItem(key.replace(address, src.replace('http://', '')), value);
    }
    return src;
  }

  async function expectAnswers(element) {
    element.pdf.page = 1;
    await until(async () => (await nameIn(element)) === 'Zoë');
    expect([(await field(element, 'agreed')).checked, (await field(element, 'deck')).value]).to.eql([
      true,
      'Lower',
    ]);
  }

  it('opens at its place and zoom with its answers, which outlast a further one', async () => {
    const element = await inPdfjs(await restore('plain'));
    await showing(element, 3);
    expect(element.pdf.zoom).to.equal(1.5);
    await expectAnswers(element);
    type(await field(element, 'deck'), 'Lower');
    element.reload();
    await nextEvent(element, 'load');
    await expectAnswers(element);
  });

  it('has its answers offered at an address with a query, since it did not note whose they were', async () => {
    const element = await inPdfjs(`${await restore('plain')}?signature=2`);
    await showing(element, 3);
    control(element, 'Use those answers').click();
    await expectAnswers(element);
  });

  it('opens for a PDF with a password, and is then taken out of storage', async () => {
    const element = await unlocked(await inPdfjs(await restore('locked')));
    await showing(element, 3);
    await expectAnswers(element);
    expect(stored()).to.equal('{}');
  });
});
