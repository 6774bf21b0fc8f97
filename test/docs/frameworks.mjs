import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { root } from '../../scripts/lib/project.mjs';
import { scratchFolder } from '../support/scratch.mjs';
import { filesOf, printed } from './blocks.mjs';
import { comesTo, showsSized } from './checks.mjs';

const FORM = 'https://forms.example/signup?plan=team';

export function frameworkExamples(open) {
  /** Builds an app from these files, of which main.jsx draws into #app, and opens it. */
  async function openApp(files, plugins = []) {
    const app = scratchFolder();
    mkdirSync(join(app, 'node_modules'));
    symlinkSync(root, join(app, 'node_modules/frame-embed'), 'junction');
    for (const name of ['react', 'react-dom', 'vue', 'svelte', '@vitejs']) {
      symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name), 'junction');
    }
    const start = {
      'package.json': '{"type":"module"}',
      'index.html': '<div id="app"></div><script type="module" src="main.jsx"></script>',
    };
    for (const [name, text] of Object.entries({ ...start, ...files })) writeFileSync(join(app, name), text);
    await build({
      root: app,
      logLevel: 'error',
      plugins,
      build: { minify: false, reportCompressedSize: false },
    });
    const read = (path) => readFileSync(join(app, 'dist', path));
    const assets = readdirSync(join(app, 'dist/assets')).map((name) => [
      `/assets/${name}`,
      read(`assets/${name}`),
    ]);
    return open(read('index.html'), { pages: Object.fromEntries(assets) });
  }

  async function showsFormThenFailure(page) {
    await showsSized(page, FORM);
    await page.$eval('frame-embed', (element) => (element.src = 'ftp://nowhere/'));
    await comesTo(page, 'printed', ['invalid-url']);
  }

  it("React: the guide's two files", async () => {
    const page = await openApp(filesOf('frameworks'));
    const player = 'https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ?start=90';
    await comesTo(page, '[frame.src, printed]', [player, ['Loaded']]);
  });

  it('React: a portal', async () => {
    const page = await openApp({
      'preview.jsx': printed('frameworks', 'function Preview'),
      'main.jsx': `import { createRoot } from 'react-dom/client';
        import { Preview } from './preview.jsx';
        createRoot(app).render(<Preview />);`,
    });
    const text = "document.querySelector('frame-embed').contentDocument.querySelector('p')";
    await comesTo(page, `[${text}.textContent, getComputedStyle(${text}).color]`, [
      'This frame is 375 px wide.',
      'rgb(0, 128, 128)',
    ]);
  });

  it('Vue', async () => {
    const page = await openApp({
      'vite.config.js': printed('frameworks', 'isCustomElement'),
      'App.vue': printed('frameworks', 'types/vue'),
      'main.jsx': "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount(app);",
    });
    await showsFormThenFailure(page);
  });

  it('Svelte', async () => {
    const files = {
      'App.svelte': printed('frameworks', 'types/svelte'),
      'main.jsx':
        "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: app });",
    };
    await showsFormThenFailure(await openApp(files, [svelte({ configFile: false })]));
  });
}
