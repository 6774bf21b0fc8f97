import type { StepResult } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';

const LOOPBACK = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/;
const UPGRADE = /(^|[;,])\s*upgrade-insecure-requests\s*([;,]|$)/i;

/** With no cookies, asking for the host page again cannot touch the visitor's session. */
const ASK_FOR_HEADERS = { method: 'HEAD', credentials: 'omit' } as const;

let upgradedByHeader: Promise<boolean> | undefined;

/** Browsers let an https: page frame the visitor's own machine. */
export const isLoopback = (url: URL): boolean => LOOPBACK.test(url.hostname);

/** For an http: URL on an https: host. Chromium blocks that frame without an event, so this looks ahead. */
export default async function checkMixedContent(request: FrameRequest): Promise<StepResult> {
  const url = request.url!;
  if (isLoopback(url)) return request;
  if (!upgradedByMeta() && !(await (upgradedByHeader ??= askServer())))
    return { reason: 'blocked', message: 'An https: page cannot frame an http: one.' };
  // The browser would do the same. This way, the origin that is trusted is the one that the page will have.
  return { ...request, url: new URL(url.href.replace('http:', 'https:')) };
}

const upgradedByMeta = (): boolean =>
  [...document.querySelectorAll<HTMLMetaElement>('head meta[http-equiv="content-security-policy" i]')].some(
    ({ content }) => UPGRADE.test(content),
  );

/** A script cannot read its own page's headers. Doubt counts as yes: the https: page may well be there. */
async function askServer(): Promise<boolean> {
  const response = await fetch(location.href, ASK_FOR_HEADERS).catch(() => undefined);
  if (!response || UPGRADE.test(response.headers.get('content-security-policy') ?? '')) return true;
  if (response.ok && parent === window) return false;
  // The page may inherit the policy, or send it only to those signed in. Without it, this request is blocked.
  return fetch(origin.replace('https:', 'http:'), { ...ASK_FOR_HEADERS, mode: 'no-cors' }).then(
    () => true,
    () => false,
  );
}
