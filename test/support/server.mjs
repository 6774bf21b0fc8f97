// The test origins. Each serves the project's files and any response that a test registers.
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { buffer, json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { postback } from '../../demo/integrations/edocbuilder/postback.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { listen, sendFile, typeOf } from '../../scripts/lib/static-files.mjs';

const routes = new Map();

/**
 * Registers a response and returns its path. Every path in the same folder gets it, unless `files` names it.
 * Fields: body, base64 or pdf (options of `makePdf`), name, status, headers, delay (ms), held (until `release`),
 * heldAfter (that many bytes of a plain request), cookie (401 without it), ranges, files, first (the response to the first request),
 * withoutCookie (the response in place of that 401), failing (`{ byte, status }`: until `release`, a range with that byte,
 * counted from the end if negative, gets the status or is dropped, and its request's `failed` is the time),
 * fileServer (see test/features/pdf/file-server.mjs).
 */
export function register(spec) {
  const id = randomUUID().slice(0, 8);
  const route = { spec, requests: [] };
  route.released = new Promise((resolve) => (route.release = resolve));
  route.released.then(() => (route.isReleased = true));
  routes.set(id, route);
  return `/t/${id}/${spec.name ?? 'page.html'}`;
}

const routeOf = (url) => routes.get(/\/t\/(\w+)\//.exec(url)?.[1]);

/** The requests that reached a registered URL's folder: `{ method, url, headers, body }`. */
export const requestsTo = (url) => routeOf(url).requests;

/** Lets a `held` response go. */
export const release = (url) => routeOf(url).release();

async function bodyOf(spec) {
  if (spec.pdf)
    return (spec.made ??= import('../features/pdf/documents.mjs').then(({ makePdf }) => makePdf(spec.pdf)));
  return spec.base64 ? Buffer.from(spec.base64, 'base64') : Buffer.from(spec.body ?? '');
}

async function answer(route, request, response, pathname) {
  const { method, url, headers: sent } = request;
  const entry = { method, url, headers: sent, body: String(await buffer(request)) };
  route.requests.push(entry);
  const first = route.requests.length === 1 ? route.spec.first : undefined;
  const lacksCookie = route.spec.cookie && !sent.cookie?.includes(route.spec.cookie);
  const refusal = lacksCookie ? route.spec.withoutCookie : undefined;
  const spec = first ?? refusal ?? route.spec.files?.[pathname.split('/').slice(3).join('/')] ?? route.spec;
  if (spec.fileServer)
    return (await import('../features/pdf/file-server.mjs')).answer(route, entry, response);
  if (spec.held) await route.released;
  if (spec.delay) await delay(spec.delay);

  let status = spec.cookie && !sent.cookie?.includes(spec.cookie) ? 401 : (spec.status ?? 200);
  // A preflight may not be redirected.
  if (sent['access-control-request-method'] && status === 302) status = 200;
  let body = await bodyOf(spec);
  const type = typeOf(/\.\w+$/.test(pathname) ? pathname : 'page.html');
  const headers = { 'content-type': type, 'cache-control': 'no-store', ...spec.headers };
  if (spec.ranges) headers['accept-ranges'] = 'bytes';
  const range = spec.ranges && /^bytes=(\d+)-(\d*)$/.exec(sent.range ?? '');
  if (range) {
    const last = Math.min(range[2] ? Number(range[2]) : Infinity, body.length - 1);
    const failing = (spec.failing?.byte + body.length) % body.length;
    if (failing >= Number(range[1]) && failing <= last && !route.isReleased) {
      entry.failed = performance.now();
      return spec.failing.status
        ? response.writeHead(spec.failing.status, headers).end()
        : response.destroy();
    }
    headers['content-range'] = `bytes ${range[1]}-${last}/${body.length}`;
    body = body.subarray(Number(range[1]), last + 1);
    status = 206;
  }
  response.writeHead(status, { 'content-length': body.length, ...headers });
  if (!range && spec.heldAfter < body.length) {
    response.write(body.subarray(0, spec.heldAfter));
    body = body.subarray(spec.heldAfter);
    await route.released;
  }
  response.end(body);
}

/**
 * Starts the origins. `handle` also lets the test runner's own server answer for registered responses.
 * `distHeaders` go with the built files.
 */
export async function startOrigins({ distHeaders } = {}) {
  const origins = {};
  const control = {
    '/t/origins': () => origins,
    '/t/whole-matrices': () => Boolean(process.env.TEST_WHOLE),
    '/t/register': async (request) => register(await json(request)),
    '/t/requests': async (request) => requestsTo(await json(request)),
    '/t/release': async (request) => release(await json(request)) ?? true,
  };

  async function handle(request, response) {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (control[pathname]) return response.end(JSON.stringify(await control[pathname](request)));
    if (pathname === '/demo/server/postback') return postback(request, response);
    const route = routeOf(pathname);
    if (route) return answer(route, request, response, pathname);
    const headers = pathname.startsWith('/dist/') ? distHeaders : undefined;
    if (!(await sendFile(response, root, pathname, headers))) response.writeHead(404).end('Not found');
  }

  const servers = [];
  async function start(hostname) {
    const server = createServer((request, response) =>
      handle(request, response).catch(() => response.destroy()),
    );
    servers.push(server);
    return `http://${hostname}:${await listen(server)}`;
  }
  origins.HOST = await start('localhost');
  // Another host name is another site, which gives a real out-of-process frame.
  origins.CROSS = await start('127.0.0.1');
  origins.THIRD = await start('127.0.0.1');
  origins.REFUSED = await start('127.0.0.1');
  servers.pop().close();

  const close = () => servers.forEach((server) => server.close().closeAllConnections());
  return { ...origins, handle, close };
}
