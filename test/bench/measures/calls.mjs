import { pluck, printSamples } from '../report.mjs';
import { OURS, PEERS, resizers, script } from '../resizers.mjs';

const [IN_TURN, BURST] = [500, 5000];
const [SHORT_TURN, TURNS_PER_ROUND] = [200, 10];
const [ROWS, TABLES] = [2000, 5];
/** By then, in milliseconds, a page that has just loaded has been sized and painted. */
const AT_REST = 500;
const CROWDS = { '3,000': 3000, '30,000': 30_000 };
const MOST_CROWD_ROUNDS = 3;
const ECHO = `<script>onmessage = ({ data }) => typeof data === 'number' && parent.postMessage(data, '*')</script>`;
const METHODS = '{ add: (a, b) => a + b, total: ({ items }) => items[0] + items[1], echo: (value) => value }';
const penpal = script(`${PEERS}/penpal/dist/penpal.min.js`);
const comlink = script(`${PEERS}/comlink/dist/umd/comlink.min.js`);
const onLoad = (src, id, remote) =>
  `<iframe id="${id}" src="${src}"></iframe><script>connect.${id} = async (embed) => ${remote}</script>`;

/** Each adds `connect[id](embed)` to the host page, which resolves with `{ remote }`. */
const libraries = {
  [OURS]: {
    host: (src) =>
      `${resizers[OURS].host(src)}<script>
        const linked = new Promise((resolve) => embed.addEventListener('connect', resolve));
        connect.embed = (embed) => linked.then(() => ({ remote: embed.remote() }));
      </script>`,
    child: ({ HOST }) =>
      `${resizers[OURS].child()}<script>frameEmbed.connect({ allowedOrigins: ['${HOST}'], methods: ${METHODS} })</script>`,
  },
  'Penpal 7': {
    host: (src, id) =>
      penpal +
      onLoad(
        src,
        id,
        `({ remote: await Penpal.connect({
          messenger: new Penpal.WindowMessenger({ remoteWindow: embed.contentWindow, allowedOrigins: ['${new URL(src).origin}'] }),
        }).promise })`,
      ),
    child: ({ HOST }) => `${penpal}<script>Penpal.connect({
      messenger: new Penpal.WindowMessenger({ remoteWindow: parent, allowedOrigins: ['${HOST}'] }), methods: ${METHODS},
    })</script>`,
  },
  Comlink: {
    host: (src, id) =>
      comlink + onLoad(src, id, '({ remote: Comlink.wrap(Comlink.windowEndpoint(embed.contentWindow)) })'),
    child: () => `${comlink}<script>Comlink.expose(${METHODS}, Comlink.windowEndpoint(parent))</script>`,
  },
  'bare MessagePort': {
    host: (src, id) =>
      onLoad(
        src,
        id,
        `{
          const { port1, port2 } = new MessageChannel();
          const waiting = [];
          port1.onmessage = ({ data: [id, result] }) => waiting[id](result);
          embed.contentWindow.postMessage(0, '*', [port2]);
          const method = (name) => (...args) => new Promise((resolve) => port1.postMessage([waiting.push(resolve) - 1, name, args]));
          return { remote: { add: method('add'), total: method('total'), echo: method('echo') } };
        }`,
      ),
    child: () => `<script>const methods = ${METHODS};
      onmessage = ({ ports: [port] }) => (port.onmessage = ({ data: [id, name, args] }) => port.postMessage([id, methods[name](...args)]))
    </script>`,
  },
};

/** In the host: milliseconds for each way of calling. */
async function time(id, inTurn, burst) {
  const { remote } = await (window.connected[id] ??= window.connect[id](document.getElementById(id)));
  const check = (sum, index) => {
    if (sum !== index + 1) throw new Error(`Call ${index} gave ${sum}.`);
  };
  const timed = async (work) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const oneByOne = async () => {
    for (let index = 0; index < inTurn; index++) check(await remote.add(index, 1), index);
  };
  const atOnce = (call) => async () =>
    (await Promise.all(Array.from({ length: burst }, (_, index) => call(index)))).forEach(check);
  return {
    oneByOne: await timed(oneByOne),
    numbers: await timed(atOnce((index) => remote.add(index, 1))),
    objects: await timed(atOnce((index) => remote.total({ items: [index, 1] }))),
  };
}

/** In the host: milliseconds for echoing a table of small objects, so many times in turn. */
async function timeTables(id, rows, tables) {
  const { remote } = await window.connected[id];
  const table = Array.from({ length: rows }, (_, index) => ({ index, name: 'item', tags: ['a', 'b'] }));
  const start = performance.now();
  for (let count = 0; count < tables; count++)
    if ((await remote.echo(table)).at(-1).index !== rows - 1) throw new Error('The table came back changed.');
  return { oneByOne: performance.now() - start };
}

