import type { CompanionContext } from '../../host/loading/context.js';
import { targetOf, trustedOrigins } from '../../host/messaging/trust.js';
import { h5p, mastodon, openIframeResizer, pym, type Conversation, type Say } from './replies.js';
import { iframeResizer } from './iframe-resizer.js';
import type { ResizeOptions } from './parse-options.js';
import { scrollBoxInstead } from './scrolling-box.js';

/** A script may start after its page has loaded, so the greeting is repeated after these many milliseconds. */
const GREETING_DELAYS = [100, 200, 400, 800, 1600, 3200];
/** After so many greetings without an answer, the page may have been redirected. */
const GREETINGS_AT_SOURCE = 3;
/** iframe-resizer ignores a request that comes within 128 ms of its last report. */
const SECOND_ASKING = 200;

/** Greets the page's resize script, answers it, and asks again when the frame's width changes. */
export function converse(load: CompanionContext, options: () => ResizeOptions): void {
  const say: Say = (data, origin) => {
    if (data !== undefined) load.frame?.contentWindow?.postMessage(data, targetOf(origin));
  };
  const scripts: Record<string, Conversation> = {
    'iframe-resizer': iframeResizer(load, say, options),
    'open-iframe-resizer': openIframeResizer(options),
    mastodon: mastodon(load, say),
    pym: pym(load, say),
    h5p: h5p(load, say),
  };
  /** The scripts that have spoken, each with its page's origin. */
  const heard = new Map<Conversation, string>();
  let protocol: string | null = null;
  let width: number | undefined;
  let greetingTimer: number | undefined;
  let askingTimer: number | undefined;

  function otherOrigins(): string[] {
    const { checkOrigin } = options();
    if (checkOrigin === false) return ['*'];
    const listed = Array.isArray(checkOrigin) ? checkOrigin : [];
    return [...new Set([...trustedOrigins(load), ...listed])].filter((origin) => !origin.includes('*'));
  }

  function greet(attempt = 0) {
    clearTimeout(greetingTimer);
    protocol = load.setting('resizeProtocol');
    const greeting = scripts[protocol!]?.greeting?.();
    if (!greeting || !load.documents) return;
    for (const origin of attempt < GREETINGS_AT_SOURCE ? [load.origin!] : otherOrigins())
      say(greeting, origin);
    if (attempt in GREETING_DELAYS) greetingTimer = setTimeout(greet, GREETING_DELAYS[attempt], attempt + 1);
  }

  function askAgain() {
    for (const [script, origin] of heard) say(script.askAgain(width!), origin);
  }

  const widths = new ResizeObserver(() => {
    const before = width;
    width = load.frame?.clientWidth;
    if (before === undefined || !width || width === before) return;
    askAgain();
    clearTimeout(askingTimer);
    askingTimer = setTimeout(askAgain, SECOND_ASKING);
  });
  widths.observe(load.viewport);

  function hear(event: MessageEvent) {
    for (const [name, script] of Object.entries(scripts)) {
      if (!script.hear(event)) continue;
      if (script.hidesOverflow && !heard.has(script)) scrollBoxInstead(load);
      heard.set(script, event.origin);
      if (name === protocol) clearTimeout(greetingTimer);
    }
  }

  load.on('message', hear);
  load.on('document', () => greet());
  load.on('update', () => protocol === load.setting('resizeProtocol') || greet());
  load.onEnd(() => {
    widths.disconnect();
    clearTimeout(greetingTimer);
    clearTimeout(askingTimer);
  });
  greet();
}
