// The last release, served to the browser. make-release.mjs writes the file.
import { SAME, expect, requestsTo, serve } from '../support/browser.js';

const { body } = await fetch(new URL('release.json.gz', import.meta.url));
const scripts = await new Response(body.pipeThrough(new DecompressionStream('gzip'))).json();
const files = Object.fromEntries(Object.entries(scripts).map(([name, body]) => [`dist/${name}`, { body }]));
const url = await serve({ status: 404, files }, SAME);

/** The URL of the folder that holds the release's dist/. */
export const RELEASE = url.replace(/\/[^/]*$/, '');

// Without one of its chunks the release would carry on, and be tested as it never ran.
after(async () => {
  const asked = (await requestsTo(url)).map((request) =>
    new URL(request.url, SAME).pathname.split('/').at(-1),
  );
  const lacking = asked.filter((name) => !(name in scripts));
  expect(lacking, `make-release.mjs should keep ${lacking}`).to.eql([]);
});
