import { executeServerCommand } from '@web/test-runner-commands';
import {
  CHILD,
  CROSS,
  SAME,
  expect,
  itExcept,
  mount,
  page,
  part,
  requestsTo,
  serve,
  until,
  untilHeight,
} from '../../support/element.js';
import { itMatches } from './twice.js';

const itPrints = itExcept({ webkit: 'cannot be made to print by its driver' });
const print = () => executeServerCommand('print');

const lines = (length) =>
  Array.from({ length }, (_, index) => `<div style="height:100px">Line${index}.</div>`);
const around = (frame) => `<h1>Report</h1>${frame}<p>Footer</p>`;

const summary = (sheets) => ({
  sheets: sheets.length,
  lines: new Set(sheets.join('').match(/Line\d+\./g)).size,
  endsWithHost: sheets.at(-1).includes('Footer'),
});

describe('printing', function () {
  // Firefox takes seconds over each print.
  this.timeout(60_000);

  for (const [where, origin, count, style] of [
    ['thirty pages long', CROSS, 300, 'width:100%'],
    ['on this origin', SAME, 40, 'width:600px'],
    ['as a centred block', CROSS, 40, 'display:block;width:600px;margin:auto'],
  ]) {
    const scenario = async ({ loaded, isPlain }) => {
      const src = await serve(page(lines(count).join(''), CHILD), origin);
      const height = isPlain ? `height="${count * 100}"` : '';
      const frame = await loaded(
        around(`<iframe src="${src}" ${height} style="border:0;${style}"></iframe>`),
      );
      await untilHeight(frame, count * 100);
      const printed = summary(await print());
      await untilHeight(frame, count * 100);
      expect(printed.lines).to.equal(count);
      return printed;
    };
    itMatches(`gives all of a long frame: ${where}`, scenario, undefined, itPrints);
  }

  itMatches(
    'gives what a frame of fixed size shows, and nothing of a hidden one',
    async ({ loaded }) => {
      const [shown, hidden] = [await serve('Shown'), await serve('Hidden')];
      await loaded(
        `<iframe src="${shown}" width="560" height="315"></iframe><iframe src="${hidden}" hidden></iframe>`,
      );
      return print();
    },
    ['Shown'],
    itPrints,
  );

  itPrints('gives the address of a lazy frame that is not there yet, and loads it', async () => {
    const src = await serve({ body: 'Late', held: true });
    const el = mount({ src, loading: 'lazy', style: 'margin-top:9000px' });
    await until(() => el.status === 'waiting');
    expect((await print()).join('')).to.contain(src);
    await until(async () => (await requestsTo(src)).length);
  });

  itPrints('asks nothing of a third party that waits for consent', async () => {
    const el = mount({ src: await serve(''), loading: 'lazy', consent: '' });
    await until(() => part(el, 'activate'));
    await print();
    expect([el.status, await requestsTo(el.src)]).to.deep.equal(['waiting', []]);
  });
});
