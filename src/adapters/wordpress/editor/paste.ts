import { type Embed, asHtml } from './embed.js';

export type PasteProblem = 'no-frame' | 'not-an-address' | 'password';

/** What still means something from an old embed code. Its handlers, borders and styles are left behind. */
const FRAME_OPTIONS =
  'width height loading name sandbox allow allowfullscreen referrerpolicy credentialless'.split(' ');
/** Lazy loaders and consent banners keep the real address out of `src`. */
const ADDRESS_ATTRIBUTES = ['data-src', 'data-src-cmplz', 'data-cookieblock-src', 'src', 'data'];
const CURLY_VALUE = /=\s*[“”„″]([^"]*?)[“”″](?=[\s/>])/g;
const STARTS_WITH_HOST = /^([^\s./:]+\.)+(?!(html?|pdf|php)\b)\p{L}{2,}(:\d+)?([/?#]|$)/iu;

/** Such a document runs nothing and requests nothing. */
const inert = (html: string): Document => new DOMParser().parseFromString(html, 'text/html');

function readAddress(pasted: string): Pick<Embed, 'src'> | PasteProblem {
  const text = pasted
    .replace(/[\u200b\ufeff\r\n]/g, '')
    .replace(/^[\s"'“”<]+|[\s"'“”>]+$/g, '')
    .replace(/&(amp|#0*38);/g, '&');
  const address =
    text.startsWith('//') || STARTS_WITH_HOST.test(text) ? text.replace(/^(\/\/)?/, 'https://') : text;
  if (address.startsWith('/')) return { src: address };
  try {
    const url = new URL(address);
    if (url.username || url.password) return 'password';
    // The braces of a placeholder in the path have to stay braces.
    const src = url.href.replace(/%7B(href|host|lang|query\.[\w-]+)%7D/g, '{$1}');
    return /^https?:$/.test(url.protocol) ? { src } : 'not-an-address';
  } catch {
    return 'not-an-address';
  }
}

/** The group for which a consent banner holds this iframe back, in the markup that each banner asks for. */
function bannerGroupOf(frame: HTMLElement): string | undefined {
  const { cookieconsent, cookieyes, category, name, src } = frame.dataset;
  const cookiebot = cookieconsent === 'ignore' ? undefined : cookieconsent?.split(',').at(-1)!.trim();
  const onetrust = /\boptanon-category-(\w+)/.exec(frame.className)?.[1];
  const isHeldBack = !!(src ?? frame.getAttribute('data-src-cmplz'));
  return (
    cookiebot ??
    cookieyes?.replace(/^cookieyes-/, '') ??
    onetrust ??
    (isHeldBack ? (category ?? name) : undefined)
  );
}

function optionsOf(frame: HTMLElement, permitted: string[]): Embed['options'] {
  const options: Embed['options'] = {};
  for (const name of frame.matches('frame-embed') ? permitted : FRAME_OPTIONS) {
    const inlineSize = name === 'width' || name === 'height' ? frame.style[name] : '';
    const value = inlineSize || frame.getAttribute(name);
    if (value !== null && permitted.includes(name) && name !== 'src' && name !== 'title')
      options[name] = value;
  }
  const group = bannerGroupOf(frame);
  if (group) options.consent ??= group;
  // A percentage was of a wrapper that is not coming along.
  if (options.height?.endsWith('%')) delete options.height;
  return options;
}

/** Reads a link, or an embed code, which alone has a title and options. Of those, only the `permitted` are kept. */
export function readPaste(pasted: string, permitted: string[]): Partial<Embed> | PasteProblem {
  const text = /^\s*&lt;/.test(pasted) ? inert(pasted).body.textContent : pasted;
  if (!/<[a-z-]+[\s>]/i.test(text)) return readAddress(text);

  const markup = text.replaceAll('\u00a0', ' ').replace(CURLY_VALUE, '="$1"');
  const frame = inert(markup).querySelector<HTMLElement>('iframe, frame-embed, embed, object');
  const written = ADDRESS_ATTRIBUTES.map((name) => frame?.getAttribute(name)).find(Boolean);
  if (!frame || !written) return 'no-frame';
  const address = readAddress(written);
  if (typeof address === 'string') return address;
  return { ...address, title: asHtml(frame.title), options: optionsOf(frame, permitted) };
}
