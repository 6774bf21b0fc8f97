import { box, embed, expect, page, run, setHeight, settles, until } from '../../support/sizing.js';
import { attach, create, nextEvent, servePage } from '../../support/sizing.js';

/** Stand-ins for two scripts that hide their page's overflow once a host has spoken to them. */
const scripts = {
  H5P: {
    script: `<script>addEventListener('load', () => {
      const { body } = document;
      const say = (action, fields) => parent.postMessage({ context: 'h5p', action, ...fields }, '*');
      self.measure = () => say('prepareResize', { scrollHeight: body.scrollHeight, clientHeight: body.clientHeight });
      addEventListener('message', ({ data }) => {
        if (data.action === 'hello') body.style.overflow = 'hidden';
        if (data.action === 'hello' || data.action === 'resize') measure();
        if (data.action === 'resizePrepared') say('resize', { scrollHeight: body.scrollHeight });
      });
      say('hello');
    })</script>`,
  },
  Mastodon: {
    attributes: { 'resize-protocol': 'mastodon' },
    script: `<script>addEventListener('message', ({ data }) => {
      if (data.type !== 'setHeight') return;
      document.body.style.overflow = 'hidden';
      parent.postMessage({ type: 'setHeight', id: data.id, height: document.documentElement.scrollHeight }, '*');
    })</script>`,
  },
};

const TALL = page('', box(1500));
const part = (element, selector) => element.shadowRoot.querySelector(selector);

async function expectEndInReach(element) {
  const [stage, frame] = [part(element, '.stage'), part(element, 'iframe')];
  await settles(frame, 1500);
  expect(getComputedStyle(stage).overflowY).to.equal('auto');
  expect(stage.clientHeight).to.be.below(innerHeight);
  stage.scrollTop = 1500;
  expect(frame.getBoundingClientRect().bottom).to.be.closeTo(stage.getBoundingClientRect().bottom, 1);
}

for (const [name, { script, attributes }] of Object.entries(scripts)) {
  describe(`a tall page with a stand-in for ${name}`, () => {
    for (const limit of [{ 'max-height': 500 }, { style: 'height:500px' }]) {
      it(`scrolls in our box with ${JSON.stringify(limit)}`, async () => {
        const element = await embed(TALL, { ...attributes, ...limit }, { script });
        await expectEndInReach(element);
        expect(element.offsetHeight).to.equal(500);
      });
    }

    for (const mode of ['dialog', 'drawer']) {
      it(`scrolls in a ${mode}`, async () => {
        const src = await servePage(TALL, { script });
        const element = attach(create('frame-embed', { ...attributes, src, mode, open: '' }));
        await nextEvent(element, 'load');
        await expectEndInReach(element);
      });
    }

    it('keeps its own scrolling where we do not take its height', async () => {
      const element = await embed(TALL, { ...attributes, resize: 'none' }, { script });
      // Ours would have come before the answer to this.
      const heard = element.waitFor((data) => data === 'done');
      await run(element, `parent.postMessage('done', '*')`);
      await heard;
      expect(await run(element, 'document.body.style.overflow')).to.equal('');
    });
  });
}

describe('our box around a stand-in for H5P', () => {
  const { script } = scripts.H5P;

  it('has no scrollbar once the page fits', async () => {
    const element = await embed(TALL, { 'max-height': 500 }, { script });
    await expectEndInReach(element);
    await run(element, `${setHeight(200)}; measure()`);
    await settles(element, 200);
    const { scrollHeight, clientWidth } = part(element, '.stage');
    expect([scrollHeight, clientWidth]).to.eql([200, 1000]);
  });

  it('stops scrolling with scrolling="no", and for the next source', async () => {
    const element = await embed(TALL, { 'max-height': 500 }, { script });
    const scrolls = () => getComputedStyle(part(element, '.stage')).overflowY === 'auto';
    await until(scrolls);
    element.setAttribute('scrolling', 'no');
    await until(() => !scrolls());
    element.removeAttribute('scrolling');
    await until(scrolls);
    element.src = await servePage(TALL);
    await nextEvent(element, 'load');
    expect(scrolls()).to.equal(false);
  });
});
