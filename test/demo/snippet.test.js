import DOMPurify from 'dompurify';
import fc from 'fast-check';
import { aboutAttributes } from '../../demo/builder/findings.js';
import { readPaste } from '../../demo/builder/paste.js';
import { attributesFor, formValuesFor, revokeCode, snippetFor } from '../../demo/builder/snippet.js';
import '../../dist/frame-embed.js';
import { attach, create, expect, nextEvent, serve } from '../support/browser.js';

const FORM = { title: '', size: 'auto', width: '', height: '', shape: '', loading: 'eager' };
const snippet = (pasted, form, folder = '') =>
  snippetFor(attributesFor(readPaste(pasted), { ...FORM, ...form }), folder);
const parse = (html) => new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;

describe('reading a paste', () => {
  const url = 'https://forms.example/a?b=1&c=2';
  const SAME_ADDRESS = [
    url,
    `\ufeff  ${url}\u00a0\r\n`,
    'forms.example/a?b=1&c=2',
    '//forms.example/a?b=1&amp;c=2',
    'HTTPS://Forms.Example/a?b=1&#038;c=2',
    'https://forms.example/a?b=1\n&c=2',
    `“${url}”`,
    `<${url}>`,
  ];
  for (const pasted of SAME_ADDRESS) {
    it(`takes the address ${JSON.stringify(pasted)}`, () => expect(readPaste(pasted).url).to.equal(url));
  }

  const SAME_CODE = [
    `<iframe src="${url}" title="It’s “ours”" height="480" frameborder="0" onload="x()"></iframe>`,
    `<p><IFRAME SRC='${url}'\n TITLE='It’s “ours”' HEIGHT=480></IFRAME><br></p>`,
    `<iframe src=”${url}” title=”It’s “ours”” height=”480″></iframe>`,
    `<iframe\u00a0src="${url}" title="It’s “ours”" height="480"`,
    `&lt;iframe src=&quot;${url.replace('&', '&amp;amp;')}&quot; title="It’s “ours”" height="480"&gt;&lt;/iframe&gt;`,
    `[advanced_iframe src="${url}" title="It’s “ours”" height="480"]`,
    `<iframe src="about:blank" data-src="${url}" title="It’s “ours”" height="480"></iframe>`,
    snippet(url, { title: 'It’s “ours”', height: '480' }),
  ];
  for (const pasted of SAME_CODE) {
    it(`takes the code ${JSON.stringify(pasted)}`, () => {
      expect(readPaste(pasted)).to.eql({
        url,
        attributes: { title: 'It’s “ours”', height: '480' },
        notes: [],
      });
    });
  }

  it('keeps the permissions and limits of the old code', () => {
    const pasted = `<iframe src="${url}" sandbox allow="camera" allowfullscreen style="width:50%;height:100%">`;
    expect(readPaste(pasted).attributes).to.eql({
      width: '50%',
      sandbox: '',
      allow: 'camera',
      allowfullscreen: '',
    });
    expect(snippet(pasted)).to.include(' sandbox allow="camera" allowfullscreen>');
  });

  it('loses nothing of a snippet of our own', () => {
    const tag = `<frame-embed src="https://a.example/" title="A" aspect-ratio="4:3" consent="maps" verify hide="nav">`;
    expect(snippet(tag, formValuesFor(readPaste(tag).attributes))).to.include(tag);
  });

  for (const tag of [
    '<frame-embed src="https://a.example/" title="A" mode="drawer" open consent="C0003">',
    '<frame-embed src="https://a.example/" title="A" type="application/pdf" expandable loading="lazy">',
  ]) {
    it(`gives back ${tag}`, () => {
      expect(snippet(tag, formValuesFor(readPaste(tag).attributes))).to.include(tag);
    });
  }

  it('keeps the type of a PDF, and no other', () => {
    const typeOf = (type) => readPaste(`<embed src="${url}" type="${type}">`).attributes.type;
    expect(typeOf('application/pdf')).to.equal('application/pdf');
    expect(typeOf('text/html')).to.equal(undefined);
  });

  it('finds the button’s text and a known banner', () => {
    const code = (banner) => `<meta name="frame-embed-consent" content="${banner}">
      <frame-embed src="${url}" mode="dialog"><span slot="trigger"> Book </span></frame-embed>`;
    expect(readPaste(code('Klaro'))).to.include({ buttonText: 'Book', banner: 'klaro' });
    expect(readPaste(code('constructor'))).not.to.have.property('banner');
  });

  const PROBLEMS = {
    'sign-up form': 'not a whole web address',
    '/forms/a.html': 'not a whole web address',
    'report.pdf': 'not a whole web address',
    'https://': 'not a whole web address',
    'https://me:secret@forms.example/': 'password',
    ' JavaScript:alert(1)': '“javascript:”',
    '<iframe src="data:text/html,hi">': '“data:”',
    '<blockquote>A post</blockquote><script src="https://social.example/e.js"></script>': 'no iframe',
  };
  for (const [pasted, problem] of Object.entries(PROBLEMS)) {
    it(`explains what is wrong with ${pasted}`, () => expect(readPaste(pasted).problem).to.include(problem));
  }
});