/** In a fresh host: milliseconds for its first calls, one by one and then at once, each echoing a small object. */
async function timeFirstCalls(id, inTurn, burst, pause) {
  const { remote } = await window.connect[id](document.getElementById(id));
  if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
  const echo = (index) => remote.echo({ index, name: 'item', tags: ['a', 'b'] });
  const check = (echoed, index) => {
    if (echoed.index !== index || echoed.tags[1] !== 'b') throw new Error(`Call ${index} came back changed.`);
  };
  const start = performance.now();
  for (let index = 0; index < inTurn; index++) check(await echo(index), index);
  const between = performance.now();
  (await Promise.all(Array.from({ length: burst }, (_, index) => echo(index)))).forEach(check);
  return { oneByOne: between - start, atOnce: performance.now() - between };
}

/** In the host: microseconds for each of so many requests at once, and of so many calls that share a signal. */
async function timeCrowds(count) {
  const embed = document.getElementById('embed');
  const { signal } = new AbortController();
  const each = async (ask) => {
    const start = performance.now();
    const answers = await Promise.all(Array.from({ length: count }, (_, index) => ask(index)));
    if (answers.some((answer, index) => answer !== index)) throw new Error('An answer went astray.');
    return ((performance.now() - start) * 1000) / count;
  };
  await window.connect.embed(embed);
  return {
    requests: await each((index) => embed.request(index, { match: (data) => data === index, timeout: 0 })),
    calls: await each((index) => embed.call('echo', [index], { signal })),
  };
}

const ids = Object.fromEntries(
  Object.keys(libraries).map((name, index) => [name, index ? `peer${index}` : 'embed']),
);

function hostPage(lab, names, framed = '') {
  const frame = (name) =>
    libraries[name].host(
      lab.serve(lab.CROSS, `<!doctype html>${libraries[name].child(lab)}${framed}`),
      ids[name],
    );
  return `<script>connect = {}; connected = {}</script>${names.map(frame).join('')}`;
}

const printRoundTrip = (title, samples, count) =>
  printSamples(
    `${title} (ms)`,
    pluck(samples, ({ oneByOne }) => oneByOne / count),
  );

const printBurst = (title, samples, kind) =>
  printSamples(
    `${title} (calls/s)`,
    pluck(samples, (sample) => (BURST * 1000) / sample[kind]),
  );

export default async function calls(lab) {
  // Where the system places two processes decides a round trip's time, so all share the same two.
  const [turns, warm, tables] = await lab.withPage(hostPage(lab, Object.keys(ids)), async (page) => [
    // A round trip drifts by more than the libraries differ, so they take short turns.
    await lab.interleave(ids, (id) => page.evaluate(time, id, SHORT_TURN, 0), lab.rounds * TURNS_PER_ROUND),
    await lab.interleave(ids, (id) => page.evaluate(time, id, 0, BURST)),
    await lab.interleave(ids, (id) => page.evaluate(timeTables, id, ROWS, TABLES)),
  ]);
  printRoundTrip('One call, round trip', turns, SHORT_TURN);
  printRoundTrip('One call that echoes 2,000 objects', tables, TABLES);
  printBurst('Burst of 5,000 calls with numbers', warm, 'numbers');
  printBurst('Burst of 5,000 calls with objects', warm, 'objects');

  for (const [moment, pause] of Object.entries({ 'as it connects': 0, 'at rest': AT_REST })) {
    const fresh = await lab.interleave(ids, (id, name) =>
      lab.withPage(hostPage(lab, [name]), (page) => page.evaluate(timeFirstCalls, id, IN_TURN, BURST, pause)),
    );
    printRoundTrip(`A fresh page ${moment}: 500 echoes in turn, round trip`, fresh, IN_TURN);
    printBurst('Then 5,000 echoes at once', fresh, 'atOnce');
  }

  // If the work is linear, each takes as long in a large crowd as in a small one.
  const crowds = await lab.interleave(
    CROWDS,
    (count) => lab.withPage(hostPage(lab, [OURS], ECHO), (page) => page.evaluate(timeCrowds, count)),
    Math.min(lab.rounds, MOST_CROWD_ROUNDS),
  );
  printSamples(
    'So many request()s at once (µs each)',
    pluck(crowds, ({ requests }) => requests),
  );
  printSamples(
    'So many calls that share a signal (µs each)',
    pluck(crowds, ({ calls }) => calls),
  );
}
