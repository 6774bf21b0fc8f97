// What the host's script and the server see of a frame.
import {
  CROSS,
  SAME,
  attach,
  create,
  expect,
  itExcept,
  mountLoaded,
  nextEvent,
  nextFrame,
  page,
  record,
  requestsTo,
  serve,
  until,
} from '../../support/element.js';
import { itDiffers, itMatches, TELL, told, whenWrapped } from './twice.js';

describe('the load event', () => {
  itMatches(
    'fires once for each page, and can be captured but does not bubble',
    async ({ publish, site, tag }) => {
      const frame = publish(`<iframe src="${await serve('<a href="?next">Next</a>', SAME)}"></iframe>`);
      const [own, bubbled, captured] = [record(frame, 'load'), record(site, 'load'), []];
      site.addEventListener(
        'load',
        ({ target }) => target.matches(tag) && captured.push(target === frame),
        true,
      );
      await nextEvent(frame, 'load');
      frame.contentDocument.querySelector('a').click();
      await nextEvent(frame, 'load');
      frame.contentWindow.location.reload();
      await nextEvent(frame, 'load');
      return [own.length, bubbled.length, captured];
    },
    [3, 0, [true, true, true]],
  );

  itMatches(
    'runs an onload attribute that sizes the frame by hand',
    whenWrapped(640, async ({ loaded }) => {
      const src = await serve(page('<div style="height:640px"></div>'), SAME);
      const onload = "this.style.height = this.contentWindow.document.body.scrollHeight + 10 + 'px'";
      const frame = await loaded(`<iframe src="${src}" frameborder="0" onload="${onload}"></iframe>`);
      if (frame.matches('frame-embed > *')) await until(() => frame.clientHeight === 640);
      await nextFrame();
      return frame.contentWindow.innerHeight;
    }),
    650,
  );

  itMatches(
    "of the host waits for the frame's",
    async ({ rewrite }) => {
      const src = await serve({ body: `<script>parent.order.push('page')</script>`, delay: 200 }, SAME);
      const markup = `<!doctype html><script>order = []; onload = () => order.push('host')</script>
        <script type="module" src="/dist/frame-embed.js"></script><iframe src="${src}"></iframe>`;
      const host = attach(create('iframe', { src: await serve(rewrite(markup), SAME) }));
      await until(() => host.contentWindow.order?.length === 2);
      return [...host.contentWindow.order];
    },
    ['page', 'host'],
    itExcept({ webkit: 'does not wait' }),
  );
});

describe('contentWindow', () => {
  itDiffers(
    'on the line after the insertion',
    async ({ publish }) => !!publish(`<iframe src="${await serve('')}"></iframe>`).contentWindow,
    { iframe: true, element: false },
  );

  itMatches(
    "is the source of the page's messages",
    async ({ publish }) => {
      const frame = publish(
        `<iframe src="${await serve(`${TELL}<script>tell('hello')</script>`)}"></iframe>`,
      );
      const { source, origin } = await nextEvent(window, 'message', ({ data }) => data?.told);
      return [source === frame.contentWindow, origin];
    },
    [true, CROSS],
  );

  itMatches(
    'can be written to at once, with a name and no source',
    async ({ publish }) => {
      const frame = publish('<iframe name="sheet"></iframe>');
      frame.contentDocument.write('<p>Written</p>');
      frame.contentDocument.close();
      await nextFrame();
      await nextFrame();
      return frame.contentDocument.body.textContent;
    },
    'Written',
  );

  itMatches(
    'has the name of the frame, and no document to give across origins',
    async ({ loaded }) => {
      const src = await serve(`${TELL}<script>tell(name)</script>`);
      const [frame, name] = await Promise.all([loaded(`<iframe src="${src}" name="Main"></iframe>`), told()]);
      return [name, frame.contentDocument];
    },
    ['Main', null],
  );
});

