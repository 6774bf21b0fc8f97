import { SAME, attach, create, nextEvent, serve } from './browser.js';

/** A host page with this policy. Resolves with its window, a way to add embeds to it, and what went wrong there. */
export async function hostWith(policy, { head = '', headers: others, scriptOrigin = SAME } = {}) {
  const headers = { 'content-security-policy': policy, ...others };
  const body = `<!doctype html>${head}<script type="module" src="${scriptOrigin}/dist/frame-embed.js"></script><body>`;
  const frame = attach(
    create('iframe', { src: await serve({ body, headers }, SAME), width: 600, height: 500 }),
  );
  await nextEvent(frame, 'load');
  const view = frame.contentWindow;
  const problems = [];
  view.addEventListener('securitypolicyviolation', (event) => problems.push(event.effectiveDirective));
  view.addEventListener('error', (event) => problems.push(event.message));
  view.addEventListener('unhandledrejection', (event) => problems.push(event.reason));
  const embed = (properties) =>
    view.document.body.appendChild(Object.assign(view.document.createElement('frame-embed'), properties));
  return { view, embed, problems };
}
