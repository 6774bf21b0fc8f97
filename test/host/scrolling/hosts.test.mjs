// Hosts whose own markup hides what scrolls them. The test runner's page cannot be one.
import { describe, it } from 'node:test';
import { useChromium } from '../../support/node.mjs';
import { gestures } from './gestures.mjs';

const DOCTYPE = '<!doctype html>';
const FRAMED = `${DOCTYPE}<script src="/dist/child.js"></script><body style="margin:0">
  <div style="position:fixed;top:0;width:50px;height:50px"></div><div style="height:5000px"></div>`;
const HOSTS = {
  'no doctype, and nothing sticking out sideways': '<style>html,body{overflow-x:hidden}</style>',
  'no doctype, and a body that scrolls': '<style>html,body{height:100%;overflow:auto}</style>',
  'a contained body that scrolls': `${DOCTYPE}<style>body{height:100vh;overflow:auto;container-type:inline-size}</style>`,
  'an innerHeight of its own': `${DOCTYPE}<script>var innerHeight = 250</script>`,
};

describe('a pinned page follows the reader', () => {
  const world = useChromium();

  for (const [trait, head] of Object.entries(HOSTS)) {
    it(`in a host with ${trait}`, async () => {
      const src = world.serve(FRAMED);
      const body = `${head}<script type="module" src="/dist/frame-embed.js"></script>
        <body style="margin:0"><frame-embed src="${src}"></frame-embed>`;
      const page = await world.newPage();
      await page.goto(world.serve(body, world.HOST));
      await page.waitForFunction(() => document.querySelector('frame-embed').offsetHeight === 5000);
      const frame = await page.waitForFrame(src);
      await frame.waitForFunction(() => innerHeight === 800);

      await gestures.wheel(page, 300, 400, 900);
      await frame.waitForFunction(() => scrollY > 800);
      await page.waitForFunction(() => {
        const pinned = document.querySelector('frame-embed').shadowRoot.querySelector('iframe');
        return Math.abs(pinned.getBoundingClientRect().top) < 1;
      });
    });
  }
});
