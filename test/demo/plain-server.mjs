import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { listen, typeOf } from '../../scripts/lib/static-files.mjs';

/** Serves a folder below `prefix` as the plainest server would: no CORS header, and nothing above the prefix. */
export async function servePlainly(folder, prefix, headers) {
  const server = createServer((request, response) => {
    const path = decodeURI(new URL(request.url, 'http://localhost').pathname).replace(/\/$/, '/index.html');
    const file = path.startsWith(prefix) && join(folder, path.slice(prefix.length));
    if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) return response.writeHead(404).end();
    createReadStream(file).pipe(response.writeHead(200, { 'content-type': typeOf(file), ...headers }));
  });
  const url = new URL(prefix, `http://localhost:${await listen(server)}`);
  return { url, close: () => server.close().closeAllConnections() };
}
