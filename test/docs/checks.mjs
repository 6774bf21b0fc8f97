import assert from 'node:assert/strict';

/** Waits until an expression has this value. In it, `el` is the last element and `frame` its iframe. */
export async function comesTo(page, expression, expected) {
  const read = `JSON.stringify(((el, frame = el?.shadowRoot?.querySelector('iframe') ?? el?.querySelector('iframe')) => {
    try { return ${expression} } catch (error) { return String(error) }
  })([...document.querySelectorAll('frame-embed')].at(-1)))`;
  const wanted = JSON.stringify(expected);
  await page
    .waitForFunction(`${read} === ${JSON.stringify(wanted)}`)
    .catch(async () => assert.equal(await page.evaluate(read), wanted, expression));
}

/** The last element shows this URL, at the height of the stand-in page, and nothing has complained. */
export async function showsSized(page, url) {
  await comesTo(page, '[el.status, frame.src, el.offsetHeight]', ['loaded', url, 240]);
  assert.deepEqual(page.logged, []);
}

export const module = (code) => `<script type="module">${code}</script>`;

export const frameAt = (page, start) => page.waitForFrame((frame) => frame.url().startsWith(start));