describe('a snippet', () => {
  const PIECES = [
    ...`"'<>&[]/\\ \n”:=a`,
    '<iframe src=',
    '</a>',
    '</script>',
    'https://a.example/',
    'javascript:',
    '&lt;',
  ];
  const text = fc.string({ unit: fc.constantFrom(...PIECES) });
  const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 200 });

  it('only ever leads to a web address', () =>
    check(text, (pasted) => {
      const { url, problem } = readPaste(pasted);
      return problem ? !url : /^https?:\/\//.test(url);
    }));

  it('keeps any text as text', () =>
    check(text, text, (typed, folder) => {
      const title = `T${typed}T`;
      const body = parse(snippet('a.example', { title, width: typed, height: typed }, folder));
      expect([...body.querySelectorAll('*')].map((node) => node.localName)).to.eql([
        'script',
        'div',
        'frame-embed',
        'a',
      ]);
      expect(body.querySelector('a').textContent).to.equal(title);
      expect(['src', 'title', 'width', 'height']).to.include.members(
        body.querySelector('frame-embed').getAttributeNames(),
      );
      expect(body.children[0].getAttributeNames()).to.eql(['type', 'src']);
    }));

  it('keeps any group and folder as text in the button that takes consent back', () =>
    check(text, text, (typed, folder) => {
      const group = `G${typed}G`;
      const attributes = attributesFor(readPaste('a.example'), { ...FORM, loading: 'consent', group });
      const body = parse(snippetFor(attributes, `/${folder}`, { revokes: true }));
      const names = [...body.querySelectorAll('*')].map((node) => node.localName);
      expect(names).to.eql(['script', 'div', 'frame-embed', 'a', 'button', 'script']);
      expect(body.querySelector('button').dataset.revoke).to.equal(group);
      const [, literal] = /from ('[^'\n]*');\n/.exec(body.lastElementChild.textContent);
      expect(new Function(`return ${literal}`)()).to.equal(body.firstElementChild.getAttribute('src'));
    }));

  it('takes consent back with the same script as the manual’s example', async () => {
    expect(await (await fetch('/docs/consent.md')).text()).to.include(revokeCode(''));
  });

  it('is titled with the service’s name, or else the host’s, when it has no title', () => {
    expect(snippet('youtu.be/aqz-KE-bpKQ')).to.include('title="Content from YouTube"');
    expect(snippet('forms.example/a')).to.include('title="Content from forms.example"');
  });

  it('is still a link after a sanitiser has stripped the tag and the script', () => {
    const clean = DOMPurify.sanitize(snippet('https://forms.example/a?b=1&c=2', { title: 'Q&A <form>' }));
    expect(clean.trim()).to.equal(
      '<div><a href="https://forms.example/a?b=1&amp;c=2">Q&amp;A &lt;form&gt;</a></div>',
    );
  });

  it('is a working embed after a sanitiser with the allow-list in docs/cms.md', async () => {
    const page = await (await fetch('/docs/cms.md')).text();
    const [code] = /^const clean = DOMPurify[^`]+/m.exec(page);
    const sanitise = new Function('DOMPurify', 'html', `${code}; return clean`);
    const typed = snippet(await serve('<p>Hello'), {
      size: 'shape',
      shape: '2:1',
      width: '300',
      loading: 'lazy',
    });
    const clean = sanitise(DOMPurify, typed.replace('<frame-embed', '$& srcdoc="<b>" onload="x()"'));
    expect(parse(clean).firstElementChild.isEqualNode(parse(typed).lastElementChild), clean).to.equal(true);

    const embed = attach(create('div')).appendChild(parse(clean).querySelector('frame-embed'));
    await nextEvent(embed, 'load');
    expect(embed.offsetHeight).to.equal(150);
  });
});

describe('the size of a snippet', () => {
  const attributesOf = (pasted, form) => {
    const paste = readPaste(pasted);
    return attributesFor(paste, { ...formValuesFor(paste.attributes), ...form });
  };

  /** Shows the snippet in a column, with a local page in place of the service's, and gives the element's size. */
  async function sizeIn(column, attributes, wraps) {
    const local = { ...attributes, src: await serve('<p>Hello') };
    const parent = attach(create('div'));
    parent.style.width = `${column}px`;
    const embed = parent.appendChild(parse(snippetFor(local, '', { wraps })).querySelector('frame-embed'));
    await nextEvent(embed, 'load');
    await embed.updateComplete;
    return [embed.offsetWidth, embed.offsetHeight];
  }

  const YOUTUBE = `<iframe width="560" height="315" src="https://www.youtube.com/embed/aqz-KE-bpKQ?si=a" title="YouTube video player" frameborder="0" allow="autoplay; encrypted-media; picture-in-picture" allowfullscreen></iframe>`;

  for (const wraps of [false, true]) {
    const form = wraps ? 'around an iframe' : 'alone';

    it(`fits YouTube’s code to a narrow column in the same shape, as the tag ${form}`, async () => {
      expect(await sizeIn(352, attributesOf(YOUTUBE), wraps)).to.eql([352, 198]);
      expect(await sizeIn(700, attributesOf(YOUTUBE), wraps)).to.eql([560, 315]);
    });

    it(`fits a form to a narrow column at its full height, as the tag ${form}`, async () => {
      const attributes = attributesOf('<iframe src="https://forms.example/" width="640" height="480">');
      expect(await sizeIn(352, attributes, wraps)).to.eql([352, 480]);
    });

    it(`keeps a min-height, as the tag ${form}`, async () => {
      const attributes = attributesOf(
        '<iframe src="https://a.example/" style="height:100%;min-height:520px">',
      );
      expect(await sizeIn(352, attributes, wraps)).to.eql([352, 520]);
    });

    it(`takes an aspect ratio typed as 16x9, as the tag ${form}`, async () => {
      const attributes = attributesOf('a.example', { size: 'shape', shape: '16x9' });
      expect(await sizeIn(352, attributes, wraps)).to.eql([352, 198]);
    });

    it(`is read back as it was written, as the tag ${form}`, () => {
      const written = snippetFor(attributesOf(YOUTUBE), '', { wraps });
      expect(formValuesFor(readPaste(written).attributes)).to.include({ width: '560', shape: '16:9' });
      expect(snippetFor(attributesOf(written), '', { wraps })).to.equal(written);
    });
  }

  it('keeps the shape of a player that it does not know', () => {
    const attributes = attributesOf(YOUTUBE.replace('www.youtube.com', 'video.example'));
    expect(attributes).to.include({ width: 'min(100%, 560px)', 'aspect-ratio': '16:9' });
  });

  for (const shape of ['16x9', '16X9', '16 × 9', '16:9', '16/9']) {
    it(`gives an iframe the aspect ratio ${shape} as CSS, with no warning`, () => {
      const attributes = attributesOf('a.example', { size: 'shape', shape });
      const frame = parse(snippetFor(attributes, '', { wraps: true })).querySelector('iframe');
      expect(frame.style.aspectRatio).to.equal('16 / 9');
      expect(aboutAttributes(attributes)).to.eql([]);
    });
  }

  for (const shape of ['wide', '16x0', '16x9x2', '1; position: fixed']) {
    it(`warns of the aspect ratio ${shape}, and keeps it out of the iframe’s style`, () => {
      const attributes = attributesOf('a.example', { size: 'shape', shape });
      expect(aboutAttributes(attributes)[0].text).to.include('will be ignored');
      expect(snippetFor(attributes, '', { wraps: true })).not.to.include('style=');
    });
  }
});
