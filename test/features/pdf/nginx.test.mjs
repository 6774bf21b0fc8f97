// The viewer's requests against a real nginx, on another origin. Without one these are skipped, unless REQUIRE_NGINX is set.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { listen } from '../../../scripts/lib/static-files.mjs';
import { useChromium } from '../../support/node.mjs';
import { scratchFolder } from '../../support/scratch.mjs';
import { makePdf } from './documents.mjs';
import { inside, outcome, pdfjsTag } from './drive.mjs';

const NGINX = '/usr/sbin/nginx';
const BOOK = { pages: 40, weight: 100_000 };

const configuration = (folder, port) => `
  daemon off; master_process off; pid nginx.pid; events {}
  http {
    ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`).join('')}
    log_format brief '$uri $status';
    access_log access.log brief;
    types { application/pdf pdf; }
    proxy_cache_path cache keys_zone=slices:1m;
    limit_req_zone $http_range zone=ranges:1m rate=1r/m;
    server {
      listen 127.0.0.1:${port};
      add_header Access-Control-Allow-Origin * always;
      location /plain/ { alias ${folder}/; }
      location /no-ranges/ { alias ${folder}/; max_ranges 0; }
      location /gzip/ { alias ${folder}/; gzip on; gzip_types application/pdf; }
      location /sliced/ {
        slice 1m; proxy_cache slices; proxy_cache_key $uri$slice_range; proxy_cache_valid 206 1h;
        proxy_set_header Range $slice_range; proxy_hide_header Access-Control-Allow-Origin;
        proxy_pass http://127.0.0.1:${port}/plain/;
      }
      location /signed/ {
        alias ${folder}/;
        secure_link $arg_md5,$arg_expires; secure_link_md5 "$secure_link_expires$uri";
        if ($secure_link != "1") { return 410; }
      }
      location /limited/ {
        alias ${folder}/;
        add_header Access-Control-Allow-Origin * always; add_header Retry-After 60 always;
        limit_req zone=ranges; limit_req_status 429;
      }
    }
  }`;

describe('a PDF from nginx', { skip: !existsSync(NGINX) && !process.env.REQUIRE_NGINX }, () => {
  const world = useChromium();
  const folder = scratchFolder();
  let origin;
  let nginx;

  before(async () => {
    const spare = createServer();
    const port = await listen(spare);
    await once(spare.close(), 'close');
    origin = `http://127.0.0.1:${port}`;
    writeFileSync(join(folder, 'nginx.conf'), configuration(folder, port));
    writeFileSync(join(folder, 'book.pdf'), await makePdf(BOOK));
    nginx = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'ignore' });
    while (!(await fetch(`${origin}/plain/`).catch(() => {}))) {
      assert.equal(nginx.exitCode, null, 'nginx has ended');
      await delay(20);
    }
  });
  after(() => nginx.kill());

  async function open(path) {
    const page = await world.open(pdfjsTag(origin + path));
    assert.equal(await outcome(page), 'loaded');
    return page;
  }
  async function turnTo(page, number, text) {
    await page.waitForFunction(
      (number, text) => {
        const { pdf } = document.querySelector('frame-embed');
        if (pdf && pdf.page !== number) pdf.page = number;
        const root = document
          .querySelector('frame-embed')
          .shadowRoot.querySelector('.viewport > div')?.shadowRoot;
        return root?.querySelector(`[data-page-number="${number}"]`)?.textContent.includes(text);
      },
      {},
      number,
      text,
    );
  }
  const answers = (path, status) =>
    readFileSync(join(folder, 'access.log'), 'utf8')
      .split('\n')
      .filter((line) => line === `${path} ${status}`).length;

  for (const [location, inRanges] of Object.entries({
    plain: true,
    sliced: true,
    'no-ranges': false,
    gzip: false,
  })) {
    it(`is read and searched from /${location}/, ${inRanges ? 'in ranges' : 'whole'}`, async () => {
      const path = `/${location}/book.pdf`;
      const page = await open(path);
      await turnTo(page, 30, 'Page 30');
      assert.equal(await page.$eval('frame-embed', ({ pdf }) => pdf.find('Page')), 40);
      assert.equal(answers(path, 206) > 0, inRanges);
    });
  }

  it('is opened again at the same page when a file of the same length takes its place', async () => {
    const [current, next] = ['current.pdf', 'next.pdf'].map((name) => join(folder, name));
    writeFileSync(current, await makePdf(BOOK));
    // An old file, which the browser's cache takes to be fresh.
    utimesSync(current, 1e9, 1e9);
    writeFileSync(next, await makePdf({ ...BOOK, heading: 'Leaf' }));
    const page = await open('/plain/current.pdf');
    renameSync(next, current);
    await turnTo(page, 30, 'Leaf 30');
    await turnTo(page, 1, 'Leaf 1');
  });

  it('says to reload for a secure link that has expired', async () => {
    const path = '/signed/book.pdf';
    const signed = (expires) =>
      `${path}?expires=${expires}&md5=${createHash('md5')
        .update(expires + path)
        .digest('base64url')}`;
    await open(signed(Math.round(Date.now() / 1000) + 3600));
    const page = await world.open(pdfjsTag(origin + signed(1)));
    assert.match(await (await inside(page, '.failure p')).evaluate((node) => node.textContent), /Reload/);
  });

  it('waits when limit_req refuses a range', async () => {
    const path = '/limited/book.pdf';
    const page = await open(path);
    // Each range may be asked for once a minute, and this uses up those of the middle of the file.
    for (let block = 20; block < 50; block++) {
      for (const blocks of [1, 2, 3]) {
        const range = `bytes=${block * 65_536}-${(block + blocks) * 65_536 - 1}`;
        await (await fetch(origin + path, { headers: { range } })).arrayBuffer();
      }
    }
    await turnTo(page, 20, 'The server is busy');
    await turnTo(page, 22, 'The server is busy');
    const refusals = answers(path, 429);
    await turnTo(page, 25, 'The server is busy');
    assert.ok(refusals > 0);
    assert.equal(answers(path, 429), refusals);
  });
});
