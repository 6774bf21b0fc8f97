// What the console tells the author.
import { authored } from '../attributes/decorator.js';
import type { Failure, FailureCause, FrameErrorReason } from '../events.js';
import type { LoadFacts } from '../loading/context.js';
import { measureOptions } from '../sizing/next-size.js';
import { warnOnce } from '../warn.js';

const LONGEST_ADDRESS = 200;
const DEFAULT_HEIGHT = 400;
const IFRAME_HEIGHT = 150;
/** Milliseconds after `load` by which a resize script has spoken. */
const REPORT_TIME = 3000;

const REMEDIES: Record<FrameErrorReason, string> = {
  'invalid-url': 'Set "src" to the full address of the page, such as https://example.com/page.',
  blocked: "Use the site's embed address, or ask its owner to list this origin in frame-ancestors.",
  http: 'Check the address, and that the page opens in a tab of its own without signing in.',
  unreachable: 'Check the address, that its server is running, and that it lets this origin in.',
  timeout: 'Check that the address opens a page and not a download, or raise "timeout".',
  unsupported: 'Check that the address leads to a page or a PDF that this browser can show.',
  cookies:
    'Serve it from this site, or give its cookies SameSite=None; Secure; Partitioned and drop data-cookies.',
};

const PARTICULAR_REMEDIES: Record<FailureCause, string> = {
  'frame-src': "Add its origin to frame-src in this page's Content-Security-Policy.",
  'mixed-content': 'Use its https: address.',
  'trusted-html': 'Pass a TrustedHTML value, or use a <template> child.',
  'trusted-types': 'Add frame-embed to the trusted-types directive.',
  'sandboxed-host': "Add allow-same-origin to this page's own sandbox.",
  'left-frame': 'Under "network", a script must not set location. Have it post the address to the host.',
  'too-long': 'Link to large pictures, or give the page an address.',
  'no-answer':
    'Check that the page may be framed, and that it loads child.js or its resize script. If it lists hosts, it must list this one.',
  'no-data-src': 'Write "data-src" in place of its "src".',
  'no-cors': 'Check that the file is there, and have its server send that header.',
  'link-expired': 'If the address has expired, give "src" a new one, or sign it for longer.',
  chunk: "Serve every file of dist/ from one folder, and allow it in this page's script-src.",
  'storage-sandbox': 'Add that to "sandbox".',
};

/** A query, a fragment, a password and the content of a data: URL can all be secret. */
export function addressOf({ request: { link, url, source }, host }: LoadFacts): string {
  const address = link ?? url?.href ?? source.address;
  if (address === undefined) return source.html === undefined ? `the frame "${host.name}"` : 'inline HTML';
  return address
    .replace(/^(data:[^,]*),.*/is, '$1')
    .replace(/[?#].*/s, '')
    .replace(/\/\/[^/]*@/, '//')
    .slice(0, LONGEST_ADDRESS);
}

/** Logs one line: the address, the cause and the remedy. */
export function logFailure(load: LoadFacts, { reason, message, cause }: Failure): void {
  // Whoever took the element away has dealt with its error.
  if (!load.host.isConnected) return;
  const remedy = cause ? PARTICULAR_REMEDIES[cause] : REMEDIES[reason];
  const line = `frame-embed: Could not show ${addressOf(load)} (${reason}). ${message} ${remedy}`;
  console.warn(line.replace(/\s+/g, ' '));
}

/** For a page that has reported no size, unless it was never going to or its box has been seen to. */
function hintAtChildScript(load: LoadFacts): void {
  const { host, request, frame, viewport } = load;
  const isSilentPage = load.status === 'loaded' && frame && !frame.contentDocument && !load.child;
  // Inline HTML has a warning of its own, and nobody can add a script to a service's page.
  const takesScript = request.url?.protocol.startsWith('http') && !request.service;
  const hasDefaultHeight = request.source.wrapped
    ? frame?.clientHeight === IFRAME_HEIGHT
    : viewport.offsetHeight === DEFAULT_HEIGHT;
  const hasDefaultBox = measureOptions(load).height && !authored(host).height && hasDefaultHeight;
  if (!isSilentPage || !takesScript || !hasDefaultBox) return;
  warnOnce(
    host,
    `${addressOf(load)} has not reported its height. Add the child script (dist/child.js) to that page, ` +
      'or set "height" or "aspect-ratio".',
  );
}

export function hintIfUnsized(load: LoadFacts): void {
  let timer: number | undefined;
  let settled = !!authored(load.host).height || !measureOptions(load).height;
  const settle = (): void => {
    settled = true;
    clearTimeout(timer);
  };
  load.on('loaded', () => {
    if (!settled) timer ??= setTimeout(hintAtChildScript, REPORT_TIME, load);
  });
  load.on('size', settle);
  load.onEnd(settle);
}
