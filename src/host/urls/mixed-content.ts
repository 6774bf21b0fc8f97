import { engine } from '../browser-engine.js';
import type { StepResult } from '../loading/context.js';
import type { FrameRequest } from '../loading/request.js';

const LOOPBACK = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/;
const UPGRADE = /(^|[;,])\s*upgrade-insecure-requests\s*([;,]|$)/i;

let upgradedByHeader: Promise<boolean> | undefined;

export const isLoopback = (url: URL): boolean => LOOPBACK.test(url.hostname);

/** Browsers let an https: page reach the visitor's own machine, but for Safari. */
const isExempt = (url: URL): boolean => engine !== 'webkit' && isLoopback(url);

/** For an http: URL on an https: host. Chromium blocks that frame without an event, so this looks ahead. */
export async function checkMixedContent(request: FrameRequest): Promise<StepResult> {
  const url = request.url!;
  if (isExempt(url)) return request;
  if (!upgradedByMeta() && !(await (upgradedByHeader ??= tryInsecureRequest())))
    return {
      reason: 'blocked',
      message: 'An https: page cannot frame an http: one.',
      cause: 'mixed-content',
    };
  // The browser would do the same. This way, the origin that is trusted is the one that the page will have.
  return { ...request, url: new URL(url.href.replace('http:', 'https:')) };
}

const upgradedByMeta = (): boolean =>
  [...document.querySelectorAll<HTMLMetaElement>('head meta[http-equiv="content-security-policy" i]')].some(
    ({ content }) => UPGRADE.test(content),
  );

/**
 * A script cannot read its own page's headers, and asking for that page again could spend its address. So this asks
 * for our own file by http:, which the browser either upgrades or blocks. Doubt counts as yes.
 */
async function tryInsecureRequest(): Promise<boolean> {
  const ask = (address: string): Promise<Response | undefined> =>
    fetch(address, { method: 'HEAD', mode: 'no-cors', credentials: 'omit' }).catch(() => undefined);
  const { url } = import.meta;
  // A policy may forbid both.
  if (!(await ask(url))) return true;
  const insecure = new URL(url.replace('https:', 'http:'));
  return !isExempt(insecure) && !!(await ask(insecure.href));
}
