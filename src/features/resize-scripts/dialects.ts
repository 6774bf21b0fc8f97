import type { Size } from '../../shared/size.js';

// A foreign message has any shape.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Message = any;
type Dialect = (message: Message, origin: string) => { height: unknown; width?: unknown } | false | undefined;

/** iframe-resizer puts other things than sizes in the size slots of these. */
const NOT_A_SIZE = /^(scroll(To|By)|mouse(enter|leave)|true|false)/;
const LONGEST_TEXT = 100_000;

const fields = (message: unknown, pattern: RegExp): string[] =>
  (typeof message === 'string' && pattern.exec(message)) || [];

/** One row for each way in which a page says how large it is. */
const dialects: Dialect[] = [
  // Ad hoc scripts, open-iframe-resizer, Mastodon, Typeform, AMP and Streamlit
  (m) =>
    (['resize', 'iframe-resized', 'setHeight', 'form-height-changed'].includes(m.type) ||
      (m.type === 'embed-size' && m.sentinel === 'amp') ||
      (m.type === 'streamlit:setFrameHeight' && m.isStreamlitMessage === true)) &&
    m,
  // Embedly, Iframely, Flourish, LTI and Bluesky
  (m, origin) =>
    (m.context === 'iframe.resize' ||
      m.method === 'resize' ||
      ['lti.frameResize', 'org.imsglobal.lti.frameResize'].includes(m.subject) ||
      origin === 'https://embed.bsky.app') && { height: m.height },
  (m) =>
    ['setIframelyWidgetSize', 'setIframelyEmbedData'].includes(m.method) && { height: m.data?.media?.height },
  // iframe-resizer: its commands have 0:0
  (m) => {
    const [, height, width, type] = fields(m, /^\[iFrameSizer][^:]*:([^:]*):([^:]*):(\w+)/);
    return !NOT_A_SIZE.test(type!) && (height !== '0' || width !== '0') && { height, width };
  },
  // pym.js and JotForm
  (m) => ({ height: fields(m, /^pymxPYMx(?:(?!xPYMx).)*xPYMxheightxPYMx(.*)/)[1] }),
  (m) => ({ height: fields(m, /^setHeight:([^:]*)/)[1] }),
  (m) => m.context === 'h5p' && m.action === 'resize' && { height: m.scrollHeight },
  // WordPress
  (m) => m.message === 'height' && { height: m.value },
  // MCP Apps: the width is only the frame's own
  (m) => m.method === 'ui/notifications/size-changed' && { height: m.params?.height },
  ({ 'datawrapper-height': charts }) =>
    charts?.constructor === Object && {
      height: Object.entries(charts).find(([chart]) => chart !== 'previewId')?.[1],
    },
  // Calendly reports a few pixels before it has drawn
  (m) =>
    m.event === 'calendly.page_height' && pixels(m.payload?.height)! >= 100 && { height: m.payload.height },
  // X
  ({ 'twttr.embed': m }) => m?.method === 'twttr.private.resize' && m.params?.[0],
  // Instagram and Reddit
  (m) => m.type === 'MEASURE' && { height: m.details?.height },
  (m) => m.type === 'resize.embed' && { height: m.data },
  (m) => ({ height: m.giscus?.resizeHeight }),
];

/** `412`, `"412.5"` or `"412px"` as a number. */
export function pixels(value: unknown): number | undefined {
  const number = typeof value === 'string' && /^\d+(\.\d+)?(px)?$/.test(value) ? parseFloat(value) : value;
  return Number.isFinite(number) && (number as number) >= 0 ? (number as number) : undefined;
}

/** Whether the message is from iframe-resizer, pym.js or H5P, whose scripts need to hear from the host. */
export const needsAnswer = (data: Message): boolean =>
  data?.context === 'h5p' || !!fields(data, /^(\[iFrameResizerChild]Ready|pymxPYMx)/)[0];

/** An object may come as JSON text. What is no message at all reads as an empty one. */
function unpack(data: unknown): Message {
  if (typeof data !== 'string') return data ?? {};
  if (data.length > LONGEST_TEXT) return {};
  try {
    return /^\s*{/.test(data) ? JSON.parse(data) : data;
  } catch {
    return {};
  }
}

/** `post` is a link in a WordPress embed, and `link` one in a page with pym.js. `y` is down the frame. */
export type PageRequest =
  | { kind: 'post'; address: string; secret: unknown }
  | { kind: 'link'; address: string }
  | { kind: 'scroll'; y?: number };

/** What a message asks the host to do for the reader, in any dialect but iframe-resizer's. */
export function readRequest(data: unknown): PageRequest | undefined {
  const m = unpack(data);
  if (m.message === 'link' && typeof m.value === 'string')
    return { kind: 'post', address: m.value, secret: m.secret };
  const [, command, value = ''] = fields(m, /^pymxPYMx(?:(?!xPYMx).)*xPYMx(\w+?)xPYMx(.*)/);
  if (command === 'navigateTo') return { kind: 'link', address: value };
  if (command === 'scrollToChildPos') return { kind: 'scroll', y: pixels(value) };
  // LTI and JotForm, between the steps of a form
  const toTop = m.subject === 'lti.scrollToTop' || fields(m, /^scrollIntoView(:|$)/)[0];
  return toTop ? { kind: 'scroll', y: 0 } : undefined;
}

/** The size that a message reports, in any dialect. */
export function readSize(data: unknown, origin: string): Size | undefined {
  const message = unpack(data);
  for (const dialect of dialects) {
    const size = dialect(message, origin);
    if (!size) continue;
    const height = pixels(size.height);
    const width = pixels(size.width);
    if ((height ?? width) !== undefined) return { height, width };
  }
}
