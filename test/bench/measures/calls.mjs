import { printSamples, printTarget } from '../report.mjs';
import { OURS, PEERS, resizers, script } from '../resizers.mjs';

const [IN_TURN, BURST] = [1000, 5000];
const [SHORT_TURN, TURNS_PER_ROUND] = [200, 10];
const METHODS = '{ add: (a, b) => a + b, total: ({ items }) => items[0] + items[1] }';
const penpal = script(`${PEERS}/penpal/dist/penpal.min.js`);
const comlink = script(`${PEERS}/comlink/dist/umd/comlink.min.js`);
const onLoad = (src, id, remote) =>
  `<iframe id="${id}" src="${src}"></iframe><script>connect.${id} = async (embed) => ${remote}</script>`;

/** Each adds `connect[id](embed)` to the host page, which resolves with `{ remote }`. */
const libraries = {
  [OURS]: {
    host: (src) =>
      `${resizers[OURS].host(src)}<script>connect.embed = async (embed) => ({ remote: embed.remote() })</script>`,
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
          return { remote: { add: method('add'), total: method('total') } };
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

const ids = Object.fromEntries(
  Object.keys(libraries).map((name, index) => [name, index ? `peer${index}` : 'embed']),
);

function hostPage(lab, names) {
  const frame = (name) =>
    libraries[name].host(lab.serve(lab.CROSS, `<!doctype html>${libraries[name].child(lab)}`), ids[name]);
  return `<script>connect = {}; connected = {}</script>${names.map(frame).join('')}`;
}

const pluck = (samples, read) =>
  Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, all.map(read)]));

function printBurst(title, samples, kind) {
  const rate = printSamples(
    `${title} (calls/s)`,
    pluck(samples, (sample) => (BURST * 1000) / sample[kind]),
  );
  printTarget('at least 5× Penpal', rate[OURS] >= 5 * rate['Penpal 7']);
}

export default async function calls(lab) {
  // Where the system places two processes decides a round trip's time, so all share the same two.
  const [turns, warm] = await lab.withPage(hostPage(lab, Object.keys(ids)), async (page) => [
    // A round trip drifts by more than the libraries differ, so they take short turns.
    await lab.interleave(ids, (id) => page.evaluate(time, id, SHORT_TURN, 0), lab.rounds * TURNS_PER_ROUND),
    await lab.interleave(ids, (id) => page.evaluate(time, id, 0, BURST)),
  ]);
  const ms = printSamples(
    'One call, round trip (ms)',
    pluck(turns, ({ oneByOne }) => oneByOne / SHORT_TURN),
  );
  printTarget('no slower than Penpal', ms[OURS] <= ms['Penpal 7']);
  printBurst('Burst of 5,000 calls with numbers', warm, 'numbers');
  printBurst('Burst of 5,000 calls with objects', warm, 'objects');

  const cold = await lab.interleave(ids, (id, name) =>
    lab.withPage(hostPage(lab, [name]), (page) => page.evaluate(time, id, IN_TURN, BURST)),
  );
  printBurst("A page's first burst, with numbers", cold, 'numbers');
}
