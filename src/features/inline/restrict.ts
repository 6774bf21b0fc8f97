import { engine } from '../../host/browser-engine.js';
import type { Failure } from '../../host/events.js';
import { childScriptUrl, pageNonce } from '../../host/inline/child-script.js';
import type { StepContext, StepResult } from '../../host/loading/context.js';
import type { FrameRequest } from '../../host/loading/request.js';
import { randomKey } from '../../host/random-key.js';
import { warnOnce } from '../../host/warn.js';
import { buildFence } from './fence.js';
import { fencePolicies, isNonce, policyFor, sandboxFor, type Limits } from './policy.js';
import { reportViolations } from './violations.js';

const LEFT_FRAME: Failure = {
  reason: 'unsupported',
  message: 'The HTML tried to navigate. The browser refused, and dropped the document.',
  cause: 'left-frame',
};

/**
 * No longer lets the child script's address through. In WebKit the tag also undoes `'self'` in the host's policy, so
 * there it is kept for when that address is the only way out.
 */
const closingPolicy = (limits: Limits): string =>
  engine === 'webkit' && limits.network !== 'none'
    ? ''
    : `<meta http-equiv="Content-Security-Policy" content="${policyFor(limits)}">`;

/** Comes between the child script and the author's HTML. */
const closingMarkup = (limits: Limits): string =>
  closingPolicy(limits) +
  '<meta name="referrer" content="no-referrer">' +
  '<meta http-equiv="x-dns-prefetch-control" content="off">' +
  // For when the child script does not run.
  (limits.scripts === 'none' ? '<base target="_blank">' : '');

/** Has the browser enforce `scripts` and `network`, or fails. */
export async function restrict(request: FrameRequest, load: StepContext): Promise<StepResult> {
  const { host } = load;
  const limits = { scripts: host.scripts, network: host.network };
  const sandbox = sandboxFor(limits, host.sandbox);
  const ignored = host.sandbox?.split(/\s+/).filter((token) => token && !sandbox.includes(token));
  if (ignored?.length)
    warnOnce(host, `"sandbox" cannot loosen "scripts" or "network", so ${ignored.join(' ')} is ignored.`);

  // A tag has one nonce, and the host's policy may ask for its own.
  const hostsNonce = pageNonce(host) ?? '';
  const nonce = isNonce(hostsNonce) ? hostsNonce : randomKey();
  const report = reportViolations(load);
  const fence = await buildFence(load, {
    policies: fencePolicies(limits, childScriptUrl(), nonce),
    isOpaque: limits.scripts === 'none',
    onViolation({ blockedURI, disposition, effectiveDirective }) {
      if (disposition !== 'enforce' || effectiveDirective !== 'frame-src') return;
      report(blockedURI);
      // Chromium puts its error page in the place of the HTML, and gives no way to call a script's navigation off.
      if (engine === 'chromium') load.fail(LEFT_FRAME);
    },
  });
  if (!fence) {
    const message = '"scripts" and "network" cannot be enforced from a page that is sandboxed itself.';
    return { reason: 'unsupported', message, cause: 'sandboxed-host' };
  }
  const attributes = { nonce, 'data-fenced': limits.scripts === 'none' ? 'text' : 'app' };
  return {
    ...request,
    fence,
    sandbox: sandbox.join(' '),
    prelude: { attributes, markup: closingMarkup(limits) },
  };
}
