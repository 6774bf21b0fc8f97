// A real Next.js app under `next dev`, whose React reports every difference that hydration finds.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { root } from '../../../scripts/lib/project.mjs';
import { printed } from '../../docs/blocks.mjs';
import { requestsTo, useChromium } from '../../support/node.mjs';
import { hasHeight } from './apps.mjs';

const FOLDER = 'test/adapters/frameworks/next';
const project = join(root, FOLDER);
/** A copy to run, since Next.js writes beside an app. */
const copy = join(project, 'dist');
const skip =
  !existsSync(join(project, 'node_modules/next')) && `Needs: npm ci --prefix ${FOLDER} --ignore-scripts`;

function writeApp(signup) {
  rmSync(copy, { recursive: true, force: true });
  cpSync(join(project, 'app'), join(copy, 'app'), { recursive: true });
  for (const path of ['package.json', 'dist', 'node_modules/@lit/react'])
    cpSync(join(root, path), join(copy, 'node_modules/frame-embed', path), { recursive: true });
  const files = {
    'next.config.mjs': `export default ${JSON.stringify({ devIndicators: false, turbopack: { root: project } })};`,
    'app/signup.jsx': printed('frameworks', 'function Page').replace('https://forms.example/signup', signup),
    'app/define.jsx': printed('frameworks', 'function DefineFrameEmbed'),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(copy, name), text);
}

describe('in Next.js', { skip }, () => {
  const world = useChromium();
  let server;
  let output = '';
  let site;
  let signup;

  before(async () => {
    signup = sizedPage();
    writeApp(signup);
    const env = {
      ...process.env,
      NEXT_TELEMETRY_DISABLED: '1',
      NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
      NODE_OPTIONS: `--require ${JSON.stringify(join(project, 'offline.cjs'))}`,
    };
    const next = join(project, 'node_modules/next/dist/bin/next');
    server = spawn(process.execPath, [next, 'dev', '--hostname', 'localhost', '--port', '0'], {
      cwd: copy,
      env,
    });
    site = await new Promise((resolve, reject) => {
      const hear = (text) => {
        output += text;
        if (output.includes('Ready')) resolve(/http:\/\/localhost:\d+/.exec(output)[0]);
      };
      for (const stream of [server.stdout, server.stderr]) stream.on('data', hear);
      server.on('exit', () => reject(new Error(output)));
    });
    // The first request compiles the app.
    assert.equal((await fetch(site)).status, 200, output);
  });

  after(async () => {
    if (server.kill()) await once(server, 'exit');
    rmSync(copy, { recursive: true, force: true });
  });

  /** A page that any host may size. */
  const sizedPage = () =>
    world.serve(
      '<!doctype html><body style="margin:0"><div style="height:240px"></div><script src="/dist/child.js"></script>',
    );

  async function open(view, src, { scripts = true } = {}) {
    const page = await world.newPage();
    await page.setRequestInterception(!scripts);
    if (!scripts)
      page.on('request', (request) =>
        /_next.*\.js/.test(request.url()) ? request.abort() : request.continue(),
      );
    await page.goto(`${site}/?${new URLSearchParams({ view, src })}`);
    return page;
  }

  async function hydratesInSilence(page) {
    await page.waitForFunction('window.hydrate');
    await page.evaluate('hydrate()');
    await page.waitForFunction('window.hydrated');
    assert.deepEqual(page.logged, []);
    assert.doesNotMatch(output, /Lit|frame-embed:/);
  }

  it("asks for the manual's wrapped page with the HTML, and once only", async () => {
    await open('signup', '', { scripts: false });
    assert.equal(requestsTo(signup).length, 1);
    const page = await open('signup', '');
    await hasHeight(page, 'iframe', 240);
    await hydratesInSilence(page);
    assert.equal(requestsTo(signup).length, 2);
  });

  it("defines the bare tag by the manual's recipe, and leaves its iframe as the server wrote it", async () => {
    const src = sizedPage();
    const page = await open('bare', src);
    await hasHeight(page, 'iframe', 240);
    await hydratesInSilence(page);
    assert.equal(requestsTo(src).length, 1);
  });

  it('loads data-src once, with params, though that is before hydration', async () => {
    const src = sizedPage();
    const page = await open('held', src);
    await hasHeight(page, 'iframe', 240);
    await hydratesInSilence(page);
    assert.deepEqual(
      requestsTo(src).map(({ url }) => url.split('?')[1]),
      ['plan=team'],
    );
  });

  it('has no dead press of Back after leaving a route with sync-url and returning', async () => {
    const src = world.serve(
      `<!doctype html><script src="/dist/child.js" data-allowed-origins="${site}"></script>`,
    );
    const page = await world.newPage();
    await page.goto(world.hostPage('<h1>Before</h1>'));
    await page.goto(`${site}/portal?${new URLSearchParams({ src })}`);
    await page.waitForSelector('frame-embed:state(loaded)');
    await (await page.waitForFrame(src)).evaluate(() => history.pushState(null, '', 'second'));
    await page.waitForFunction(() => location.search.includes('second'));
    await page.$eval('a', (link) => link.click());
    await page.waitForSelector('frame-embed', { hidden: true });

    await page.evaluate(() => history.back());
    await page.waitForFrame(new URL('second', src).href);
    await page.evaluate(() => history.back());
    await page.waitForSelector('h1');
  });

  it('reserves the box of aspectRatio, and leaves no style behind', async () => {
    await hasHeight(await open('shape', sizedPage(), { scripts: false }), 'frame-embed', 450);
    const page = await open('shape', sizedPage());
    await hydratesInSilence(page);
    await page.waitForFunction(() => !document.querySelector('frame-embed').style.length);
    await hasHeight(page, 'frame-embed', 450);
  });
});
