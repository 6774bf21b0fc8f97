import { setTimeout as delay } from 'node:timers/promises';
import { reported } from '../../page/measure/cases.js';
import { OURS, iframeResizer4, resizers } from '../resizers.mjs';

const [PATIENCE, STILL] = [2500, 300];
const SLOW_IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="500"/>';

/** Whether the height comes to rest in this range. */
async function settles(page, [least, most]) {
  let last;
  let since;
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await delay(25)) {
    const height = await page.$eval('#embed', (embed) => embed.getBoundingClientRect().height);
    if (height !== last) [last, since] = [height, Date.now()];
    if (height >= least && height <= most && Date.now() - since >= STILL) return true;
  }
  return false;
}

function passes(lab, resizer, { html, host, steps }) {
  const image = lab.serve(lab.CROSS, { name: 'slow.svg', body: SLOW_IMAGE, delay: 400 });
  const withUrls = (text) => text.replaceAll('/slow.svg', image);
  const takeSteps = async (page, frame) => {
    for (const step of steps) {
      if (step.host)
        await page.$eval('#container', (box, css) => (box.style.cssText += `;${css}`), step.host);
      if (step.run) await frame.evaluate(`{ ${withUrls(step.run)} }; 0`);
      if (!(await settles(page, step.height))) return false;
    }
    return true;
  };
  return lab.withEmbed(resizer, withUrls(html), takeSteps, host);
}

export default async function sizing(lab) {
  const scores = {};
  for (const [name, resizer] of Object.entries({ ...resizers, 'iframe-resizer 4': iframeResizer4 })) {
    scores[name] = { right: 0, of: reported.length };
    for (const one of reported) {
      if (await passes(lab, resizer, one)) scores[name].right++;
      else if (name === OURS) console.log(`${OURS} fails "${one.name}"`);
    }
  }
  console.log('\nThe most reported sizing faults, with default options');
  console.table(scores);
}
