import { printSamples, printTarget } from '../report.mjs';
import { OURS, PEERS, iframe, resizers, script } from '../resizers.mjs';

const [IN_TURN, BURST] = [1000, 5000];
const METHODS = '{ add: (a, b) => a + b, total: ({ items }) => items[0] + items[1] }';
const penpal = script(`${PEERS}/penpal/dist/penpal.min.js`);
const comlink = script(`${PEERS}/comlink/dist/umd/comlink.min.js`);
const onLoad = (src, remote) => `${iframe(src)}<script>window.connect = async () => ${remote}</script>`;

/** Each host page has `connect()`, which resolves with `{ remote }`. */
const libraries = {
  [OURS]: {
    host: (src) =>
      `${resizers[OURS].host(src)}<script>window.connect = async () => ({ remote: embed.remote() })</script>`,
    child: ({ HOST }) =>
      `${resizers[OURS].child()}<script>frameEmbed.connect({ allowedOrigins: ['${HOST}'], methods: ${METHODS} })</script>`,
  },
  'Penpal 7': {
    host: (src) =>
      penpal +
      onLoad(
        src,
        `({ remote: await Penpal.connect({
          messenger: new Penpal.WindowMessenger({ remoteWindow: embed.contentWindow, allowedOrigins: ['${new URL(src).origin}'] }),
        }).promise })`,
      ),
    child: ({ HOST }) => `${penpal}<script>Penpal.connect({
      messenger: new Penpal.WindowMessenger({ remoteWindow: parent, allowedOrigins: ['${HOST}'] }), methods: ${METHODS},
    })</script>`,
  },
  Comlink: {
    host: (src) =>
      comlink + onLoad(src, '({ remote: Comlink.wrap(Comlink.windowEndpoint(embed.contentWindow)) })'),
    child: () => `${comlink}<script>Comlink.expose(${METHODS}, Comlink.windowEndpoint(parent))</script>`,
  },
  'bare MessagePort': {
    host: (src) =>
      onLoad(
        src,
        `{
          const { port1, port2 } = new MessageChannel();
          const waiting = [];
          port1.onmessage = ({ data: [id, result] }) => waiting[id](result);
          embed.contentWindow.postMessage(0, '*', [port2]);
          const method = (name) => (...args) => new Promise((resolve) => port1.postMessage([waiting.push(resolve) - 1, name, args]));
          return { remote: { add: method('add'), total: method('total') } };
        }`,
      ),
    child: () => `<script>const methods = ${METHODS};
      onmessage = ({ ports: [port] }) => (port.onmessage = ({ data: [id, name, args] }) => port.postMessage([id, methods[name](...args)]))
    </script>`,
  },
};

/** In the host: milliseconds for each way of calling. */
async function time(inTurn, burst) {
  const { remote } = await window.connect();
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
  await oneByOne();
  return {
    oneByOne: await timed(oneByOne),
    numbers: await timed(atOnce((index) => remote.add(index, 1))),
    objects: await timed(atOnce((index) => remote.total({ items: [index, 1] }))),
  };
}

export default async function calls(lab) {
  const samples = await lab.interleave(libraries, (library) =>
    lab.withEmbed(library, '<!doctype html><!--child-->', (page) => page.evaluate(time, IN_TURN, BURST)),
  );
  const each = (read) =>
    Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, all.map(read)]));

  const ms = printSamples(
    'One call, round trip (ms)',
    each(({ oneByOne }) => oneByOne / IN_TURN),
  );
  printTarget('no slower than Penpal', ms[OURS] <= ms['Penpal 7']);
  for (const kind of ['numbers', 'objects']) {
    const rate = printSamples(
      `Burst of 5,000 calls with ${kind} (calls/s)`,
      each((sample) => (BURST * 1000) / sample[kind]),
    );
    printTarget('at least 5× Penpal', rate[OURS] >= 5 * rate['Penpal 7']);
  }
}
