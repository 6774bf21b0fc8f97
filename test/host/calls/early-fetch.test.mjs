import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useChromium } from '../../support/node.mjs';

describe('the chunk for calls', () => {
  const world = useChromium();
  const isCallsChunk = (request) => request.url().includes('/frame-embed-calls-');
  const hostOf = (options, more = '', through = (src) => src) => {
    const src = world.serve(
      `<!doctype html><script src="/dist/child.js"></script><script>const host = frameEmbed.connect(${options}); ${more}</script>`,
    );
    return world.hostPage(
      `<frame-embed id="embed" src="${through(src)}"></frame-embed><script>embed.addEventListener('message', ({ data }) => (window.heard = data)); embed.addEventListener('violation', () => (window.violated = true))</script>`,
    );
  };

  it('is fetched when a page with methods knocks, without waiting for the link to open', async () => {
    const page = await world.newPage();
    const requested = page.waitForRequest(isCallsChunk);
    await page.goto(hostOf(`{ allowedOrigins: ['${world.THIRD}'], methods: { one: () => 1 } }`));
    assert.equal((await requested).frame(), page.mainFrame());
  });

  it('is not fetched for a page with methods that the host does not trust', async () => {
    const page = await world.newPage();
    const requests = [];
    page.on('request', (request) => requests.push(request));
    const options = `{ allowedOrigins: ['${world.HOST}'], methods: { one: () => 1 } }`;
    const redirect = (location) => world.serve({ status: 302, headers: { location } }, world.THIRD);
    await page.goto(hostOf(options, '', redirect));
    await page.waitForFunction(() => window.violated);
    await page.waitForNetworkIdle({ idleTime: 100 });
    assert.equal(requests.some(isCallsChunk), false);
  });

  it('is not fetched for a page that only sends messages', async () => {
    const page = await world.newPage();
    const requests = [];
    page.on('request', (request) => requests.push(request));
    await page.goto(hostOf(`{ allowedOrigins: ['${world.HOST}'] }`, `host.postMessage('Hello')`));
    await page.waitForFunction(() => window.heard === 'Hello');
    assert.equal(requests.some(isCallsChunk), false);
  });
});