describe('getSVGDocument()', () => {
  itMatches(
    'gives a picture of the same origin',
    async ({ loaded }) => {
      const src = await serve({ name: 'a.svg', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' }, SAME);
      return (await loaded(`<iframe src="${src}"></iframe>`)).getSVGDocument().documentElement.localName;
    },
    'svg',
  );
});

describe('removing and moving', () => {
  itMatches(
    'a frame that is not in the page asks for nothing, and has no window',
    async ({ loaded, tag }) => {
      const src = await serve('');
      const outside = create(tag, { src });
      const removed = await loaded(`<iframe src="${await serve('')}"></iframe>`);
      removed.remove();
      return [outside.contentWindow, removed.contentWindow, await requestsTo(src)];
    },
    [null, null, []],
  );

  const moves = {
    'to another parent': (frame) => attach(create('div')).append(frame),
    'into a shadow root': (frame) => attach(create('div')).attachShadow({ mode: 'open' }).append(frame),
    'through outerHTML': (frame) => attach(create('div')).insertAdjacentHTML('beforeend', frame.outerHTML),
  };
  for (const [where, move] of Object.entries(moves)) {
    const scenario = async ({ loaded }) => {
      const src = await serve(`${TELL}<script>tell([innerWidth, innerHeight])</script>`, SAME);
      const markup = `<iframe src="${src}" width="320" height="90" frameborder="0" resize="none"></iframe>`;
      const [frame] = await Promise.all([loaded(markup), told()]);
      move(frame);
      return told();
    };
    itMatches(`moving it ${where} loads it again`, scenario, [320, 90]);
  }

  itMatches(
    'moving it to another document and back shows it at its size',
    async ({ loaded, site }) => {
      const other = attach(create('iframe', { src: await serve(page(''), SAME), width: 600 }));
      await nextEvent(other, 'load');
      const frame = await loaded(
        `<iframe src="${await serve('', SAME)}" width="320" height="90" frameborder="0" resize="none"></iframe>`,
      );
      const sizes = [];
      for (const parent of [other.contentDocument.body, site]) {
        parent.append(frame);
        await nextEvent(frame, 'load');
        sizes.push(frame.contentWindow.innerWidth, frame.contentWindow.innerHeight);
      }
      return sizes;
    },
    [320, 90, 320, 90],
  );
});

describe('the request', () => {
  for (const attribute of [
    '',
    'referrerpolicy="no-referrer"',
    'referrerpolicy="UNSAFE-URL"',
    'referrerpolicy="nonsense"',
  ]) {
    itMatches(`has the same headers with ${attribute || 'no attribute'}`, async ({ loaded }) => {
      const src = await serve('');
      await loaded(`<iframe src="${src}" ${attribute}></iframe>`);
      return (await requestsTo(src)).map(({ method, headers }) => ({ method, ...headers }));
    });
  }

  it('has no referrer with the old words for that, which only Chromium knows', async () => {
    const src = await serve('');
    for (const referrerpolicy of ['none', 'never']) await mountLoaded({ src, referrerpolicy });
    expect((await requestsTo(src)).map(({ headers }) => 'referer' in headers)).to.deep.equal([false, false]);
  });

  for (const sandbox of [
    'sandbox',
    'sandbox="allow-scripts"',
    'sandbox=" ALLOW-SCRIPTS\tallow-same-origin "',
  ]) {
    itMatches(`gives the page the same powers with ${sandbox}`, async ({ loaded }) => {
      const beacon = await serve('');
      const frame = await loaded(
        `<iframe ${sandbox} src="${await serve(`<script>document.write('<img src="${beacon}?' + origin + '">')</script>`, SAME)}"></iframe>`,
      );
      return [!!frame.contentDocument, (await requestsTo(beacon)).map(({ url }) => url.split('?')[1])];
    });
  }

  itMatches(
    'is made for a blob: URL',
    async ({ publish }) => {
      const blob = new Blob([`${TELL}<script>tell('blob')</script>`], { type: 'text/html' });
      publish(`<iframe src="${URL.createObjectURL(blob)}"></iframe>`);
      return told();
    },
    'blob',
  );

  itMatches(
    'is made for a data: URL',
    async ({ publish }) => {
      publish(
        `<iframe src="data:text/html,${encodeURIComponent(`${TELL}<script>tell('data')</script>`)}"></iframe>`,
      );
      return told();
    },
    'data',
  );

  itMatches(
    "of inline HTML resolves against the host's address",
    async ({ publish }) => {
      publish('<iframe></iframe>').srcdoc = `${TELL}<script>tell(document.baseURI)</script>`;
      return told();
    },
    document.baseURI,
  );
});

describe('history', () => {
  itMatches(
    "Back undoes the reader's move inside the frame",
    async ({ loaded }) => {
      const src = await serve(
        `<a href="?next">Next</a>${TELL}<script>onpageshow = () => setTimeout(tell, 0, location.search)</script>`,
        SAME,
      );
      const [frame] = await Promise.all([loaded(`<iframe src="${src}"></iframe>`), told()]);
      frame.contentDocument.querySelector('a').click();
      const there = await told();
      history.back();
      return [there, await told()];
    },
    ['?next', ''],
  );
});
