// A small web for the manual's examples: Chromium finds every host name at one local HTTPS server.
import { createServer } from 'node:https';
import { after, before } from 'node:test';
import { generate } from 'selfsigned';
import { postback } from '../../demo/integrations/edocbuilder/postback.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { listen, sendFile, typeOf } from '../../scripts/lib/static-files.mjs';
import { useChromium } from '../support/node.mjs';

export const SITE = 'https://shop.example';
export const SCRIPT = '<script type="module" src="/dist/frame-embed.js"></script>';

/** A page 240 px tall, with room for more. */
export const pageWith = (more) =>
  `<!doctype html><meta charset="utf-8"><body style="margin:0"><main style="height:240px"></main>${more}`;

const ANY_PAGE = pageWith('<script src="/dist/child.js" data-allowed-origins="*"></script>');

/** Call inside a `describe`. Returns the function that opens a host page. `rules` send some hosts elsewhere. */
export function useWeb(rules = []) {
  const args = ['--ignore-certificate-errors', '--disable-site-isolation-trials'];
  let server;
  let site;

  async function answer(request, response) {
    const { origin, pathname } = new URL(request.url, `https://${request.headers.host}`);
    const given = await (site.pages[origin + pathname] ?? site.pages[pathname]);
    if (pathname === '/edocbuilder/postback') return postback(request, response);
    const file = pathname.replace(/^\/frame-embed\//, '/dist/');
    if (given === undefined && /^\/(dist|demo|node_modules)\//.test(file)) {
      if (await sendFile(response, root, file)) return;
    }
    const type = typeOf(/\.\w+$/.test(pathname.replace(/\.aspx$/, '')) ? pathname : 'page.html');
    const { status = 200, body, headers } = given?.status ? given : { body: given ?? ANY_PAGE };
    response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store', ...headers }).end(body);
  }

  before(async () => {
    const { private: key, cert } = await generate([{ name: 'commonName', value: 'example' }]);
    site = { pages: {} };
    server = createServer({ key, cert }, answer);
    args.push(`--host-resolver-rules=${[...rules, `MAP * 127.0.0.1:${await listen(server)}`]}`);
  });
  const world = useChromium(args);
  after(() => server.close().closeAllConnections());

  /** `pages` holds other responses, by URL or path. `page.printed` is what the page's scripts logged. */
  return async (body, { at = `${SITE}/host`, pages, device } = {}) => {
    const html = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><body>${body}`;
    site = { pages: { [at.split('?')[0]]: html, ...pages } };
    const page = await world.newPage();
    if (device) await page.emulate(device);
    await page.evaluateOnNewDocument(() => {
      const text = (part) => (typeof part === 'string' ? part : JSON.stringify(part));
      window.printed = [];
      console.log = (...parts) => window.printed.push(parts.map(text).join(' '));
    });
    await page.goto(at);
    return page;
  };
}
