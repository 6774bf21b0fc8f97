import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Serves a built app from the host origin, and returns the URL of its index.html. */
export function serveApp(world, folder, html = readFileSync(join(folder, 'index.html'), 'utf8')) {
  const files = {};
  for (const name of readdirSync(folder, { recursive: true })) {
    const path = join(folder, name);
    if (statSync(path).isFile()) files[name.replaceAll(sep, '/')] = { base64: readFileSync(path, 'base64') };
  }
  delete files['index.html'];
  return world.serve({ body: html, files }, world.HOST);
}

/** A page for the second origin: 240 px tall, it greets its host and offers `grow`, which calls back. */
export const framedPage = (world, hosts = world.HOST) =>
  world.serve(`<!doctype html><body style="margin:0"><div style="height:240px"></div>
    <script src="/dist/child.js"></script>
    <script>
      const host = frameEmbed.connect({
        allowedOrigins: '${hosts}',
        methods: { grow: async () => (document.querySelector('div').style.height = (await host.call('height')) + 'px') },
      });
      parent.postMessage('hello from ' + (location.search || 'the page'), '${world.HOST}');
    </script>`);

export const hasHeight = (page, selector, height) =>
  page.waitForFunction(
    (selector, height) => document.querySelector(selector)?.offsetHeight === height,
    {},
    selector,
    height,
  );

export const hasText = (page, selector, text) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent === text,
    {},
    selector,
    text,
  );
