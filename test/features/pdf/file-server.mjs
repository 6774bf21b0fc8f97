// A file server with the habits of real ones. It serves `spec.pdf` in ranges, to any origin.
import { makePdf } from './documents.mjs';

const MIB = 2 ** 20;
/** Loopback would deliver all of a plain request before it could be cancelled. */
const HELD_AFTER = 100_000;

/** What a server may send in place of the bytes from `first` to `last`. */
const STRETCHES = {
  shorter: (first, last) => [first, Math.min(last, first + 49_999)],
  longer: (first, last) => [first - (first % MIB), last + MIB],
  later: (first, last) => (last - first > 40_000 ? [first + 30_000, last] : [first, last]),
};

const made = new Map();
function pdfOf(options) {
  const key = JSON.stringify(options);
  if (!made.has(key)) made.set(key, makePdf(options));
  return made.get(key);
}

/**
 * `spec.fileServer` has the habits, and its `later` has those that take over at `release`:
 * pdf and headers (in place of the spec's), exposes (all headers, to CORS), ignoresRanges, isChunked, stretch (a name
 * of STRETCHES), hidesTotal, hasOwnTags (a new ETag for each answer), cutsAfter (bytes of each range), hangs,
 * refusal (`{ status, headers, body, times }`), and isBucket, which is S3 behind a presigned address.
 */
export async function answer(route, entry, response) {
  const { spec, requests, isReleased } = route;
  const habits = { ...spec, ...spec.fileServer, ...(isReleased && spec.fileServer.later) };
  const { method, headers: sent } = entry;
  const file = await pdfOf(habits.pdf);
  const headers = { 'content-type': 'application/pdf', 'cache-control': 'no-store', ...habits.headers };
  entry.time = performance.now();
  response.on('close', () => (entry.hasEnded = true));
  if (sent.origin || !habits.isBucket) headers['access-control-allow-origin'] = '*';
  if (habits.exposes) headers['access-control-expose-headers'] = '*';
  if (habits.hasOwnTags) headers.etag = `"${isReleased && requests.length}"`;
  if (habits.isBucket)
    Object.assign(headers, { 'content-type': 'binary/octet-stream', 'cache-control': 'max-age=600' });
  if (habits.isBucket && method === 'HEAD') return response.writeHead(403).end();
  if (habits.hangs) return undefined;

  const { refusal } = habits;
  if (refusal && requests.filter(({ refused }) => refused).length < (refusal.times ?? Infinity)) {
    entry.refused = true;
    return response.writeHead(refusal.status, { ...headers, ...refusal.headers }).end(refusal.body);
  }

  headers['accept-ranges'] = 'bytes';
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(sent.range) ?? [];
  if (!from || habits.ignoresRanges) {
    response.writeHead(200, habits.isChunked ? headers : { ...headers, 'content-length': file.length });
    const isHeld = !from && !isReleased && file.length > HELD_AFTER;
    return isHeld ? response.write(file.subarray(0, HELD_AFTER)) : response.end(file);
  }
  if (Number(from) >= file.length) return response.writeHead(416, headers).end();

  const asked = [Number(from), Number(to || file.length - 1)];
  const [first, last] = STRETCHES[habits.stretch]?.(...asked) ?? asked;
  const body = file.subarray(first, last + 1);
  headers['content-range'] =
    `bytes ${first}-${first + body.length - 1}/${habits.hidesTotal ? '*' : file.length}`;
  response.writeHead(206, { ...headers, 'content-length': body.length });
  if (body.length > habits.cutsAfter)
    return response.write(body.subarray(0, habits.cutsAfter), () => response.socket.end());
  return response.end(body);
}
