import { executeServerCommand } from '@web/test-runner-commands';
import {
  CROSS,
  SAME,
  THIRD,
  attach,
  create,
  expect,
  nextEvent,
  requestsTo,
  serve,
} from '../../support/browser.js';
import { hostWith } from '../../support/host-page.js';
import { servePdf } from './support.js';

/** Shows a PDF in the page of `view`, and says what was drawn and how. It is also run as text, so it stands alone. */
async function show(view, src) {
  let workers = 0;
  view.Worker = class extends view.Worker {
    constructor(...parts) {
      super(...parts);
      this.addEventListener('message', ({ data }) => data && workers++, { once: true });
    }
  };
  const element = Object.assign(view.document.createElement('frame-embed'), { src, pdfViewer: 'pdfjs' });
  view.document.body.append(element);
  await new Promise((resolve) => (element.onload = element.onerror = resolve));
  if (element.error) return element.error;

  const page = element.shadowRoot.querySelector('.viewport > div').shadowRoot.querySelector('.page');
  const canvas = page.querySelector('canvas');
  const colourAt = (...points) => [
    ...canvas.getContext('2d').getImageData(...points.map((point) => (point * canvas.width) / 612), 1, 1)
      .data,
  ];
  return {
    cMap: page.textContent.includes('日本語'),
    standardFont: colourAt(84, 100),
    decoder: colourAt(450, 220),
    faxDecoder: colourAt(150, 450),
    workers,
  };
}

const COMPLETE = {
  cMap: true,
  standardFont: [0, 0, 0, 255],
  decoder: [255, 0, 0, 255],
  faxDecoder: [0, 0, 0, 255],
  workers: 1,
};
const demandingPdf = () => servePdf({ holds: ['japanese', 'dingbats', 'jpeg2000', 'fax'] });
const strict = (scripts) =>
  `default-src 'none'; img-src data:; script-src ${scripts}; connect-src ${CROSS}; require-trusted-types-for 'script'`;

describe('delivery of the PDF viewer', () => {
  it('works from a script tag on another origin, and asks no third party', async () => {
    const { view, problems } = await hostWith('', { scriptOrigin: THIRD });
    expect(await show(view, await demandingPdf())).to.eql(COMPLETE);
    const asked = view.performance.getEntriesByType('resource').map(({ name }) => new URL(name).origin);
    expect([...new Set(asked)].filter((origin) => origin !== SAME)).to.have.members([THIRD, CROSS]);
    expect(problems).to.eql([]);
  });

  for (const [name, scriptOrigin, worker] of [
    ['its own origin', SAME, "'self'"],
    ['another origin', THIRD, 'blob:'],
  ]) {
    it(`works from ${name} under a strict CSP with Trusted Types, with no violation`, async () => {
      const scripts = `${scriptOrigin} 'wasm-unsafe-eval'`;
      const policy = `${strict(scripts)}; worker-src ${worker}; trusted-types frame-embed frame-embed-pdf`;
      const { view, problems } = await hostWith(policy, { scriptOrigin });
      expect(await show(view, await demandingPdf())).to.eql(COMPLETE);
      expect(problems).to.eql([]);
    });
  }

  for (const [name, rule] of [
    ['its worker', "worker-src 'none'"],
    ['its Trusted Types policy', 'trusted-types frame-embed'],
  ]) {
    it(`draws on the main thread under a CSP that forbids WebAssembly and ${name}`, async () => {
      const { view } = await hostWith(`${strict(THIRD)}; ${rule}`, { scriptOrigin: THIRD });
      expect(await show(view, await demandingPdf())).to.eql({ ...COMPLETE, workers: 0 });
    });
  }

  it('asks under a fresh URL for each part that fails, since a browser may remember the failure', async () => {
    const { view: first } = await hostWith('');
    await show(first, await demandingPdf());
    const asked = first.performance.getEntriesByType('resource').map(({ name }) => name);
    const parts = ['frame-embed-view-', 'library.js', 'cmaps-japanese.js'].map((part) =>
      asked.find((url) => url.includes(part)),
    );
    const down = await serve({ name: 'down.js', status: 503 }, SAME);
    const imports = Object.fromEntries([...parts, `${SAME}/dist/pdfjs/worker.js`].map((url) => [url, down]));
    const head = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
    const { view } = await hostWith("worker-src 'none'", { head });
    expect(await show(view, await demandingPdf())).to.eql({ ...COMPLETE, workers: 0 });
    expect(await requestsTo(down)).not.to.be.empty;
  });

  it('works from a Vite build with no configuration', async function () {
    this.timeout(60_000);
    const report = `parent.postMessage({ shown: await (${show})(window, '${await demandingPdf()}') }, '*')`;
    const html = `<!doctype html><meta charset="utf-8"><body>
      <script type="module">import 'frame-embed'; onload = async () => ${report}</script>`;
    attach(create('iframe', { src: await executeServerCommand('vite-app', html), width: 600, height: 500 }));
    const { data } = await nextEvent(window, 'message', ({ data }) => data?.shown);
    expect(data.shown).to.eql(COMPLETE);
  });

  it('costs a plain embed nothing, and nor does verify', async () => {
    const { view, embed } = await hostWith('');
    await nextEvent(embed({ src: `${CROSS}/demo/basics/framed/plain.html` }), 'load');
    const names = view.performance.getEntriesByType('resource').map(({ name }) => name);
    expect(names.join())
      .to.include('frame-embed.js')
      .and.not.match(/pdf|verify/);
  });
});
