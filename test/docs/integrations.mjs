import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { clickInFrame } from '../support/node.mjs';
import { printed } from './blocks.mjs';
import { comesTo, frameAt, module } from './checks.mjs';
import { SCRIPT, SITE } from './web.mjs';

/** By recipe: where its example loads the application from, and what should then happen. */
const vendors = {
  webTigerPython: [
    'https://webtigerpython.ethz.ch/',
    (page) => comesTo(page, 'printed', ['output Hello\n', 'Hello\n']),
  ],
  driveWorks: [
    'https://configure.shop.example/integration',
    (_, frame) => frame.waitForSelector('::-p-text(Width: 950)'),
  ],
  colormass: [
    'https://configurator.colormass.com/',
    (_, frame) => comesTo(frame, "[ui.hidden, printed.join().includes('Tomato')]", [true, true]),
  ],
  zakeke: [
    'https://portal.zakeke.com/Configurator/index.html',
    async (page, frame) => {
      await comesTo(frame, 'price.textContent', '80 EUR');
      await clickInFrame(page, () => frame.click('#add'));
      await comesTo(page, 'printed', ['BAG-1-canvas 1']);
    },
  ],
  homeByMe: ['https://planner.example/', (page) => comesTo(page, 'printed', ['{"chairs":0}'])],
  eDocBuilder: [
    'https://client.edocbuilder.com/iframeclient.aspx',
    async (page, frame) => {
      await clickInFrame(page, () => frame.locator('#add').click());
      await comesTo(page, 'finished', true);
    },
  ],
};

export function integrationExamples(open) {
  for (const [recipe, [url, check]] of Object.entries(vendors)) {
    it(recipe, async () => {
      const folder = `/demo/integrations/${recipe.toLowerCase()}/`;
      const standIn = readFileSync(join(root, folder, 'stand-in.html'), 'utf8');
      const pages = {
        [url]: standIn.replace('<title>', `<base href="${folder}">$&`),
        '/demo/site/origins.js': `export const otherOrigin = '${SITE}'`,
        '/tokens/app': 'app-1',
      };
      const script = module(`import { ${recipe} } from '${folder}recipe.js';
        const embed = document.querySelector('frame-embed');
        ${printed('integrations', `${recipe}(embed`)};
        window.finished = true`);
      const page = await open(
        SCRIPT + '<frame-embed title="Configurator" height="700"></frame-embed>' + script,
        { pages },
      );
      await check(page, await frameAt(page, url));
      assert.deepEqual(page.logged, []);
    });
  }
}
