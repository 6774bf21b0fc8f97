// The host's half of iframe-resizer 3 and 4. Its sizes are a row in dialects.ts.
import type { CompanionContext } from '../../host/loading/context.js';
import { relay } from '../../host/messaging/relay.js';
import { isTrusted } from '../../host/messaging/trust.js';
import { atHeight, type Conversation, type Say } from './replies.js';
import { moveHost } from '../../host/scrolling/move-host.js';
import { warnOnce } from '../../host/warn.js';
import { watchPosition } from '../../host/scrolling/watch-position.js';
import { measureOptions } from '../../host/sizing/next-size.js';
import type { ResizeOptions } from './parse-options.js';

const PREFIX = '[iFrameSizer]';
const COMMANDS = ['scrollTo', 'scrollBy', 'scrollToOffset', 'inPageLink', 'pageInfo'];
const PING = '[iFrameResizerChild]Ready';
const MESSAGE = /^\[iFrameSizer][^:]*:([^:]*):([^:]*):(\w+):?([^]*)/;

/** The sixteen fields of version 4. Later ones would claim a licence and a version of iframe-resizer 5. */
function greeting(options: ResizeOptions, width: boolean): string {
  // The fields are parted by colons and have no escape.
  const style = (value?: string) => (value && !value.includes(':') ? value : 'null');
  const fields = [
    'frame-embed',
    8,
    width,
    !!options.log,
    32,
    true,
    options.autoResize ?? true,
    style(options.bodyMargin),
    options.heightCalculationMethod ?? 'bodyOffset',
    style(options.bodyBackground),
    style(options.bodyPadding),
    options.tolerance ?? 0,
    !!options.inPageLinks,
    options.resizeFrom ?? 'parent',
    options.widthCalculationMethod ?? 'scroll',
    false,
  ];
  return PREFIX + fields.join(':');
}

function pageInfo(frame: Element) {
  const box = frame.getBoundingClientRect();
  const body = document.body.getBoundingClientRect();
  const { clientHeight, clientWidth } = document.documentElement;
  return {
    iframeHeight: box.height,
    iframeWidth: box.width,
    clientHeight: Math.max(clientHeight, innerHeight),
    clientWidth: Math.max(clientWidth, innerWidth),
    offsetTop: Math.trunc(box.top - body.top),
    offsetLeft: Math.trunc(box.left - body.left),
    scrollTop: scrollY,
    scrollLeft: scrollX,
    documentHeight: clientHeight,
    documentWidth: clientWidth,
    windowHeight: innerHeight,
    windowWidth: innerWidth,
  };
}

export function iframeResizer(load: CompanionContext, say: Say, options: () => ResizeOptions): Conversation {
  let stopPageInfo: (() => void) | undefined;
  const greet = () => greeting(options(), measureOptions(load).width);

  /** These move the host anywhere, or tell its geometry. That takes the author's own word, not a service's default. */
  function obey(command: string, left: number, top: number, payload: string, origin: string) {
    if (load.host.resizeProtocol !== 'iframe-resizer') {
      if (command === 'scrollToOffset') return load.contributed.scrollToOffset!(top);
      const remedy = 'To allow it, set resize-protocol="iframe-resizer".';
      return warnOnce(load.host, `Ignored iframe-resizer's "${command}" from ${origin}. ${remedy}`);
    }
    if (command === 'scrollTo') moveHost(load, { to: 'host-position', left, top });
    if (command === 'scrollBy') moveHost(load, { to: 'host-position', left, top, relative: true });
    if (command === 'scrollToOffset') moveHost(load, { to: 'offset', y: top });
    if (command === 'inPageLink') moveHost(load, { to: 'host-anchor', hash: payload });
    if (command === 'pageInfo') {
      const isAllowed = () => load.host.resizeProtocol === 'iframe-resizer' && isTrusted(load, origin);
      const send = () =>
        isAllowed() && say(`${PREFIX}pageInfo:${JSON.stringify(pageInfo(load.frame!))}`, origin);
      stopPageInfo = watchPosition(load, send);
    }
  }

  function unwrap(payload: string, event: MessageEvent) {
    const data = parse(payload);
    if (data !== undefined) load.reportMessage(relay(event, data));
  }

  return {
    greeting: greet,
    hear(event) {
      const { data, origin } = event;
      if (data === PING) say(greet(), origin);
      const [, y, x, type, payload] = (typeof data === 'string' && MESSAGE.exec(data)) || [];
      if (!type) return false;
      // `init` is a new document, which has not asked for the host's geometry.
      if (['init', 'pageInfo', 'pageInfoStop'].includes(type)) stopPageInfo?.();
      // The page has let the frame shrink, so that a scroll size can be taken again.
      if (type === 'reset') atHeight(load, undefined, () => say(`${PREFIX}reset`, origin));
      if (!isTrusted(load, origin)) return true;
      if (type === 'message') unwrap(payload!, event);
      if (COMMANDS.includes(type)) obey(type, Number(x), Number(y), payload!, origin);
      return true;
    },
    // The script has no ResizeObserver, and drops `resize` events that come soon after a report.
    askAgain: () => (options().autoResize === false ? undefined : `${PREFIX}resize`),
  };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
