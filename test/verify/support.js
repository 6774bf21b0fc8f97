import { SAME, attach, create, nextEvent, serve } from '../support/browser.js';

/** The document of a host page that has the element, and this Content-Security-Policy. */
export async function hostWithPolicy(policy) {
  const body = '<!doctype html><script type="module" src="/dist/frame-embed.js"></script><body>';
  const src = await serve({ body, headers: { 'content-security-policy': policy } }, SAME);
  const frame = attach(create('iframe', { src, width: 600, height: 500 }));
  await nextEvent(frame, 'load');
  return frame.contentDocument;
}

/** The hidden frames in which probes are running. */
export const stages = (page = document) => [...page.querySelectorAll(':root > div')];
