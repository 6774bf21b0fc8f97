import { pluck, printSamples } from '../report.mjs';
import { OURS, PEERS, script } from '../resizers.mjs';

const CHANGES = 200;
const zoid = script(`${PEERS}/@krakenjs/zoid/dist/zoid.frame.min.js`);
const zoidComponent = (url) =>
  `${zoid}<script>const Booking = zoid.create({ tag: 'acme-booking', url: ${url}, props: { seats: { type: 'number' } } })</script>`;

/** Both pages tell the host of their props in the same way: first by a window message, and then by its port. */
const TELLS = `const { port1, port2 } = new MessageChannel();
  const first = ({ seats }) => parent.postMessage({ seats }, '*', [port2]);
  const changed = ({ seats }) => port1.postMessage(seats);`;

/** Each host defines `insert(seats)`, which returns the function that changes the prop. */
const kits = {
  [OURS]: {
    host: (src) => `<script type="module">
      import { defineEmbed } from '/dist/widget.js';
      defineEmbed('acme-booking', { src: '${src}', props: { seats: Number } });
      window.insert = (seats) => {
        const tag = document.body.appendChild(Object.assign(document.createElement('acme-booking'), { seats }));
        return (seats) => (tag.seats = seats);
      };
    </script>`,
    page: `${script('/dist/child.js')}<script>${TELLS}
      const host = frameEmbed.connect({ allowedOrigins: ['*'] });
      host.ready.then(() => { first(host.props); host.onProps(changed); });
    </script>`,
  },
  zoid: {
    host: (src) => `${zoidComponent(`'${src}'`)}<script>
      window.insert = (seats) => {
        const booking = Booking({ seats });
        booking.render('body');
        return (seats) => booking.updateProps({ seats });
      };
    </script>`,
    page: `${zoidComponent('location.href')}<script>${TELLS} first(xprops); xprops.onProps(changed);</script>`,
  },
};

/** In the host: milliseconds until the page has its first props, and then for each change in turn. */
async function time(changes) {
  const told = new Promise((resolve) =>
    addEventListener('message', (event) => event.data.seats === 1 && resolve(event)),
  );
  const inserted = performance.now();
  const change = window.insert(1);
  const [port] = (await told).ports;
  const first = performance.now() - inserted;

  await new Promise((resolve) => setTimeout(resolve, 500));
  const started = performance.now();
  for (let seats = 2; seats < changes + 2; seats++) {
    await new Promise((resolve) => {
      port.onmessage = ({ data }) => data === seats && resolve();
      change(seats);
    });
  }
  return { first, change: (performance.now() - started) / changes };
}

export default async function widget(lab) {
  const samples = await lab.interleave(kits, ({ host, page }) => {
    const src = lab.serve(lab.CROSS, `<!doctype html>${page}<p>Booking`);
    return lab.withPage(host(src), (tab) => tab.evaluate(time, CHANGES));
  });
  printSamples(
    'From inserting the tag to props in the page (ms)',
    pluck(samples, ({ first }) => first),
  );
  printSamples(
    'A changed prop, until the page has said so (ms)',
    pluck(samples, ({ change }) => change),
  );
}
