// Every element here is held back, so no test in this file can reach a real service.
import {
  CROSS,
  captureWarnings,
  expect,
  framesOf,
  heightOf,
  mount,
  mountLoaded,
  nextEvent,
  part,
  requestsTo,
  sampleEvery,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';

async function held(src, attributes) {
  const element = mount({ src, consent: 'never granted', ...attributes });
  await until(() => part(element, 'placeholder'));
  return element;
}

describe('a pasted link, while it waits for consent', () => {
  const SLIDES = 'https://docs.google.com/presentation/d/1a/edit';
  const sampled = sampleEvery(3);
  for (const [src, attributes, size] of [
    ['https://youtu.be/abc', { width: '640' }, [640, 360]],
    ['https://youtu.be/abc', { width: '640', height: '200' }, [640, 200]],
    ['https://youtu.be/abc', { width: '640', 'aspect-ratio': '2' }, [640, 320]],
    ['https://youtu.be/abc', { width: '640', provider: 'none' }, [640, 400]],
    [SLIDES, { width: '640' }, [640, 390]],
    [SLIDES, { width: '640', height: '200' }, [640, 200]],
    ['https://twitch.tv/speedruns', { width: '400' }, [400, 300]],
    ['https://open.spotify.com/album/1', { width: '640' }, [640, 352]],
    ['https://x.com/someone/status/20', {}, [550, 400]],
  ]) {
    sampled(`is ${size.join(' by ')} for ${src} with ${JSON.stringify(attributes)}`, async () => {
      const element = await held(src, attributes);
      expect([element.offsetWidth, heightOf(element)]).to.eql(size);
    });
  }

  it("gives up the service's shape when the author sets a height later", async () => {
    const element = await held(SLIDES, { width: '640' });
    element.height = 250;
    await untilHeight(element, 250);
  });

  it('names the service and its host, and shows no poster', async () => {
    const element = await held('https://youtu.be/abc');
    expect(part(element, 'placeholder').textContent).to.include('YouTube (www.youtube-nocookie.com)');
    expect(element.shadowRoot.querySelector('img')).to.equal(null);
  });
});

describe('a short link', () => {
  it('is an error that asks for the full link, and the reader gets the short one', async () => {
    const src = 'https://maps.app.goo.gl/aB3';
    const element = mount({ src, consent: 'never granted' });
    const { reason, message } = await nextEvent(element, 'error');
    expect(reason).to.equal('unsupported');
    expect(message).to.include('paste the full link');
    expect((await until(() => part(element, 'link'))).href).to.equal(src);
  });

  it('is only a warning where it works in an iframe', async () => {
    const warnings = captureWarnings();
    const element = await held('https://forms.gle/aB3');
    expect(element.status).to.equal('waiting');
    expect(warnings.join()).to.include('paste the full link');
  });
});

describe('provider="mastodon"', () => {
  it("loads the post's embed page with the usual defaults, and the author's over them", async () => {
    const src = `${CROSS}/@someone/1099`;
    const element = await mountLoaded({ src, provider: 'mastodon', params: 'a=1', allow: 'camera' });
    const [frame] = framesOf(element);
    expect([frame.src, frame.allow, frame.referrerPolicy]).to.eql([`${src}/embed?a=1`, 'camera', '']);
  });

  it('leaves any other path alone', async () => {
    const src = await serve('<p>About');
    await mountLoaded({ src, provider: 'mastodon' });
    expect((await requestsTo(src)).map(({ url }) => CROSS + url)).to.eql([src]);
  });
});
