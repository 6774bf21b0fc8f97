// The demo is static files, but for the few responses that only a server can give.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { root } from '../scripts/lib/project.mjs';
import { listen, sendFile } from '../scripts/lib/static-files.mjs';
import { postback } from './integrations/edocbuilder/postback.mjs';

const FOLDERS = ['demo', 'dist', 'docs', 'node_modules'];
const HTML = { 'content-type': 'text/html; charset=utf-8' };

const page = (text) => `<!doctype html><html lang="en"><title>${text}</title><p>${text}`;

const ROUTES = {
  '/': (request, response) => response.writeHead(302, { location: '/demo/' }).end(),
  '/favicon.ico': (request, response) => response.writeHead(204).end(),
  '/demo/server/postback': postback,
  '/demo/server/refuses': (request, response) =>
    response.writeHead(200, { ...HTML, 'x-frame-options': 'DENY' }).end(page('Not for framing')),
  '/demo/server/broken': (request, response) => response.writeHead(500, HTML).end(page('Server error')),
  '/demo/server/slow': (request, response) => {
    const timer = setTimeout(() => response.writeHead(200, HTML).end(page('Here at last.')), 4000);
    response.on('close', () => clearTimeout(timer));
  },
};

async function handle(request, response) {
  const { pathname, search } = new URL(request.url, 'http://localhost');
  if (ROUTES[pathname]) return ROUTES[pathname](request, response);
  // The pages' relative links need the slash.
  if (pathname === '/demo') return response.writeHead(302, { location: `/demo/${search}` }).end();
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
