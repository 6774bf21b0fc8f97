import { readFile, stat } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.cjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.pdf': 'application/pdf',
  '.wasm': 'application/wasm',
};

export const typeOf = (path) => TYPES[extname(path)] ?? 'application/octet-stream';

/** Answers with the file at `pathname` below `folder`. False when there is none. */
export async function sendFile(response, folder, pathname, headers) {
  try {
    let path = join(folder, decodeURIComponent(pathname));
    if (!(path + sep).startsWith(join(folder, sep))) return false;
    if ((await stat(path)).isDirectory()) path = join(path, 'index.html');
    const body = await readFile(path);
    response.writeHead(200, {
      'content-type': typeOf(path),
      'content-length': body.length,
      'cache-control': 'no-cache',
      // A module script from another origin needs this.
      'access-control-allow-origin': '*',
      ...headers,
    });
    response.end(body);
    return true;
  } catch {
    return false;
  }
}

/** Starts a server on loopback and resolves with its port. */
export function listen(server, port = 0) {
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => resolve(server.address().port));
  });
}
