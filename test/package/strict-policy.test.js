// However the element reaches a page, its Lit asks for no policy but `frame-embed`, and for that only once.
import { executeServerCommand } from '@web/test-runner-commands';
import { CHILD, CROSS, SAME, attach, create, expect, nextEvent, page, serve } from '../support/element.js';

/** Runs in the page under test: shows each kind of view, and posts what the browser objected to. */
async function exercise(src) {
  const problems = [];
  addEventListener('securitypolicyviolation', (event) => problems.push(event.effectiveDirective));
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
  const until = async (condition) => {
    while (!condition() && !problems.length) await new Promise((resolve) => setTimeout(resolve, 10));
  };
  const [prompted, broken, inline] = document.querySelectorAll('frame-embed');
  const partOf = (element, name) => element.shadowRoot?.querySelector(`[part~="${name}"]`);

  prompted.setAttribute('src', src);
  await until(() => partOf(prompted, 'activate'));
  partOf(prompted, 'activate')?.click();
  await until(() => prompted.offsetHeight === 640);
  await until(() => partOf(broken, 'fallback'));
  await until(() => inline.offsetHeight >= 500 && inline.offsetHeight < 550);

  // Violations arrive in order, so one on purpose shows that all are in and that the policy is in force.
  await new Promise((resolve) => {
    addEventListener(
      'securitypolicyviolation',
      (event) => event.effectiveDirective === 'img-src' && resolve(),
    );
    new Image().src = '/blocked.png';
  });
  parent.postMessage({ problems, ownLit: document.querySelector('aside').textContent }, '*');
}

const hostPage = (scripts, policies = 'frame-embed') => `<!doctype html><meta charset="utf-8">
  <meta http-equiv="content-security-policy" content="default-src 'none'; script-src 'self'; frame-src ${CROSS};
    require-trusted-types-for 'script'; trusted-types ${policies}">
  <body>
  <frame-embed loading="click" title="Prompted"></frame-embed>
  <frame-embed src="ftp://example.com" title="Broken"></frame-embed>
  <frame-embed title="Inline"><template><canvas height="500"></canvas></template></frame-embed>
  <aside></aside>
  ${scripts}`;

async function outcomeAt(src) {
  // Tall enough for every embed to be in view, where Chromium lets it measure.
  const frame = attach(
    create('iframe', { src, width: 600, height: 2000, style: 'scale:0.25;transform-origin:0 0' }),
  );
  return (
    await nextEvent(window, 'message', ({ source, data }) => source === frame.contentWindow && data.problems)
  ).data;
}

describe('under Trusted Types and no inline styles, there is no violation', function () {
  // Vite builds PDF.js too.
  this.timeout(90_000);
  let script;
  before(async () => {
    script = `(${exercise})('${await serve(page('<div style="height:640px"></div>', CHILD))}');`;
  });

  const TAGS = {
    'a script tag': [''],
    'a script tag with ?ver=': ['?ver=1'],
    'two script tags': ['?ver=1', '?ver=2'],
  };
  for (const [title, queries] of Object.entries(TAGS)) {
    it(`from ${title}`, async () => {
      const sources = [
        await serve({ name: 'a.js', body: script }, SAME),
        ...queries.map((query) => `/dist/frame-embed.js${query}`),
      ];
      const tags = sources.map((src) => `<script type="module" src="${src}"></script>`).join('');
      expect((await outcomeAt(await serve(hostPage(tags), SAME))).problems).to.eql(['img-src']);
    });
  }

  it('from a Vite build', async () => {
    const html = hostPage(`<script type="module">import 'frame-embed'; ${script}</script>`);
    expect((await outcomeAt(await executeServerCommand('vite-app', html))).problems).to.eql(['img-src']);
  });

  it('from a Vite build of an app that has its own Lit', async () => {
    const app = `import 'frame-embed'; import { html, render } from 'lit';
      render(html\`<b>rendered</b>\`, document.querySelector('aside'));`;
    const html = hostPage(`<script type="module">${app} ${script}</script>`, 'frame-embed lit-html');
    const outcome = await outcomeAt(await executeServerCommand('vite-app', html));
    expect(outcome).to.eql({ problems: ['img-src'], ownLit: 'rendered' });
  });
});
