// The folder that a guide starts from, served where the guides say: at port 8000, with an app of their own at 8001.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { listen, sendFile } from '../../scripts/lib/static-files.mjs';
import { succeed } from '../package/npm.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { filesOf, printed } from './blocks.mjs';

export const HOME = 'http://localhost:8000/';

/** An empty site after that page's install commands. The test run has done the `npm ci`. */
export function installedSite(page = 'install') {
  const parent = scratchFolder();
  const [clone, site] = [join(parent, 'frame-embed'), join(parent, 'my-site')];
  mkdirSync(clone);
  symlinkSync(join(root, 'dist'), join(clone, 'dist'));
  succeed(clone, 'sh', '-ec', printed(page, 'cp -r dist').replace(/^npm ci\n/, ''));
  return site;
}

export function saveFiles(page, folder) {
  for (const [name, code] of Object.entries(filesOf(page))) writeFileSync(join(folder, name), code);
  return folder;
}

/** Call inside a `describe`. Tests set `folder` and `appPort`; `rules` send Chromium here, so no fixed port is opened. */
export function useLocalServer() {
  const local = { rules: [] };
  const server = createServer(async (request, response) => {
    const { port, pathname } = new URL(request.url, `http://${request.headers.host}`);
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    if (port === '8001') {
      const { url: path, method, headers } = request;
      const relay = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      const toApp = forward({ host: '127.0.0.1', port: local.appPort, path, method, headers }, relay);
      return request.pipe(toApp.on('error', () => response.destroy()));
    }
    const isSent = await sendFile(response, local.folder, pathname);
    if (!isSent) response.writeHead(404).end();
  });
  before(async () => {
    const port = await listen(server);
    local.rules.push(`MAP *:8000 127.0.0.1:${port}`, `MAP *:8001 127.0.0.1:${port}`);
  });
  after(() => server.close().closeAllConnections());
  return local;
}
