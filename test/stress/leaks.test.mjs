import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { HEIGHT_HINT, useChromium } from '../support/node.mjs';
import { defineEmbed, everyKind } from './kinds.mjs';

const ELEMENT = "customElements.get('frame-embed')";

/** In the page: counts what is taken out and not given back. Garbage collection would hide some of it. */
function trackResources() {
  const open = (window.open_ = { blobUrls: new Set(), timers: new Set(), workers: new Set() });
  const wrap = (owner, name, after) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      after(result, args[0], this);
      return result;
    };
  };
  wrap(URL, 'createObjectURL', (url) => open.blobUrls.add(url));
  wrap(URL, 'revokeObjectURL', (_, url) => open.blobUrls.delete(url));
  wrap(Worker.prototype, 'postMessage', (_, __, worker) => open.workers.add(worker));
  wrap(Worker.prototype, 'terminate', (_, __, worker) => open.workers.delete(worker));
  wrap(window, 'setInterval', (id) => open.timers.add(id));
  for (const name of ['clearTimeout', 'clearInterval']) wrap(window, name, (_, id) => open.timers.delete(id));
  const { setTimeout } = window;
  window.setTimeout = (work, ...rest) => {
    const id = setTimeout((...args) => (open.timers.delete(id), work(...args)), ...rest);
    open.timers.add(id);
    return id;
  };
}

/** In the page: one embed of each kind, used, and removed with work still under way. */
async function cycle(kinds) {
  const all = await Promise.all(Object.values(kinds).map(window.embed));
  const failed = all.find(({ error, timeout }) => error && !timeout);
  if (failed) throw new Error(failed.error.message);
  if ((await all[0].call('add', [1, 2])) !== 3) throw new Error('The call gave a wrong sum.');
  for (const el of all) {
    el.respond(
      () => true,
      () => undefined,
    );
    for (const unfinished of [el.waitFor(() => false), el.call('add'), el.request(0, { retry: 50 })])
      unfinished.catch(() => {});
    el.remove();
  }
  return all.length;
}

async function census(page) {
  await page.evaluate(async () => {
    // Chromium holds on to the last element that had focus or was laid out.
    document.body.appendChild(document.createElement('button')).focus();
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    document.body.replaceChildren();
  });
  const counts = {};
  for (const name of [ELEMENT, 'HTMLIFrameElement', 'MessagePort', 'ResizeObserver', 'MutationObserver']) {
    const prototype = await page.evaluateHandle(`${name}.prototype`);
    // This collects garbage first.
    const instances = await page.queryObjects(prototype);
    counts[name] = await instances.evaluate((all) => all.length);
    await Promise.all([instances.dispose(), prototype.dispose()]);
  }
  const open = await page.evaluate(() => Object.entries(window.open_).map(([name, set]) => [name, set.size]));
  return { ...counts, ...Object.fromEntries(open), listeners: (await page.metrics()).JSEventListeners };
}

describe('500 embeds of every kind', () => {
  const world = useChromium();

  it('leave no element, listener, observer, timer, port, worker or blob URL behind', async () => {
    const kinds = await everyKind(world);
    const page = await world.open('');
    await page.evaluate(trackResources);
    await page.evaluate(defineEmbed);
    // The first round loads the chunks, and PDF.js adds a few listeners of its own for good.
    await page.evaluate(cycle, kinds);
    const before = await settledCensus(page, (now) => !now.workers && !now.timers && !now[ELEMENT]);
    assert.equal(before[ELEMENT], 0);
    assert.equal(before.blobUrls, 0);

    for (let count = 0; count < 500;) count += await page.evaluate(cycle, kinds);
    await page.setViewport({ width: 900, height: 700 });
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    assert.deepEqual(
      await settledCensus(page, (now) => JSON.stringify(now) === JSON.stringify(before)),
      before,
    );
    assert.deepEqual(
      page.logged.filter(
        (line) => !/favicon|did not load within 1 ms|\(cookies\)/.test(line) && !line.includes(HEIGHT_HINT),
      ),
      [],
    );
  });
});

/** A worker is asked to stop before it is stopped, and some objects take two collections. */
async function settledCensus(page, isSettled) {
  let counts;
  for (let tries = 0; tries < 10 && !(counts && isSettled(counts)); tries++) counts = await census(page);
  return counts;
}
