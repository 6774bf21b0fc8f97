// Serves the site, with each page rendered afresh, and the few responses that only a server can give.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { root } from '../scripts/lib/project.mjs';
import { listen, sendFile } from '../scripts/lib/static-files.mjs';
import { postback } from './integrations/edocbuilder/postback.mjs';
import { ORDERS, createOrdersApp } from './login/app.mjs';
import { demoPages } from './render/demos.mjs';
import { manualPages } from './render/manual.mjs';
import { SECTIONS_FILE, sectionsOf } from './render/sections.mjs';

const FOLDERS = ['demo', 'dist', 'docs', 'node_modules'];
const HTML = { 'content-type': 'text/html; charset=utf-8' };

const page = (text) => `<!doctype html><html lang="en"><title>${text}</title><p>${text}`;

const ROUTES = {
  '/': (request, response) => response.writeHead(302, { location: '/demo/' }).end(),
  '/favicon.ico': (request, response) => response.writeHead(204).end(),
  [`/${SECTIONS_FILE}`]: (request, response) => {
    const sections = JSON.stringify(sectionsOf(manualPages()));
    response
      .writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-cache' })
      .end(sections);
  },
  '/demo/server/postback': postback,
  '/demo/server/refuses': (request, response) =>
    response.writeHead(200, { ...HTML, 'x-frame-options': 'DENY' }).end(page('Not for framing')),
  '/demo/server/broken': (request, response) => response.writeHead(500, HTML).end(page('Server error')),
  '/demo/server/slow': (request, response) => {
    const timer = setTimeout(() => response.writeHead(200, HTML).end(page('Here at last.')), 4000);
    response.on('close', () => clearTimeout(timer));
  },
};

/** The HTML of a page that is put together rather than stored. */
function renderPage(pathname) {
  const path = unescape(pathname).slice(1).replace(/\/$/, '/index.html');
  if (/^demo\/[^/]+\.html$/.test(path)) return demoPages().get(path)?.();
  if (/^docs\/.+\.html$/.test(path)) return manualPages().get(path)?.();
  return undefined;
}

const ordersApp = createOrdersApp();

async function handle(request, response) {
  const { pathname, search } = new URL(request.url, 'http://localhost');
  if (ROUTES[pathname]) return ROUTES[pathname](request, response);
  if (pathname.startsWith(ORDERS)) return ordersApp(request, response);
  // The pages' relative links need the slash.
  if (/^\/(demo|docs)$/.test(pathname))
    return response.writeHead(302, { location: `${pathname}/${search}` }).end();
  const html = renderPage(pathname);
  if (html) return response.writeHead(200, { ...HTML, 'cache-control': 'no-cache' }).end(html);
  const [, folder, ...rest] = pathname.split('/');
  if (FOLDERS.includes(folder) && (await sendFile(response, join(root, folder), rest.join('/')))) return;
  response.writeHead(404, HTML).end(page('Not found'));
}

/** One server, two origins: to a browser, `localhost` and `127.0.0.1` are different sites. */
export async function startDemoServer(port) {
  const server = createServer((request, response) =>
    handle(request, response).catch(() => response.destroy()),
  );
  const taken = await listen(server, port);
  return {
    origin: `http://localhost:${taken}`,
    secondOrigin: `http://127.0.0.1:${taken}`,
    close: () => server.close().closeAllConnections(),
  };
}
