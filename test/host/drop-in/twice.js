// Runs a scenario with a plain iframe and then with the element, renamed or wrapped, and compares what each saw.
import { attach, create, expect, nextEvent, sampleEvery } from '../../support/element.js';
import { park } from '../../support/mouse.js';

export const rename = (markup) => markup.replace(/(<\/?)iframe\b/g, '$1frame-embed');

/** Puts a tag round each iframe, and gives it `resize`, which only the element knows. */
const wrapIn = (tag) => (markup) =>
  markup.replace(
    /<iframe\b.*?<\/iframe>/gs,
    (frame) => `<${tag} ${/resize="\w+"/.exec(frame) ?? ''}>${frame}</${tag}>`,
  );

/** `tag` is what a scenario takes for the frame, and `rewrite` turns markup for an iframe into this form. */
const PLAIN = { tag: 'iframe', rewrite: (markup) => markup, isPlain: true };
const RENAMED = { tag: 'frame-embed', rewrite: rename };
const WRAPPED = { tag: 'iframe', rewrite: wrapIn('frame-embed') };
const BEFORE_OUR_SCRIPT = { tag: 'iframe', rewrite: wrapIn('not-defined'), isPlain: true };

const itSampled = sampleEvery(3);

async function play(scenario, { tag, rewrite, isPlain }) {
  const site = attach(create('div'));
  /** Publishes markup that is written for an iframe, and returns its first frame. */
  const publish = (markup) => {
    site.innerHTML = rewrite(markup);
    return site.querySelector(tag);
  };
  const loaded = async (markup) => {
    publish(markup);
    await Promise.all([...site.querySelectorAll(tag)].map((frame) => nextEvent(frame, 'load')));
    return site.querySelector(tag);
  };
  const seen = await scenario({ tag, rewrite, isPlain, site, publish, loaded });
  // Chromium may never confirm a move over a cross-site frame that has just gone.
  await park();
  site.remove();
  return seen;
}

/** `expected` says what the iframe does, so that a scenario cannot pass by seeing nothing twice. */
export function itMatches(title, scenario, expected, test = it) {
  let native;
  test(title, async () => {
    native = await play(scenario, PLAIN);
    if (expected !== undefined) expect(native, 'the iframe').to.deep.equal(expected);
    expect(await play(scenario, RENAMED), 'the element').to.deep.equal(native);
  });
  (test === it ? itSampled : test)(`${title}, wrapped`, async () => {
    const known = scenario.isOfItem ? await play(scenario, BEFORE_OUR_SCRIPT) : (scenario.wrapped ?? native);
    expect(await play(scenario, WRAPPED)).to.deep.equal(known ?? (await play(scenario, PLAIN)));
  });
}

/** For a frame in a flex or grid parent. A wrapper is the item there, as it is before our script comes. */
export const ofItem = (scenario) => Object.assign(scenario, { isOfItem: true });

/** For a scenario in which a wrapped iframe differs, as docs/wrapping.md says. */
export const whenWrapped = (wrapped, scenario) => Object.assign(scenario, { wrapped });

/** For a row of the table in docs/from-iframe.md. */
export function itDiffers(title, scenario, { iframe, element }) {
  it(title, async () => {
    expect(await play(scenario, PLAIN), 'the iframe').to.deep.equal(iframe);
    expect(await play(scenario, RENAMED), 'the element').to.deep.equal(element);
  });
}

/** The iframe itself, or the one inside the element. */
export const innerFrame = (frame) => frame.shadowRoot?.querySelector('iframe') ?? frame;

/** Resolves with the next message that a framed page posts with `tell`. */
export const told = async () => (await nextEvent(window, 'message', ({ data }) => data?.told)).data.told[0];
export const TELL = `<script>const tell = (...told) => top.postMessage({ told }, '*')</script>`;
